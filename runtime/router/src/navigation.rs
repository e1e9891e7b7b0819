//! How a navigation ends, and the future that tells.

use motet_core::{Error, Outcome};
use std::{
    cell::RefCell,
    fmt,
    pin::Pin,
    rc::Rc,
    task::{Context, Poll, Waker},
};

/// Why a navigation did not arrive.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum NavigationFailure {
    /// A guard cancelled it.
    Cancelled,
    /// Another began, or the app was unmounted, before its guards had answered.
    Superseded,
    /// It led to where the router already was.
    Duplicated,
    /// A guard failed, or the redirects had no end. The app's error handler is told too.
    Failed(Error),
}

impl fmt::Display for NavigationFailure {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Cancelled => formatter.write_str("a guard cancelled the navigation"),
            Self::Superseded => formatter.write_str("another navigation took this one's place"),
            Self::Duplicated => formatter.write_str("the router is already at that route"),
            Self::Failed(error) => write!(formatter, "the navigation failed: {error}"),
        }
    }
}

impl std::error::Error for NavigationFailure {}

pub(super) type Ending = Result<(), NavigationFailure>;

/// A navigation that has begun. Await it to learn how it ends; dropping it leaves it running.
///
/// A handler or a watcher may return it, which ignores how it ends.
#[derive(Clone, Debug)]
pub struct Navigation(Rc<RefCell<(Option<Ending>, Vec<Waker>)>>);

impl Navigation {
    pub(super) fn new() -> Self {
        Self(Rc::default())
    }

    /// One that came too late to begin.
    pub(super) fn superseded() -> Self {
        let navigation = Self::new();
        navigation.end(Err(NavigationFailure::Superseded));
        navigation
    }

    pub(super) fn is_over(&self) -> bool {
        self.0.borrow().0.is_some()
    }

    /// Only the first ending counts.
    pub(super) fn end(&self, ending: Ending) {
        if !self.is_over() {
            self.0.replace((Some(ending), Vec::new())).1.into_iter().for_each(Waker::wake);
        }
    }
}

impl Future for Navigation {
    type Output = Result<(), NavigationFailure>;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        let (ending, waiting) = &mut *self.0.borrow_mut();
        if ending.is_none() && !waiting.iter().any(|waker| waker.will_wake(context.waker())) {
            waiting.push(context.waker().clone());
        }
        ending.clone().map_or(Poll::Pending, Poll::Ready)
    }
}

impl Outcome for Navigation {
    fn into_result(self) -> Result<(), Error> {
        Ok(())
    }
}
