//! The component and the app that a composable is used in.

use motet_core::{Outcome, prelude::*, report_error};

/// Reports a callback's failure as the current component's.
pub fn report(outcome: impl Outcome) {
    outcome.into_result().unwrap_or_else(report_error);
}

/// Whether the current component is in the page, and not put aside by `<KeepAlive>`.
pub(super) fn use_presence() -> ReadRef<bool> {
    let is_present = ref_(true);
    if motet_core::in_setup() {
        on_activated(move || is_present.set(true));
        on_deactivated(move || is_present.set(false));
    }
    readonly(is_present)
}

/// The value that all the callers in the current app share, or outside an app one of its own.
pub(super) fn per_app<T: Clone>(key: &'static InjectionKey<T>, make: fn() -> T) -> T {
    motet_core::current_app().map_or_else(make, |app| app.inject_or_provide(key, make))
}
