//! A component's tag at the call site.
//!
//! Each component has a builder and a key for each prop, event and slot that selects a setter from
//! it, so that rustc checks them. The builder only wraps a [`Call`], which is the same type for all
//! components.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{Exposed, This, expose::fill_while_shown, slots::Content};
use crate::{
    reactive::{Id, broken},
    view::{
        Block, Cx, Place, RefTarget,
        attributes::{Apply, Binding, Bound, Fallthrough, Getter, Source},
        element_to_ref,
    },
};
use std::{any::Any, marker::PhantomData, rc::Rc};

/// A type that `component!` has made.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a component",
    label = "a tag that starts with a capital names a type that `component!` has declared"
)]
#[deny(missing_docs)]
pub trait Component: Sized + 'static {
    /// What its `expose` section lists.
    type Exposed: Clone + PartialEq + 'static;

    #[doc(hidden)]
    type Tag: Tag<Component = Self>;

    #[doc(hidden)]
    const NAME: &'static str;

    #[doc(hidden)]
    const SLOTS: &'static [&'static str];

    #[doc(hidden)]
    fn __setup(this: This, cx: &Cx) -> Block;

    #[doc(hidden)]
    fn __tag() -> Self::Tag {
        Tag::wrap(Call::new(Self::NAME, Self::SLOTS, Self::__setup))
    }
}

pub(super) type ExposeTo = Box<dyn Fn(&dyn Any)>;

/// All that a parent gives a component. Props and events go by their position in the declaration.
pub struct Call {
    pub(super) name: &'static str,
    pub(super) slot_names: &'static [&'static str],
    pub(super) setup: fn(This, &Cx) -> Block,
    pub(super) props: Vec<GivenProp>,
    pub(super) listeners: Vec<(u32, Rc<dyn Any>)>,
    /// The modifiers of the models, and the places that `v-model` binds them to.
    pub(super) models: Vec<(u32, Box<dyn Any>)>,
    /// The models among `props` that only hold their default.
    pub(super) unbound: Vec<u32>,
    pub(super) slots: Vec<Content>,
    pub(super) attrs: Fallthrough,
    /// What goes to the root element even if `attrs` go elsewhere: scoped styles' marks.
    pub(super) root: Fallthrough,
    pub(super) expose_to: Option<ExposeTo>,
    /// The tag's number in its template.
    pub(super) site: u32,
}

#[derive(Clone, Copy)]
pub(super) struct GivenProp {
    pub position: u32,
    pub value: Id,
    pub is_constant: bool,
}

impl Call {
    #[inline(never)]
    pub(super) fn new(
        name: &'static str,
        slot_names: &'static [&'static str],
        setup: fn(This, &Cx) -> Block,
    ) -> Self {
        let (props, listeners, models, unbound, slots, attrs, root, expose_to) = Default::default();
        Self {
            name,
            slot_names,
            setup,
            props,
            listeners,
            models,
            unbound,
            slots,
            attrs,
            root,
            expose_to,
            site: 0,
        }
    }
}

/// A component's builder. Its type parameters record which required props it has been given.
pub trait Tag: Sized {
    type Component: Component;
    type Names: Names;

    fn wrap(call: Call) -> Self;
    fn into_call(self) -> Call;
}

/// A builder that lacks nothing.
pub trait Complete: Tag {
    fn finish(self) -> Call;
}

/// A builder whose tag has seen to it that it lacks nothing, and the tag's number in its template.
pub struct Checked<T>(pub T, pub u32);

impl<T: Tag> Tag for Checked<T> {
    type Component = T::Component;
    type Names = T::Names;

    fn wrap(call: Call) -> Self {
        Self(T::wrap(call), 0)
    }

    fn into_call(self) -> Call {
        self.0.into_call()
    }
}

impl<T: Tag> Complete for Checked<T> {
    #[inline]
    fn finish(self) -> Call {
        let (site, mut call) = (self.1, self.0.into_call());
        if Place::IS_TRACKED {
            call.site = site;
        }
        call
    }
}

/// The state of a required prop that is set.
pub struct Given;

/// The state of a required prop that is not.
pub struct Missing;

/// Starts a tag. The argument is there for its type.
#[inline]
pub fn open_tag<C: Component>(_: &Option<C>) -> (<C::Tag as Tag>::Names, C::Tag) {
    (Names::NAMES, C::__tag())
}

/// The keys of one component. Where it has a model or a default slot, its own methods come first.
pub trait Names: Sized {
    const NAMES: Self;
    type Props: 'static;
    type Models: 'static;
    type Events: 'static;
    type Slots: 'static;
    const PROPS: &'static Self::Props;
    const MODELS: &'static Self::Models;
    const EVENTS: &'static Self::Events;
    const SLOTS: &'static Self::Slots;

    fn first_model(&self) -> NoModel {
        NoModel
    }

    fn default_slot(&self) -> NoDefaultSlot {
        NoDefaultSlot
    }

    fn slot_of_any_name(&self) -> NoSlotOfAnyName {
        NoSlotOfAnyName
    }
}

pub struct NoSlotOfAnyName;

#[diagnostic::on_unimplemented(
    message = "a slot of `<{Self}>` that is named at run time can have no arguments",
    label = "name the slot, as in `#row`",
    note = "`#[name]` gets the arguments of the component's `<slot :name>`, if it has one kind"
)]
pub trait HasSlotOfAnyName {
    type Setter;
}

impl NoSlotOfAnyName {
    pub fn select<T: Tag<Component = C>, C: HasSlotOfAnyName>(&self, _: T) -> C::Setter {
        broken()
    }
}

pub struct NoModel;

#[diagnostic::on_unimplemented(
    message = "`<{Self}>` has no model for `v-model` to bind",
    label = "declare one in the component, as in `models {{ text: String }}`"
)]
pub trait HasModel {
    type Setter;
}

impl NoModel {
    pub fn select<T: Tag<Component = C>, C: HasModel>(&self, _: T) -> C::Setter {
        broken()
    }
}

pub struct NoDefaultSlot;

#[diagnostic::on_unimplemented(
    message = "`<{Self}>` has no default slot, so it takes no content",
    label = "remove the content, or put a `<slot />` in the component's template"
)]
pub trait HasDefaultSlot {
    type Setter;
}

impl NoDefaultSlot {
    pub fn select<T: Tag<Component = C>, C: HasDefaultSlot>(&self, _: T) -> C::Setter {
        broken()
    }
}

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
