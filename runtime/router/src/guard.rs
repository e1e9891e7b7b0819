//! What a guard answers, and how guards of every shape are stored.

use super::{location::Location, routes::Routes};
use motet_core::Error;
use std::{pin::Pin, rc::Rc};

/// What a guard decides about a navigation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict<R> {
    /// It goes on to the next guard.
    Allow,
    /// It ends, and the page and the URL stay as they were.
    Cancel,
    /// It starts again, towards another route.
    Redirect(R),
}

/// A guard's decision, with a redirect as its URL.
pub(super) type Deciding = Pin<Box<dyn Future<Output = Result<Verdict<String>, Error>>>>;

/// It is called with where a navigation goes and where it comes from.
pub(super) type Guard = Rc<dyn Fn(&Location, Option<&Location>) -> Deciding>;

/// What a guard returns: a [`Verdict`], a `bool` that allows or cancels, a
/// `Result<_, motet::Error>` of either, or a future of any of these.
///
/// Only motet implements it. The marker `M` lets the implementations overlap; the compiler infers it.
#[diagnostic::on_unimplemented(
    message = "a guard cannot return `{Self}`",
    label = "expected a `Verdict` or a `bool`, or a `Result` or a future of one"
)]
pub trait IntoVerdict<R, M>: 'static {
    #[doc(hidden)]
    fn __into_verdict(self) -> impl Future<Output = Result<Verdict<R>, Error>> + 'static;
}

impl<R: Routes> IntoVerdict<R, ()> for Verdict<R> {
    async fn __into_verdict(self) -> Result<Self, Error> {
        Ok(self)
    }
}

impl<R: Routes> IntoVerdict<R, ()> for bool {
    async fn __into_verdict(self) -> Result<Verdict<R>, Error> {
        Ok(if self { Verdict::Allow } else { Verdict::Cancel })
    }
}

impl<R: Routes, V: IntoVerdict<R, ()>> IntoVerdict<R, ()> for Result<V, Error> {
    async fn __into_verdict(self) -> Result<Verdict<R>, Error> {
        self?.__into_verdict().await
    }
}

impl<R: Routes, F: Future<Output: IntoVerdict<R, ()>> + 'static> IntoVerdict<R, ((),)> for F {
    async fn __into_verdict(self) -> Result<Verdict<R>, Error> {
        self.await.__into_verdict().await
    }
}

pub(super) fn deciding<R: Routes, M>(answer: impl IntoVerdict<R, M>) -> Deciding {
    let verdict = answer.__into_verdict();
    Box::pin(async {
        Ok(match verdict.await? {
            Verdict::Allow => Verdict::Allow,
            Verdict::Cancel => Verdict::Cancel,
            Verdict::Redirect(to) => Verdict::Redirect(to.to_url()),
        })
    })
}

pub(super) fn allowed() -> Deciding {
    Box::pin(async { Ok(Verdict::Allow) })
}
