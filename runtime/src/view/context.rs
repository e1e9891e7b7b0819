//! What a piece of template needs to know of where it is rendered.

use crate::{
    host::{Host, Namespace},
    reactive::EffectScope,
};
use std::rc::Rc;

#[derive(Clone)]
pub struct Cx {
    pub(crate) host: Rc<dyn Host>,
    pub(crate) namespace: Namespace,
    /// The scope of the component that wrote this template, which owns what its handlers make.
    pub(crate) owner: EffectScope,
}

impl Cx {
    pub(crate) fn new(host: Rc<dyn Host>, owner: EffectScope) -> Self {
        Self { host, namespace: Namespace::Html, owner }
    }

    /// The context of an element's content. `namespace` is given if the template changes it.
    pub(crate) fn inside(&self, namespace: Option<Namespace>) -> Self {
        Self { namespace: namespace.unwrap_or(self.namespace), ..self.clone() }
    }

    pub fn add_style_sheet(&self, css: &'static str) {
        self.host.add_style_sheet(css);
    }

    /// The context of a template that `owner` wrote.
    pub(crate) fn written_by(&self, owner: EffectScope) -> Self {
        Self { owner, ..self.clone() }
    }
}
