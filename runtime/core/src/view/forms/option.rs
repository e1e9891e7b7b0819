//! `<option>`. Each one tells the `<select v-model>` above it what it stands for, so it may come
//! from a list, a branch, a slot or another component.

use super::choice::TextReader;
use crate::{
    host::{Host, NodeId, Property},
    reactive::{EffectScope, Ref, effect_scope, on_scope_dispose, ref_, render_effect},
    view::{Block, Nodes, attributes::Bound},
};
use std::{
    any::Any,
    cell::{Cell, RefCell},
    fmt::Display,
    rc::Rc,
};

/// A value whose type its select may not know.
pub trait AnyValue {
    /// Puts a copy in `slot`, if that is an `Option` of this type or of an `Option` of it.
    fn fill(&self, slot: &mut dyn Any);
}

impl<V: Clone + 'static> AnyValue for V {
    fn fill(&self, slot: &mut dyn Any) {
        if let Some(slot) = slot.downcast_mut::<Option<V>>() {
            *slot = Some(self.clone());
        } else if let Some(slot) = slot.downcast_mut::<Option<Option<V>>>() {
            *slot = Some(Some(self.clone()));
        }
    }
}

pub type Offer = Option<Box<dyn AnyValue>>;

pub fn offer(value: impl Clone + 'static) -> Offer {
    Some(Box::new(value))
}

/// An option's `:value`. What it offers depends on what its type can do.
pub struct Offered<'a, V: ?Sized>(pub &'a V);

impl<V: ToOwned<Owned: Clone + 'static> + ?Sized> Offered<'_, &V> {
    pub fn offer(self) -> Offer {
        offer(V::to_owned(self.0))
    }
}

impl<V: ToOwned<Owned: Clone + 'static> + ?Sized> Offered<'_, Option<&V>> {
    pub fn offer(self) -> Offer {
        offer(self.0.map(V::to_owned))
    }
}

pub trait OffersValue {
    fn offer(self) -> Offer;
}

impl<V: Clone + 'static> OffersValue for Offered<'_, V> {
    fn offer(self) -> Offer {
        offer(self.0.clone())
    }
}

pub trait OffersText<V: ?Sized> {
    fn offer(&self) -> Offer
    where
        V: Display,
    {
        None
    }
}

impl<V: ?Sized> OffersText<V> for Offered<'_, V> {}

enum Meaning {
    Fixed(&'static str),
    Bound(Offer, Bound),
    /// Only the host knows the option's text.
    Unknown,
}

pub(super) struct Entry {
    pub node: NodeId,
    meaning: RefCell<Meaning>,
    is_gone: Cell<bool>,
}

impl Entry {
    pub fn item<T: 'static>(&self, host: &dyn Host, reader: &TextReader<T>) -> Option<T> {
        match &*self.meaning.borrow() {
            Meaning::Fixed(text) => (reader.fixed)(text),
            Meaning::Bound(offer, text) => {
                let mut item = None;
                offer.iter().for_each(|value| (**value).fill(&mut item));
                item.or_else(|| (reader.any)(&text.text))
            }
            Meaning::Unknown => (reader.any)(&host.get(self.node, Property::VALUE).into_text()?),
        }
    }
}

/// A select's options, in the order in which they were made.
pub(super) struct Options {
    entries: RefCell<Vec<Rc<Entry>>>,
    changes: Ref<()>,
}

/// The scope of a select's content, in which its options find it.
pub struct OptionScope {
    scope: EffectScope,
    pub(super) options: Rc<Options>,
}

impl OptionScope {
    pub fn for_select() -> Self {
        let options = Rc::new(Options { entries: RefCell::default(), changes: ref_(()) });
        let scope = effect_scope();
        scope.attach(options.clone());
        Self { scope, options }
    }

    /// The options that are made until the result is dropped are this select's.
    pub fn enter(&self) -> impl Sized + use<> {
        self.scope.enter()
    }
}

impl Options {
    /// Makes each change to them a dependency.
    pub fn track(&self) {
        self.changes.get();
        self.entries.borrow_mut().retain(|entry| !entry.is_gone.get());
    }

    /// The read is tracked.
    pub fn all(&self) -> Vec<Rc<Entry>> {
        self.track();
        self.entries.borrow().clone()
    }
}

/// Lists an option with the nearest select that follows its options, until the current scope stops.
fn enlist(node: NodeId, meaning: Meaning) -> Option<(Rc<Entry>, Ref<()>)> {
    let options = EffectScope::current().find::<Options>()?;
    let entry = Rc::new(Entry { node, meaning: meaning.into(), is_gone: Cell::new(false) });
    let (leaving, changes) = (entry.clone(), options.changes);
    options.entries.borrow_mut().push(entry.clone());
    changes.trigger();
    on_scope_dispose(move || {
        leaving.is_gone.set(true);
        changes.trigger();
    });
    Some((entry, changes))
}

/// Follows what an option stands for. `show` gives that its effect on the page.
fn follow(node: NodeId, mut show: Box<dyn FnMut() -> Meaning>) {
    let listed = enlist(node, Meaning::Unknown);
    render_effect(move || {
        let meaning = show();
        if let Some((entry, changes)) = &listed {
            entry.meaning.replace(meaning);
            changes.trigger();
        }
    });
}

/// Has the select above apply its model again when `block` changes: a browser selects an option of
/// its own accord when one is moved.
pub fn follow_options(block: Block) -> Block {
    fn track(block: &Block) {
        match block {
            Block::Node(_) => {}
            Block::Many(blocks) => blocks.iter().for_each(track),
            Block::Region(region) => {
                block.is_empty();
                region.content.borrow().iter().for_each(track);
            }
        }
    }
    if let Some(options) = EffectScope::current().find::<Options>() {
        let followed = block.clone();
        render_effect(move || {
            track(&followed);
            options.changes.trigger();
        });
    }
    block
}

impl Nodes<'_> {
    /// An option whose value is written in the template, or is not to be told from it.
    pub fn option(&self, number: u32, value: Option<&'static str>) {
        enlist(self.id(number), value.map_or(Meaning::Unknown, Meaning::Fixed));
    }

    /// An option with a `:value`.
    pub fn bound_option(&self, number: u32, value: Box<dyn Fn(&mut Bound) -> Offer>) {
        let (host, node, mut shown) = (self.cx.host.clone(), self.id(number), Bound::default());
        let show = move || {
            let mut text = Bound::default();
            let offer = value(&mut text);
            if text != shown {
                host.set_attribute(node, "value", text.as_text());
                shown = text.clone();
            }
            Meaning::Bound(offer, text)
        };
        follow(node, Box::new(show));
    }

    /// An option that stands for its text, which is the node after it.
    pub fn labelled_option(&self, number: u32, label: Box<dyn Fn(&mut Bound)>) {
        let (host, text_node) = (self.cx.host.clone(), self.id(number + 1));
        let show = move || {
            let mut text = Bound::default();
            label(&mut text);
            host.set_text(text_node, &text.text);
            text.text = text.text.split_ascii_whitespace().collect::<Vec<_>>().join(" ");
            Meaning::Bound(None, text)
        };
        follow(self.id(number), Box::new(show));
    }
}
