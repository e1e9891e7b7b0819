//! Text fields: `<textarea>`, and every `<input>` that is typed into or slid.

use super::{
    choice::Syntax,
    control::{self, Behaviour, Occasion},
    convert::TextModel,
    on,
    setter_tasks::SetterTasks,
    toggle::{Flag, checkbox},
};
use crate::{
    host::{Element, EventInit, Host, NodeId, Property, Value},
    reactive::is_same,
    view::{Cx, Model, Nodes},
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

/// How a field's text relates to its model's value.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Same,
    Other,
    /// It is no value of the model's type, as `-` is no number.
    Nothing,
}

/// A model of any type, as its field sees it.
trait FieldModel {
    /// Reads the model, and tells whether it has changed, to something that the field did not write.
    fn refresh(&self) -> bool;
    /// The text of what was last read.
    fn text(&self) -> String;
    fn latest_text(&self) -> String;
    fn reading(&self, text: &str) -> Reading;
    /// An `Option` takes any text, as `None` if it does not parse.
    fn parses(&self, text: &str) -> bool;
    fn write(&self, text: &str);
}

struct Typed<T, S> {
    _syntax: Syntax<T, S>,
    model: Model<T>,
    read: RefCell<Option<T>>,
    /// What the field has written since the model last changed.
    written: Cell<Option<T>>,
}

impl<T: TextModel<S>, S> FieldModel for Typed<T, S> {
    fn refresh(&self) -> bool {
        let new = self.model.get();
        let differs = |old: Option<T>| !old.is_some_and(|old| is_same(&old, &new));
        differs(self.read.replace(Some(new.clone()))) && differs(self.written.take())
    }

    fn text(&self) -> String {
        self.read.borrow().as_ref().map(T::to_text).unwrap_or_default()
    }

    fn latest_text(&self) -> String {
        self.model.latest().to_text()
    }

    fn reading(&self, text: &str) -> Reading {
        match T::from_text(text) {
            None => Reading::Nothing,
            read if read == *self.read.borrow() => Reading::Same,
            _ => Reading::Other,
        }
    }

    fn parses(&self, text: &str) -> bool {
        T::from_text(text).is_some_and(|value| text.is_empty() || !value.to_text().is_empty())
    }

    fn write(&self, text: &str) {
        if let Some(value) = T::from_text(text) {
            self.written.set(Some(value.clone()));
            self.model.set(value);
        }
    }
}

struct Field {
    host: Rc<dyn Host>,
    node: NodeId,
    model: Box<dyn FieldModel>,
    is_lazy: bool,
    trims: bool,
    is_composing: Cell<bool>,
    /// It holds text of the user's that the model has not been seen to take.
    has_draft: Cell<bool>,
    tasks: Rc<SetterTasks>,
}

impl Field {
    #[inline(never)]
    fn typed(&self) -> String {
        let text = self.host.get(self.node, Property::VALUE).into_text().unwrap_or_default();
        if self.trims { text.trim().into() } else { text }
    }

    #[inline(never)]
    fn set_text(&self, text: String) {
        self.host.set(self.node, Property::VALUE, &Value::Text(text));
    }

    /// Whether the model must replace what is in the field. The caret would jump if it always did.
    fn is_outdated(&self, occasion: Occasion, has_changed: bool) -> bool {
        let (typed, is_settled) = (self.typed(), !self.tasks.are_pending());
        let reading = self.model.reading(&typed);
        let has_draft = self.has_draft.get() && reading != Reading::Same;
        self.has_draft.set(has_draft);
        match (occasion, reading) {
            (Occasion::Reset, _) => has_changed || is_settled,
            (Occasion::Edit, Reading::Same) => {
                self.model.parses(&typed) && self.model.text() != typed
            }
            (Occasion::Edit, _) => has_changed || is_settled && self.model.parses(&typed),
            (_, Reading::Same) => false,
            // It is trimmed further up, and the next word may need the space.
            _ if has_draft && self.model.reading(typed.trim()) == Reading::Same => false,
            (Occasion::Limits, _) => has_changed || !has_draft,
            (_, Reading::Other) => has_changed || !self.is_lazy && is_settled,
            (_, Reading::Nothing) => has_changed,
        }
    }

    #[inline(never)]
    fn write(&self) {
        self.tasks.during(&|| self.model.write(&self.typed()));
    }

    fn take_input(&self) {
        self.has_draft.set(true);
        if !self.is_lazy && !self.is_composing.get() {
            self.write();
        }
    }

    fn end_composition(&self) {
        // As in Vue, an event of its own lets the element's listeners see the written model.
        if self.is_composing.replace(false) {
            Element::of(&self.host, self.node).dispatch_event("input", EventInit::default());
        }
    }

    fn commit(&self) {
        self.end_composition();
        control::edited(&self.host, self.node);
        if self.is_lazy {
            self.write();
        }
        if self.trims {
            self.set_text(self.typed());
        }
    }
}

impl Behaviour for Field {
    fn show(&self, occasion: Occasion) {
        let has_changed = self.model.refresh();
        if occasion == Occasion::Mount
            || !self.is_composing.get() && self.is_outdated(occasion, has_changed)
        {
            self.has_draft.set(false);
            self.set_text(self.model.text());
        }
    }

    fn is_overwritten(&self) -> bool {
        self.model.refresh()
    }

    fn take_reset(&self) {
        self.is_composing.set(false);
        if self.typed() != self.model.latest_text() || self.tasks.are_pending() {
            self.write();
        }
    }
}

#[inline(never)]
fn bind(cx: &Cx, node: NodeId, model: Box<dyn FieldModel>, is_lazy: bool, trims: bool) {
    let (host, (is_composing, has_draft, tasks)) = (cx.host.clone(), Default::default());
    let field =
        Rc::new(Field { host, node, model, is_lazy, trims, is_composing, has_draft, tasks });
    let listen = |event, handler: fn(&Field)| {
        let field = field.clone();
        on(cx, node, event, Box::new(move || handler(&field)));
    };
    listen("change", Field::commit);
    listen("input", Field::take_input);
    if !is_lazy {
        listen("compositionstart", |field| field.is_composing.set(true));
        listen("compositionend", Field::end_composition);
    }
    control::start(cx, node, field);
}

impl<T: 'static, S: 'static> Syntax<T, S> {
    pub fn bind_text(
        self,
        model: Model<T>,
        nodes: &Nodes<'_>,
        number: u32,
        is_lazy: bool,
        trims: bool,
    ) where
        T: TextModel<S>,
    {
        let (read, written) = Default::default();
        let model = Box::new(Typed { _syntax: self, model, read, written });
        bind(nodes.cx, nodes.id(number), model, is_lazy, trims);
    }
}

/// With a `type` that is known only at run time, the model's type tells what the control is.
impl<T: Flag, S> Syntax<T, S> {
    pub fn bind_by_type(self, model: Model<T>, nodes: &Nodes<'_>, number: u32, _: bool, _: bool) {
        checkbox(model).bind_flag(nodes, number);
    }
}

pub trait TypedField<T, S> {
    fn bind_by_type(
        self,
        model: Model<T>,
        nodes: &Nodes<'_>,
        number: u32,
        is_lazy: bool,
        trims: bool,
    ) where
        T: TextModel<S>;
}

impl<T, S: 'static> TypedField<T, S> for Syntax<T, S> {
    fn bind_by_type(
        self,
        model: Model<T>,
        nodes: &Nodes<'_>,
        number: u32,
        is_lazy: bool,
        trims: bool,
    ) where
        T: TextModel<S>,
    {
        self.bind_text(model, nodes, number, is_lazy, trims);
    }
}
