//! What motet's functions do with the closures that they are given, by name.

use super::setup_only::function_name;
use syn::Expr;

/// What a function does with a closure or a future.
#[derive(Clone, Copy, PartialEq)]
pub enum Callee {
    Spawn,
    /// A hook that is called at most once.
    Hook,
    /// A hook that is called again and again, or an effect.
    Effect,
    /// It lends the callback two values.
    Watch,
    /// It lends the callback an event, and takes no future.
    Trace,
    /// It calls back with an event, and takes no future.
    Listener,
    /// It takes the callback first, and no future.
    Timer,
    /// It wants a future with an error of any type.
    Loader,
    /// It keeps the closure, and wants no outcome of it.
    Getter,
    Cleanup,
}

impl Callee {
    pub fn of(function: &Expr) -> Option<Self> {
        Some(match function_name(function)?.to_string().as_str() {
            "spawn" => Self::Spawn,
            "on_before_mount" | "on_mounted" | "on_before_unmount" | "on_unmounted"
            | "on_server_prefetch" => Self::Hook,
            "on_before_update" | "on_updated" | "on_activated" | "on_deactivated"
            | "watch_effect" | "watch_post_effect" | "watch_sync_effect" => Self::Effect,
            "watch" | "watch_immediate" => Self::Watch,
            "on_render_tracked" | "on_render_triggered" => Self::Trace,
            "use_event_listener" | "on_click_outside" => Self::Listener,
            "use_interval_fn" | "use_timeout_fn" | "use_debounce_fn" | "use_throttle_fn" => {
                Self::Timer
            }
            "use_async" => Self::Loader,
            "computed"
            | "computed_always"
            | "computed_with_previous"
            | "writable_computed"
            | "on_error_captured"
            | "rule"
            | "on_before_route_leave"
            | "on_before_route_update" => Self::Getter,
            "on_scope_dispose" | "on_watcher_cleanup" => Self::Cleanup,
            _ => return None,
        })
    }

    pub fn calls_once(self) -> bool {
        matches!(self, Self::Spawn | Self::Hook | Self::Cleanup)
    }
}
