//! The error that handlers, watchers, hooks and tasks may return, and where it goes.

use super::thread_state::ERROR_ROUTE;
use super::{event_loop, scope::EffectScope};
use std::{error::Error as StdError, fmt, rc::Rc};

/// Any error, as `?` gives it in setup, a handler, a watcher, a hook or a task.
///
/// It converts from every [`std::error::Error`], and so cannot be one itself; it
/// [lends](AsRef) one, and converts into a boxed one. [`from_any`](Self::from_any) takes the
/// errors that are none either, such as `anyhow`'s.
#[derive(Clone)]
pub struct Error(Repr);

#[derive(Clone)]
enum Repr {
    Message(Rc<Message>),
    Other(Rc<dyn StdError>),
}

#[derive(Debug)]
struct Message(String);

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}

impl StdError for Message {}

/// Stands for the error that it lends, which cannot be moved out of its owner.
pub(super) struct Lender(pub Box<dyn AsRef<dyn StdError>>);

impl Lender {
    fn lent(&self) -> &(dyn StdError + 'static) {
        (*self.0).as_ref()
    }
}

impl fmt::Display for Lender {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self.lent(), formatter)?;
        // As in `anyhow`, `{:#}` goes on to the causes.
        let shows_causes = formatter.alternate();
        std::iter::successors(self.source().filter(|_| shows_causes), |cause| (*cause).source())
            .try_for_each(|cause| write!(formatter, ": {cause}"))
    }
}

impl fmt::Debug for Lender {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.lent(), formatter)
    }
}

impl StdError for Lender {
    fn source(&self) -> Option<&(dyn StdError + 'static)> {
        self.lent().source()
    }
}

impl Error {
    /// An error that is only a message.
    pub fn msg(message: impl fmt::Display) -> Self {
        Self(Repr::Message(Rc::new(Message(self::message(format_args!("{message}"))))))
    }

    /// The error that this was converted from, if it is an `E`. In a box or an `anyhow::Error`, its
    /// sources count too, so that an added context does not hide it.
    pub fn downcast_ref<E: StdError + 'static>(&self) -> Option<&E> {
        let is_lent = matches!(&self.0, Repr::Other(error) if error.is::<Lender>());
        std::iter::successors(Some(self.as_ref()), |error| (*error).source().filter(|_| is_lent))
            .find_map(|error| error.downcast_ref())
    }
}

impl<E: StdError + 'static> From<E> for Error {
    fn from(error: E) -> Self {
        Self(Repr::Other(Rc::new(error)))
    }
}

impl AsRef<dyn StdError> for Error {
    fn as_ref(&self) -> &(dyn StdError + 'static) {
        match &self.0 {
            Repr::Message(message) => &**message,
            Repr::Other(error) => error.downcast_ref().map_or(&**error, Lender::lent),
        }
    }
}

impl From<Error> for Box<dyn StdError> {
    fn from(error: Error) -> Self {
        Box::new(Lender(Box::new(error)))
    }
}

/// Two errors are equal if one is a clone of the other, so that a ref can hold one.
impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        match (&self.0, &other.0) {
            (Repr::Message(one), Repr::Message(other)) => Rc::ptr_eq(one, other),
            (Repr::Other(one), Repr::Other(other)) => Rc::ptr_eq(one, other),
            _ => false,
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        // Not through `as_ref`, whose vtable would put `Debug` for strings in every app.
        match &self.0 {
            Repr::Message(message) => message.fmt(formatter),
            Repr::Other(error) => fmt::Display::fmt(error, formatter),
        }
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(self.as_ref(), formatter)
    }
}

/// What a handler, a watcher, a hook or a task returns: `()` or `Result<(), Error>`.
#[diagnostic::on_unimplemented(
    message = "this returns `{Self}`, but must return `()` or `Result<(), motet::Error>`",
    label = "returns `{Self}`",
    note = "end the last statement with `;`, or with `?;` and then `Ok(())`"
)]
pub trait Outcome: 'static {
    /// The outcome as a result.
    fn into_result(self) -> Result<(), Error>;
}

impl Outcome for () {
    #[inline]
    fn into_result(self) -> Result<(), Error> {
        Ok(())
    }
}

impl Outcome for Result<(), Error> {
    #[inline]
    fn into_result(self) -> Self {
        self
    }
}

/// Sets what takes each error, with the scope that raised it, to whoever handles it.
pub(crate) fn route_errors(route: fn(Error, EffectScope)) {
    ERROR_ROUTE.set(route);
}

#[inline(never)]
pub(crate) fn report(error: Error, origin: EffectScope) {
    let _outer = origin.enter();
    ERROR_ROUTE.get()(error, origin);
}

/// Reports a failure as the current scope's.
#[inline]
pub(crate) fn check(outcome: impl Outcome) {
    if let Err(error) = outcome.into_result() {
        report(error, EffectScope::current());
    }
}

/// `path` names the components that it came from, if any.
#[inline(never)]
pub(crate) fn log_unhandled(error: &Error, path: &str) {
    let before = if path.is_empty() { "" } else { " in " };
    event_loop::log_error(&message(format_args!("motet: unhandled error{before}{path}: {error}")));
}

/// As `format!`, for what every app links: panics have brought in all the code that this needs.
#[inline(never)]
pub(crate) fn message(parts: fmt::Arguments<'_>) -> String {
    let mut text = String::new();
    _ = fmt::write(&mut text, parts);
    text
}
