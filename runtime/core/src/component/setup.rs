//! Runs a component's setup, and then its template.

#![allow(missing_docs, missing_debug_implementations, reason = "for generated code")]

use super::{
    call::{Call, Render, This},
    instance::{Hook, InSetup, Instance},
    lifecycle::announce_activity,
    tag::Complete,
};
use crate::{
    reactive::{
        EffectScope, Error, PendingWork, SuspenseBoundary, check, hold_post_effects, queue_post,
        spawn,
    },
    view::{Block, Cx, Place, Region, attributes::Fallthrough, marker},
};
use std::{future::poll_fn, pin::Pin, rc::Rc};

#[inline]
pub fn render_component(cx: &Cx, tag: impl Complete) -> Block {
    mount(cx, tag.finish())
}

#[inline(never)]
fn mount(cx: &Cx, mut call: Call) -> Block {
    cx.mark_slotted_root(&mut call.root);
    let instance = Instance::new(call, EffectScope::current().find(), Some(cx.host.clone()));
    let _scope = instance.scope.enter();
    if is_runaway(&instance) {
        return marker(cx);
    }
    let _setup = InSetup::enter(Some(instance.scope));
    let mut cx = cx.written_by(instance.scope);
    if Place::IS_TRACKED {
        cx.place = cx.place.step(instance.call.site.into()).named(instance.call.name);
        instance.place.set(cx.place);
    }
    cx.hooks = cx.hooks.and_then(|hooks| hooks.component(instance.call.name));
    (instance.call.setup)(This(instance.scope), &cx)
}

/// Whether a new instance is part of an endless recursion, which is reported at the limit.
fn is_runaway(instance: &Rc<Instance>) -> bool {
    // One that renders itself twice would otherwise reach the limit by each of 2^200 ways.
    if instance.parent.as_ref().is_some_and(|parent| parent.depth.has_runaway.get())
        && instance.ancestors().any(|above| above.call.name == instance.call.name)
    {
        return true;
    }
    if !instance.depth.is_too_deep() {
        return false;
    }
    let deepest = instance.clone();
    let mark = move |is_on| deepest.ancestors().for_each(|it| it.depth.has_runaway.set(is_on));
    mark(true);
    queue_post(Box::new(move || mark(false)));
    check(Err(Error::msg(
        "components are nested more than 200 deep, or deeper than the stack allows; \
         does one render itself without end?",
    )));
    true
}

/// Has the component that is being set up call `render` in the place of a template.
pub(crate) fn render_with(render: impl FnOnce(This, &Cx) -> Block + 'static) {
    let instance = Instance::in_setup("render_with");
    let this = This(instance.scope);
    instance.render.set(Some(Box::new(move |cx| render(this, cx))));
}

impl This {
    /// Renders the template after a setup that succeeded, and nothing after one that failed.
    #[inline(never)]
    pub fn render(self, cx: &Cx, set_up: Result<Render, Error>) -> Block {
        let _setup = InSetup::enter(None);
        let render = match set_up {
            Ok(render) => render,
            Err(error) => {
                check(Err(error));
                return marker(cx);
            }
        };
        let instance = self.instance();
        instance.call_hooks(Hook::BeforeMount);
        hold_post_effects(self.0);
        let block = instance.render.take().unwrap_or(render)(cx);
        instance.queue_hooks(Hook::Mounted);
        block
    }

    /// Holds the component's place until a setup that awaits has ended.
    pub fn render_later(
        self,
        cx: &Cx,
        mut setup: Pin<Box<dyn Future<Output = Result<Render, Error>>>>,
    ) -> Block {
        let (cx, region) = (cx.clone(), Region::new(cx));
        let block = Block::Region(region.clone());
        let (end_wait, pending) = (SuspenseBoundary::wait(), PendingWork::before(region.anchor.0));
        let instance = self.instance();
        instance.is_awaited.set(true);
        spawn(async move {
            let set_up = poll_fn(|context| {
                let _setup = InSetup::enter(Some(self.0));
                let polled = setup.as_mut().poll(context);
                hold_post_effects(self.0);
                polled
            });
            let block = self.render(&cx, set_up.await);
            region.append(&*cx.host, block);
            instance.is_awaited.set(false);
            // `<KeepAlive>` has activated it before it could hear of that.
            if instance.is_activated.get() == Some(true) {
                instance.is_activated.set(None);
                queue_post(Box::new(announce_activity(self.0, true)));
            }
            end_wait();
            drop(pending);
        });
        block
    }

    pub(crate) fn has_listener(self, position: u32) -> bool {
        let is_it = |listener: &(u32, _)| listener.0 == position;
        self.try_instance().is_some_and(|instance| instance.call.listeners.iter().any(is_it))
    }

    /// What falls through to `v-bind={attrs}`, or else to the root.
    #[inline(never)]
    pub fn attrs(self) -> Fallthrough {
        self.instance().call.attrs.clone()
    }

    /// What falls through to the root: with `attrs`, unless the template binds those elsewhere.
    #[inline(never)]
    pub fn root(self, with_attrs: bool) -> Fallthrough {
        let instance = self.instance();
        let mut all = instance.call.root.clone();
        if with_attrs {
            all.extend(&instance.call.attrs);
        }
        all
    }

    /// Says that what falls through is lost, in a template that has no single root for it.
    #[inline]
    pub fn warn_of_no_root(self, inherits_attrs: bool) {
        if !cfg!(debug_assertions) {
            return;
        }
        let instance = self.instance();
        let warn = |what| crate::reactive::warn(&format!("motet: {} {what}", instance.path()));
        if inherits_attrs && !instance.call.attrs.is_empty() {
            warn(
                "was given attributes or listeners that it does not declare, and has no single \
                 root element to put them on; place them with `v-bind={attrs}`",
            );
        }
        if instance.call.root.has_directive {
            warn("was given a directive, and has no single root element to put it on");
        }
    }
}
