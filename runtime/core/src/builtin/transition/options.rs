//! The types of a transition's props and events.

use crate::builtin::prop_conversions;
use std::{fmt, rc::Rc, time::Duration};

/// Which end to wait for, on an element that has both a CSS transition and an animation. A template
/// also spells it `type="transition"` or `type="animation"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransitionType {
    /// `transitionend`.
    Transition,
    /// `animationend`.
    Animation,
}

/// How long a transition lasts, whatever its CSS says. The `duration` prop also takes milliseconds,
/// a [`Duration`], or a pair of either for entering and leaving.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TransitionDuration {
    /// The time to enter.
    pub enter: Duration,
    /// The time to leave.
    pub leave: Duration,
}

fn in_milliseconds(enter: u32, leave: u32) -> Option<TransitionDuration> {
    let [enter, leave] = [enter, leave].map(|time| Duration::from_millis(time.into()));
    Some(TransitionDuration { enter, leave })
}

prop_conversions! { Option<TransitionDuration>:
    [] u32 => |both| in_milliseconds(both, both);
    [] (u32, u32) => |(enter, leave)| in_milliseconds(enter, leave);
    [] Duration => |both| Some(TransitionDuration { enter: both, leave: both });
    [] (Duration, Duration) => |(enter, leave)| Some(TransitionDuration { enter, leave });
}

/// Ends a transition that is animated from code. It comes with `@enter`, `@appear` and `@leave`.
///
/// If the handler keeps it, in a task or a closure, the transition lasts until it is called.
#[derive(Clone)]
pub struct TransitionDone(pub(super) Rc<dyn Fn()>);

impl TransitionDone {
    /// Ends the transition, unless it is over or was cancelled.
    pub fn call(&self) {
        self.0();
    }
}

impl fmt::Debug for TransitionDone {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("TransitionDone").finish_non_exhaustive()
    }
}
