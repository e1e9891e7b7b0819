//! The components that pages share.

mod confirm;
mod notice;
mod sleeve;
mod text_field;
mod toasts;

pub use confirm::Confirm;
pub use notice::{Failure, Notice};
pub use sleeve::Sleeve;
pub use text_field::TextField;
pub use toasts::{Toast, Toasts};
