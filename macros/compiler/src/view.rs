//! `view!`.

use crate::{crate_path::import_traits, expression::Names, hygiene::code, template::Expander};
use motet_syntax::{Checked, ast::Node};
use proc_macro2::TokenStream;

/// Expands `view!`.
pub fn view(Checked { tree: nodes, errors, .. }: Checked<Vec<Node>>) -> TokenStream {
    let mut expander = Expander::new(Names { captures: true, ..Names::default() }, None);
    let block = expander.nodes(&nodes, false);
    let Names { used, callees, sites, .. } = expander.names;
    let (declarations, decisions) = (sites.declarations(), sites.decisions());
    let copies = callees
        .iter()
        .map(|(copy, name)| code!(rt @ name.span() => let #copy = #name.clone_for_view().hold();));
    let holds =
        used.iter().map(|name| code!(rt @ name.span() => let #name = #rt::Given(#name).hold();));
    let held: Vec<_> = used.iter().chain(callees.iter().map(|(copy, _)| copy)).collect();
    let traits = import_traits();
    code!(rt => {
        #traits
        #declarations
        #(#copies)*
        #(#holds)*
        let view = #rt::view(move |cx| {
            #(let #held = #held.enter();)*
            #block
        });
        #decisions
        // Errors come last, as an editor needs what is before the cursor to stay the same.
        #errors
        view
    })
}
