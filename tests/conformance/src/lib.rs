//! A Rust twin of each conformance case. The package `traces` has what Vue does in them.

#![forbid(unsafe_code)]

mod cases;
mod console;

#[cfg(not(target_arch = "wasm32"))]
pub use console::take_log;

use motet::{IntoView, View};

/// The twin of one case.
#[derive(Clone, Debug)]
pub struct Case {
    /// The name of its recording, such as `ref-same-value`.
    pub name: String,
    /// Gives its root component.
    pub view: fn() -> View,
}

impl Case {
    fn new(area: &str, module: &str, view: fn() -> View) -> Self {
        let name = format!("{}-{module}", area.trim_start_matches("r#")).replace('_', "-");
        Self { name, view }
    }
}

macro_rules! list {
    ($($area:ident { $($case:ident)* })*) => {
        vec![$($(
            Case::new(stringify!($area), stringify!($case), || cases::$area::$case::App.into_view())
        ),*),*]
    };
}

/// Every case.
pub fn cases() -> Vec<Case> {
    with_cases!(list)
}

/// The case of that name.
pub fn case(name: &str) -> Option<Case> {
    cases().into_iter().find(|case| case.name == name)
}
