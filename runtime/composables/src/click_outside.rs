//! `on_click_outside`.

use super::{
    StopHandle, Target, Window, events,
    handle::{Handle, peek},
    use_event_listener,
};
use motet_core::{
    Outcome,
    host::{Method, Object, Property},
    prelude::*,
};
use std::{cell::RefCell, rc::Rc};

/// The result of [`on_click_outside`]. Dropping it leaves the listener running.
#[derive(Clone, Copy, Debug)]
pub struct ClickOutside {
    ignored: Handle<RefCell<Vec<Box<dyn Target>>>>,
    listening: StopHandle,
}

impl ClickOutside {
    /// Counts `target` as inside too, such as the button that opens a menu.
    pub fn ignore(self, target: impl Target) -> Self {
        if let Some(ignored) = self.ignored.get() {
            ignored.borrow_mut().push(Box::new(target));
        }
        self
    }

    /// Stops listening.
    pub fn stop(self) {
        self.listening.stop();
    }
}

fn contains(container: &Object, event: &Event) -> bool {
    let origin = event.get_object(Property::TARGET);
    // The window is a target, but no node.
    let origin = origin.filter(|origin| origin.get_number(Property::NODE_TYPE) > 0.0);
    origin.is_some_and(|origin| container.invoke(Method::CONTAINS, &[(&origin).into()]).is_true())
}

/// Calls `handler` for each click outside `target`, while there is a target.
///
/// It hears a click before the clicked element does, so the click that shows the target does not
/// count, and `.stop` hides none. A press that starts inside and ends outside is not outside.
pub fn on_click_outside<O: Outcome>(
    target: impl Target,
    handler: impl Fn(MouseEvent) -> O + 'static,
) -> ClickOutside {
    listen(Rc::new(target), Box::new(move |event| handler(event).into_result()))
}

fn listen(
    target: Rc<dyn Target>,
    handler: Box<dyn Fn(MouseEvent) -> Result<(), motet_core::Error>>,
) -> ClickOutside {
    let ignored = Handle::<RefCell<Vec<Box<dyn Target>>>>::new(Rc::default());
    let (target, began_inside) = (Handle::new(target), ref_(false));
    let is_outside = move |event: &Event| {
        let Some(own) = target.get().and_then(|target| target.object()) else { return false };
        let ignored = ignored.get().unwrap_or_default();
        let ignored = ignored.borrow();
        let mut inside = ignored.iter().filter_map(|target| target.object()).chain([own]);
        !inside.any(|container| contains(&container, event))
    };
    let listening = StopHandle::of(|| {
        use_event_listener(Window, events::POINTERDOWN.capture().passive(), move |event| {
            began_inside.set(!is_outside(&event));
        });
        use_event_listener(Window, events::CLICK.capture(), move |event| {
            // A click by keyboard has no press, so what the last press did says nothing of it.
            let is_drag = peek(began_inside) == Some(true)
                && event.get(Property::DETAIL).as_number() != Some(0.0);
            began_inside.set(false);
            if !is_drag && is_outside(&event) { handler(event) } else { Ok(()) }
        });
    });
    ClickOutside { ignored, listening }
}
