//! `<select>`.

use super::{
    choice::{ItemType, TextReader},
    collection::Collection,
    on,
    option::{Entry, Options},
    toggle::warn_of_misfit,
};
use crate::{
    host::{Host, NodeId, Object, Property, Value},
    reactive::{EffectScope, effect_scope, render_effect},
    view::{Cx, Model, Nodes},
};
use std::rc::Rc;

/// A select's model, as a list of the values of its options.
pub struct Selection<I> {
    read: Box<dyn Fn() -> Vec<I>>,
    write: Box<dyn Fn(Vec<I>)>,
    is_multiple: bool,
    scope: EffectScope,
    options: Rc<Options>,
}

impl<I: PartialEq + 'static> Selection<I> {
    pub fn single(model: Model<I>) -> Self {
        let reader = model.clone();
        let write =
            move |mut items: Vec<I>| items.pop().into_iter().for_each(|item| model.set(item));
        Self::new(Box::new(move || vec![reader.get()]), Box::new(write), false)
    }

    pub fn multiple<C: Collection<Item = I>>(model: Model<C>) -> Self {
        let reader = model.clone();
        let write = move |items: Vec<I>| model.set(C::from_items(items));
        Self::new(Box::new(move || reader.get().into_items()), Box::new(write), true)
    }

    fn new(read: Box<dyn Fn() -> Vec<I>>, write: Box<dyn Fn(Vec<I>)>, is_multiple: bool) -> Self {
        let (scope, options) = (effect_scope(), Rc::new(Options::new()));
        scope.attach(options.clone());
        Self { read, write, is_multiple, scope, options }
    }

    pub fn item_type(&self) -> ItemType<I> {
        ItemType::NEW
    }

    /// The options that are made until the result is dropped are this select's.
    pub fn enter(&self) -> impl Sized + use<I> {
        self.scope.enter()
    }

    pub fn bind(self, nodes: &Nodes<'_>, number: u32, reader: TextReader<I>) {
        let (options, is_multiple) = (self.options.clone(), self.is_multiple);
        bind(nodes.cx, nodes.id(number), options, is_multiple, Rc::new((self, reader)));
    }
}

trait Control {
    /// Whether the model holds each of the options.
    fn holds(&self, host: &dyn Host, entries: &[Rc<Entry>]) -> Vec<bool>;
    fn write(&self, host: &dyn Host, chosen: &[Rc<Entry>]);
}

impl<I: PartialEq + 'static> Control for (Selection<I>, TextReader<I>) {
    fn holds(&self, host: &dyn Host, entries: &[Rc<Entry>]) -> Vec<bool> {
        let held = (self.0.read)();
        let items = entries.iter().map(|entry| entry.item(host, &self.1));
        items.map(|item| item.is_some_and(|item| held.contains(&item))).collect()
    }

    fn write(&self, host: &dyn Host, chosen: &[Rc<Entry>]) {
        match chosen.iter().map(|entry| entry.item(host, &self.1)).collect() {
            Some(items) => (self.0.write)(items),
            None => warn_of_misfit(),
        }
    }
}

/// The selected options, in the page's order.
fn chosen(host: &Rc<dyn Host>, node: NodeId, options: &Options) -> Vec<Rc<Entry>> {
    let entries = options.all();
    let elements = Object::of(host, node).get_object(Property::OPTIONS).map(|list| list.items());
    (elements.iter().flatten())
        .filter(|element| element.get_bool(Property::SELECTED))
        .filter_map(|element| entries.iter().find(|entry| host.is_same(entry.node, element.id())))
        .cloned()
        .collect()
}

#[inline(never)]
fn bind(cx: &Cx, node: NodeId, options: Rc<Options>, is_multiple: bool, control: Rc<dyn Control>) {
    let (host, listed, writer) = (cx.host.clone(), options.clone(), control.clone());
    on(cx, node, "change", Box::new(move || writer.write(&*host, &chosen(&host, node, &listed))));
    let host = cx.host.clone();
    render_effect(move || {
        let entries = options.all();
        let mut states = entries.iter().zip(control.holds(&*host, &entries));
        let select = |(entry, is_held): (&Rc<Entry>, bool)| {
            host.set(entry.node, Property::SELECTED, &Value::Bool(is_held));
        };
        if is_multiple {
            states.for_each(select);
        } else if let Some(held) = states.find(|(_, is_held)| *is_held) {
            select(held);
        } else {
            host.set(node, Property::SELECTED_INDEX, &Value::Number(-1.0));
        }
    });
}
