//! Parses each value of a template as its role asks, and checks it with the names in its scope.

use super::{
    component_tag, custom_directive,
    expression::{ExpressionCheck, Origin},
    scopes::ScopedCheck,
    script::Setup,
    v_model,
};
use crate::{
    ast::{
        Attribute, AttributeKind, Code, Component, Element, ListItem, Node, TagKind, TextPart,
        Value,
    },
    diagnostics::Diagnostics,
    parse,
    rust::{
        bindings::{Bindings, bare_name},
        components::each_named_component,
        recover,
        setup::{async_closures, variables},
        setup_only,
        sharing::TemplateRole,
    },
};
use proc_macro2::Ident;
use quote::ToTokens;
use syn::{Expr, Stmt, visit_mut::VisitMut};

pub fn in_component(component: &mut Component, setup: Setup, diagnostics: &mut Diagnostics) {
    let mut names = Bindings::default();
    for name in ["attrs", "emit", "slots", "modifiers"] {
        names.bind(&Ident::new(name, component.name.span()), Origin::Setup(None));
    }
    let inputs = component.props.iter().chain(&component.models).map(|input| &input.name);
    for name in inputs.chain(&variables(&component.setup)) {
        names.bind(name, Origin::Setup(setup.bindings.get(name).and_then(|it| it.known)));
    }
    let mut check = ValueCheck {
        code: ExpressionCheck::new(Some(names), diagnostics),
        setup_only_closures: setup.setup_only_closures,
        async_closures: async_closures(&component.setup),
    };
    component.sheets.variables.iter_mut().for_each(|(_, value)| check.binding(value));
    component.template.iter_mut().for_each(|node| check.node(node));
    component.expose.iter().for_each(|field| check.code.note(&field.name, TemplateRole::Named));
    component.template_uses = check.code.uses;
}

pub fn in_view(nodes: &mut [Node], diagnostics: &mut Diagnostics) {
    let code = ExpressionCheck::new(None, diagnostics);
    let mut check =
        ValueCheck { code, setup_only_closures: Vec::new(), async_closures: Vec::new() };
    nodes.iter_mut().for_each(|node| check.node(node));
}

struct ValueCheck<'a> {
    code: ExpressionCheck<'a>,
    setup_only_closures: Vec<(Ident, Ident)>,
    async_closures: Vec<(Ident, usize)>,
}

impl<'a> ValueCheck<'a> {
    fn node(&mut self, node: &mut Node) {
        match node {
            Node::Element(element) => self.element(element),
            Node::Text(parts) => {
                for part in parts {
                    if let TextPart::Interpolation(value) = part {
                        self.binding(value);
                    }
                }
            }
            Node::If(branches) => {
                for (condition, element) in branches {
                    let mark = self.code.names.mark();
                    condition.iter_mut().for_each(|condition| self.binding(condition));
                    self.row(element, mark);
                }
            }
            Node::For(value, element) => {
                self.code.diagnostics.enter(&value.place);
                let Some(mut header) = parse::loop_header(value, self.code.diagnostics) else {
                    return;
                };
                self.code.visit_expr_mut(&mut header.items);
                let mark = self.code.names.mark();
                header.index.iter().chain([&header.item]).for_each(|it| self.code.bind(it));
                value.code = Some(Code::Loop(header.into()));
                self.row(element, mark);
            }
        }
    }

    /// Checks the element that the variables since `mark` were bound for, and ends their scope.
    fn row(&mut self, element: &mut Element, mark: usize) {
        self.code.names.since_mut(mark).for_each(|origin| *origin = Origin::Row);
        self.element(element);
        self.code.names.leave(mark);
    }

    fn element(&mut self, element: &mut Element) {
        if !matches!(element.kind, TagKind::Group) && element.loose_content().is_empty() {
            // With no content, the tag's own `#name` fills nothing.
            element.attributes.retain(|attribute| attribute.kind != AttributeKind::Slot);
        }
        let kind = &element.kind;
        element.attributes.retain_mut(|attribute| self.attribute(attribute, kind));
        self.code.diagnostics.enter(&element.place);
        match element.kind {
            TagKind::Group | TagKind::Slot => {}
            _ if is_component(element) => component_tag::check(element, self.code.diagnostics),
            _ => v_model::on_element(element, self.code.diagnostics),
        }
        let slot = element.slot().and_then(|slot| slot.value.as_ref());
        let arguments = slot.map(|value| value.slot_arguments().to_vec()).unwrap_or_default();
        for child in &mut element.children {
            let mark = self.code.names.mark();
            for (_, variable) in arguments.iter().filter(|_| !child.fills_slot()) {
                self.code.names.bind(variable, Origin::Row);
            }
            self.node(child);
            self.code.names.leave(mark);
        }
    }

    /// Tells whether the attribute can be kept.
    fn attribute(&mut self, attribute: &mut Attribute, on: &TagKind) -> bool {
        self.code.diagnostics.enter(&attribute.place);
        let custom = attribute.custom_directive();
        let is_bound = |name: &Ident| self.code.names.get(name).is_some();
        if !matches!(on, TagKind::Group | TagKind::Slot)
            && let Some(error) =
                custom.as_ref().and_then(|it| custom_directive::mistake(it, is_bound))
        {
            self.code.diagnostics.push(error);
            return false;
        }
        attribute.computed_name.iter_mut().for_each(|name| self.binding(name));
        let (is_ref, is_model) = (attribute.is_named("ref"), attribute.is_directive("model"));
        let needs_value = is_ref
            || is_model
            || attribute.kind == AttributeKind::Bind
            || ["html", "show", "text"].iter().any(|name| attribute.is_directive(name));
        if needs_value && attribute.value.is_none() {
            let failed = self.code.diagnostics.fail(attribute.lacks_value());
            attribute.value = Some(Value::new(failed.into_token_stream(), attribute.span));
        }
        let is_list = may_be_list(attribute, on);
        let Some(value) = attribute.value.as_mut().filter(|value| value.text.is_none()) else {
            return true;
        };
        self.code.diagnostics.enter(&value.place);
        match attribute.kind {
            AttributeKind::On => self.handler(value),
            AttributeKind::Slot => {
                let arguments = parse::slot_arguments(value, self.code.diagnostics);
                value.code = Some(Code::SlotArguments(arguments));
            }
            _ if is_model => self.expression(value, ExpressionCheck::model_place),
            _ if is_ref => self
                .expression(value, |code, target| code.writing(|code| code.visit_expr_mut(target))),
            _ if is_list => self.list(value),
            _ if needs_value || custom.is_some() => self.binding(value),
            _ => {}
        }
        true
    }

    fn expression(&mut self, value: &mut Value, check: fn(&mut ExpressionCheck<'a>, &mut Expr)) {
        self.code.diagnostics.enter(&value.place);
        let mut expr = recover::expression(value.tokens.clone(), value.span, self.code.diagnostics);
        check(&mut self.code, &mut expr);
        value.code = Some(Code::Expression(expr.into()));
    }

    fn binding(&mut self, value: &mut Value) {
        self.expression(value, ExpressionCheck::visit_expr_mut);
    }

    fn list(&mut self, value: &mut Value) {
        let Some(mut items) = parse::list(&value.tokens, value.span, self.code.diagnostics) else {
            return self.binding(value);
        };
        for ListItem::Entry(_, expr) | ListItem::Whole(expr) in &mut items {
            self.code.visit_expr_mut(expr);
        }
        value.code = Some(Code::List(items));
    }

    fn handler(&mut self, value: &mut Value) {
        let mut statements =
            recover::statements(value.tokens.clone(), value.span, self.code.diagnostics);
        if let [Stmt::Expr(name, None)] = &statements[..]
            && let Some((_, call)) =
                self.setup_only_closures.iter().find(|(it, _)| bare_name(name) == Some(it))
        {
            self.code.diagnostics.push(setup_only::error(call, "a handler"));
        }
        match statements.last() {
            Some(Stmt::Expr(Expr::Call(call), None)) => {
                self.code.note_place(&call.func, TemplateRole::Handler)
            }
            Some(Stmt::Expr(name, None)) => self.code.note_place(name, TemplateRole::Handler),
            _ => {}
        }
        // The future of an `async ||` closure borrows from it, so the handler itself awaits it.
        if let Some(Stmt::Expr(last, None)) = statements.last_mut()
            && matches!(last, Expr::Call(call) if self.is_async_closure(&call.func))
        {
            *last = syn::parse_quote_spanned!(value.span=> #last.await);
        }
        self.code.writing(|code| code.statements(&mut statements));
        value.code = Some(Code::Handler(statements));
    }

    fn is_async_closure(&self, callee: &Expr) -> bool {
        bare_name(callee).is_some_and(|name| {
            matches!(self.code.names.get(name), Some(Origin::Setup(_)))
                && self.async_closures.iter().any(|(closure, _)| closure == name)
        })
    }
}

/// Whether the value may be in Vue's notation of objects and arrays.
fn may_be_list(attribute: &Attribute, on: &TagKind) -> bool {
    (attribute.is_named("class") || attribute.is_named("style"))
        && match on {
            TagKind::Slot => false,
            TagKind::Component(_) => attribute.modifiers.is_empty(),
            _ => true,
        }
}

/// Whether it is a component's tag, or a `<component>` that chooses among components by name.
fn is_component(element: &Element) -> bool {
    let mut is_component = matches!(element.kind, TagKind::Component(_));
    if let (TagKind::Dynamic, Some(Attribute { value: Some(is), .. })) =
        (&element.kind, element.attribute("is"))
    {
        each_named_component(&mut is.expression(), |_| is_component = true);
    }
    is_component
}
