//! Elements and their content.

use super::{
    attribute,
    comments::{self, Previous},
    control_flow,
    cursor::{Token, Tokens, has_position, is_spaced, touches},
    javascript::Habits,
    normalize,
    source_text::SourceText,
    text::{Content, ContentPiece, Spacing, gap, warn_of_quoted_value},
};
use crate::{
    ast::{Element, Name, Node, TagKind, Value},
    diagnostics::Diagnostics,
    limits::DEPTH,
};
use motet_formats::is_void;
use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote_spanned};

pub fn template(
    stream: TokenStream,
    around: Span,
    habits: Habits,
    diagnostics: &mut Diagnostics,
) -> Vec<Node> {
    let (source, tokens) = (SourceText::new(&stream, around), Tokens::new(stream, around));
    Parser { tokens, habits, diagnostics, source, open: Vec::new(), is_raw: false }.content()
}

struct Parser<'a> {
    habits: Habits<'a>,
    tokens: Tokens,
    diagnostics: &'a mut Diagnostics,
    source: SourceText,
    /// The names of the enclosing tags.
    open: Vec<String>,
    /// Inside `v-pre`, where nothing is compiled.
    is_raw: bool,
}

impl Parser<'_> {
    /// Parses up to a closing tag that is the caller's, or to the end.
    fn content(&mut self) -> Vec<Node> {
        let mut content = Content::default();
        let mut before = String::new();
        let mut is_first = self.open.is_empty();
        let mut previous = if is_first { Previous::Nothing } else { Previous::TagOrLiteral };
        // How many brackets are open in the text.
        let mut brackets = 0;
        loop {
            let (last, open) = (self.tokens.last, &self.open);
            comments::check_after(last, previous, open, &self.source, self.diagnostics);
            let span = self.tokens.span();
            // The ends of the template are no places for white space.
            if !std::mem::take(&mut is_first) && self.tokens.peek(0).is_some() {
                before += &gap(self.tokens.last, span);
            }
            if self.tokens.peek(0).is_none() || self.tokens.is(0, '<') && self.tokens.is(1, '/') {
                let is_stray = || self.open.is_empty() || is_void(&self.peek_closing_name());
                if self.tokens.peek(0).is_some() && is_stray() {
                    self.stray_closing_tag();
                    previous = Previous::Nothing;
                    continue;
                }
                let spacing =
                    if self.is_in_code() { Spacing::Code } else { Spacing::inside(&self.open) };
                return control_flow::group(content.into_nodes(&before, spacing), self.diagnostics);
            }
            let piece = self.piece(brackets > 0, previous);
            previous = match &piece {
                None => Previous::Nothing,
                Some(ContentPiece::Bare(text)) => {
                    brackets += i32::from(["(", "[", "{"].contains(&text.as_str()));
                    brackets -= i32::from([")", "]", "}"].contains(&text.as_str()));
                    Previous::BareText
                }
                Some(ContentPiece::Interpolation(_)) => Previous::Interpolation,
                Some(_) => Previous::TagOrLiteral,
            };
            if let Some(piece) = piece {
                content.push(std::mem::take(&mut before), piece, span);
            }
        }
    }

    /// Whether the text is CSS or a script, whose braces and strings are its own.
    fn is_in_code(&self) -> bool {
        self.open.last().is_some_and(|tag| tag == "style" || tag == "script")
    }

    fn stray_closing_tag(&mut self) {
        let name = self.closing_tag();
        let tag = &name.text;
        let message = match is_void(tag) {
            true => format!(
                "`<{tag}>` can have no content and no closing tag; write `<{tag} />`, and put the \
                 content beside it"
            ),
            false => format!("`</{tag}>` closes nothing; remove it, or open the tag"),
        };
        self.diagnostics.follow_up(name.span, message);
    }

    fn piece(&mut self, in_brackets: bool, previous: Previous) -> Option<ContentPiece> {
        if self.tokens.eat("<!--") {
            comments::skip_html(&mut self.tokens, &self.source, self.diagnostics);
            return None;
        }
        let is_code = self.is_in_code();
        let starts_name =
            self.tokens.is_word(1) || self.tokens.is(1, ':') && self.tokens.is(2, ':');
        if self.tokens.is(0, '<')
            && starts_name
            && !(is_code && previous == Previous::BareText)
            && !is_spaced(self.tokens.span(), self.tokens.peek(1)?.span())
        {
            return self.element().map(ContentPiece::Element);
        }
        if let Some(TokenTree::Group(group)) = self.tokens.tree(0).cloned() {
            let is_value = !is_code || inner_braces(&group).is_some();
            if group.delimiter() == Delimiter::Brace && is_value && !self.is_raw {
                self.tokens.take();
                return Some(ContentPiece::Interpolation(self.interpolation(&group)));
            }
            self.tokens.open_group();
            if group.delimiter() == Delimiter::None {
                return None;
            }
        }
        let token = self.tokens.take()?;
        if let Token::Tree(TokenTree::Literal(literal)) = &token
            && let syn::Lit::Str(text) = syn::Lit::new(literal.clone())
            && text.suffix().is_empty()
        {
            if !self.is_raw {
                warn_of_quoted_value(&token.text(), None, token.span(), self.diagnostics);
            }
            let is_in_statement = previous == Previous::BareText && !text.value().contains('{');
            if !(is_code && (in_brackets || is_in_statement)) {
                return Some(ContentPiece::Literal(text.value()));
            }
        }
        Some(ContentPiece::Bare(token.text()))
    }

    fn interpolation(&mut self, outer: &Group) -> Value {
        let inner = inner_braces(outer).unwrap_or_else(|| {
            let message = "a value in text takes two pairs of braces: `{{ value }}`";
            self.diagnostics.error(outer.span(), message);
            outer.clone()
        });
        let mut tokens = self.habits.mend(inner.stream(), self.diagnostics);
        if tokens.is_empty() {
            let error =
                syn::Error::new(outer.span(), "`{{ }}` needs a value to show, as in `{{ count }}`");
            tokens = self.diagnostics.fail(error).into_token_stream();
        }
        Value::new(tokens, inner.span())
    }

    /// Takes a tag's name, and its tokens if it is a path.
    fn tag_name(&mut self) -> (Name, TagKind) {
        let is_path = self.tokens.is(0, ':') || self.tokens.is(1, ':') && self.tokens.is(2, ':');
        let is_capital = self
            .tokens
            .tree(0)
            .is_some_and(|first| first.to_string().starts_with(char::is_uppercase));
        if !is_path && !is_capital {
            let name = self
                .tokens
                .name()
                .unwrap_or(Name { text: String::new(), span: self.tokens.span() });
            let name = self
                .tokens
                .extend_name(name, !has_position(self.tokens.last) && self.tokens.is(2, '>'));
            let kind = if self.is_raw { TagKind::Native } else { normalize::kind_of(&name.text) };
            return (name, kind);
        }
        let (mut name, mut path) =
            (Name { text: String::new(), span: self.tokens.span() }, TokenStream::new());
        loop {
            if self.tokens.is_word(0)
                && let Some(segment) = self.tokens.take_tree()
            {
                (name.text, name.span) = (name.text + &segment.to_string(), segment.span());
                path.extend([segment]);
            }
            let has_separator = self.tokens.is(0, ':') && self.tokens.is(1, ':');
            if has_separator && self.tokens.is_word(2) {
                path.extend(
                    [self.tokens.take_tree(), self.tokens.take_tree()].into_iter().flatten(),
                );
                name.text += "::";
                continue;
            }
            let has_arguments = self.tokens.is(if has_separator { 2 } else { 0 }, '<');
            if has_arguments && touches(self.tokens.last, self.tokens.span()) {
                self.tokens.eat("::");
                path.extend(quote_spanned!(name.span=> ::));
                path.extend(self.generic_arguments());
            }
            let parsed = crate::limits::chains(&path)
                .and_then(|()| syn::parse2::<syn::ExprPath>(path.clone()));
            if let Err(error) = parsed {
                self.diagnostics
                    .error(name.span, format!("this tag is not a component's path: {error}"));
                return (name, TagKind::Group);
            }
            return (name, TagKind::Component(path));
        }
    }

    fn generic_arguments(&mut self) -> TokenStream {
        let (mut arguments, mut depth) = (TokenStream::new(), 0);
        loop {
            if self.tokens.is(0, '-') && self.tokens.is(1, '>') {
                arguments.extend(
                    [self.tokens.take_tree(), self.tokens.take_tree()].into_iter().flatten(),
                );
            }
            depth += i32::from(self.tokens.is(0, '<')) - i32::from(self.tokens.is(0, '>'));
            let Some(tree) = self.tokens.take_tree() else { return arguments };
            match tree {
                // It must not join the `>` that ends the tag.
                TokenTree::Punct(last) if depth == 0 => {
                    arguments.extend(quote_spanned!(last.span()=> >))
                }
                tree => arguments.extend([tree]),
            }
            if depth == 0 {
                return arguments;
            }
        }
    }

    fn element(&mut self) -> Option<Element> {
        self.tokens.eat("<");
        let (name, kind) = self.tag_name();
        if self.open.len() == DEPTH {
            let message =
                format!("elements nest more than {DEPTH} deep here; move some into a component");
            self.diagnostics.error(name.span, message);
            self.diagnostics.mute_follow_ups();
            while self.tokens.take().is_some() {}
            return None;
        }
        let mut element =
            Element { name, kind, attributes: Vec::new(), children: Vec::new(), place: None };
        let is_closed = loop {
            if self.tokens.eat("/>") {
                break true;
            } else if self.tokens.eat(">") {
                break false;
            } else if self.tokens.peek(0).is_none() || self.tokens.is(0, '<') {
                self.diagnostics.error(
                    element.name.span,
                    format!("the tag `<{}` lacks its `>`", element.name.text),
                );
                self.diagnostics.mute_follow_ups();
                break false;
            }
            element.attributes.extend(attribute::parse(
                &mut self.tokens,
                &self.source,
                self.diagnostics,
            ));
        };
        for attribute in &mut element.attributes {
            self.habits.mend_attribute(attribute, self.diagnostics);
        }
        let was_raw = self.is_raw;
        self.is_raw |= element.directive("pre").is_some();
        attribute::check_raw(&mut element.attributes, self.is_raw, self.diagnostics);
        let is_empty = matches!(element.kind, TagKind::Native) && is_void(&element.name.text);
        if !is_closed && !is_empty {
            self.open.push(element.name.text.clone());
            element.children = self.content();
            self.close(&element.name);
            self.open.pop();
        }
        normalize::element(&mut element, self.is_raw);
        self.is_raw = was_raw;
        Some(element)
    }

    /// The name in the closing tag that comes next, which is left in place.
    fn peek_closing_name(&self) -> String {
        let trees = (2..).map_while(|ahead| {
            self.tokens
                .tree(ahead)
                .filter(|_| !self.tokens.is(ahead, '>') && !self.tokens.is(ahead, '<'))
        });
        trees
            .take(64)
            .map(ToString::to_string)
            .collect::<String>()
            .trim_end_matches("::")
            .to_owned()
    }

    fn closing_tag(&mut self) -> Name {
        self.tokens.eat("</");
        let (name, _) = self.tag_name();
        if !self.tokens.eat(">") {
            self.diagnostics.error(name.span, format!("the tag `</{}` lacks its `>`", name.text));
        }
        name
    }

    fn close(&mut self, open: &Name) {
        let (tag, closing) = (&open.text, self.peek_closing_name());
        let (span, message) = if self.tokens.peek(0).is_none() {
            (
                open.span,
                format!("`<{tag}>` is never closed; add `</{tag}>`, or end the tag with `/>`"),
            )
        } else if closing != *tag && self.open.contains(&closing) {
            let span = self.tokens.peek(2).map_or(open.span, Token::span);
            (
                span,
                format!(
                    "`</{closing}>` comes while `<{tag}>` is still open; put `</{tag}>` before it"
                ),
            )
        } else {
            let Name { text, span } = self.closing_tag();
            if text == *tag {
                return;
            }
            (span, format!("`</{text}>` does not match the open `<{tag}>`; write `</{tag}>`"))
        };
        self.diagnostics.follow_up(span, message);
    }
}

/// The inner pair of `{{ }}`.
fn inner_braces(outer: &Group) -> Option<Group> {
    let mut inside = outer.stream().into_iter();
    match (inside.next(), inside.next()) {
        (Some(TokenTree::Group(inner)), None) if inner.delimiter() == Delimiter::Brace => {
            Some(inner)
        }
        _ => None,
    }
}
