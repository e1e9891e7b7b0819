//! One attribute or directive, in a template file.

use super::{code, scanner::Scanner};
use crate::{
    ast::{Attribute, AttributeKind, Name, Value},
    diagnostics::Diagnostics,
    html,
    parse::attribute::{complete, directive_kind},
};
use proc_macro2::Span;
use quote::ToTokens;
use syn::LitStr;

/// Takes at least one character.
pub fn parse(
    scanner: &mut Scanner,
    span: Span,
    diagnostics: &mut Diagnostics,
) -> Option<Attribute> {
    let place = scanner.place();
    diagnostics.enter(&place);
    let written = scanner.take_until(|it| it.is_ascii_whitespace() || "/>=".contains(it));
    if written.is_empty() {
        // As in HTML, a stray slash is white space.
        if scanner.take(1) == "=" {
            diagnostics.error(span, "expected an attribute's name before `=`");
        }
        return None;
    }
    let (kind, argument) = split_kind(written);
    let name = |text: &str| Name { text: text.into(), span };
    let (computed, argument) = match argument.strip_prefix('[').and_then(|it| it.rsplit_once(']')) {
        Some((code, rest)) if kind != AttributeKind::Fixed => (Some(code), rest),
        _ => (None, argument),
    };
    let mut parts = argument.split('.').map(name);
    let mut attribute = Attribute {
        name: parts.next()?,
        modifiers: parts.collect(),
        computed_name: computed.map(|text| code::value(text, span, place.clone(), diagnostics)),
        value: None,
        kind,
        span,
        place,
    };
    // `.name` is short for `:name.prop`.
    attribute.modifiers.extend(written.starts_with('.').then(|| name("prop")));
    scanner.take_space();
    if scanner.eat("=") {
        scanner.take_space();
        attribute.value = value(scanner, &attribute, diagnostics);
    }
    diagnostics.enter(&attribute.place);
    let is_name = |it: char| it.is_alphanumeric() || "-_:".contains(it);
    let lacks_name = attribute.name.text.is_empty() && computed.is_none();
    if !attribute.name.text.chars().all(is_name)
        || lacks_name && written.starts_with([':', '@', '.'])
    {
        diagnostics.follow_up(span, format!("`{written}` is no attribute's name"));
        return None;
    }
    complete(&mut attribute, diagnostics);
    Some(attribute)
}

/// The kind of a name, and its argument with the modifiers.
fn split_kind(written: &str) -> (AttributeKind, &str) {
    if let Some(long) = written.strip_prefix("v-") {
        let (directive, rest) = long.split_at(long.find([':', '.']).unwrap_or(long.len()));
        return (directive_kind(directive), rest.strip_prefix(':').unwrap_or(rest));
    }
    match written.split_at_checked(1) {
        Some((":" | ".", rest)) => (AttributeKind::Bind, rest),
        Some(("@", rest)) => (AttributeKind::On, rest),
        Some(("#", rest)) => (AttributeKind::Slot, rest),
        _ => (AttributeKind::Fixed, written),
    }
}

fn value(scanner: &mut Scanner, of: &Attribute, diagnostics: &mut Diagnostics) -> Option<Value> {
    let (span, is_fixed) = (of.span, of.kind == AttributeKind::Fixed);
    let quote = ["\"", "'"].into_iter().find(|quote| scanner.eat(quote));
    let place = scanner.place();
    let in_braces = scanner.rest.strip_prefix('{').filter(|_| quote.is_none());
    let text = match (quote, in_braces.and_then(|rest| code::length(rest, "}"))) {
        (Some(quote), _) => scanner.take_through(quote).or_else(|| {
            diagnostics.error(span, format!("this value is never closed; add `{quote}`"));
            diagnostics.mute_follow_ups();
            None
        })?,
        (None, Some(length)) => {
            let braced = scanner.take(length + 2);
            return Some(code::value(&braced[1..=length], span, place, diagnostics));
        }
        (None, None) => scanner.take_until(|it| it.is_ascii_whitespace() || it == '>'),
    };
    if !is_fixed {
        // `v-else=""` is how a serializer writes `v-else`.
        return (!text.is_empty()).then(|| code::value(text, span, place, diagnostics));
    }
    let tokens = LitStr::new(text, span).into_token_stream();
    Some(Value { text: Some(html::decode_attribute(text)), place, ..Value::new(tokens, span) })
}
