//! Finds the refs that a script makes or writes, for their [sites](crate::write_sites).

use super::ScriptRewriter;
use crate::{
    hygiene::code,
    write_sites::{Bound, WriteSites, is_scalar, may_have_handles},
};
use motet_syntax::rust::{bindings::bare_name, places::root};
use proc_macro2::TokenStream;
use syn::{Expr, Stmt, spanned::Spanned};

/// Where code is, as it decides which sites it can name.
#[derive(Clone, Copy, Default)]
pub enum Nesting {
    #[default]
    Function,
    /// In a closure, an async block or a macro, outside which this many variables are bound. One that
    /// captured none of them may have to be a function pointer or `'static`, so it gets no site.
    Inside(usize),
}

/// Puts a function's body between the declarations and the decisions of its sites.
pub fn enclose(body: &mut syn::Block, sites: &WriteSites) {
    if !sites.is_empty() {
        let (declarations, decisions) = (sites.declarations(), sites.decisions());
        let enclosed =
            code!(rt => #declarations if true #body else { #decisions ::core::unreachable!() });
        body.stmts = vec![Stmt::Expr(Expr::Verbatim(enclosed), None)];
    }
}

impl ScriptRewriter {
    /// Visits code that may run elsewhere, in a scope of its own.
    pub(super) fn nested(&mut self, visit: impl FnOnce(&mut Self)) {
        let outer = self.nesting;
        if let Nesting::Function = outer {
            self.nesting = Nesting::Inside(self.bindings.mark());
        }
        self.scoped(visit);
        self.nesting = outer;
    }

    /// The step for a write to the ref `base`, unless the site of its `ref_` covers it.
    pub(super) fn write_site(&mut self, base: &Expr) -> Option<TokenStream> {
        let variable = bare_name(base).and_then(|name| self.bindings.get(name));
        let is_covered = variable.is_some_and(|known| known.is_state());
        (!is_covered && self.reaches_sites(base)).then(|| self.sites.step())
    }

    /// The step that lets a write to the ref `base` do without `bound`.
    pub(super) fn bound_site(&mut self, base: &Expr, bound: Bound) -> Option<TokenStream> {
        self.reaches_sites(base).then(|| {
            let variable = bare_name(base).and_then(|name| self.bindings.get_mut_since(name, 0));
            self.sites.bound_step(bound, variable)
        })
    }

    fn reaches_sites(&self, base: &Expr) -> bool {
        let variable = bare_name(root(base)).and_then(|name| self.bindings.find(name));
        match (self.nesting, variable) {
            (Nesting::Function, _) => true,
            (Nesting::Inside(outside), Some((position, _))) => position < outside,
            _ => false,
        }
    }

    /// Rewrites `expr` with `visit`, and gives it a site if it is `ref_(..)` or a ref's own write.
    pub(super) fn with_site(&mut self, expr: &mut Expr, visit: impl FnOnce(&mut Self, &mut Expr)) {
        const WRITES: [&str; 5] = ["set", "replace", "update", "try_update", "update_untracked"];
        let (mut made, mut written, at) = (None, None, expr.span());
        match &*expr {
            Expr::Call(call)
                if matches!(self.nesting, Nesting::Function)
                    && matches!(&*call.func, Expr::Path(function)
                        if function.path.segments.last().is_some_and(|it| it.ident == "ref_"))
                    && call.args.first().is_some_and(|value| !is_scalar(value)) =>
            {
                made = Some(self.sites.add());
            }
            Expr::MethodCall(call)
                if WRITES.iter().any(|write| call.method == write)
                    && call.attrs.is_empty()
                    && call.args.len() == 1
                    && may_have_handles(&call.args[0])
                    && is_name_or_field(&call.receiver) =>
            {
                let holder = &call.receiver;
                written =
                    self.write_site(holder).map(|step| code!(rt => #rt::Lent(&#holder) #step));
            }
            _ => {}
        }
        visit(self, expr);
        if let Some(site) = made {
            *expr = Expr::Verbatim(code!(rt @ at => #site.made(#expr)));
        } else if let Some(written) = written {
            *expr = Expr::Verbatim(code!(rt @ at => ({ #written; #expr })));
        }
    }
}

/// Whether a place can be named twice, at no cost.
fn is_name_or_field(place: &Expr) -> bool {
    match place {
        Expr::Field(syn::ExprField { base, member: syn::Member::Named(name), .. }) => {
            name != "value" && is_name_or_field(base)
        }
        _ => bare_name(place).is_some(),
    }
}
