//! A `let mut` wakes nobody, so a template may not show one that is written after setup.

use crate::{
    ast::Component,
    diagnostics::Diagnostics,
    rust::{
        setup::declares_mut,
        sharing::{Body, Plan, walk},
    },
};

pub fn check(component: &mut Component, diagnostics: &mut Diagnostics) {
    let has_mut = component.setup.iter().any(declares_mut);
    let mut body = Body { signature: None, statements: &mut component.setup };
    let plan = has_mut.then(|| Plan::new(&walk(&mut body, &mut ()), &component.template_uses));
    let variables = plan.flatten().map(|plan| plan.variables).unwrap_or_default();
    for name in variables.into_iter().filter_map(|variable| variable.stale_at) {
        let message = format!(
            "`{name}` is a plain variable, so the page would not follow the writes to it; \
             make it a ref: `let {name} = ref_(..)`"
        );
        diagnostics.error(name.span(), message);
    }
}
