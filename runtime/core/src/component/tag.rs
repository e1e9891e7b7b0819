//! A component's tag at the call site.
//!
//! Each component has a builder and a key for each prop, event and slot that selects a setter from
//! it, so that rustc checks them. The builder only wraps a [`Call`], which is the same type for all
//! components.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::call::{Call, This};
use crate::{
    reactive::broken,
    view::{Block, Cx, Place},
};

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
