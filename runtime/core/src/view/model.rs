//! The place that a `v-model` names.

use crate::reactive::for_edit;
use std::rc::Rc;

/// Reads and writes the place. Each use follows the path anew, so `rows[i].name` follows `i`.
pub struct Model<T>(pub(crate) Rc<dyn ModelPlace<T>>);

/// Makes the last read of a path. As an argument, it spares each `v-model` a second copy of that.
pub(crate) type LastRead<T> = fn(&dyn Fn() -> T) -> T;

pub(crate) trait ModelPlace<T> {
    fn get(&self, how: LastRead<T>) -> T;
    fn set(&self, value: T);
}

impl<T> Model<T> {
    /// The read is tracked.
    pub(crate) fn get(&self) -> T {
        self.0.get(|read| read())
    }

    /// What an edit starts from: it has the writes that a component's model does not show yet.
    pub(crate) fn latest(&self) -> T {
        self.0.get(|read| for_edit(read))
    }

    pub(crate) fn set(&self, value: T) {
        self.0.set(value);
    }
}

impl<T> Clone for Model<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}
