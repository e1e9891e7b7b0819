//! `<select>`.

use super::{
    choice::{ItemType, TextReader},
    collection::Collection,
    control::{self, Behaviour, Occasion},
    on,
    option::{Entry, OptionScope, Options},
    toggle::warn_of_misfit,
};
use crate::{
    host::{Host, NodeId, Object, Property, Value},
    view::{Cx, Model, Nodes},
};
use std::{cell::Cell, rc::Rc};

/// A select's model, as a list of the values of its options.
pub struct Selection<I> {
    read: Box<dyn Fn() -> Vec<I>>,
    write: Box<dyn Fn(Vec<I>)>,
    is_multiple: bool,
    scope: OptionScope,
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
        Self { read, write, is_multiple, scope: OptionScope::for_select() }
    }

    pub fn item_type(&self) -> ItemType<I> {
        ItemType::NEW
    }

    pub fn enter(&self) -> impl Sized + use<I> {
        self.scope.enter()
    }

    pub fn bind(self, nodes: &Nodes<'_>, number: u32, reader: TextReader<I>) {
        let (options, is_multiple) = (self.scope.options.clone(), self.is_multiple);
        bind(nodes.cx, nodes.id(number), options, is_multiple, Box::new((self, reader)));
    }
}

/// A selection of any type.
trait Choices {
    /// Whether the model holds each of the options.
    fn holds(&self, host: &dyn Host, entries: &[Rc<Entry>]) -> Vec<bool>;
    /// Tells whether the options fit the model's type.
    fn write(&self, host: &dyn Host, chosen: &[Rc<Entry>]) -> bool;
}

impl<I: PartialEq + 'static> Choices for (Selection<I>, TextReader<I>) {
    fn holds(&self, host: &dyn Host, entries: &[Rc<Entry>]) -> Vec<bool> {
        let held = (self.0.read)();
        let items = entries.iter().map(|entry| entry.item(host, &self.1));
        items.map(|item| item.is_some_and(|item| held.contains(&item))).collect()
    }

    fn write(&self, host: &dyn Host, chosen: &[Rc<Entry>]) -> bool {
        let items: Option<_> = chosen.iter().map(|entry| entry.item(host, &self.1)).collect();
        items.map(&self.0.write).is_some()
    }
}

struct Select {
    host: Rc<dyn Host>,
    node: NodeId,
    options: Rc<Options>,
    is_multiple: bool,
    choices: Box<dyn Choices>,
    /// The options that the model held when it was shown, unless the user has chosen since.
    shown: Cell<Option<Vec<NodeId>>>,
}

impl Select {
    fn held(&self, entries: &[Rc<Entry>]) -> Vec<NodeId> {
        let states = entries.iter().zip(self.choices.holds(&*self.host, entries));
        states.filter_map(|(entry, is_held)| is_held.then_some(entry.node)).collect()
    }

    /// Gives the model the selected options, in the page's order, and tells whether they fit it.
    fn write(&self) -> bool {
        let (host, entries) = (&self.host, self.options.all());
        let elements = Object::of(host, self.node).get_object(Property::OPTIONS);
        // Options are mostly made in the page's order or its reverse, so each search spreads from
        // where the last one ended.
        let (count, mut last) = (entries.len(), 0);
        let chosen: Vec<_> = (elements.iter().flat_map(Object::items))
            .filter(|element| element.get_bool(Property::SELECTED))
            .filter_map(|element| {
                let steps = (0..count).flat_map(|step| [step, count - 1 - step]).take(count);
                let mut near = steps.map(|step| (last + step) % count);
                last = near.find(|&at| host.is_same(entries[at].node, element.id()))?;
                entries.get(last).cloned()
            })
            .collect();
        self.choices.write(&**host, &chosen)
    }
}

impl Behaviour for Select {
    fn show(&self, _: Occasion) {
        let entries = self.options.all();
        let held = self.held(&entries);
        let mut wanted = held.iter().take(if self.is_multiple { held.len() } else { 1 }).peekable();
        for entry in &entries {
            let is_held = wanted.next_if_eq(&&entry.node).is_some();
            if is_held || self.is_multiple {
                self.host.set(entry.node, Property::SELECTED, &Value::Bool(is_held));
            }
        }
        if held.is_empty() {
            self.host.set(self.node, Property::SELECTED_INDEX, &Value::Number(-1.0));
        }
        self.shown.set(Some(held));
    }

    fn is_overwritten(&self) -> bool {
        self.shown.take().is_some_and(|shown| shown != self.held(&self.options.all()))
    }

    fn take_reset(&self) {
        self.write();
    }
}

#[inline(never)]
fn bind(cx: &Cx, node: NodeId, options: Rc<Options>, is_multiple: bool, choices: Box<dyn Choices>) {
    let (host, shown) = (cx.host.clone(), Cell::new(None));
    let select = Rc::new(Select { host, node, options, is_multiple, choices, shown });
    control::start(cx, node, select.clone());
    let write = move || {
        control::edited(&select.host, node);
        select.shown.set(None);
        if !select.write() {
            warn_of_misfit();
        }
    };
    on(cx, node, "change", Box::new(write));
}
