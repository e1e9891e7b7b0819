//! The variables of a `v-if={let ..}`.

use crate::{
    reactive::{ReadRef, Ref, StoredValue, broken, ref_},
    view::Compared,
};
use std::cell::OnceCell;

/// One variable of a pattern: the condition writes it, and the branch reads it.
///
/// It belongs to the scope around the branch and keeps its last value while the pattern fails, so
/// a branch that `<KeepAlive>` or `<Suspense>` holds on to never finds it empty.
pub struct Matched<T>(StoredValue<OnceCell<Ref<T>>>);

// rustc quotes this line where a variable borrows what has no `Clone`.
#[rustfmt::skip]
impl<T: 'static> Matched<T> { // A branch owns its variables: derive `Clone`, or use an `Rc` or a `motet::Error`.
    pub fn unset() -> Self {
        Self(StoredValue::new(OnceCell::new()))
    }

    pub fn put(self, Compared { value, equal }: Compared<T>) {
        let cell = self.0.get();
        match cell.get() {
            Some(variable) => variable.set_unless(value, equal),
            None => {
                let _owner = self.0.owner().enter();
                _ = cell.set(ref_(value));
            }
        }
    }

    pub fn variable(self) -> ReadRef<T> {
        self.0.get().get().map_or_else(|| broken(), |&variable| variable.into())
    }
}

impl<T> Clone for Matched<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Matched<T> {}
