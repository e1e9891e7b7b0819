//! `:class`.

use super::bound::{Bound, Kind};
use crate::reactive::{Reactive, ReactiveKey, ReactiveMap, ReactiveSet, ReactiveVec, Ref};
use std::{
    borrow::Cow,
    collections::{BTreeMap, BTreeSet, HashMap, HashSet, VecDeque},
    rc::Rc,
};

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

    /// A hash table's order differs between a server and a browser.
    fn sorted_classes(&mut self, names: impl Iterator<Item: AsRef<str>>) {
        let mut names: Vec<_> = names.collect();
        names.sort_unstable_by(|first, second| first.as_ref().cmp(second.as_ref()));
        names.iter().for_each(|name| self.class_if(name.as_ref(), true));
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a `:class`",
    label = "expected a string, an `Option`, a list or a set of them, or a map of names to `bool`",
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
    [T: ClassValue] VecDeque<T> => |values, out| values.iter().for_each(|value| value.add_to(out));
    [T: ClassValue] BTreeSet<T> => |values, out| values.iter().for_each(|value| value.add_to(out));
    [T: AsRef<str>, S] HashSet<T, S> => |names, out| out.sorted_classes(names.iter());
    [T: AsRef<str>] BTreeMap<T, bool> =>
        |map, out| map.iter().for_each(|(name, on)| out.class_if(name.as_ref(), *on));
    [T: AsRef<str>, S] HashMap<T, bool, S> =>
        |map, out| out.sorted_classes(map.iter().filter_map(|(name, on)| on.then_some(name)));
    [T: ClassValue + Reactive<Refs = Ref<T>>] ReactiveVec<T> =>
        |values, out| values.iter().for_each(|value| value.with(|value| value.add_to(out)));
    [T: AsRef<str> + ReactiveKey, P] ReactiveSet<T, P> => |names, out| out.sorted_classes(names.iter());
    [T: AsRef<str> + ReactiveKey, P] ReactiveMap<T, bool, P> =>
        |map, out| out.sorted_classes(map.iter().filter_map(|(name, on)| on.get().then_some(name)));
}
