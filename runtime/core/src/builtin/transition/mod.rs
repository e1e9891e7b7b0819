//! `<Transition>` and `<TransitionGroup>`.

mod css;
pub(super) mod element_transition;
mod group;
mod options;
mod player;

pub use options::{TransitionDone, TransitionDuration, TransitionType};

use super::switch_hooks::TransitionMode;
use crate::{
    component,
    component::{This, render_with},
    host::Element,
    view::Cx,
};
use element_transition::Motion;
use group::Mover;
use player::{Moment, Player, Settings};
use std::rc::Rc;

/// Emits the events of either component, by their places in its `emits`.
fn emitter(this: This) -> Box<dyn Fn(Motion, Moment, Element)> {
    Box::new(move |motion, moment, element| {
        let step = match moment {
            Moment::Before => 0,
            Moment::Start(_) => 1,
            Moment::After => 2,
            Moment::Cancelled => 3,
        };
        let position = |motion| 4 * motion as u32 + step;
        let is_unheard = motion == Motion::Appear && !this.has_listener(position(motion));
        let position = position(if is_unheard { Motion::Enter } else { motion });
        match moment {
            Moment::Start(done) => this.emit(position, (element, done)),
            _ => this.emit(position, (element,)),
        }
    })
}

/// Declares a component with the props and events that both share. In `$render`, `$settings()`
/// gives those props.
macro_rules! transition {
    (
        $(#[$doc:meta])* $component:ident { $($props:tt)* }
        $(#[$slot_doc:meta])* default();
        |$this:ident, $cx:ident, $settings:ident| { $($render:tt)* }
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
                    render_with(|$this, $cx| {
                        let $settings = || Settings {
                            name, appear, css, duration,
                            kind: r#type,
                            mode: None,
                            classes: [
                                [enter_from_class, enter_active_class, enter_to_class],
                                [leave_from_class, leave_active_class, leave_to_class],
                                [appear_from_class, appear_active_class, appear_to_class],
                            ],
                            emit: emitter($this),
                            group: None,
                        };
                        $($render)*
                    });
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
    |this, cx, settings| {
        use tag_of::arguments::*;
        Player::render(Settings { mode: Some(mode), ..settings() }, cx, &|cx| {
            this.plain_slot(cx, "default", || Transition_default_arguments {})
        })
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
    |this, cx, settings| {
        use tag_of::arguments::*;
        let rows = |cx: &Cx| {
            let mover = Rc::new(Mover { move_class, has_measured: false.into() });
            Player::render(Settings { group: Some(mover), ..settings() }, cx, &|cx| {
                this.plain_slot(cx, "default", || TransitionGroup_default_arguments {})
            })
        };
        match tag.get() {
            Some(_) => group::in_element(this, cx, tag, rows),
            None => rows(cx),
        }
    }
}
