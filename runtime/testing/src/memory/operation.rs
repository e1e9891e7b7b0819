//! The entries of the operation log.

use motet_core::host::Value;

/// One change that the runtime asked of the memory host.
///
/// Which operations an update takes is not promised: a later version may find a shorter way.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Operation {
    /// A template was copied.
    Instantiate,
    /// A node that had no parent was given one.
    Insert,
    /// A node that had a parent was put somewhere.
    Move,
    /// A node was taken from its parent.
    Remove,
    /// This many neighbours were taken from their parent at once.
    RemoveRun(usize),
    /// A text node got this text.
    SetText(String),
    /// The attribute of this name was set, or removed.
    SetAttribute(String, Option<String>),
    /// The inline style declaration of this name was set, or removed.
    SetStyle(String, Option<String>),
    /// The property of this name was set.
    SetProperty(String, Value),
    /// A listener for this event was attached.
    Listen(String),
    /// A listener was detached.
    Unlisten,
    /// A style sheet was added.
    AddStyleSheet,
}
