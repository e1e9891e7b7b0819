//! A component's tag at the call site.
//!
//! Each component has a builder with a method for each prop, event and slot, so that rustc checks
//! them. The builder only wraps a [`Call`], which is the same type for all components.

use super::{
    Exposed, This,
    props::{AsAttribute, AsClass, AsStyle},
    slots::{Content, SlotName},
};
use crate::{
    reactive::Id,
    view::{
        Block, Cx, RefTarget, assign_ref,
        attributes::{Apply, Binding, Bound, Fallthrough, Source},
    },
};
use std::{any::Any, marker::PhantomData, rc::Rc};

/// A type that `component!` has made.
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
    pub(super) modifiers: Vec<(u32, Box<dyn Any>)>,
    /// The models among `props` that only hold their default.
    pub(super) unbound: Vec<u32>,
    pub(super) slots: Vec<Content>,
    pub(super) attrs: Fallthrough,
    /// What goes to the root element even if `attrs` go elsewhere: scoped styles' marks.
    pub(super) root: Fallthrough,
    pub(super) expose_to: Option<ExposeTo>,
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
        let (props, listeners, modifiers, unbound, slots, attrs, root, expose_to) =
            Default::default();
        Self {
            name,
            slot_names,
            setup,
            props,
            listeners,
            modifiers,
            unbound,
            slots,
            attrs,
            root,
            expose_to,
        }
    }
}

/// A component's builder. Its type parameters record which required props it has been given.
pub trait Tag: Sized {
    type Component: Component;

    fn wrap(call: Call) -> Self;
    fn into_call(self) -> Call;
}

/// A builder that lacks nothing.
pub trait Complete: Tag {
    fn finish(self) -> Call;
}

/// The state of a required prop that is set. Until then, the state is a type with the prop's name.
pub struct Given;

#[diagnostic::on_unimplemented(
    message = "missing prop `{Self}`",
    label = "this needs `{Self}`",
    note = "give it with `{Self}=\"text\"` or `:{Self}={{value}}`, or declare it with a default"
)]
pub trait PropGiven {}

#[diagnostic::do_not_recommend]
impl PropGiven for Given {}

/// What can be put on the tag of any component.
pub trait TagExt: Tag {
    fn __change(self, change: impl FnOnce(&mut Call)) -> Self {
        let mut call = self.into_call();
        change(&mut call);
        Self::wrap(call)
    }

    fn __attribute(self, name: &'static str, apply: Apply) -> AttributeSetter<Self, AsAttribute> {
        AttributeSetter { tag: self, name, apply, mode: PhantomData }
    }

    fn __class(self, name: &'static str, apply: Apply) -> AttributeSetter<Self, AsClass> {
        AttributeSetter { tag: self, name, apply, mode: PhantomData }
    }

    fn __style(self, name: &'static str, apply: Apply) -> AttributeSetter<Self, AsStyle> {
        AttributeSetter { tag: self, name, apply, mode: PhantomData }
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

    /// `#[name]`, which can only be a slot's content without arguments.
    fn __named_slot(self, name: Box<dyn Fn() -> String>) -> super::SlotSetter<Self, ()> {
        let call = self.into_call();
        let name = SlotName::dynamic(name, &call);
        super::SlotSetter::named(call, name)
    }

    fn __ref(self, target: impl RefTarget<Exposed<Self::Component>>) -> Self {
        self.__change(|call| {
            call.expose_to = Some(Box::new(move |exposed| {
                if let Some(exposed) = exposed.downcast_ref::<Exposed<Self::Component>>().cloned() {
                    assign_ref(target, || exposed);
                }
            }));
        })
    }
}

impl<T: Tag> TagExt for T {}

/// Sets an attribute that falls through. It has the shape of a prop's setter, as the call site
/// cannot know which of the two it gets.
pub struct AttributeSetter<T, M> {
    tag: T,
    name: &'static str,
    apply: Apply,
    mode: PhantomData<M>,
}

impl<T: Tag, M: Default> AttributeSetter<T, M> {
    pub fn set(self, get: impl Fn(M) -> Bound + 'static) -> T {
        let binding =
            Binding::new(self.name, self.apply, Box::new(move |out| *out = get(M::default())));
        self.tag.__source(Source::of(binding))
    }
}
