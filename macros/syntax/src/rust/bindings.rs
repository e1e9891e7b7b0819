//! The variables in scope, as far as syntax shows them.

use proc_macro2::Ident;
use syn::{Pat, visit::Visit};

/// Calls `found` with each variable that `pattern` binds.
pub fn each_binding<'a>(pattern: &'a Pat, found: impl FnMut(&'a syn::PatIdent)) {
    struct Finder<F>(F);
    impl<'a, F: FnMut(&'a syn::PatIdent)> Visit<'a> for Finder<F> {
        fn visit_pat_ident(&mut self, binding: &'a syn::PatIdent) {
            // `None` and its like parse as bindings.
            if is_variable(&binding.ident) {
                self.0(binding);
            }
            syn::visit::visit_pat_ident(self, binding);
        }

        fn visit_expr(&mut self, _guard: &'a syn::Expr) {}
    }
    Finder(found).visit_pat(pattern);
}

/// Whether the name is in a variable's case, rather than a constant's or a constructor's.
pub fn is_variable(name: &Ident) -> bool {
    !name.to_string().starts_with(char::is_uppercase)
}

/// The name that `expr` consists of, if it is one.
pub fn bare_name(expr: &syn::Expr) -> Option<&Ident> {
    match expr {
        syn::Expr::Path(path) if path.qself.is_none() => path.path.get_ident(),
        syn::Expr::Group(group) => bare_name(&group.expr),
        _ => None,
    }
}

/// A stack of variables, each with what its user wants to know of it.
pub struct Bindings<T>(Vec<(String, T)>);

impl<T> Default for Bindings<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Bindings<T> {
    pub fn bind(&mut self, name: &Ident, info: T) {
        self.0.push((name.to_string(), info));
    }

    /// A mark to [`leave`](Self::leave) the scope by. Variables bound before it are below it.
    pub fn mark(&self) -> usize {
        self.0.len()
    }

    pub fn leave(&mut self, mark: usize) {
        self.0.truncate(mark);
    }

    /// The innermost variable of that name, and its position.
    pub fn find(&self, name: &Ident) -> Option<(usize, &T)> {
        let name = name.to_string();
        self.0
            .iter()
            .enumerate()
            .rev()
            .find(|(_, bound)| bound.0 == name)
            .map(|(at, bound)| (at, &bound.1))
    }

    /// The innermost variable of that name, unless it was bound before `mark`.
    pub fn get_mut_since(&mut self, name: &Ident, mark: usize) -> Option<&mut T> {
        let (position, _) = self.find(name).filter(|&(position, _)| position >= mark)?;
        Some(&mut self.0[position].1)
    }

    /// The variables that were bound since `mark`.
    pub(crate) fn since_mut(&mut self, mark: usize) -> impl Iterator<Item = &mut T> {
        self.0.iter_mut().skip(mark).map(|(_, info)| info)
    }

    pub fn get(&self, name: &Ident) -> Option<&T> {
        self.find(name).map(|(_, info)| info)
    }
}
