//! The types of a transition's props that a template may spell as words or numbers.

use crate::builtin::prop_conversions;
use std::time::Duration;

/// The order in which `<Transition>` swaps two elements. Without one, they
/// leave and enter at once. A template also spells it `mode="out-in"` or `mode="in-out"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TransitionMode {
    /// The old one leaves, and then the new one is rendered.
    OutIn,
    /// The new one enters, and then the old one leaves.
    InOut,
}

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
