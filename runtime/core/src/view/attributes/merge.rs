//! Attributes that come from several sources: `v-bind`, `:[name]` and a parent's fallthrough.
//!
//! One effect collects them in source order. A later one wins, while classes and styles add up.

use super::{
    Binding,
    apply::{apply_for, is_boolean},
    bound::{AttributeValue, Bound},
    target::{Apply, Target},
};
use crate::{
    host::{NodeId, TemplatePart, note::note},
    reactive::{render_effect, warn},
    view::{Cx, Nodes},
};
use std::{borrow::Cow, collections::BTreeMap, rc::Rc};

#[derive(Default)]
pub struct Attributes(pub(super) Vec<(Cow<'static, str>, Apply, Bound)>);

impl Attributes {
    pub(super) fn put(&mut self, name: Cow<'static, str>, apply: Apply, value: Bound) {
        let position = self.0.iter().position(|entry| entry.0 == name).unwrap_or_else(|| {
            self.0.push((name, apply, Bound::default()));
            self.0.len() - 1
        });
        let entry = &mut self.0[position];
        match &*entry.0 {
            "class" => entry.2.class(&value),
            "style" => entry.2.merge_style(&value),
            _ => (entry.1, entry.2) = (apply, value),
        }
    }

    /// Adds an attribute whose name is known only now.
    pub fn named<M>(
        &mut self,
        name: &(impl AsRef<str> + ?Sized),
        value: &(impl AttributeValue<M> + ?Sized),
    ) {
        let mut written = Bound::default();
        written.set(value);
        self.put_checked(name.as_ref(), written);
    }

    /// Adds the `(name, value)` pairs of `v-bind`.
    pub fn pairs<N: AsRef<str>, V: AttributeValue<M>, M>(
        &mut self,
        pairs: impl IntoIterator<Item = (N, V)>,
    ) {
        pairs.into_iter().for_each(|(name, value)| self.named(&name, &value));
    }

    fn put_checked(&mut self, name: &str, value: Bound) {
        let is_name = name.starts_with(|first: char| first.is_ascii_alphabetic() || first == '_')
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_:.".contains(&byte));
        let is_handler = name
            .as_bytes()
            .first_chunk::<2>()
            .is_some_and(|start| start.eq_ignore_ascii_case(b"on"));
        if is_name && !is_handler {
            self.put(name.to_owned().into(), apply_for(name), value);
        } else {
            warn(&["motet: the attribute name `", name, "` is refused"].concat());
        }
    }

    pub(super) fn find(&self, name: &str) -> Option<&Bound> {
        self.0.iter().find(|entry| entry.0 == name).map(|entry| &entry.2)
    }
}

/// Something that adds attributes.
#[derive(Clone)]
pub struct Source {
    add: Rc<dyn Fn(&mut Attributes)>,
    /// Its expression captures a variable of its template.
    has_captures: bool,
}

impl Source {
    pub fn new(add: impl Fn(&mut Attributes) + 'static) -> Self {
        Self { has_captures: size_of_val(&add) > 0, add: Rc::new(add) }
    }

    pub fn of(binding: Binding) -> Self {
        let has_captures = size_of_val(&*binding.get) > 0;
        let source = Self::new(move |all| {
            let mut value = Bound::default();
            (binding.get)(&mut value);
            all.put(binding.name.into(), binding.apply, value);
        });
        Self { has_captures, ..source }
    }
}

/// `shown` is what the element has from its skeleton.
fn bind_merged(cx: &Cx, node: NodeId, mut shown: Attributes, sources: Vec<Source>) {
    let (host, absent) = (cx.host.clone(), Bound::default());
    render_effect(move || {
        let mut all = Attributes::default();
        sources.iter().for_each(|source| (source.add)(&mut all));
        for (name, apply, old) in shown.0.iter().filter(|old| all.find(&old.0).is_none()) {
            apply(&Target { host: &host, node, name }, &absent, old);
        }
        for (name, apply, value) in &all.0 {
            let old = shown.find(name).unwrap_or(&absent);
            // What is as the skeleton has it is taken not to be bound.
            if value != old || value.as_text().is_none() {
                note(&host, node, name);
            }
            if value != old {
                apply(&Target { host: &host, node, name }, value, old);
            }
        }
        shown = all;
    });
}

/// Something that is done to an element once it is made.
pub type Action = Rc<dyn Fn(&Cx, NodeId)>;

type Merge = fn(&Nodes<'_>, Vec<Binding>, &[Source]);

/// What a parent puts on a component's tag that the component does not declare.
#[derive(Clone, Default)]
pub struct Fallthrough {
    sources: Vec<Source>,
    /// Listeners and directives.
    pub(crate) actions: Vec<Action>,
    pub(crate) has_directive: bool,
    /// Set with the first source, so that merging is only in the apps that need it.
    merge: Option<Merge>,
}

impl Fallthrough {
    pub(crate) fn add(&mut self, source: Source) {
        self.sources.push(source);
        self.merge = Some(merge_into_root);
    }

    pub(crate) fn extend(&mut self, other: &Self) {
        self.sources.extend_from_slice(&other.sources);
        self.actions.extend_from_slice(&other.actions);
        self.has_directive |= other.has_directive;
        self.merge = self.merge.or(other.merge);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.sources.is_empty() && self.actions.is_empty()
    }

    /// Whether the element that takes it evaluates something with the giver's variables.
    pub(crate) fn has_expressions(&self) -> bool {
        self.has_directive || self.sources.iter().any(|source| source.has_captures)
    }

    /// The text of each attribute that is present.
    pub(crate) fn texts(&self) -> BTreeMap<String, String> {
        let mut all = Attributes::default();
        (self.source().add)(&mut all);
        let present = all.0.into_iter().filter(|(name, _, value)| {
            if is_boolean(name) { value.is_on() } else { value.as_text().is_some() }
        });
        present.map(|(name, _, value)| (name.into(), value.text)).collect()
    }

    /// All of its attributes, for `v-bind={attrs}`.
    pub fn source(&self) -> Source {
        let sources = self.sources.clone();
        Source::new(move |all| sources.iter().for_each(|source| (source.add)(all)))
    }
}

fn merge_into_root(nodes: &Nodes<'_>, own: Vec<Binding>, inherited: &[Source]) {
    let template = nodes.template;
    let skeleton = move |all: &mut Attributes| {
        for part in template.parts().skip(1) {
            match part {
                TemplatePart::Attribute(name, text) => {
                    let mut value = Bound::default();
                    value.set(text);
                    all.put(name.into(), apply_for(name), value);
                }
                TemplatePart::Addressed => {}
                _ => break,
            }
        }
    };
    let mut shown = Attributes::default();
    skeleton(&mut shown);
    let mut sources = vec![Source::new(skeleton)];
    sources.extend(own.into_iter().map(Source::of));
    sources.extend_from_slice(inherited);
    bind_merged(nodes.cx, nodes.id(0), shown, sources);
}

impl Nodes<'_> {
    pub fn bind_merged(&self, number: u32, sources: Vec<Source>) {
        bind_merged(self.cx, self.id(number), Attributes::default(), sources);
    }

    /// Binds a component's root element, together with what falls through to it.
    #[inline(never)]
    pub fn bind_root(&self, own: Vec<Binding>, inherited: &Fallthrough) {
        match inherited.merge {
            Some(merge) => merge(self, own, &inherited.sources),
            None => own.into_iter().for_each(|binding| self.bind(0, binding)),
        }
    }

    /// Attaches a parent's listeners and directives, after the element's own.
    #[inline(never)]
    pub fn inherit_actions(&self, number: u32, inherited: &Fallthrough) {
        self.act(number, &inherited.actions);
    }

    pub fn act(&self, number: u32, actions: &[Action]) {
        actions.iter().for_each(|action| action(self.cx, self.id(number)));
    }
}
