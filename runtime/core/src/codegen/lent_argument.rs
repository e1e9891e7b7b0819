//! What an async closure is lent, as a copy that its task can own.

use std::borrow::Borrow;

#[diagnostic::on_unimplemented(
    message = "this runs on after its caller, so it needs a copy of the `{Self}` that it is lent",
    label = "cannot be cloned",
    note = "derive `Clone`, or name this parameter `_`"
)]
pub trait LentArgument {
    type Copy;

    fn copy(self) -> Self::Copy;
}

/// It asks nothing of `T`, so that a type with no `Clone` is one error and not two.
pub struct Copied<T: ?Sized>(Box<dyn Borrow<T>>);

pub struct CopiedOption<T: ?Sized>(Option<Copied<T>>);

#[diagnostic::do_not_recommend]
impl<T: ToOwned<Owned: 'static> + ?Sized> LentArgument for &T {
    type Copy = Copied<T>;

    fn copy(self) -> Copied<T> {
        Copied(Box::new(T::to_owned(self)))
    }
}

#[diagnostic::do_not_recommend]
impl<T: ToOwned<Owned: 'static> + ?Sized> LentArgument for Option<&T> {
    type Copy = CopiedOption<T>;

    fn copy(self) -> CopiedOption<T> {
        CopiedOption(self.map(LentArgument::copy))
    }
}

impl<T: ?Sized> Copied<T> {
    pub fn lend(&self) -> &T {
        (*self.0).borrow()
    }
}

impl<T: ?Sized> CopiedOption<T> {
    pub fn lend(&self) -> Option<&T> {
        self.0.as_ref().map(Copied::lend)
    }
}
