//! Makes `v-if` chains and `v-for` loops out of sibling elements.

use crate::{
    ast::{Attribute, Element, Name, Node, TagKind, Value},
    diagnostics::Diagnostics,
};
use proc_macro2::TokenTree;
use quote::{ToTokens, quote};

pub fn group(siblings: Vec<Node>, diagnostics: &mut Diagnostics) -> Vec<Node> {
    let mut nodes = Vec::new();
    for node in siblings {
        let Node::Element(mut element) = node else {
            nodes.push(node);
            continue;
        };
        diagnostics.enter(&element.place);
        // Unlike `v-if`, these cannot be taken for a filter of the rows.
        if ["else-if", "else"].iter().any(|name| element.directive(name).is_some())
            && let Some(header) = take(&mut element, "for")
        {
            let is_branch =
                |it: &mut Attribute| it.is_directive("else-if") || it.is_directive("else");
            let attributes = element.attributes.extract_if(.., is_branch).collect();
            let name = Name { text: "template".into(), span: element.name.span };
            let place = element.place.clone();
            let children = vec![Node::For(loop_header(header, diagnostics), element)];
            element = Element { name, kind: TagKind::Group, attributes, children, place };
        }
        let mut found = ["for", "if", "else-if", "else"]
            .into_iter()
            .filter_map(|name| Some((name, take(&mut element, name)?)));
        let (first, second) = (found.next(), found.next());
        found.for_each(drop);
        if let (Some((first, _)), Some((second, attribute))) = (&first, &second) {
            let fix = if *first == "for" {
                "move one of them to a `<template>` around it, or filter the list"
            } else {
                "keep one"
            };
            diagnostics.error(
                attribute.span,
                format!("`v-{second}` cannot be on the same element as `v-{first}`; {fix}"),
            );
        }
        match first {
            None => nodes.push(Node::Element(element)),
            Some(("for", attribute)) => {
                nodes.push(Node::For(loop_header(attribute, diagnostics), element))
            }
            Some(("if", attribute)) => nodes.push(Node::If(vec![(
                Some(required(attribute, "if", "condition", diagnostics)),
                element,
            )])),
            Some((name, attribute)) => {
                continue_chain(&mut nodes, name, attribute, element, diagnostics)
            }
        }
    }
    nodes
}

fn continue_chain(
    nodes: &mut Vec<Node>,
    name: &str,
    attribute: Attribute,
    element: Element,
    diagnostics: &mut Diagnostics,
) {
    let span = attribute.span;
    if let ("else", Some(value)) = (name, &attribute.value) {
        diagnostics.error(value.span, "`v-else` takes no condition; write `v-else-if`");
    }
    let condition = (name == "else-if" || attribute.value.is_some())
        .then(|| required(attribute, name, "condition", diagnostics));
    nodes.pop_if(|node| node.is_blank());
    match nodes.last_mut() {
        Some(Node::If(branches)) if branches.last().is_some_and(|last| last.0.is_some()) => {
            branches.push((condition, element))
        }
        _ => {
            let message = format!(
                "this `v-{name}` has no branch to continue; put it right after an element with \
                 `v-if`"
            );
            diagnostics.follow_up(span, message);
            nodes.push(Node::If(vec![(condition, element)]));
        }
    }
}

/// Vue counts up to a number, as in `n in 10`.
fn loop_header(attribute: Attribute, diagnostics: &mut Diagnostics) -> Value {
    let mut header = required(attribute, "for", "item in items", diagnostics);
    let tokens: Vec<_> = header.tokens.clone().into_iter().collect();
    if let [pattern @ .., TokenTree::Ident(word), TokenTree::Literal(count)] = &tokens[..]
        && word == "in"
        && matches!(syn::Lit::new(count.clone()), syn::Lit::Int(_))
    {
        let message = format!("`v-for` cannot count to `{count}`; write the range `1..={count}`");
        diagnostics.error(count.span(), message);
        header.tokens = quote!(#(#pattern)* #word 1..=#count);
    }
    header
}

fn take(element: &mut Element, directive: &str) -> Option<Attribute> {
    let position =
        element.attributes.iter().position(|attribute| attribute.is_directive(directive))?;
    Some(element.attributes.remove(position))
}

fn required(
    attribute: Attribute,
    directive: &str,
    example: &str,
    diagnostics: &mut Diagnostics,
) -> Value {
    let (span, has_extras) =
        (attribute.span, !attribute.modifiers.is_empty() || !attribute.name.text.is_empty());
    attribute.value.filter(|_| !has_extras).unwrap_or_else(|| {
        let error = syn::Error::new(
            span,
            format!(
                "`v-{directive}` takes a value and nothing else: `v-{directive}={{{example}}}`"
            ),
        );
        Value::new(diagnostics.fail(error).into_token_stream(), span)
    })
}
