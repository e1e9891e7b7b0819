//! The names that a template's expressions can use.

use motet_syntax::rust::{
    bindings::{Bindings, bare_name, each_binding, is_variable},
    known_refs::KnownRef,
    places::path_root,
};
use proc_macro2::Ident;
use syn::{Expr, Pat};

/// What a name in a template is.
#[derive(Clone, Copy, PartialEq)]
pub enum Variable {
    /// A prop or a binding of setup, or a variable that a `view!` captures.
    Outer,
    /// A variable of `v-for` or `v-if`, or a slot argument: a ref, which may hold another.
    Row,
    /// A `let` or a handler's parameter, which is most likely plain.
    Owned,
    /// Any other variable of the expression itself, such as a closure's parameter.
    Local,
    Mutable,
}

/// The names that a template can use, and those that it did.
#[derive(Default)]
pub struct Names {
    pub bindings: Bindings<Variable>,
    /// The outer names that are known to be refs.
    pub refs: Bindings<KnownRef>,
    /// In `view!`, every unknown name is a captured variable.
    pub captures: bool,
    /// The outer names that were used.
    pub used: Vec<Ident>,
    /// In `view!`, each call of an unknown name has a copy of its own, as it may be a generic
    /// function.
    pub callees: Vec<(Ident, Ident)>,
}

impl Names {
    pub fn variable(&self, name: &Ident) -> Option<Variable> {
        let is_captured = self.captures && is_variable(name) && name != "self";
        self.bindings.get(name).copied().or(is_captured.then_some(Variable::Outer))
    }

    /// As [`Self::variable`], and notes that the template uses it.
    pub(super) fn resolve(&mut self, name: &Ident) -> Option<Variable> {
        let variable = self.variable(name)?;
        if variable == Variable::Outer && !self.used.contains(name) {
            self.used.push(name.clone());
        }
        Some(variable)
    }

    pub(super) fn known(&self, name: &Ident) -> Option<KnownRef> {
        self.refs.get(name).copied().filter(|_| self.bindings.get(name) == Some(&Variable::Outer))
    }

    /// The error for a write to `place`, if that is a read-only ref of which `is_wrong` holds.
    pub fn refuse_write(&self, place: &Expr, is_wrong: fn(KnownRef) -> bool) -> Option<syn::Error> {
        let name = bare_name(place)?;
        self.known(name).filter(|known| is_wrong(*known))?.refuse_write(name)
    }

    /// Whether a path starts outside the expression, so that a write to it goes to a ref.
    pub(super) fn is_outer(&self, path: &Expr) -> bool {
        bare_name(path_root(path)).is_some_and(|name| match self.bindings.get(name) {
            Some(variable) => matches!(variable, Variable::Outer | Variable::Row),
            None => self.captures && is_variable(name),
        })
    }

    pub fn bind(&mut self, pattern: &Pat, variable: Variable) {
        each_binding(pattern, |binding| {
            let is_mut = binding.mutability.is_some() && variable != Variable::Row;
            self.bindings.bind(&binding.ident, if is_mut { Variable::Mutable } else { variable });
        });
    }
}
