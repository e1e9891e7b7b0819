//! A form's reset, which changes its controls and fires no event at them.

use super::control::{Control, Occasion, all_controls};
use crate::{
    host::{Event, Host, ListenOptions, Object, Property},
    reactive::{EffectScope, Timer, detached_scope, queue_post_first},
};
use std::{cell::Cell, rc::Rc, time::Duration};

/// Listens at the document until the result is stopped. A control's form may be any, and can change.
pub(super) fn listen(host: &Rc<dyn Host>) -> EffectScope {
    let (scope, options) =
        (detached_scope(), ListenOptions { capture: true, ..Default::default() });
    let _scope = scope.enter();
    Object::document(host).inspect(|document| document.listen("reset", options, begin));
    scope
}

fn begin(event: Event) {
    let (form, mut controls) = (event.get_object(Property::TARGET), all_controls(event.host()));
    controls.retain(|it| Object::of(event.host(), it.node).get_object(Property("form")) == form);
    controls.iter().for_each(|control| control.is_resetting.set(true));
    queue_post_first(Box::new(move || {
        if event.get_number(Property::EVENT_PHASE) == 0.0 {
            return end(&event, controls);
        }
        // After a user's click, a browser runs microtasks between the listeners, ahead of the reset.
        let timer = Rc::new(Cell::new(None));
        let own = timer.clone();
        let later = move || {
            end(&event, controls);
            own.take();
        };
        timer.set(Some(Timer::after(Duration::ZERO, Box::new(later))));
    }));
}

fn end(event: &Event, mut controls: Vec<Rc<Control>>) {
    let stands = !event.default_prevented();
    controls.retain(|control| control.effect.get().is_some());
    // All are asked before any is written, as they may share a model.
    controls.retain(|control| {
        let occasion = match stands {
            false => Occasion::Limits,
            true if control.behaviour.is_overwritten() => Occasion::Mount,
            true => Occasion::Reset,
        };
        control.is_resetting.set(false);
        control.show_again(occasion);
        occasion == Occasion::Reset
    });
    for control in controls {
        let _owner = control.cx.owner.enter();
        control.behaviour.take_reset();
    }
}
