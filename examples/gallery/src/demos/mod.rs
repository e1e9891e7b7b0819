//! A card for each feature.

mod form;
mod group;
mod keep_alive;
mod styles;
mod suspense;
mod teleport;
mod transition;

pub use form::Audition;
pub use group::Programme;
pub use keep_alive::Tabs;
pub use styles::Swatch;
pub use suspense::Score;
pub use teleport::Dialog;
pub use transition::Cue;
