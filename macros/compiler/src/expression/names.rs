//! The names that a template's expressions can use.

use crate::write_sites::WriteSites;
use motet_syntax::rust::{
    bindings::{Bindings, each_binding, is_variable},
    declarations::Declaration,
};
use proc_macro2::Ident;
use syn::Pat;

/// What a name in a template is.
#[derive(Clone, Copy, PartialEq)]
pub enum Variable {
    /// A prop or a binding of setup, or a variable that a `view!` captures.
    Outer,
    /// A variable of `v-for` or `v-if`, or a slot argument: a ref, which may hold another.
    Row(Identity),
    /// A `let` or a handler's parameter, which is most likely plain.
    Owned,
    /// Any other variable of the expression itself, such as a closure's parameter.
    Local,
    Mutable,
}

/// What ties a row variable to one record.
#[derive(Clone, Copy, PartialEq)]
pub enum Identity {
    None,
    Key,
    /// It is a slot's argument, so only the slot's outlet knows.
    Outlet,
}

/// The names that a template can use, and those that it did.
#[derive(Default)]
pub struct Names {
    pub bindings: Bindings<Variable>,
    /// In `view!`, every unknown name is a captured variable.
    pub captures: bool,
    /// The outer names that were used.
    pub used: Vec<Ident>,
    /// In `view!`, each call of an unknown name has a copy of its own, as it may be a generic
    /// function.
    pub callees: Vec<(Ident, Ident)>,
    /// Each use of a row variable so far.
    pub rows: Vec<Ident>,
    /// How many there were at the end of the last closure that has any and may be stored.
    pub last_stored_closure: usize,
    pub sites: WriteSites,
    /// What setup shows of the outer names.
    pub declared: Bindings<Declaration>,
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
        if let Variable::Row(_) = variable {
            self.rows.push(name.clone());
        }
        Some(variable)
    }

    /// The row variables that were used after the first `since` uses, each once.
    pub(super) fn rows_named(&self, since: usize) -> Vec<(&Ident, Identity)> {
        let mut named: Vec<(&Ident, Identity)> = Vec::new();
        for name in &self.rows[since..] {
            if let Some(&Variable::Row(identity)) = self.bindings.get(name)
                && named.iter().all(|earlier| earlier.0 != name)
            {
                named.push((name, identity));
            }
        }
        named
    }

    pub fn bind(&mut self, pattern: &Pat, variable: Variable) {
        each_binding(pattern, |binding| {
            let is_mut = binding.mutability.is_some() && !matches!(variable, Variable::Row(_));
            self.bindings.bind(&binding.ident, if is_mut { Variable::Mutable } else { variable });
        });
    }
}
