//! The first scroll of a page from a server, which the browser and the user have had before the app.

use super::scroll::{Offset, Scroll, anchor, page_height};
use motet_core::host::{Object, Property};

/// Whether `scroll` goes past the end of the page, which is as far as the window has got.
fn is_cut_short(scroll: &Scroll, window: &Object) -> bool {
    let (Scroll::To { y, .. }, Some(height)) = (scroll, page_height(window)) else { return false };
    let end = height - window.get_number(Property::INNER_HEIGHT);
    let reached = Offset::of(window).y;
    *y > reached && f64::from(reached + 1) >= end
}

/// Whether the browser has already scrolled as `usual` says.
pub(super) fn is_done(usual: &Scroll, window: &Object) -> bool {
    match usual {
        Scroll::To { .. } => {
            let history = window.get_object(Property::HISTORY);
            let mode = history.and_then(|it| it.get_text(Property::SCROLL_RESTORATION));
            mode.as_deref() == Some("auto") && !is_cut_short(usual, window)
        }
        Scroll::Element(id) => anchor(window, id).is_some(),
        Scroll::Stay | Scroll::Top => false,
    }
}

/// Whether `scroll` would take the user from where they have got to.
pub(super) fn would_disturb(scroll: &Scroll, window: &Object) -> bool {
    Offset::of(window) != (Offset { x: 0, y: 0 }) && !is_cut_short(scroll, window)
}
