//! The tree to Rust. Each piece of template becomes an expression that renders a `Block` in `cx`,
//! and each user expression is emitted once, with its own spans.

mod attribute_binding;
mod borrowed_variables;
mod bound_value;
mod class_and_style;
mod component_tag;
mod custom_directive;
mod dynamic_component;
mod effect_groups;
mod element;
mod row_selector;
mod select_option;
mod skeleton;
mod slot_outlet;
mod styles;
mod tag_setter;
mod text;
mod v_bind;
mod v_for;
mod v_if;
mod v_model;
mod v_on;
mod v_slot;

use crate::{
    expression::{Names, Unwrapper, Write},
    hygiene::{code, generated},
};
use motet_syntax::ast::{Attribute, Element, Node, Signature, TagKind, Value};
use proc_macro2::{Ident, Span, TokenStream};
use syn::{Expr, visit_mut::VisitMut};

/// What the template of a component, unlike that of a `view!`, can rely on.
pub struct Owner<'a> {
    pub name: &'a Ident,
    pub slots: &'a [Signature],
    pub generics: &'a syn::Generics,
    /// Whether undeclared attributes go to the root, which they do unless the template places them.
    pub inherits_attrs: bool,
    /// The attribute that scoped styles select by.
    pub scope: Option<String>,
    /// The `async ||` closures of setup, each with the number of its parameters.
    pub async_closures: Vec<(Ident, usize)>,
}

pub struct Expander<'a> {
    pub names: Names,
    pub owner: Option<Owner<'a>>,
    /// Whether some root takes the attributes that fall through.
    pub has_root: bool,
    /// Inside `v-once`.
    is_frozen: bool,
    /// The innermost `v-for` has a `:key`.
    is_in_keyed_row: bool,
    /// The selectors that the innermost `v-for` is to declare.
    selectors: Option<Vec<Ident>>,
    /// The handlers of the skeleton that is being expanded, by number.
    handlers: Vec<TokenStream>,
    /// How many there have been so far.
    component_tags: u32,
    within: Surroundings,
}

/// What surrounds the node that is being expanded.
#[derive(Default)]
struct Surroundings {
    /// A `<select v-model>`.
    select: bool,
    /// A `<script>` that holds JSON.
    json: bool,
    /// A select that is shown again when its options change.
    follows_options: bool,
    variables: StyleVariables,
}

/// Where an element gets the values of the `v-bind()`s in its component's styles.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum StyleVariables {
    #[default]
    None,
    Inherited,
    /// It is outermost, so it has them set.
    Own,
}

/// Where an element's bindings go.
#[derive(Clone, Copy)]
struct BoundElement<'a> {
    element: &'a Element,
    number: u32,
    is_root: bool,
    /// Fixed attributes are bound too, as the skeleton cannot have them.
    binds_fixed: bool,
}

impl<'a> Expander<'a> {
    pub fn new(names: Names, owner: Option<Owner<'a>>) -> Self {
        Self {
            names,
            owner,
            has_root: false,
            is_frozen: false,
            is_in_keyed_row: false,
            selectors: None,
            handlers: Vec::new(),
            component_tags: 0,
            within: Default::default(),
        }
    }

    /// `is_root` says that these nodes are all that the component renders.
    pub fn nodes(&mut self, nodes: &[Node], is_root: bool) -> TokenStream {
        self.sequence(&nodes.iter().collect::<Vec<_>>(), is_root)
    }

    fn sequence(&mut self, nodes: &[&Node], is_root: bool) -> TokenStream {
        match nodes {
            [] => code!(rt => #rt::marker(cx)),
            [only] => self.node(only, is_root),
            _ => {
                let blocks: Vec<_> = nodes.iter().map(|node| self.node(node, false)).collect();
                code!(rt => #rt::Block::many([#(#blocks),*]))
            }
        }
    }

    fn node(&mut self, node: &Node, is_root: bool) -> TokenStream {
        match node {
            Node::Element(element) => self.keyed(element, is_root),
            Node::Text(parts) => self.root_text(parts),
            Node::If(branches) => self.branches(branches, is_root),
            Node::For(header, element) => {
                self.frozen_by(element, |this| this.each(header, element))
            }
        }
    }

    /// A tag of any kind, without its `v-if`, `v-for` and `:key`.
    fn tag(&mut self, element: &Element, is_root: bool) -> TokenStream {
        self.frozen_by(element, |this| match &element.kind {
            TagKind::Native => this.element(element, is_root),
            TagKind::Component(path) => this.component_tag(path, element, is_root),
            TagKind::Group => this.nodes(&element.children, is_root),
            TagKind::Slot => this.outlet(element),
            TagKind::Dynamic => this.dynamic(element, is_root),
        })
    }

    fn frozen_by<R>(&mut self, element: &Element, expand: impl FnOnce(&mut Self) -> R) -> R {
        let was_frozen = self.is_frozen;
        self.is_frozen |= element.directive("once").is_some();
        let expanded = expand(self);
        self.is_frozen = was_frozen;
        expanded
    }

    /// An attribute's value as an expression; a fixed one is a string.
    fn value_of(&self, attribute: &Attribute) -> Expr {
        let bare = || Expr::Verbatim(code!(rt @ attribute.span => #rt::Bare));
        attribute.value.as_ref().map_or_else(bare, Value::expression)
    }

    /// The body of a binding's closure. `write` rewrites the expressions in it with the unwrapper.
    fn binding(&mut self, write: impl FnOnce(&mut Unwrapper) -> TokenStream) -> TokenStream {
        let mut unwrapper = Unwrapper::binding(&mut self.names);
        let body = write(&mut unwrapper);
        let holds = unwrapper.finish();
        let body = code!(rt => { #holds #body });
        if self.is_frozen { code!(rt => #rt::untracked(|| #body)) } else { body }
    }

    /// The body of a binding that borrows `expr`.
    fn borrowing(
        &mut self,
        mut expr: Expr,
        wrap: impl FnOnce(&Expr) -> TokenStream,
    ) -> TokenStream {
        self.binding(|unwrapper| {
            unwrapper.place(&mut expr);
            wrap(&expr)
        })
    }

    /// The body of a binding that takes the value of `expr`.
    fn taking(&mut self, mut expr: Expr, wrap: impl FnOnce(&Expr) -> TokenStream) -> TokenStream {
        self.binding(|unwrapper| {
            unwrapper.visit_expr_mut(&mut expr);
            wrap(&expr)
        })
    }

    /// The `Model` of the place that a `v-model` names. A component declares its model's type; that
    /// of a control's may be left to the code after a `view!`.
    fn model_place(&mut self, attribute: &Attribute, is_declared: bool) -> TokenStream {
        let mut place = self.value_of(attribute);
        let at = syn::spanned::Spanned::span(&place);
        if let Expr::Verbatim(failed) = place {
            return failed;
        }
        let is_inferred = is_declared || !self.names.captures;
        let cursor = Unwrapper::handler(&mut self.names, false).storing_cursor(
            &mut place,
            None,
            is_inferred,
            Write::Model,
        );
        code!(rt @ at => #rt::model(move || #cursor.into_model()))
    }

    /// The handle that a `ref={..}` names.
    fn ref_target(&mut self, attribute: &Attribute) -> TokenStream {
        let mut target = self.value_of(attribute);
        Unwrapper::handler(&mut self.names, false).before_last_step(&mut target);
        quote::quote!(#target)
    }

    /// What falls through to the root, if this is the root of a component.
    fn inherited(&mut self, is_root: bool) -> Option<TokenStream> {
        let with_attrs = self.owner.as_ref().filter(|_| is_root)?.inherits_attrs;
        self.has_root = true;
        Some(code!(rt => this.root(#with_attrs)))
    }
}

/// An identifier that errors show on the user's token, and that lints take for generated.
fn method(name: &str, at: Span) -> Ident {
    Ident::new(name, generated(at))
}
