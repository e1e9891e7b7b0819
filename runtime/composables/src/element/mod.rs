//! `use_element_size` and `use_element_visibility`.

#[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
mod browser;

use super::{Target, UseSize, watch_target};
use motet_core::{
    host::{ListenOptions, Object, Property},
    prelude::*,
};

/// The size of an element's content box, in pixels: zero while there is no element.
///
/// In a browser it is measured in the frame after the element appears. On another host it is the
/// element's `clientWidth` and `clientHeight`, read again at each `resize` event on the element.
#[must_use]
pub fn use_element_size(target: impl Target) -> UseSize {
    let (width, height) = (ref_(0.0), ref_(0.0));
    let set = move |new_width, new_height| {
        width.set(new_width);
        height.set(new_height);
    };
    watch_target(target, move |element| {
        on_scope_dispose(move || set(0.0, 0.0));
        #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
        if motet_core::extend::is_browsers(&element) {
            return browser::observe_size(&element, set);
        }
        read_at_each("resize", element, move |element| {
            let side = |property| element.get_number(property);
            set(side(Property::CLIENT_WIDTH), side(Property::CLIENT_HEIGHT));
        });
    });
    UseSize { width: width.into(), height: height.into() }
}

/// Whether any part of an element is in the viewport: `false` while there is no element.
///
/// In a browser it is known in the frame after the element appears. On another host it is the
/// element's `isIntersecting`, read again at each `intersectionchange` event on the element.
#[must_use]
pub fn use_element_visibility(target: impl Target) -> ReadRef<bool> {
    let is_visible = ref_(false);
    watch_target(target, move |element| {
        on_scope_dispose(move || is_visible.set(false));
        #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
        if motet_core::extend::is_browsers(&element) {
            return browser::observe_visibility(&element, move |now| is_visible.set(now));
        }
        read_at_each("intersectionchange", element, move |element| {
            is_visible.set(element.get_bool(Property::IS_INTERSECTING));
        });
    });
    is_visible.into()
}

fn read_at_each(event: &str, element: Object, read: impl Fn(&Object) + 'static) {
    read(&element);
    element.clone().listen(event, ListenOptions::default(), move |_| read(&element));
}
