//! Text fields: `<textarea>`, and every `<input>` that is typed into or slid.

use super::{
    convert::TextModel,
    on,
    toggle::{Flag, checkbox},
};
use crate::{
    host::{Element, EventInit, Host, NodeId, Property, Value},
    reactive::{is_same, render_effect},
    view::{Cx, Model, Nodes},
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

/// How a field's text relates to its model's value.
#[derive(PartialEq)]
enum Reading {
    Same,
    Other,
    /// It is no value of the model's type, as `-` is no number.
    Nothing,
}

/// A model of any type, as its field sees it.
trait FieldModel {
    /// Reads the model, and tells whether it differs from what was last read or written.
    fn refresh(&self) -> bool;
    fn text(&self) -> String;
    fn reading(&self, text: &str) -> Reading;
    fn write(&self, text: &str);
}

struct Typed<T> {
    model: Model<T>,
    last: RefCell<Option<T>>,
}

impl<T: TextModel> FieldModel for Typed<T> {
    fn refresh(&self) -> bool {
        let old = self.last.replace(Some(self.model.get()));
        !old.zip(self.last.borrow().as_ref()).is_some_and(|(old, new)| is_same(&old, new))
    }

    fn text(&self) -> String {
        self.last.borrow().as_ref().map(T::to_text).unwrap_or_default()
    }

    fn reading(&self, text: &str) -> Reading {
        match T::from_text(text) {
            None => Reading::Nothing,
            read if read == *self.last.borrow() => Reading::Same,
            _ => Reading::Other,
        }
    }

    fn write(&self, text: &str) {
        if let Some(value) = T::from_text(text) {
            self.last.replace(Some(value.clone()));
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
}

impl Field {
    fn typed(&self) -> String {
        let text = self.host.get(self.node, Property::VALUE).into_text().unwrap_or_default();
        if self.trims { text.trim().into() } else { text }
    }

    fn show(&self, text: String) {
        self.host.set(self.node, Property::VALUE, &Value::Text(text));
    }

    /// Whether the model must replace what is in the field. The caret would jump if it always did.
    fn is_outdated(&self, has_changed: bool) -> bool {
        !self.is_composing.get()
            && match self.model.reading(&self.typed()) {
                Reading::Same => false,
                Reading::Other => has_changed || !self.is_lazy,
                Reading::Nothing => has_changed,
            }
    }

    fn write(&self) {
        if !self.is_composing.get() {
            self.model.write(&self.typed());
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
        if self.is_lazy {
            self.write();
        }
        if self.trims {
            self.show(self.typed());
        }
    }
}

#[inline(never)]
fn bind(cx: &Cx, node: NodeId, model: Box<dyn FieldModel>, is_lazy: bool, trims: bool) {
    let (host, is_composing) = (cx.host.clone(), Cell::new(false));
    let field = Rc::new(Field { host, node, model, is_lazy, trims, is_composing });
    let listen = |event, handler: fn(&Field)| {
        let field = field.clone();
        on(cx, node, event, Box::new(move || handler(&field)));
    };
    listen("change", Field::commit);
    if !is_lazy {
        listen("input", Field::write);
        listen("compositionstart", |field| field.is_composing.set(true));
        listen("compositionend", Field::end_composition);
    }
    let mut is_first = true;
    render_effect(move || {
        let has_changed = field.model.refresh();
        if std::mem::take(&mut is_first) || field.is_outdated(has_changed) {
            field.show(field.model.text());
        }
    });
}

impl<T: 'static> Model<T> {
    pub fn bind_text(self, nodes: &Nodes<'_>, number: u32, is_lazy: bool, trims: bool)
    where
        T: TextModel,
    {
        let model = Box::new(Typed { model: self, last: RefCell::new(None) });
        bind(nodes.cx, nodes.id(number), model, is_lazy, trims);
    }
}

/// With a `type` that is known only at run time, the model's type tells what the control is.
impl<T: Flag> Model<T> {
    pub fn bind_by_type(self, nodes: &Nodes<'_>, number: u32, _is_lazy: bool, _trims: bool) {
        checkbox(self).bind_flag(nodes, number);
    }
}

pub trait TypedField<T> {
    fn bind_by_type(self, nodes: &Nodes<'_>, number: u32, is_lazy: bool, trims: bool)
    where
        T: TextModel;
}

impl<T> TypedField<T> for Model<T> {
    fn bind_by_type(self, nodes: &Nodes<'_>, number: u32, is_lazy: bool, trims: bool)
    where
        T: TextModel,
    {
        self.bind_text(nodes, number, is_lazy, trims);
    }
}
