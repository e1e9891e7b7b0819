//! What all controls with a model or a bound value share: an effect that shows it, and a list in
//! which they are found when something else has changed what they show.

use super::reset;
use crate::view::thread_state::PAGES;
use crate::{
    host::{Host, NodeId, Value},
    reactive::{Effect, EffectScope, is_server, on_scope_dispose, render_effect},
    view::{
        Cx,
        attributes::{Target, observe_controls},
    },
};
use std::{cell::Cell, rc::Rc};

/// Why a control is looked at. Of two in one tick, the later here counts.
#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub(super) enum Occasion {
    /// What its effect reads has changed.
    #[default]
    Model,
    /// Its type or its limits have, or a reset of its form was prevented.
    Limits,
    /// The user has finished an edit.
    Edit,
    Reset,
    /// Nothing in the element is worth keeping.
    Mount,
}

/// What differs between the kinds of control.
pub(super) trait Behaviour {
    /// Makes the element agree with its model. The reads are tracked.
    fn show(&self, occasion: Occasion);

    /// Whether something other than the control has changed the model since it was last shown.
    fn is_overwritten(&self) -> bool;

    /// Has the model take what a reset has left in the element.
    fn take_reset(&self);

    /// A binding has set the attribute `name`, or the property to `value`. Tells whether the model
    /// is to be shown again.
    fn hear(&self, _name: &str, _value: Option<&Value>) -> bool {
        true
    }

    fn is_radio(&self) -> bool {
        false
    }
}

pub(super) struct Control {
    pub cx: Cx,
    pub node: NodeId,
    pub behaviour: Rc<dyn Behaviour>,
    pub effect: Cell<Option<Effect>>,
    occasion: Cell<Occasion>,
    /// The element is left as a reset made it, until its model has taken that.
    pub is_resetting: Cell<bool>,
}

impl Control {
    #[inline(never)]
    pub fn show_again(&self, occasion: Occasion) {
        if occasion > self.occasion.get() {
            self.occasion.set(occasion);
        }
        self.effect.get().into_iter().for_each(Effect::schedule);
    }
}

/// The controls on one host.
pub(in crate::view) struct Page {
    host: Rc<dyn Host>,
    /// In the order of their nodes' ids.
    controls: Vec<Rc<Control>>,
    reset_listener: EffectScope,
}

impl Page {
    fn position(&self, node: NodeId) -> usize {
        self.controls.partition_point(|control| control.node.0 < node.0)
    }
}

fn with_page<R>(host: &Rc<dyn Host>, action: impl FnOnce(&mut Page) -> R) -> Option<R> {
    PAGES.with_borrow_mut(|all| all.iter_mut().find(|it| Rc::ptr_eq(&it.host, host)).map(action))
}

pub(super) fn all_controls(host: &Rc<dyn Host>) -> Vec<Rc<Control>> {
    with_page(host, |page| page.controls.clone()).unwrap_or_default()
}

fn find(host: &Rc<dyn Host>, node: NodeId) -> Option<Rc<Control>> {
    with_page(host, |page| page.controls.get(page.position(node)).cloned())?
        .filter(|control| control.node == node)
}

/// Has the control checked at the flush, as its model may refuse or change what it was given.
pub(super) fn edited(host: &Rc<dyn Host>, node: NodeId) {
    find(host, node).inspect(|control| control.show_again(Occasion::Edit));
}

fn hear(target: &Target<'_>, value: Option<&Value>) {
    if matches!(target.name, "type" | "min" | "max" | "step" | "multiple" | "size" | "value")
        && let Some(control) = find(target.host, target.node)
        && control.behaviour.hear(target.name, value)
    {
        control.show_again(Occasion::Limits);
    }
}

/// Shows the model now, and keeps the control in step with it until the current scope stops.
pub(super) fn start(cx: &Cx, node: NodeId, behaviour: Rc<dyn Behaviour>) {
    let (occasion, (effect, is_resetting)) = (Cell::new(Occasion::Mount), Default::default());
    let control =
        Rc::new(Control { cx: cx.clone(), node, behaviour, effect, occasion, is_resetting });
    let shown = control.clone();
    control.effect.set(Some(render_effect(move || {
        if !shown.is_resetting.get() {
            shown.behaviour.show(shown.occasion.take());
        }
    })));
    if !is_server() {
        enlist(control);
    }
}

fn enlist(control: Rc<Control>) {
    observe_controls(hear);
    let (host, node) = (control.cx.host.clone(), control.node);
    if with_page(&host, |_| ()).is_none() {
        let (host, reset_listener) = (host.clone(), reset::listen(&host));
        PAGES.with_borrow_mut(|all| all.push(Page { host, controls: Vec::new(), reset_listener }));
    }
    with_page(&host, |page| page.controls.insert(page.position(node), control));
    on_scope_dispose(move || {
        let gone = with_page(&host, |page| page.controls.remove(page.position(node)));
        gone.inspect(|control| control.effect.set(None));
        let unused = PAGES.with_borrow_mut(|all| {
            Some(all.swap_remove(all.iter().position(|page| page.controls.is_empty())?))
        });
        unused.inspect(|page| page.reset_listener.stop());
    });
}
