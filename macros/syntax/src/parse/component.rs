//! A component's header and sections.

use super::{
    conditions, file,
    javascript::{self, Habits},
    template,
};
use crate::{
    ast::{Component, Field, Node, Signature, Style, TextPart},
    diagnostics::Diagnostics,
    limits,
    rust::recover,
    suggest::did_you_mean,
    text_file,
};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use std::path::Path;
use syn::{
    Attribute, Token,
    parse::{ParseStream, Parser},
    punctuated::Punctuated,
    spanned::Spanned,
};

const SECTIONS: [&str; 8] =
    ["props", "emits", "models", "slots", "expose", "setup", "template", "style"];
/// The names that the macro binds, or looks out for.
const IMPLICIT: [&str; 5] =
    ["emit", "slots", "modifiers", "on_render_tracked", "on_render_triggered"];

pub fn components(
    input: TokenStream,
    source_file: Option<&Path>,
    diagnostics: &mut Diagnostics,
) -> Vec<Component> {
    let mut components = Vec::new();
    let all = |input: ParseStream| {
        loop {
            components.push(component(input, source_file, diagnostics)?);
            if input.is_empty() {
                return Ok(());
            }
        }
    };
    if let Err(error) = limits::brackets(&input).and_then(|()| all.parse2(input)) {
        diagnostics.push(error);
    }
    components
}

fn component(
    input: ParseStream,
    source_file: Option<&Path>,
    diagnostics: &mut Diagnostics,
) -> syn::Result<Component> {
    let start = input.cursor();
    let (attributes, visibility) = (input.call(Attribute::parse_outer)?, input.parse()?);
    let name: Ident = input.parse().map_err(|error| {
        syn::Error::new(
            error.span(),
            "expected a component's name and sections, as in `Counter { template { .. } }`",
        )
    })?;
    let mut generics: syn::Generics = input.parse()?;
    generics.where_clause = input.parse()?;
    let body = match input.parse() {
        Ok(TokenTree::Group(body)) if body.delimiter() == Delimiter::Brace => body,
        _ => {
            return Err(syn::Error::new(
                name.span(),
                format!("expected `{{ .. }}` with the sections of `{name}` after its name"),
            ));
        }
    };
    let (props, models, emits, slots, expose, setup, template, styles, mentions) =
        Default::default();
    let mut component = Component {
        attributes,
        visibility,
        name,
        generics,
        props,
        models,
        emits,
        slots,
        expose,
        setup,
        template,
        styles,
        sheets: Default::default(),
        template_uses: Vec::new(),
        files: Vec::new(),
        mentions,
        undecided: None,
    };
    sections(&mut component, body.stream(), source_file, diagnostics);
    let source = || {
        let trees = std::iter::successors(start.token_tree(), |(_, next)| {
            next.token_tree().filter(|_| *next != input.cursor())
        });
        trees.map(|(tree, _)| tree).collect()
    };
    component.undecided = conditions::undecided(decide(&mut component), source);
    Ok(component)
}

/// Drops the declarations that this build lacks, and gives the attributes of the rest.
fn decide(component: &mut Component) -> impl Iterator<Item = &Attribute> {
    let Component { props, models, expose, emits, slots, .. } = component;
    let (mut fields, mut attributes) = (vec![props, models, expose], Vec::new());
    for signatures in [emits, slots] {
        signatures.retain_mut(|signature| conditions::holds(&mut signature.docs));
        for Signature { docs, parameters, .. } in signatures {
            attributes.push(&*docs);
            fields.push(parameters);
        }
    }
    for fields in fields {
        fields.retain_mut(|field| conditions::holds(&mut field.docs));
        attributes.extend(fields.iter().map(|field| &field.docs));
    }
    attributes.into_iter().flatten()
}

fn sections(
    component: &mut Component,
    body: TokenStream,
    source_file: Option<&Path>,
    diagnostics: &mut Diagnostics,
) {
    let undeclared = javascript::undeclared(&body);
    let habits = Habits { undeclared: &undeclared, in_setup: false };
    let (mut tokens, mut seen) = (body.into_iter().peekable(), Vec::new());
    while let Some(token) = tokens.next() {
        let name = token.to_string();
        if name == ","
            || name == "#" && tokens.next_if(|doc| doc.to_string().contains("doc")).is_some()
        {
            continue;
        }
        let is_scoped =
            name == "style" && tokens.next_if(|word| word.to_string() == "scoped").is_some();
        let content =
            tokens.next_if(|next| matches!(next, TokenTree::Group(_) | TokenTree::Literal(_)));
        if !SECTIONS.contains(&name.as_str()) {
            let hint = Some(did_you_mean(&name, SECTIONS)).filter(|hint| !hint.is_empty());
            let hint =
                hint.unwrap_or_else(|| format!("; the sections are `{}`", SECTIONS.join("`, `")));
            let shown = if let TokenTree::Ident(_) = token {
                format!("unknown section `{name}`")
            } else {
                "expected a section".into()
            };
            diagnostics.error(token.span(), shown + &hint);
            while tokens.next_if(|next| !SECTIONS.contains(&next.to_string().as_str())).is_some() {}
            continue;
        }
        if name != "style" && seen.contains(&name) {
            diagnostics
                .error(token.span(), format!("`{name}` is given twice; merge the two sections"));
        }
        match content {
            Some(content) if name == "style" => {
                component.styles.extend(diagnostics.ok(style(content, is_scoped)))
            }
            Some(TokenTree::Group(group)) if group.delimiter() == Delimiter::Brace => {
                section(component, &name, &group, habits, diagnostics)
            }
            Some(path)
                if name == "template"
                    && let Ok(path) = syn::parse2(path.clone().into()) =>
            {
                template_file(component, &path, source_file, habits, diagnostics)
            }
            _ => diagnostics.error(token.span(), format!("expected `{{ .. }}` after `{name}`")),
        }
        seen.push(name);
    }
}

fn section(
    component: &mut Component,
    name: &str,
    group: &Group,
    habits: Habits,
    diagnostics: &mut Diagnostics,
) {
    match name {
        "props" => component.props.extend(list(group, field, diagnostics)),
        "models" => component.models.extend(list(group, field, diagnostics)),
        "expose" => component.expose.extend(list(group, field, diagnostics)),
        "emits" => {
            for (event, colon) in list(group, event, diagnostics) {
                if let Some(colon) = colon {
                    let name = &event.name;
                    let message = format!("an event's payload goes in parentheses: `{name}(Type)`");
                    diagnostics.error_on(colon, message);
                }
                component.emits.push(event);
            }
        }
        "slots" => {
            component.slots.extend(list(group, |input| signature(input, field), diagnostics))
        }
        "setup" => {
            let code = Habits { in_setup: true, ..habits }.mend(group.stream(), diagnostics);
            component.setup.extend(recover::statements(code, group.span(), diagnostics))
        }
        _ => component.template.extend(template(group.stream(), group.span(), habits, diagnostics)),
    }
    if name == "setup" || name == "template" {
        note_mentions(group.stream(), &mut component.mentions);
    }
}

fn note_mentions(code: TokenStream, mentions: &mut Vec<Ident>) {
    let mut names_attrs = false;
    crate::rust::macro_arguments::each_name(code.clone(), &mut |found| {
        let name = found.to_string();
        names_attrs |= name == "attrs";
        if IMPLICIT.contains(&name.as_str()) && !mentions.contains(found) {
            mentions.push(found.clone());
        }
    });
    if names_attrs && mentions.iter().all(|name| name != "attrs") {
        mentions.extend(read_of_attrs(code));
    }
}

/// The first use of `attrs` as a variable. `v-bind={attrs}` needs none, and a function of that name
/// is the user's own.
fn read_of_attrs(code: TokenStream) -> Option<Ident> {
    let tokens: Vec<_> = code.into_iter().collect();
    let is = |at: Option<usize>, text: &str| {
        at.and_then(|at| tokens.get(at))
            .is_some_and(|it| !matches!(it, TokenTree::Group(_)) && it.to_string() == text)
    };
    tokens.iter().enumerate().find_map(|(at, token)| match token {
        TokenTree::Group(_)
            if is(at.checked_sub(2), "bind") && token.to_string().replace(' ', "") == "{attrs}" =>
        {
            None
        }
        TokenTree::Group(group) => read_of_attrs(group.stream()),
        TokenTree::Ident(name) if name == "attrs" && !is(at.checked_sub(1), ".") => {
            let is_call = matches!(tokens.get(at + 1), Some(TokenTree::Group(next))
                if next.delimiter() == Delimiter::Parenthesis);
            (!is_call && !is(Some(at + 1), ":")).then(|| name.clone())
        }
        _ => None,
    })
}

fn template_file(
    component: &mut Component,
    path: &syn::LitStr,
    source_file: Option<&Path>,
    habits: Habits,
    diagnostics: &mut Diagnostics,
) {
    let text = text_file::read(path, source_file, &mut component.files);
    let Some(text) = diagnostics.ok(text).flatten() else { return };
    let nodes = file::template(&text, path, habits, diagnostics);
    note_mentions(code_in(&nodes), &mut component.mentions);
    component.template.extend(nodes);
}

/// All the Rust in `nodes`.
fn code_in(nodes: &[Node]) -> TokenStream {
    let mut code = TokenStream::new();
    for node in nodes {
        let mut values = match node {
            Node::Text(parts) => (parts.iter())
                .filter_map(
                    |part| if let TextPart::Interpolation(it) = part { Some(it) } else { None },
                )
                .collect(),
            Node::If(branches) => branches.iter().filter_map(|(it, _)| it.as_ref()).collect(),
            Node::For(header, _) => vec![header],
            Node::Element(_) => Vec::new(),
        };
        for element in node.elements() {
            values.extend(
                element.attributes.iter().flat_map(|it| it.value.iter().chain(&it.computed_name)),
            );
            code.extend(code_in(&element.children));
        }
        code.extend(values.into_iter().flat_map(|value| [value.tokens.clone(), quote::quote!(;)]));
    }
    code
}

/// Items between commas. A broken one is skipped.
fn list<T>(
    group: &Group,
    item: impl Fn(ParseStream) -> syn::Result<T>,
    diagnostics: &mut Diagnostics,
) -> Vec<T> {
    let mut items = Vec::new();
    let all = |input: ParseStream| {
        while !input.is_empty() {
            let parsed = item(input).map(|parsed| items.push(parsed));
            let result = parsed.and_then(|()| {
                if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
            });
            if diagnostics.ok(result).is_none() {
                while input.parse().is_ok_and(|token| !recover::is_punct(&token, ',')) {}
            }
        }
        Ok(())
    };
    let result = limits::chains(&group.stream())
        .and_then(|()| recover::within(all, group.stream(), group.span()));
    diagnostics.ok(result);
    items
}

fn field(input: ParseStream) -> syn::Result<Field> {
    let (docs, name): (_, Ident) = (input.call(Attribute::parse_outer)?, input.parse()?);
    if input.is_empty() || input.peek(Token![,]) {
        // The check reports it, and leaves it declared.
        let ty = syn::parse_quote!(_);
        return Ok(Field { docs, name, ty, modifiers: Vec::new(), default: None });
    }
    input.parse::<Token![:]>()?;
    let mut field = Field { docs, name, ty: input.parse()?, modifiers: Vec::new(), default: None };
    if input.peek(syn::token::Bracket) {
        let modifiers;
        syn::bracketed!(modifiers in input);
        field.modifiers =
            Punctuated::<Ident, Token![,]>::parse_terminated(&modifiers)?.into_iter().collect();
    }
    if input.parse::<Option<Token![=]>>()?.is_some() {
        field.default = Some(input.parse()?);
    }
    Ok(field)
}

/// A part of an event's payload, which need not have a name.
fn payload(input: ParseStream) -> syn::Result<Field> {
    if input.peek(syn::Ident) && input.peek2(Token![:]) && !input.peek2(Token![::]) {
        return field(input);
    }
    let ty: syn::Type = input.parse()?;
    let name = Ident::new("payload", Span::mixed_site().located_at(ty.span()));
    Ok(Field { docs: Vec::new(), name, ty, modifiers: Vec::new(), default: None })
}

/// An event, and its colon if it is declared as a prop is.
fn event(input: ParseStream) -> syn::Result<(Signature, Option<Token![:]>)> {
    let mut event = signature(input, payload)?;
    let colon: Option<Token![:]> = input.parse()?;
    if colon.is_some() {
        event.parameters.push(payload(input)?);
    }
    Ok((event, colon))
}

fn signature(
    input: ParseStream,
    parameter: fn(ParseStream) -> syn::Result<Field>,
) -> syn::Result<Signature> {
    let mut signature = Signature {
        docs: input.call(Attribute::parse_outer)?,
        name: input.parse()?,
        parameters: Vec::new(),
        is_like: None,
    };
    if input.peek(syn::token::Paren) {
        let parameters;
        syn::parenthesized!(parameters in input);
        signature.parameters =
            parameters.parse_terminated(parameter, Token![,])?.into_iter().collect();
    }
    Ok(signature)
}

fn style(content: TokenTree, is_scoped: bool) -> syn::Result<Style> {
    let span = content.span();
    let (is_file, tokens) = match content {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => (false, group.stream()),
        other => (true, other.into()),
    };
    let message = "`style` takes its CSS in one string, as in `style { \"p { color: red }\" }`, \
                   or a file's path";
    let source = syn::parse2(tokens).map_err(|_| syn::Error::new(span, message))?;
    Ok(Style { is_scoped, is_file, source })
}
