//! The variables of a function, its closures, and the uses that tie them together.

use crate::rust::declarations::Declaration;
use proc_macro2::Ident;
use std::ops::Range;

/// What an expression does with a variable.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// It reads it, and a reference would do as well.
    Read,
    /// It borrows or compares it.
    Place,
    /// It takes its value.
    Moved,
    /// It may take its value, but a reference would do.
    Consumed,
    /// It calls a method that is not one of std's.
    MayWrite,
    Write,
}

#[derive(Clone, Copy, PartialEq)]
pub enum TemplateRole {
    Shown,
    /// A handler or `expose` names it.
    Named,
    /// It is a handler, or what one ends by calling.
    Handler,
    MayWrite,
    Write,
}

/// A use of one of setup's bindings in the template.
pub struct TemplateUse {
    pub name: Ident,
    pub role: TemplateRole,
}

/// What becomes of a closure.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fate {
    /// Nothing shows that it outlives the function.
    Local,
    Stored,
    /// It is stored, and called any number of times.
    Repeated,
}

pub(super) struct Variable {
    pub name: Ident,
    pub declaration: Declaration,
    /// A parameter or a `let` that is made once for each call, and is not known to be `Copy`.
    pub can_be_shared: bool,
    /// The closure that it is bound to.
    pub closure: Option<usize>,
    /// How many blocks are around it.
    pub blocks: usize,
    /// How many closures are around it.
    pub closures: usize,
}

/// A closure or an async block.
pub(super) struct Closure {
    pub fate: Fate,
    pub says_move: bool,
    /// It becomes `move` unless it names a `mut` variable.
    pub may_move: bool,
    pub variable: Option<usize>,
}

pub struct Use {
    pub variable: usize,
    pub role: Role,
    /// The fields that follow its name. A `move` closure takes no more than this.
    pub fields: Vec<String>,
    /// The closures between the variable and this use, outermost first.
    pub closures: Vec<usize>,
    /// The number of the first use in its statement of the variable's own block.
    pub statement: usize,
    pub(super) is_in_loop: bool,
    /// What would become of a closure in its place.
    pub(super) fate: Fate,
}

/// Everything that a walk finds, each in the order of the code.
#[derive(Default)]
pub struct Uses {
    pub(super) variables: Vec<Variable>,
    pub(super) closures: Vec<Closure>,
    pub(super) all: Vec<Use>,
    /// Earlier and later uses that cannot both run, such as those of two branches.
    pub(super) alternatives: Vec<(Range<usize>, Range<usize>)>,
    /// The variables that are in scope at the end.
    pub(super) top_level: Vec<usize>,
    /// A local macro names variables out of sight.
    pub(super) defines_macro: bool,
}
