//! Models that hold any number of values.

use super::toggle::Checked;
use std::{
    collections::{BTreeSet, HashSet, VecDeque},
    hash::{BuildHasher, Hash},
};

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the model of a `<select multiple>`",
    label = "expected a `Vec` or a set"
)]
pub trait Collection: 'static {
    type Item;

    fn into_items(self) -> Vec<Self::Item>;
    fn from_items(items: Vec<Self::Item>) -> Self;
}

fn with<T: PartialEq>(mut items: Vec<T>, item: T, is_member: bool) -> Vec<T> {
    if !is_member {
        items.retain(|member| *member != item);
    } else if !items.contains(&item) {
        items.push(item);
    }
    items
}

// A blanket impl of `Checked` would have a wrong model's error speak of `Collection` too.
macro_rules! collections {
    ($([$($generics:tt)*] $type:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Collection for $type {
            type Item = T;

            fn into_items(self) -> Vec<T> {
                self.into_iter().collect()
            }

            fn from_items(items: Vec<T>) -> Self {
                items.into_iter().collect()
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> Checked for $type {
            type Item = T;

            fn has(self, item: &T) -> bool {
                self.contains(item)
            }

            fn with(self, item: T, is_checked: bool) -> Self {
                Self::from_items(with(self.into_items(), item, is_checked))
            }
        }
    )*};
}

collections! {
    [T: PartialEq + 'static] Vec<T>;
    [T: PartialEq + 'static] VecDeque<T>;
    [T: Ord + 'static] BTreeSet<T>;
    [T: Eq + Hash + 'static, S: BuildHasher + Default + 'static] HashSet<T, S>;
}
