//! What the tag of any component takes without declaring it: attributes, marks and a `ref`.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    call::{Call, ExposeTo},
    expose::{Exposed, fill_while_shown},
    tag::Tag,
};
use crate::view::{
    RefTarget,
    attributes::{Apply, Binding, Bound, Fallthrough, Getter, Source},
    element_to_ref,
};
use std::{marker::PhantomData, rc::Rc};

/// What can be put on the tag of any component.
pub trait TagExt: Tag {
    fn __change(self, change: impl FnOnce(&mut Call)) -> Self {
        let mut call = self.into_call();
        change(&mut call);
        Self::wrap(call)
    }

    fn __source(self, source: Source) -> Self {
        self.__change(|call| call.attrs.add(source))
    }

    /// Passes on what falls through the component that this tag is in.
    fn __inherit(self, attrs: &Fallthrough) -> Self {
        self.__change(|call| call.attrs.extend(attrs))
    }

    fn __inherit_root(self, root: &Fallthrough) -> Self {
        self.__change(|call| call.root.extend(root))
    }

    /// Has the root element match the scoped styles of the component that this tag is in.
    fn __mark(self, attribute: &'static str) -> Self {
        self.__change(|call| {
            call.root
                .actions
                .push(Rc::new(move |cx, node| cx.host.set_attribute(node, attribute, Some(""))));
        })
    }

    /// For a `#[name]` that takes no arguments.
    fn __any_slot(self) -> super::SlotSetter<Self, ()> {
        super::SlotSetter::new(self.into_call(), "")
    }

    /// A component whose generic parameters have defaults has its own.
    fn __generics(&self) -> NoDefaults {
        NoDefaults
    }

    /// As `put_in_ref`, for one of the components that a `<component :is>` chooses among.
    fn put_in_shared_ref<T: Clone + 'static>(self, target: impl RefTarget<T>) -> Self {
        self.__change(|call| {
            call.root.actions.extend(element_to_ref(target));
            call.expose_to = Some(expose_to(target));
        })
    }

    fn put_in_ref(self, target: impl RefTarget<Exposed<Self::Component>>) -> Self {
        self.__change(|call| call.expose_to = Some(expose_to(target)))
    }
}

fn expose_to<T: Clone + 'static>(target: impl RefTarget<T>) -> ExposeTo {
    Box::new(move |exposed| {
        if let Some(exposed) = exposed.downcast_ref::<T>().cloned() {
            fill_while_shown(target, exposed);
        }
    })
}

pub struct NoDefaults;

impl NoDefaults {
    pub fn apply(&self) {}
}

impl<T: Tag> TagExt for T {}

/// The key of an attribute that falls through.
pub struct AttributeKey<M> {
    name: &'static str,
    apply: Apply,
    make: fn(&'static str, Apply, Getter) -> Binding,
    mode: PhantomData<M>,
}

impl<M> AttributeKey<M> {
    #[inline]
    pub fn new(name: &'static str, apply: Apply) -> Self {
        Self { name, apply, make: Binding::new, mode: PhantomData }
    }

    #[inline]
    pub fn live(name: &'static str, apply: Apply) -> Self {
        Self { name, apply, make: Binding::live, mode: PhantomData }
    }

    pub fn select<T>(&self, tag: T) -> AttributeSetter<T, M> {
        AttributeSetter(tag, Self { ..*self })
    }
}

/// It has the shape of a prop's setter, as the call site cannot know which of the two it gets.
pub struct AttributeSetter<T, M>(T, AttributeKey<M>);

impl<T: Tag, M: Default> AttributeSetter<T, M> {
    pub fn set(self, get: impl Fn(M) -> Bound + 'static) -> T {
        let Self(tag, AttributeKey { name, apply, make, .. }) = self;
        let binding = make(name, apply, Box::new(move |out| *out = get(M::default())));
        tag.__source(Source::of(binding))
    }
}
