//! Form controls: `v-model`, and a `value` that is bound without one.

mod bound_value;
mod choice;
mod collection;
pub(super) mod control;
mod convert;
mod field;
mod option;
mod reset;
mod select;
pub(super) mod setter_tasks;
mod toggle;

pub use choice::Shown;
pub use choice::Syntax;
pub use convert::{FromText, Parsed, ParsedOption, TextModel};
pub use option::{Offered, OptionScope, follow_options, offer};
pub use select::Selection;
pub use toggle::{checkbox, checkbox_pair, radio};

/// The fallbacks for types that lack something, which generated code finds by method resolution.
pub mod fallbacks {
    pub use super::{
        choice::{
            EmptyText as _, Parses as _, ParsesOption as _, ReadsAny as _, ReadsEmpty as _,
            ShowsNothing as _, ShowsText as _,
        },
        field::TypedField as _,
        option::{OffersText as _, OffersValue as _},
        toggle::TypedToggle as _,
    };
}

use super::Cx;
use crate::host::{ListenOptions, Listener, NodeId};

/// Listens as the template's own handlers do, so that a model's setter runs as its component's
/// code.
fn on(cx: &Cx, node: NodeId, event: &str, handler: Box<dyn Fn()>) {
    let listener = Listener::new(cx.owner, move |_| {
        handler();
        Ok(())
    });
    cx.host.listen(node, event, ListenOptions::default(), listener);
}
