//! `view!`.

use super::{Expander, code};
use crate::{check, diagnostics::Diagnostics, parse, runtime::import_traits, unwrap::Names};
use proc_macro2::{Span, TokenStream};

pub fn view(input: TokenStream) -> TokenStream {
    let mut diagnostics = Diagnostics::default();
    let nodes = parse::template(input, Span::call_site(), &mut diagnostics);
    check::template(&nodes, None, &mut diagnostics);

    let mut expander =
        Expander::new(Names { captures: true, ..Names::default() }, None, &mut diagnostics);
    let block = expander.nodes(&nodes, false);
    let Names { used, callees, .. } = expander.names;
    let copies = callees.iter().map(|(copy, name)| code!(rt @ name.span() => let #copy = #rt::Given(#rt::cloned(&#name)).hold();));
    let holds =
        used.iter().map(|name| code!(rt @ name.span() => let #name = #rt::Given(#name).hold();));
    let held: Vec<_> = used.iter().chain(callees.iter().map(|(copy, _)| copy)).collect();
    let traits = import_traits();
    code!(rt => {
        #traits
        #diagnostics
        #(#copies)*
        #(#holds)*
        #rt::view(move |cx| {
            #(let #held = #held.enter();)*
            #block
        })
    })
}
