//! Records what a component emits.

use motet_core::__private::Invoke;
use std::{cell::RefCell, rc::Rc};

/// A handler that keeps the payloads that it is given, each as a tuple. Clones share the record.
#[derive(Debug)]
pub struct Spy<Payload>(Rc<RefCell<Vec<Payload>>>);

/// Makes a [`Spy`], to be named as the handler of an event.
///
/// ```
/// # use motet::{prelude::*, testing::{mount, spy}};
/// component! { Pick { emits { picked(u32) } template { <button @click={emit.picked(7)} /> } } }
///
/// let picked = spy();
/// let page = mount(view! { <Pick @picked={picked} /> });
/// page.find("button").click();
/// assert_eq!(picked.take(), [(7,)]);
/// ```
#[must_use]
pub fn spy<Payload>() -> Spy<Payload> {
    Spy(Rc::default())
}

impl<Payload> Spy<Payload> {
    /// The payloads since the last call, oldest first.
    pub fn take(&self) -> Vec<Payload> {
        self.0.take()
    }
}

impl<Payload> Clone for Spy<Payload> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

#[doc(hidden)]
#[diagnostic::do_not_recommend]
impl<Payload> Invoke<Payload, Self> for Spy<Payload> {
    type Output = ();

    fn invoke(&self, payload: Payload) {
        self.0.borrow_mut().push(payload);
    }
}
