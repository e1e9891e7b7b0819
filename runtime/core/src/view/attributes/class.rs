//! `:class`.

use super::bound::{Bound, Kind};
use std::{borrow::Cow, rc::Rc};

impl Bound {
    #[inline]
    pub fn class(&mut self, value: &(impl ClassValue + ?Sized)) {
        value.add_to(self);
    }

    #[inline(never)]
    pub fn class_if(&mut self, names: &str, on: bool) {
        if on && !names.is_empty() {
            if !self.text.is_empty() {
                self.text.push(' ');
            }
            self.text.push_str(names);
            self.kind = Kind::Text;
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a `:class`",
    label = "expected a string, an `Option` or a list of them, or `(name, bool)`",
    note = "to switch a class on and off, write `:class={{ name: condition }}`"
)]
pub trait ClassValue {
    fn add_to(&self, out: &mut Bound);
}

macro_rules! class_values {
    ($([$($generics:tt)*] $type:ty => |$this:ident, $out:ident| $add:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> ClassValue for $type {
            fn add_to(&self, $out: &mut Bound) {
                let $this = self;
                $add;
            }
        }
    )*};
}

class_values! {
    [] str => |names, out| out.class_if(names, true);
    [] String => |names, out| out.class_if(names, true);
    [] Rc<str> => |names, out| out.class_if(names, true);
    [] Cow<'_, str> => |names, out| out.class_if(names, true);
    [] Bound => |built, out| out.class_if(&built.text, true);
    [T: AsRef<str>] (T, bool) => |pair, out| out.class_if(pair.0.as_ref(), pair.1);
    [T: ClassValue + ?Sized] &T => |value, out| T::add_to(value, out);
    [T: ClassValue] Option<T> => |value, out| value.as_slice().add_to(out);
    [T: ClassValue] [T] => |values, out| values.iter().for_each(|value| value.add_to(out));
    [T: ClassValue] Vec<T> => |values, out| values.as_slice().add_to(out);
    [T: ClassValue, const N: usize] [T; N] => |values, out| values.as_slice().add_to(out);
}
