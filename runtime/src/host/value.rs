//! The names and values that cross between the runtime and a host.

use super::NodeId;

/// A property's value, or a method's argument or result.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// No value: JavaScript's `null` and `undefined`.
    #[default]
    Null,
    /// A boolean.
    Bool(bool),
    /// A number.
    Number(f64),
    /// A string.
    Text(String),
    /// An object of the host.
    Node(NodeId),
    /// The message of a call that failed.
    Thrown(String),
}

/// The name of a property, as the DOM spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Property<'a>(pub &'a str);

/// The name of a method, as the DOM spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method<'a>(pub &'a str);
