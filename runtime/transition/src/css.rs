//! Reads from an element's style how long its CSS transitions and animations last.

use motet_core::{
    TransitionType,
    host::{ComputedStyle, Element, ListenOptions},
    sleep, spawn,
};
use std::{cell::Cell, rc::Rc, time::Duration};

/// The transitions, or the animations, of one element.
struct Timing {
    end_event: &'static str,
    milliseconds: u32,
    count: usize,
}

impl Timing {
    fn of(style: &ComputedStyle, kind: TransitionType) -> Self {
        let (delay, duration, end_event) = match kind {
            TransitionType::Transition => {
                ("transition-delay", "transition-duration", "transitionend")
            }
            TransitionType::Animation => ("animation-delay", "animation-duration", "animationend"),
        };
        let (delays, durations) =
            (style.get_property_value(delay), style.get_property_value(duration));
        let ends = (durations.split(',').zip(delays.split(',').cycle()))
            .map(|(duration, delay)| milliseconds(duration).saturating_add(milliseconds(delay)));
        let (count, last) = (ends.clone().count(), ends.max().unwrap_or(0));
        Self { end_event, milliseconds: last.try_into().unwrap_or(0), count }
    }
}

/// Reads `0.25s` or `250ms` without std's float parser, which is large. Anything else is zero.
fn milliseconds(time: &str) -> i32 {
    let time = time.trim_ascii();
    let (number, places) = match time.strip_suffix("ms") {
        Some(number) => (number, 0),
        None => (time.strip_suffix('s').unwrap_or_default(), 3),
    };
    let (sign, number) = number.strip_prefix('-').map_or((1, number), |number| (-1, number));
    if !number.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') {
        return 0;
    }
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let digits = whole.bytes().chain(fraction.bytes().chain([b'0'; 3]).take(places));
    let add = |sum: i32, digit| sum.saturating_mul(10).saturating_add(i32::from(digit) - 48);
    sign * digits.fold(0, add)
}

/// Calls `end` when the element's CSS has played, unless the current scope has stopped by then.
/// Without a `kind`, that is the longer of the two.
pub(super) fn when_played(element: &Element, kind: Option<TransitionType>, end: Rc<dyn Fn()>) {
    let style = element.computed_style();
    let kinds = [TransitionType::Transition, TransitionType::Animation].into_iter();
    let timings = kinds.filter(|&it| kind.is_none_or(|kind| kind == it));
    let longest = timings.map(|kind| Timing::of(&style, kind)).max_by_key(|it| it.milliseconds);
    let Some(timing) = longest.filter(|timing| timing.milliseconds > 0) else { return end() };

    let (target, left, on_event) = (element.clone(), Cell::new(timing.count), end.clone());
    element.listen(timing.end_event, ListenOptions::default(), move |event| {
        if event.target().as_ref() == Some(&target) && left.replace(left.get().max(1) - 1) == 1 {
            on_event();
        }
    });
    // No event comes for a property that did not change, or from a hidden element.
    let timeout = sleep(Duration::from_millis(u64::from(timing.milliseconds) + 1));
    spawn(async move {
        timeout.await;
        end();
    });
}

/// Whether a change of the element's `transform` would be animated.
pub(super) fn transitions_transform(element: &Element) -> bool {
    let style = element.computed_style();
    let properties = style.get_property_value("transition-property");
    Timing::of(&style, TransitionType::Transition).milliseconds > 0
        && properties.split(',').any(|name| matches!(name.trim_ascii(), "transform" | "all"))
}

/// Has the browser take in the styles as they are now, so that a transition starts from them.
pub(super) fn reflow(element: &Element) {
    element.get_bounding_client_rect();
}
