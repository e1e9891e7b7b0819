//! Lists a component's props, models, events and slots in its rustdoc page.

use motet_syntax::ast::{Component, Field, Signature};
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};
use syn::{Attribute, Expr, Lit, Meta};

fn as_written(tokens: &impl ToTokens) -> String {
    let text = tokens.to_token_stream().to_string().replace('\n', " ");
    // A token stream prints with spaces that nobody writes.
    let tighten = |text: String, (loose, tight): (&str, &str)| text.replace(loose, tight);
    [(" < ", "<"), (" >", ">"), (" ,", ","), (" :: ", "::"), ("& ", "&"), ("fn (", "fn(")]
        .into_iter()
        .fold(text, tighten)
}

fn entry(declaration: &str, docs: &[Attribute]) -> String {
    let lines = docs.iter().filter_map(|doc| match &doc.meta {
        Meta::NameValue(doc) => match &doc.value {
            Expr::Lit(syn::ExprLit { lit: Lit::Str(line), .. }) => {
                Some(format!("\n  {}", line.value().trim()))
            }
            _ => None,
        },
        _ => None,
    });
    let description: String = lines.collect();
    format!("- `{declaration}`{}{description}\n", if description.is_empty() { "" } else { ":" })
}

fn field(field: &Field) -> String {
    let default = field
        .default
        .as_ref()
        .map(|default| format!(" = {}", as_written(default)))
        .unwrap_or_default();
    entry(&format!("{}: {}{default}", field.name, as_written(&field.ty)), &field.docs)
}

fn signature(signature: &Signature) -> String {
    let parameter = |field: &Field| match field.name == "payload" {
        true => as_written(&field.ty),
        false => format!("{}: {}", field.name, as_written(&field.ty)),
    };
    let parameters: Vec<_> = signature.parameters.iter().map(parameter).collect();
    entry(&format!("{}({})", signature.name, parameters.join(", ")), &signature.docs)
}

pub fn sections(component: &Component) -> TokenStream {
    let sections: [(&str, String); 5] = [
        ("Props", component.props.iter().map(field).collect()),
        ("Models", component.models.iter().map(field).collect()),
        ("Events", component.emits.iter().map(signature).collect()),
        ("Slots", component.slots.iter().map(signature).collect()),
        ("Exposes", component.expose.iter().map(field).collect()),
    ];
    // Each line is indented as a `///` comment is, since rustdoc strips the common indentation.
    let text: String = sections
        .iter()
        .filter(|(_, list)| !list.is_empty())
        .map(|(title, list)| format!("\n# {title}\n\n{list}"))
        .collect();
    let lines = text.lines().map(|line| format!(" {line}"));
    quote!(#(#[doc = #lines])*)
}
