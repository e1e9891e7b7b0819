//! What a piece of template needs to know of where it is rendered.

use super::{Block, Key, Place, style_sheets::StyleSheets};
use crate::{
    host::{Element, Host, Namespace, NodeId},
    reactive::EffectScope,
};
use std::{any::Any, rc::Rc};

/// Chooses what a switch shows.
pub(crate) trait Cases: 'static {
    /// The key of what to show, if anything. Its reads are tracked.
    fn choose(&mut self) -> Option<Key>;

    /// Renders what was chosen last.
    fn render(&self, cx: &Cx) -> Block;

    /// Whether a branch's expressions may count on its being chosen, as `user.unwrap()` does
    /// under `v-if={user.is_some()}`.
    fn is_guard(&self) -> bool {
        true
    }
}

/// The built-in components around a piece of template, up to the nearest element.
pub(crate) trait SwitchHooks: Any {
    /// Renders a switch in its own way.
    fn switch(&self, cx: &Cx, cases: Box<dyn Cases>) -> Block;
    /// The hooks of the template of the component that the current scope is made for.
    fn component(self: Rc<Self>, name: &'static str) -> Option<Rc<dyn SwitchHooks>>;
    fn rows(&self) -> Option<Rc<dyn RowHooks>>;
}

/// Hears of the rows of a list, which is known by its anchor.
pub(crate) trait RowHooks {
    /// Tells whether it takes part in the update that begins.
    fn before_change(&self) -> bool;
    /// Removes the nodes of a row whose scope has stopped.
    fn leave(&self, list: NodeId, key: &Key, row: &Block);
    /// A new row is about to be inserted.
    fn enter(&self, list: NodeId, key: &Key, row: &Block);
}

#[derive(Clone)]
pub struct Cx {
    pub(crate) host: Rc<dyn Host>,
    pub(crate) namespace: Namespace,
    /// The scope of the component that wrote this template, which owns what its handlers make.
    pub(crate) owner: EffectScope,
    pub(crate) hooks: Option<Rc<dyn SwitchHooks>>,
    pub(crate) place: Place,
    pub(crate) sheets: Rc<StyleSheets>,
}

impl Cx {
    pub(crate) fn new(container: &Element, owner: EffectScope) -> Self {
        let (host, sheets) = (container.host().clone(), Rc::new(StyleSheets::new(container)));
        Self {
            host,
            namespace: Namespace::Html,
            owner,
            hooks: None,
            place: Place::default(),
            sheets,
        }
    }

    /// The context of an element's content. `namespace` is given if the template changes it.
    pub(crate) fn inside(&self, namespace: Option<Namespace>) -> Self {
        let namespace = namespace.unwrap_or(self.namespace);
        let (host, sheets) = (self.host.clone(), self.sheets.clone());
        Self { host, namespace, hooks: None, sheets, ..*self }
    }

    pub fn add_style_sheet(&self, css: &'static str) {
        self.sheets.add(css);
    }

    /// The context of a template that `owner` wrote.
    pub(crate) fn written_by(&self, owner: EffectScope) -> Self {
        Self { owner, ..self.clone() }
    }
}
