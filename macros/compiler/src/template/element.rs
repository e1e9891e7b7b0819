//! Native elements: a static skeleton, and statements that bind its addressed nodes.

use super::{
    BoundElement, Expander, StyleVariables, bound_value,
    effect_groups::{Statement, is_plain, sequence},
    skeleton::Skeleton,
    text,
    v_bind::is_merged,
    v_model,
};
use crate::{crate_path::runtime_path, hygiene::code};
use motet_syntax::ast::{Attribute, AttributeKind, Element, Node, TagKind, TextPart};
use proc_macro2::TokenStream;

/// Whether the node is part of its parent's skeleton.
fn is_inline(node: &Node) -> bool {
    match node {
        Node::Text(_) => true,
        Node::Element(element) => {
            matches!(element.kind, TagKind::Native) && element.attribute("key").is_none()
        }
        Node::If(_) | Node::For(..) => false,
    }
}

impl Expander<'_> {
    pub(super) fn element(&mut self, element: &Element, is_root: bool) -> TokenStream {
        self.instance(|this| {
            let mut skeleton = Skeleton::default();
            this.add_element(&mut skeleton, element, true, is_root, None);
            skeleton.finish()
        })
    }

    /// A block that makes `nodes` and binds them. `expand` gives the template and the statements.
    pub(super) fn instance(
        &mut self,
        expand: impl FnOnce(&mut Self) -> (TokenStream, TokenStream),
    ) -> TokenStream {
        let outer = std::mem::take(&mut self.handlers);
        let (template, statements) = expand(self);
        let nodes = match &std::mem::replace(&mut self.handlers, outer)[..] {
            [] => code!(rt => #rt::Nodes::new(cx, #template)),
            [only] => code!(rt => #rt::Nodes::handled(cx, #template, move |_, event| #only)),
            [others @ .., last] => {
                let numbers = 0..others.len() as u32;
                code!(rt => #rt::Nodes::handled(cx, #template, move |number, event| match number {
                    #(#numbers => #others,)*
                    _ => #last,
                }))
            }
        };
        code!(rt => {
            let nodes = #nodes;
            #statements
            nodes.root()
        })
    }

    /// `namespace` is the one that the enclosing elements of this skeleton have set, if any has.
    fn add_element(
        &mut self,
        skeleton: &mut Skeleton,
        element: &Element,
        is_addressed: bool,
        is_root: bool,
        namespace: Option<&str>,
    ) {
        let tag = element.name.text.as_str();
        let binds_fixed = element.attributes.iter().any(Attribute::is_spread);
        let is_bound = (element.attributes.iter())
            .any(|it| it.kind != AttributeKind::Fixed || bound_value::is_set_late(element, it));
        skeleton.nodes.open(tag);
        for attribute in &element.attributes {
            if attribute.kind == AttributeKind::Fixed
                // An element can be given its `is` only as it is made.
                && (!binds_fixed || attribute.is_named("is"))
                && !is_merged(element, attribute)
                && !attribute.is_named("key")
                && !v_model::takes(element, attribute)
                && !bound_value::is_set_late(element, attribute)
            {
                skeleton.nodes.attribute(&attribute.name.text, attribute.text());
            }
        }
        if let Some(scope) = self.owner.as_ref().and_then(|owner| owner.scope.as_ref()) {
            skeleton.nodes.attribute(scope, "");
        }
        let number = skeleton.address(
            is_addressed
                || is_bound
                || v_model::is_option(element)
                || element.children.last().is_some_and(|last| !is_inline(last)),
        );
        let namespace = match tag {
            "svg" => Some("Svg"),
            "math" => Some("MathMl"),
            "foreignObject" | "desc" | "title" | "mi" | "mn" | "mo" | "ms" | "mtext" => {
                Some("Html")
            }
            _ => namespace,
        };
        let target = BoundElement { element, number, is_root, binds_fixed };
        let directives = self.start_directives(target);
        let first = skeleton.statements.len();
        let variables = self.within.variables;
        self.within.variables = StyleVariables::Inherited.min(variables);
        let was_json = self.within.json;
        self.within.json = element.is_json_script();
        let content = self.around_options(target, |this| {
            let label =
                v_model::label(element, is_root).filter(|parts| text::fixed(parts).is_none());
            match element.directive("text").and_then(|text| text.value.clone()) {
                Some(value) => {
                    this.add_text(skeleton, &[TextPart::Interpolation(value)], false, namespace)
                }
                // The option itself writes it.
                None if label.is_some() => _ = skeleton.text("", true),
                None => this.add_children(skeleton, &element.children, number, namespace),
            }
            skeleton.statements.drain(first..).collect()
        });
        (self.within.variables, self.within.json) = (variables, was_json);
        skeleton.nodes.close();
        // As in Vue, an element is bound after its content: a `<select>` needs its options first.
        let bindings = self.bind_tag(target, directives.is_some());
        let directives = directives.map(Statement::Other).into_iter();
        skeleton.statements.extend(directives.chain(content).chain(bindings));
    }

    fn add_children(
        &mut self,
        skeleton: &mut Skeleton,
        children: &[Node],
        parent: u32,
        namespace: Option<&str>,
    ) {
        let mut is_anchor = false;
        for (position, child) in children.iter().enumerate() {
            match child {
                Node::Text(parts) => self.add_text(skeleton, parts, is_anchor, namespace),
                Node::Element(element) if is_inline(child) => {
                    self.frozen_by(element, |this| {
                        this.add_element(skeleton, element, is_anchor, false, namespace)
                    });
                }
                _ => {
                    let (block, namespace) = (self.inner_node(child), namespace_code(namespace));
                    let block = code!(rt => { let cx = &nodes.inside(#namespace); #block });
                    // The next inline sibling is the next node to get a number.
                    let next = skeleton.nodes.addressed();
                    skeleton.statements.push(Statement::Other(
                        match children[position..].iter().any(is_inline) {
                            true => code!(rt => nodes.place_before(#next, #block);),
                            false => code!(rt => nodes.place_last(#parent, #block);),
                        },
                    ));
                }
            }
            is_anchor = !is_inline(child);
        }
    }

    fn inner_node(&mut self, node: &Node) -> TokenStream {
        let variables = self.within.variables;
        // What is teleported inherits nothing from the element around it.
        let leaves = node.elements().iter().any(|element| element.name.text.ends_with("Teleport"));
        if leaves && variables == StyleVariables::Inherited {
            self.within.variables = StyleVariables::Own;
        }
        let block = self.node(node, false);
        self.within.variables = variables;
        if self.within.follows_options { code!(rt => #rt::follow_options(#block)) } else { block }
    }

    fn add_text(
        &mut self,
        skeleton: &mut Skeleton,
        parts: &[TextPart],
        is_anchor: bool,
        namespace: Option<&str>,
    ) {
        if let Some(text) = text::fixed(parts) {
            skeleton.text(text, is_anchor);
            return;
        }
        let code = self.text_step(parts, skeleton.text("", true), namespace_code(namespace));
        let is_plain = parts.iter().all(|part| match part {
            TextPart::Fixed(..) => true,
            TextPart::Interpolation(value) => is_plain(value),
        });
        skeleton.statements.push(Statement::Step { code, is_plain });
    }

    /// The statements for all that is on an element's tag.
    pub(super) fn bind_element(&mut self, target: BoundElement) -> TokenStream {
        let directives = self.start_directives(target);
        let bindings = sequence(self.bind_tag(target, directives.is_some()));
        code!(rt => #directives #bindings)
    }

    /// A directive's value is followed first, so that `before_update` precedes the element's changes.
    fn start_directives(&mut self, target: BoundElement) -> Option<TokenStream> {
        let (actions, name) = (self.directives(target.element), directives_name(target.number));
        (!actions.is_empty()).then(|| code!(rt => let #name = [#(#actions),*];))
    }

    fn bind_tag(&mut self, target: BoundElement, has_directives: bool) -> Vec<Statement> {
        let BoundElement { element, number, .. } = target;
        let inherited = self.inherited(target.is_root);
        let declared = inherited.iter().map(|inherited| code!(rt => let inherited = #inherited;));
        let mut statements: Vec<_> = declared.map(Statement::Other).collect();
        if bound_value::is_kept(element, inherited.is_some()) {
            let is_select = element.name.text == "select";
            let options =
                if is_select { code!(rt => #rt::Some(&options)) } else { code!(rt => #rt::None) };
            statements.push(Statement::Other(code!(rt => nodes.keep_value(#number, #options);)));
        }
        statements.extend(self.bind_attributes(target, inherited.is_some()));
        // A model listens first, so that it is written before the element's own listeners run.
        let mut before: TokenStream = self.model(target).unwrap_or_default();
        before.extend(self.option(target));
        let variables = self.style_variables();
        before.extend(variables.map(|action| code!(rt => nodes.act(#number, &[#action]);)));
        if has_directives {
            let name = directives_name(number);
            before.extend(code!(rt => nodes.act(#number, &#name);));
        }
        statements.push(Statement::Other(before));
        for attribute in &element.attributes {
            statements.push(match &attribute.kind {
                AttributeKind::On => Statement::Listen(self.listen(attribute, number)),
                AttributeKind::Bind if attribute.is_named("ref") => {
                    let (target, at) = (self.ref_target(attribute), attribute.span);
                    Statement::Other(code!(rt @ at => nodes.element_ref(#number, #target);))
                }
                _ => continue,
            });
        }
        let mut after = TokenStream::new();
        if self.places_attrs(element) {
            after.extend(code!(rt => nodes.inherit_actions(#number, &this.attrs());));
        }
        if inherited.is_some() {
            after.extend(code!(rt => nodes.inherit_actions(0, &inherited);));
        }
        statements.push(Statement::Other(after));
        statements
    }

    pub(super) fn places_attrs(&self, element: &Element) -> bool {
        self.owner.is_some() && element.attributes.iter().any(Attribute::places_attrs)
    }
}

fn directives_name(number: u32) -> proc_macro2::Ident {
    crate::hygiene::local(&format!("directives{number}"))
}

fn namespace_code(namespace: Option<&str>) -> TokenStream {
    let motet = runtime_path();
    match namespace.map(crate::hygiene::local) {
        Some(namespace) => code!(rt => #rt::Some(#motet::host::Namespace::#namespace)),
        None => code!(rt => #rt::None),
    }
}
