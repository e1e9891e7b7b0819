//! Slots: content that a parent writes and a child renders, once for each outlet.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    call::{Arguments, Call, Conditional, Content, Outlet, RenderContent, SlotName, This},
    tag::Tag,
};
use crate::{
    reactive::{ReadRef, computed, render_effect, warn},
    view::{Block, Cx, branches, marker},
};
use std::marker::PhantomData;

/// The slots of a component that has a `<slot :name>`.
pub const ANY_SLOT: &[&str] = &["*"];

impl SlotName {
    fn dynamic(get: Box<dyn Fn() -> String>, call: &Call) -> Self {
        let get = Box::new(move || get().replace('-', "_"));
        let name: ReadRef<String> = super::prop_binding::follow(get, String::eq).0.into();
        let (component, known) = (call.name, call.slot_names);
        render_effect(move || {
            let name = name.get();
            if known != ANY_SLOT && !known.contains(&name.as_str()) {
                warn(&["motet: `<", component, ">` has no slot `", &name, "`"].concat());
            }
        });
        Self::Dynamic(name)
    }
}

impl Content {
    fn may_fill(&self, slot: &str) -> bool {
        !matches!(self.name, SlotName::Fixed(name) if name != slot)
    }

    fn fills(&self, slot: &str) -> bool {
        self.condition.is_none_or(ReadRef::get)
            && match self.name {
                SlotName::Fixed(name) => name == slot,
                SlotName::Dynamic(name) => name.with(|name| name == slot),
            }
    }
}

pub struct SlotSetter<T, Arguments> {
    call: Call,
    name: SlotName,
    condition: Option<ReadRef<bool>>,
    conditional: Option<Conditional>,
    types: PhantomData<(T, Arguments)>,
}

impl<T: Tag, Arguments: 'static> SlotSetter<T, Arguments> {
    pub fn new(call: Call, name: &'static str) -> Self {
        Self {
            call,
            name: SlotName::Fixed(name),
            condition: None,
            conditional: None,
            types: PhantomData,
        }
    }

    /// `#[name]`.
    pub fn named_by(self, name: Box<dyn Fn() -> String>) -> Self {
        let name = SlotName::dynamic(name, &self.call);
        Self { name, conditional: Some(Outlet::follow), ..self }
    }

    /// Gives the content only while `arm`, the choice of a `v-if` chain, is `number`.
    pub fn when(self, arm: ReadRef<Option<usize>>, number: usize) -> Self {
        let condition = Some(computed(move || arm.get() == Some(number)));
        Self { condition, conditional: Some(Outlet::follow), ..self }
    }

    #[inline]
    pub fn fill(self, cx: &Cx, render: impl Fn(&Cx, &Arguments) -> Block + 'static) -> T {
        self.fill_with(
            cx,
            Box::new(move |cx, arguments| match arguments.downcast_ref() {
                Some(arguments) => render(cx, arguments),
                None => unfit(cx),
            }),
        )
    }

    pub fn fill_ignoring_arguments(self, cx: &Cx, render: impl Fn(&Cx) -> Block + 'static) -> T {
        self.fill_with(cx, Box::new(move |cx, _| render(cx)))
    }

    fn fill_with(self, cx: &Cx, render: RenderContent) -> T {
        let Self { mut call, name, condition, conditional, .. } = self;
        call.slots.push(Content { name, condition, conditional, owner: cx.owner, render });
        T::wrap(call)
    }
}

/// Stands for content that a name has brought to the outlet of another kind of slot.
#[cold]
fn unfit(cx: &Cx) -> Block {
    if cfg!(debug_assertions) {
        warn("motet: a slot's content is left out, as its `<slot>` has other arguments");
    }
    marker(cx)
}

/// The choice of a `v-if` chain of slot templates.
pub fn slot_choice(choose: Box<dyn Fn() -> Option<usize>>) -> ReadRef<Option<usize>> {
    super::prop_binding::follow(choose, Option::eq).0.into()
}

impl Outlet {
    fn render(&self, cx: &Cx, position: usize) -> Block {
        let content = &self.this.instance().call.slots[position];
        (content.render)(&cx.written_by(content.owner), &*(self.arguments)())
    }

    fn follow(cx: &Cx, outlet: Self) -> Block {
        let Self { this, name, .. } = outlet;
        outlet.switch(cx, Box::new(move || this.content_of(name)))
    }

    fn switch(self, cx: &Cx, choose: Box<dyn Fn() -> Option<usize>>) -> Block {
        branches(cx, choose, Box::new(move |cx, position| self.render(cx, position)))
    }
}

impl This {
    fn content_of(self, slot: &str) -> Option<usize> {
        self.instance().call.slots.iter().rposition(|content| content.fills(slot))
    }

    /// Renders a `<slot :name>`.
    pub fn slot_named_by(
        self,
        cx: &Cx,
        name: Box<dyn Fn() -> String>,
        arguments: Arguments,
    ) -> Block {
        let choose = move || self.content_of(&name().replace('-', "_"));
        Outlet { this: self, name: "", arguments }.switch(cx, Box::new(choose))
    }

    /// Renders a `<slot>`. `arguments` is called for each copy of the content, in its scope.
    #[inline(never)]
    pub fn slot(self, cx: &Cx, name: &'static str, arguments: Arguments) -> Block {
        let (instance, outlet) = (self.instance(), Outlet { this: self, name, arguments });
        let candidates =
            || instance.call.slots.iter().enumerate().filter(|(_, content)| content.may_fill(name));
        match (candidates().find_map(|(_, content)| content.conditional), candidates().next_back())
        {
            (Some(conditional), _) => conditional(cx, outlet),
            (None, Some((position, _))) => outlet.render(cx, position),
            (None, None) => marker(cx),
        }
    }

    /// Renders a slot that has no arguments.
    pub(crate) fn plain_slot(self, cx: &Cx, name: &'static str) -> Block {
        self.slot(cx, name, Box::new(|| Box::new(())))
    }

    /// Whether the parent gives content for a slot.
    pub fn has_slot(self, name: &'static str) -> ReadRef<bool> {
        computed(move || self.instance().call.slots.iter().any(|content| content.fills(name)))
    }
}

/// Shows `fallback` after `content` for as long as that renders nothing.
pub fn with_fallback(cx: &Cx, content: Block, fallback: Box<dyn Fn(&Cx) -> Block>) -> Block {
    if let Block::Node(_) = content {
        return content;
    }
    let watched = content.clone();
    Block::many([
        content,
        branches(
            cx,
            Box::new(move || watched.is_empty().then_some(0)),
            Box::new(move |cx, _| fallback(cx)),
        ),
    ])
}
