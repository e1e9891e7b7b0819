//! One attribute or directive.

use super::{
    cursor::{Tokens, has_position, touches},
    source_text::SourceText,
    text::warn_of_quoted_value,
};
use crate::{
    ast::{Attribute, AttributeKind, Name, Value},
    diagnostics::Diagnostics,
    editor, html,
};
use motet_formats::BOOLEAN_ATTRIBUTES;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use quote::ToTokens;

/// Takes at least one token.
pub fn parse(
    tokens: &mut Tokens,
    source: &SourceText,
    diagnostics: &mut Diagnostics,
) -> Option<Attribute> {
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
        place: None,
    };
    if let Some((mark, kind)) = shorthand {
        attribute.kind = kind;
        if !argument(tokens, &mut attribute) {
            diagnostics.error(start, format!("expected a name after `{mark}`"));
            let Some(name) = editor::placeholder() else {
                value(tokens, &attribute, &mut Diagnostics::default());
                return None;
            };
            attribute.name = Name { text: name.to_string(), span: name.span() };
        }
    } else if let Some(name) = tokens.name() {
        match name.text.strip_prefix("v-") {
            Some(directive) => long_form(directive, tokens, &mut attribute, diagnostics),
            None => attribute.name = with_prefix(name, &attribute.kind, tokens),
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
    attribute.value = value(tokens, &attribute, diagnostics);
    let is_unquoted = attribute.value.as_ref().is_some_and(|value| value.text.is_some())
        && tokens.last.source_text().is_some_and(|last| !last.ends_with(['"', '#']));
    if is_unquoted && source.comments_after(tokens.last).first().is_some_and(|it| it.gap.is_empty())
    {
        diagnostics
            .error(tokens.last, "Rust reads the rest of this value as a comment; put it in quotes");
        diagnostics.mute_follow_ups();
    }
    complete(&mut attribute, diagnostics);
    Some(attribute)
}

/// Fills in what a short form leaves out.
pub fn complete(attribute: &mut Attribute, diagnostics: &mut Diagnostics) {
    if attribute.kind == AttributeKind::Fixed {
        check_fixed(attribute, diagnostics);
    }
    match (&attribute.kind, &mut attribute.value) {
        (AttributeKind::Bind, None) => {
            let name = attribute.name.ident("");
            attribute.value = name.map(|name| Value::new(name.to_token_stream(), name.span()));
        }
        (AttributeKind::Fixed, Some(value)) if attribute.name.text == "ref" => {
            diagnostics.enter(&value.place);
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

fn check_fixed(attribute: &mut Attribute, diagnostics: &mut Diagnostics) {
    let name = &mut attribute.name.text;
    if name.starts_with("data-") {
        // A dot is no modifier there.
        attribute.modifiers.drain(..).for_each(|part| name.extend([".", &part.text]));
    }
    if attribute.value.as_ref().is_some_and(|value| value.text.is_none()) {
        if name != "ref" {
            let message =
                format!("`{name}` is given an expression, so it needs a colon: `:{name}={{..}}`");
            diagnostics.error(attribute.span, message);
        }
        attribute.kind = AttributeKind::Bind;
    }
}

pub fn directive_kind(directive: &str) -> AttributeKind {
    match directive {
        "bind" => AttributeKind::Bind,
        "on" => AttributeKind::On,
        "slot" => AttributeKind::Slot,
        _ => AttributeKind::Directive(directive.into()),
    }
}

fn long_form(
    directive: &str,
    tokens: &mut Tokens,
    attribute: &mut Attribute,
    diagnostics: &mut Diagnostics,
) {
    attribute.kind = directive_kind(directive);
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
    tokens.name().map(|name| attribute.name = with_prefix(name, &attribute.kind, tokens)).is_some()
}

fn with_prefix(name: Name, kind: &AttributeKind, tokens: &mut Tokens) -> Name {
    // An editor may give no positions, to tell `a:b` from `a :b`.
    let is_likely = !has_position(name.span)
        && (*kind == AttributeKind::On
            || *kind == AttributeKind::Fixed
                && tokens.is(2, '=')
                && !html::is_attribute(&name.text)
                && matches!(tokens.tree(3), Some(TokenTree::Literal(_))));
    let is_sure = is_likely || ["update", "xlink", "xml", "xmlns"].contains(&name.text.as_str());
    tokens.extend_name(name, is_sure)
}

/// Takes a value with no quotes, which ends at white space or with the tag.
fn unquoted(tokens: &mut Tokens) -> Option<String> {
    let mut text = String::new();
    let ends = |tokens: &Tokens| tokens.is(0, '>') || tokens.is(0, '/') && tokens.is(1, '>');
    while (text.is_empty() || tokens.goes_on()) && !ends(tokens) {
        if let Some(TokenTree::Group(_)) = tokens.tree(0) {
            tokens.open_group();
        }
        text += &tokens.take()?.text();
    }
    // One letter in single quotes lexes as a `char`.
    let letter = text.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    Some(letter.unwrap_or(&text).to_owned()).filter(|text| !text.is_empty())
}

fn value(tokens: &mut Tokens, of: &Attribute, diagnostics: &mut Diagnostics) -> Option<Value> {
    if !tokens.eat("=") {
        return None;
    }
    let (equals, span, kind) = (tokens.last, tokens.span(), &of.kind);
    let tree = tokens.tree(0).filter(|tree| !matches!(tree, TokenTree::Punct(_))).cloned();
    let is_delimited = match &tree {
        Some(TokenTree::Group(group)) => {
            matches!(group.delimiter(), Delimiter::Brace | Delimiter::None)
        }
        Some(TokenTree::Literal(literal)) => literal.to_string().contains('"'),
        _ => false,
    };
    // In `title= :id`, the value is missing.
    let is_missing = tree.is_none() && !tokens.goes_on();
    if *kind == AttributeKind::Fixed
        && !is_delimited
        && !is_missing
        && let Some(text) = unquoted(tokens)
    {
        let name = &of.name.text;
        if text == "false" && BOOLEAN_ATTRIBUTES.split(' ').any(|boolean| boolean == name) {
            let message = format!("`{name}` is on whatever its text; write `:{name}={{false}}`");
            diagnostics.error(span, message);
        }
        let tokens = syn::LitStr::new(&text, span).into_token_stream();
        return Some(Value {
            text: Some(html::decode_attribute(&text)),
            ..Value::new(tokens, span)
        });
    }
    let stream: TokenStream = tree.iter().cloned().collect();
    tree.is_some().then(|| tokens.take());
    Some(match (tree, syn::parse2::<syn::LitStr>(stream.clone())) {
        (_, Ok(text)) if *kind == AttributeKind::Fixed => {
            Value { text: Some(html::decode_attribute(&text.value())), ..Value::new(stream, span) }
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

/// Inside `v-pre` only fixed attributes can be shown as written. Outside it, they may look bound.
pub fn check_raw(attributes: &mut Vec<Attribute>, is_raw: bool, diagnostics: &mut Diagnostics) {
    if !is_raw {
        for Attribute { name, value, place, .. } in attributes {
            if let Some(Value { tokens, span, text: Some(_), .. }) = value {
                diagnostics.enter(place);
                warn_of_quoted_value(&tokens.to_string(), Some(&name.text), *span, diagnostics);
            }
        }
        return;
    }
    attributes.retain(|attribute| {
        if attribute.kind != AttributeKind::Fixed && !attribute.is_directive("pre") {
            diagnostics.enter(&attribute.place);
            diagnostics
                .error(attribute.span, "`v-pre` turns directives off; move this one outside it");
        }
        attribute.kind == AttributeKind::Fixed
    });
}
