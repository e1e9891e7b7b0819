//! The built-in components.
//!
//! Each is an ordinary component that renders its slot under a [`BuiltInHooks`](managed_switch::BuiltInHooks),
//! through which it takes over the switches and lists at the root of that content.

pub(crate) mod animation;
mod keep_alive;
mod managed_switch;
mod suspense;
mod switch_hooks;
mod teleport;
mod transition_options;

pub use keep_alive::{ComponentNames, KeepAlive};
pub use suspense::Suspense;
pub use teleport::{Teleport, TeleportTarget};
pub use transition_options::{TransitionDuration, TransitionMode, TransitionType};

/// Lets a prop of type `$prop` be given each of these types.
macro_rules! prop_conversions {
    ($prop:ty: $([$($generics:tt)*] $given:ty => $convert:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $crate::component::props::IntoProp<$prop> for $given {
            fn into_prop(self) -> $prop {
                let convert: fn($given) -> $prop = $convert;
                convert(self)
            }
        }
    )*};
}
use prop_conversions;
