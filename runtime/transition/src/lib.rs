//! `<Transition>` and `<TransitionGroup>`. An app finds them in `motet::prelude`.

#![deny(missing_docs, missing_debug_implementations)]
#![forbid(unsafe_code)]

mod css;
mod done;
mod element_transition;
mod group;
mod player;
mod thread_state;

pub use done::TransitionDone;

use element_transition::{Motion, class_written};
use group::Mover;
use motet_core::{
    TransitionDuration,
    extend::animation::{animate_slot, has_listener},
    prelude::*,
};
use player::{Moment, Player, Settings};
use std::rc::Rc;

/// The motion whose event is emitted: `appear` falls back on `enter` where nobody listens to it.
fn heard_as(motion: Motion, moment: &Moment, component: &motet_core::ComponentInstance) -> Motion {
    /// The position of `before_appear` in `emits`.
    const FIRST: u32 = 8;
    let step = match moment {
        Moment::Before => 0,
        Moment::Start(_) => 1,
        Moment::After => 2,
        Moment::Cancelled => 3,
    };
    let is_unheard = motion == Motion::Appear && !has_listener(component, FIRST + step);
    if is_unheard { Motion::Enter } else { motion }
}

/// Declares a component with the props and events that both share. In `$render`, `$settings`
/// has those props.
macro_rules! transition {
    (
        $(#[$doc:meta])* $component:ident { $($props:tt)* }
        $(#[$slot_doc:meta])* default();
        |$settings:ident| { $($render:tt)* }
    ) => {
        component! {
            $(#[$doc])*
            pub $component {
                props {
                    $($props)*
                    /// The start of its class names.
                    name: String = "v",
                    /// Whether the first render enters too.
                    appear: bool,
                    /// With `false` no class is set, and the hooks alone animate.
                    css: bool = true,
                    /// Whether to wait for the CSS transition or the animation. By default it is
                    /// the longer.
                    r#type: Option<TransitionType>,
                    /// How long to wait, in the place of what the CSS says.
                    duration: Option<TransitionDuration>,
                    /// Takes the place of `NAME-enter-from`.
                    enter_from_class: Option<String>,
                    /// Takes the place of `NAME-enter-active`.
                    enter_active_class: Option<String>,
                    /// Takes the place of `NAME-enter-to`.
                    enter_to_class: Option<String>,
                    /// Takes the place of `NAME-leave-from`.
                    leave_from_class: Option<String>,
                    /// Takes the place of `NAME-leave-active`.
                    leave_active_class: Option<String>,
                    /// Takes the place of `NAME-leave-to`.
                    leave_to_class: Option<String>,
                    /// Takes the place of the `enter-from` class when it appears.
                    appear_from_class: Option<String>,
                    /// Takes the place of the `enter-active` class when it appears.
                    appear_active_class: Option<String>,
                    /// Takes the place of the `enter-to` class when it appears.
                    appear_to_class: Option<String>,
                }
                emits {
                    /// An element is about to enter.
                    before_enter(Element),
                    /// An element begins to enter.
                    enter(Element, TransitionDone),
                    /// An element has entered.
                    after_enter(Element),
                    /// An element was interrupted before it could enter.
                    enter_cancelled(Element),
                    /// An element is about to leave.
                    before_leave(Element),
                    /// An element begins to leave.
                    leave(Element, TransitionDone),
                    /// An element has left.
                    after_leave(Element),
                    /// An element was interrupted before it could leave.
                    leave_cancelled(Element),
                    /// An element is about to appear. Without a listener, `before-enter` is
                    /// emitted.
                    before_appear(Element),
                    /// An element begins to appear. Without a listener, `enter` is emitted.
                    appear(Element, TransitionDone),
                    /// An element has appeared. Without a listener, `after-enter` is emitted.
                    after_appear(Element),
                    /// An element was interrupted before it could appear. Without a listener,
                    /// `enter-cancelled` is emitted.
                    appear_cancelled(Element),
                }
                slots { $(#[$slot_doc])* default() }

                setup {
                    let component = current_instance().ok_or("a transition is a component")?;
                    let announce = move |motion, moment, element| {
                        match (heard_as(motion, &moment, &component), moment) {
                            (Motion::Enter, Moment::Before) => emit.before_enter(element),
                            (Motion::Enter, Moment::Start(done)) => emit.enter(element, done),
                            (Motion::Enter, Moment::After) => emit.after_enter(element),
                            (Motion::Enter, Moment::Cancelled) => emit.enter_cancelled(element),
                            (Motion::Leave, Moment::Before) => emit.before_leave(element),
                            (Motion::Leave, Moment::Start(done)) => emit.leave(element, done),
                            (Motion::Leave, Moment::After) => emit.after_leave(element),
                            (Motion::Leave, Moment::Cancelled) => emit.leave_cancelled(element),
                            (Motion::Appear, Moment::Before) => emit.before_appear(element),
                            (Motion::Appear, Moment::Start(done)) => emit.appear(element, done),
                            (Motion::Appear, Moment::After) => emit.after_appear(element),
                            (Motion::Appear, Moment::Cancelled) => emit.appear_cancelled(element),
                            (Motion::Move, _) => {}
                        }
                    };
                    let $settings = Settings {
                        name, appear, css, duration,
                        kind: r#type,
                        mode: None,
                        classes: [
                            [enter_from_class, enter_active_class, enter_to_class],
                            [leave_from_class, leave_active_class, leave_to_class],
                            [appear_from_class, appear_active_class, appear_to_class],
                        ],
                        emit: Rc::new(announce),
                        group: None,
                    };
                    $($render)*
                }
            }
        }
    };
}

transition! {
    /// Animates the element at the root of its content as it enters and leaves: by `v-if`,
    /// `v-show`, `:key`, `:is` or a placed view, also at the root of a component.
    Transition {
        /// Whether one element waits for the other when they swap.
        mode: Option<TransitionMode>,
    }
    /// One element or component.
    default();
    |settings| {
        animate_slot(None, class_written, move || {
            Player::new(Settings { mode: Some(mode), ..settings.clone() })
        });
    }
}

transition! {
    /// Animates the rows of a keyed `v-for` as they enter, leave and move.
    TransitionGroup {
        /// The element to put the rows in, which takes the other attributes. By default there is
        /// none.
        tag: Option<String>,
        /// Takes the place of `NAME-move`.
        move_class: Option<String>,
    }
    /// The rows.
    default();
    |settings| {
        animate_slot(Some(tag), class_written, move || {
            let mover = Rc::new(Mover { move_class, has_measured: false.into() });
            Player::new(Settings { group: Some(mover), ..settings.clone() })
        });
    }
}
