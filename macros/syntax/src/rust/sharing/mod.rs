//! Which bindings closures must share, as JavaScript's do.
//!
//! `walk` lists each use of each variable, and `plan` finds those that plain `move` closures could
//! not serve. Code that compiles without sharing is left as it is, as far as syntax can tell.

mod plan;
mod uses;
mod walk;

pub use plan::{Mutability, Plan, Sharing};
pub use uses::{Role, TemplateRole, TemplateUse, Use};
pub use walk::{Body, Rewrite, walk};
