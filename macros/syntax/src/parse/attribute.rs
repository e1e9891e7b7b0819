//! One attribute or directive.

use super::cursor::{Tokens, touches};
use crate::{
    ast::{Attribute, AttributeKind, Name, Value},
    diagnostics::Diagnostics,
    editor, html,
};
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;

/// Takes at least one token.
pub fn parse(tokens: &mut Tokens, diagnostics: &mut Diagnostics) -> Option<Attribute> {
    let start = tokens.span();
    let shorthands =
        [(":", AttributeKind::Bind), ("@", AttributeKind::On), ("#", AttributeKind::Slot)];
    let shorthand = shorthands.into_iter().find(|(mark, _)| tokens.eat(mark));
    let span = tokens.span();
    let empty = Name { text: String::new(), span };
    let mut attribute = Attribute {
        kind: AttributeKind::Fixed,
        name: empty,
        computed_name: None,
        modifiers: Vec::new(),
        value: None,
        span,
    };
    if let Some((mark, kind)) = shorthand {
        attribute.kind = kind;
        if !argument(tokens, &mut attribute) {
            diagnostics.error(start, format!("expected a name after `{mark}`"));
            let Some(name) = editor::placeholder() else {
                value(tokens, &AttributeKind::Fixed, &mut Diagnostics::default());
                return None;
            };
            attribute.name = Name { text: name.to_string(), span: name.span() };
        }
    } else if let Some(name) = tokens.name() {
        match name.text.strip_prefix("v-") {
            Some(directive) => long_form(directive, tokens, &mut attribute, diagnostics),
            None => attribute.name = with_namespace(name, tokens),
        }
    } else {
        tokens.take();
        diagnostics.follow_up(start, "expected an attribute, `>` or `/>`");
        diagnostics.mute_follow_ups();
        return None;
    }
    while tokens.eat(".") {
        match tokens.name() {
            Some(modifier) => attribute.modifiers.push(modifier),
            None => diagnostics.error(tokens.last, "expected a modifier after `.`"),
        }
    }
    attribute.value = value(tokens, &attribute.kind, diagnostics);
    if attribute.kind == AttributeKind::Fixed
        && attribute.value.as_ref().is_some_and(|value| value.text.is_none())
    {
        let name = &attribute.name.text;
        if name != "ref" {
            diagnostics.error(
                span,
                format!("`{name}` is given an expression, so it needs a colon: `:{name}={{..}}`"),
            );
        }
        attribute.kind = AttributeKind::Bind;
    }
    complete(&mut attribute, diagnostics);
    Some(attribute)
}

/// Fills in what a short form leaves out.
fn complete(attribute: &mut Attribute, diagnostics: &mut Diagnostics) {
    match (&attribute.kind, &mut attribute.value) {
        (AttributeKind::Bind, None) => {
            let name = attribute.name.ident("");
            attribute.value = name.map(|name| Value::new(name.to_token_stream(), name.span()));
        }
        (AttributeKind::Fixed, Some(value)) if attribute.name.text == "ref" => {
            *value = quoted(
                &syn::LitStr::new(value.text.as_deref().unwrap_or_default(), value.span),
                diagnostics,
            );
            attribute.kind = AttributeKind::Bind;
        }
        (AttributeKind::Slot, _)
            if attribute.name.text.is_empty() && attribute.computed_name.is_none() =>
        {
            attribute.name.text = "default".into();
        }
        _ => {}
    }
}

fn long_form(
    directive: &str,
    tokens: &mut Tokens,
    attribute: &mut Attribute,
    diagnostics: &mut Diagnostics,
) {
    attribute.kind = match directive {
        "bind" => AttributeKind::Bind,
        "on" => AttributeKind::On,
        "slot" => AttributeKind::Slot,
        _ => AttributeKind::Directive(directive.into()),
    };
    let joins = match directive {
        "bind" | "on" | "slot" | "model" => true,
        "else" | "once" | "pre" | "cloak" => false,
        _ => touches(tokens.last, tokens.span()),
    };
    if joins && tokens.eat(":") && !argument(tokens, attribute) {
        diagnostics.error(tokens.last, format!("expected a name after `v-{directive}:`"));
    }
}

fn argument(tokens: &mut Tokens, attribute: &mut Attribute) -> bool {
    if let Some(TokenTree::Group(group)) = tokens.tree(0)
        && group.delimiter() == Delimiter::Bracket
    {
        attribute.computed_name = Some(Value::new(group.stream(), group.span()));
        return tokens.take().is_some();
    }
    tokens.name().map(|name| attribute.name = with_namespace(name, tokens)).is_some()
}

fn with_namespace(mut name: Name, tokens: &mut Tokens) -> Name {
    if ["update", "xlink", "xml", "xmlns"].contains(&name.text.as_str())
        && tokens.is_word(1)
        && tokens.eat(":")
        && let Some(rest) = tokens.name()
    {
        name = Name { text: format!("{}:{}", name.text, rest.text), span: rest.span };
    }
    name
}

fn value(
    tokens: &mut Tokens,
    kind: &AttributeKind,
    diagnostics: &mut Diagnostics,
) -> Option<Value> {
    if !tokens.eat("=") {
        return None;
    }
    let (equals, span) = (tokens.last, tokens.span());
    let tree = tokens.tree(0).filter(|tree| !matches!(tree, TokenTree::Punct(_))).cloned();
    let stream: TokenStream = tree.iter().cloned().collect();
    tree.is_some().then(|| tokens.take());
    Some(match (tree, syn::parse2::<syn::LitStr>(stream.clone())) {
        (_, Ok(text)) if *kind == AttributeKind::Fixed => {
            Value { text: Some(html::decode_entities(&text.value())), ..Value::new(stream, span) }
        }
        (_, Ok(text)) => quoted(&text, diagnostics),
        (Some(TokenTree::Group(group)), _)
            if matches!(group.delimiter(), Delimiter::Brace | Delimiter::None) =>
        {
            Value::new(group.stream(), span)
        }
        (tree, _) => {
            let span = tree.map_or(equals, |tree| tree.span());
            let error = syn::Error::new(span, "expected `\"text\"` or `{expression}` after `=`");
            if *kind == AttributeKind::Fixed {
                diagnostics.push(error);
                return None;
            }
            Value::new(diagnostics.fail(error).into_token_stream(), span)
        }
    })
}

/// Vue's quoted form. All of its tokens have the string's span.
fn quoted(text: &syn::LitStr, diagnostics: &mut Diagnostics) -> Value {
    let tokens = text.parse().unwrap_or_else(|_| {
        let message = if text.value().contains(['\'', '`']) {
            "this is not Rust: a string takes double quotes, so write the value in braces: \
             `={\"text\"}`"
        } else {
            "this is not Rust: a bracket or a quote is left open"
        };
        diagnostics.fail(syn::Error::new(text.span(), message)).into_token_stream()
    });
    Value::new(tokens, text.span())
}

/// Inside `v-pre` only fixed attributes can be shown as written.
pub fn keep_raw(attributes: &mut Vec<Attribute>, diagnostics: &mut Diagnostics) {
    attributes.retain(|attribute| {
        if attribute.kind != AttributeKind::Fixed && !attribute.is_directive("pre") {
            diagnostics
                .error(attribute.span, "`v-pre` turns directives off; move this one outside it");
        }
        attribute.kind == AttributeKind::Fixed
    });
}
