//! A component and its template as they were written. Every node keeps the user's spans.

mod control;
mod keywords;
mod value;

pub use crate::place::Place;
pub use control::Control;
pub(crate) use control::NoModel;
pub use keywords::KeywordProp;
pub(crate) use value::Code;
pub use value::{ListItem, LoopHeader, Value};

use proc_macro2::{Ident, Span, TokenStream};
use std::path::PathBuf;
use syn::{Expr, Generics, LitStr, Type, Visibility};

pub struct Component {
    pub attributes: Vec<syn::Attribute>,
    pub visibility: Visibility,
    pub name: Ident,
    pub generics: Generics,
    pub props: Vec<Field>,
    pub models: Vec<Field>,
    pub emits: Vec<Signature>,
    pub slots: Vec<Signature>,
    pub expose: Vec<Field>,
    pub setup: Vec<syn::Stmt>,
    pub template: Vec<Node>,
    pub styles: Vec<Style>,
    /// What the check makes of `styles`.
    pub sheets: Sheets,
    /// The files that its template and its styles were read from.
    pub files: Vec<PathBuf>,
    /// The first mention of each name that the macro binds for the user, such as `emit`.
    pub mentions: Vec<Ident>,
    /// What the check finds that the template and `expose` do with the bindings of setup.
    pub template_uses: Vec<crate::rust::sharing::TemplateUse>,
    /// While it has one, it is not checked.
    pub undecided: Option<Undecided>,
}

/// The condition of a `#[cfg]` on a declaration, with the component's source for each answer.
pub struct Undecided {
    pub condition: TokenStream,
    pub if_true: TokenStream,
    pub if_false: TokenStream,
}

/// `name: Type [modifiers] = default`: a prop, a model, an exposed binding or a slot's argument.
pub struct Field {
    pub docs: Vec<syn::Attribute>,
    pub name: Ident,
    pub ty: Type,
    pub modifiers: Vec<Ident>,
    pub default: Option<Expr>,
}

/// `name(parameters)`: an event or a slot.
pub struct Signature {
    pub docs: Vec<syn::Attribute>,
    pub name: Ident,
    pub parameters: Vec<Field>,
    /// The earlier slot whose struct of arguments it uses, so that one `<slot :name>` serves both.
    pub is_like: Option<Ident>,
}

impl Signature {
    /// Whether its parameters have just these names, in any order.
    pub fn takes(&self, names: &[Ident]) -> bool {
        self.parameters.len() == names.len()
            && self.parameters.iter().all(|parameter| names.contains(&parameter.name))
    }
}

pub struct Style {
    pub is_scoped: bool,
    /// Whether `source` is a path, rather than the CSS itself.
    pub is_file: bool,
    pub source: LitStr,
}

/// A component's style sheets, compiled.
#[derive(Default)]
pub struct Sheets {
    pub css: Vec<String>,
    /// The attribute that the component's elements carry, if any section is scoped.
    pub scope: Option<String>,
    /// The attribute of slot content, if `:slotted()` is used.
    pub slotted: Option<String>,
    /// Each custom property, with the expression of its `v-bind()`.
    pub variables: Vec<(String, Value)>,
}

pub enum Node {
    Element(Element),
    Text(Vec<TextPart>),
    /// A `v-if` with its `v-else-if`s and `v-else`, which has no condition.
    If(Vec<(Option<Value>, Element)>),
    For(Value, Element),
}

pub enum TextPart {
    Fixed(String, Span),
    Interpolation(Value),
}

/// A word of the template, such as `aria-label`, which Rust lexes as several tokens.
#[derive(Clone)]
pub struct Name {
    pub text: String,
    pub span: Span,
}

#[derive(Clone)]
pub enum TagKind {
    Native,
    /// A path, with its generic arguments.
    Component(TokenStream),
    /// `<template>`, which groups.
    Group,
    Slot,
    /// `<component :is>`.
    Dynamic,
}

pub struct Element {
    pub name: Name,
    pub kind: TagKind,
    pub attributes: Vec<Attribute>,
    pub children: Vec<Node>,
    /// Where it is, in a template file.
    pub place: Option<Place>,
}

#[derive(Clone, PartialEq)]
pub enum AttributeKind {
    /// `name="text"`.
    Fixed,
    /// `:name`, and `v-bind` with an empty name.
    Bind,
    /// `@name`.
    On,
    /// `#name`.
    Slot,
    /// Any other `v-directive:name`.
    Directive(String),
}

pub struct Attribute {
    pub kind: AttributeKind,
    /// The name, or a directive's argument. It is empty if there is none, or if it is computed.
    pub name: Name,
    /// The expression of `[name]`.
    pub computed_name: Option<Value>,
    pub modifiers: Vec<Name>,
    pub value: Option<Value>,
    /// Its first word, for errors about the whole of it.
    pub span: Span,
    /// Where it is, in a template file.
    pub place: Option<Place>,
}

pub(crate) const BUILT_IN_DIRECTIVES: [&str; 15] = [
    "bind", "cloak", "else", "else-if", "for", "html", "if", "memo", "model", "on", "once", "pre",
    "show", "slot", "text",
];

impl Attribute {
    /// The `mark` of `v-mark`, if that is none of Vue's own directives.
    pub fn custom_directive(&self) -> Option<Name> {
        let AttributeKind::Directive(name) = &self.kind else { return None };
        let is_custom = !BUILT_IN_DIRECTIVES.contains(&name.as_str());
        is_custom.then(|| Name { text: name.clone(), span: self.span })
    }

    pub fn is_directive(&self, directive: &str) -> bool {
        matches!(&self.kind, AttributeKind::Directive(name) if name == directive)
    }

    /// Whether it is `name=".."` or `:name={..}`.
    pub fn is_named(&self, name: &str) -> bool {
        matches!(self.kind, AttributeKind::Fixed | AttributeKind::Bind) && self.name.text == name
    }

    /// Whether it is `v-bind={..}` or `:[name]={..}`, whose names are known only at run time.
    pub fn is_spread(&self) -> bool {
        self.kind == AttributeKind::Bind && self.name.text.is_empty()
    }

    /// Whether it is `v-bind={attrs}`.
    pub fn places_attrs(&self) -> bool {
        self.is_spread()
            && self.computed_name.is_none()
            && self.value.as_ref().is_some_and(|value| value.tokens.to_string() == "attrs")
    }

    pub fn has_modifier(&self, modifier: &str) -> bool {
        self.modifiers.iter().any(|name| name.text == modifier)
    }

    /// Its name as the user writes it.
    pub fn shown(&self) -> String {
        let name = &self.name.text;
        match &self.kind {
            AttributeKind::Fixed => name.clone(),
            AttributeKind::Bind if name.is_empty() => "v-bind".into(),
            AttributeKind::Bind => format!(":{name}"),
            AttributeKind::On => format!("@{name}"),
            AttributeKind::Slot => format!("#{name}"),
            AttributeKind::Directive(directive) if name.is_empty() => format!("v-{directive}"),
            AttributeKind::Directive(directive) => format!("v-{directive}:{name}"),
        }
    }

    pub(crate) fn lacks_value(&self) -> syn::Error {
        syn::Error::new(self.span, format!("`{0}` needs a value: `{0}={{..}}`", self.shown()))
    }

    /// The text of a fixed attribute.
    pub fn text(&self) -> &str {
        self.value.as_ref().and_then(|value| value.text.as_deref()).unwrap_or_default()
    }
}

impl Element {
    /// The tag's name without its path.
    pub fn last_name(&self) -> &str {
        self.name.text.rsplit("::").next().unwrap_or_default()
    }

    pub fn directive(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.is_directive(name))
    }

    pub fn attribute(&self, name: &str) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.is_named(name))
    }

    /// Its `#name`.
    pub fn slot(&self) -> Option<&Attribute> {
        self.attributes.iter().find(|attribute| attribute.kind == AttributeKind::Slot)
    }

    /// The content of a component's tag that is in no `<template #name>`.
    pub fn loose_content(&self) -> Vec<&Node> {
        let mut loose: Vec<_> = self.children.iter().filter(|child| !child.fills_slot()).collect();
        if loose.len() < self.children.len() {
            // The white space beside the `<template>`s is no content.
            while loose.pop_if(|last| last.is_blank()).is_some() {}
            loose.drain(..loose.iter().take_while(|first| first.is_blank()).count());
        }
        loose
    }

    pub fn is_custom_element(&self) -> bool {
        matches!(self.kind, TagKind::Native) && self.name.text.contains('-')
    }

    /// The `:name` of a `<slot>` that chooses its slot at run time.
    pub fn bound_outlet_name(&self) -> Option<&Attribute> {
        let is_outlet = matches!(self.kind, TagKind::Slot);
        self.attribute("name").filter(|name| is_outlet && name.kind == AttributeKind::Bind)
    }

    /// What this `<slot>` passes to its content.
    pub fn outlet_arguments(&self) -> impl Iterator<Item = &Attribute> {
        let is_own = |it: &Attribute| it.is_named("name") || it.is_named("key");
        self.attributes.iter().filter(move |it| it.is_named(&it.name.text) && !is_own(it))
    }

    /// The slot that declares the arguments of this `<slot>`.
    pub fn outlet_slot<'a>(&self, slots: &'a [Signature]) -> Option<&'a Signature> {
        if self.bound_outlet_name().is_none() {
            let name = self.outlet_name().ident("")?;
            return slots.iter().find(|slot| slot.name == name);
        }
        let given: Vec<_> = self.outlet_arguments().filter_map(|it| it.name.ident("")).collect();
        slots.iter().find(|slot| !given.is_empty() && slot.takes(&given))
    }

    /// Whether it is a `<script>` that holds JSON, which no browser acts on.
    pub fn is_json_script(&self) -> bool {
        let is_json = |it: &Attribute| motet_formats::is_json_type(it.text());
        self.name.text == "script"
            && self.attribute("type").is_some_and(is_json)
            && !self.attributes.iter().any(Attribute::is_spread)
    }

    /// The name of the slot that this `<slot>` shows, as Rust spells it.
    pub fn outlet_name(&self) -> Name {
        match self.attribute("name") {
            Some(name) => Name {
                text: name.text().replace('-', "_"),
                span: name.value.as_ref().map_or(name.span, |v| v.span),
            },
            None => Name { text: "default".into(), span: self.name.span },
        }
    }
}

impl Node {
    /// The elements that stand directly in it.
    pub fn elements(&self) -> Vec<&Element> {
        match self {
            Self::Element(element) | Self::For(_, element) => vec![element],
            Self::If(branches) => branches.iter().map(|(_, element)| element).collect(),
            Self::Text(_) => Vec::new(),
        }
    }

    /// Whether it is a `<template #name>`, or a chain of them.
    pub fn fills_slot(&self) -> bool {
        self.elements()
            .iter()
            .any(|element| matches!(element.kind, TagKind::Group) && element.slot().is_some())
    }

    pub(crate) fn is_blank(&self) -> bool {
        matches!(self, Self::Text(parts)
            if parts.iter().all(|part|
                matches!(part, TextPart::Fixed(text, _) if text.trim_ascii().is_empty())))
    }
}

/// Calls `visit` with every element in `nodes`, at any depth.
pub fn each_element<'a>(nodes: &'a [Node], visit: &mut impl FnMut(&'a Element)) {
    for element in nodes.iter().flat_map(Node::elements) {
        visit(element);
        each_element(&element.children, visit);
    }
}

impl Name {
    /// The name as a Rust identifier with `prefix` before it, if it can be one.
    pub fn ident(&self, prefix: &str) -> Option<Ident> {
        let text = format!("{prefix}{}", self.text.replace(['-', ':'], "_"));
        let is_word = text.starts_with(|first: char| first.is_alphabetic() || first == '_')
            && text.chars().all(|letter| letter.is_alphanumeric() || letter == '_');
        let parse = |text: &str| syn::parse_str::<Ident>(text).ok();
        let can_be_raw = !["_", "self", "Self", "super", "crate"].contains(&text.as_str());
        let mut ident = (is_word && can_be_raw)
            .then(|| parse(&text).or_else(|| parse(&format!("r#{text}"))))??;
        ident.set_span(self.span);
        Some(ident)
    }
}
