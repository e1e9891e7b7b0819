//! One thing that a user does. `page/steps.mjs` is the reference for what each one fires.

use serde::Deserialize;

/// An action and its target.
#[derive(Debug, Deserialize)]
pub struct Step {
    /// A selector, whose first match is the target. Waiting has none.
    #[serde(default)]
    pub on: String,
    /// The keys that are held.
    #[serde(default)]
    pub with: Vec<Held>,
    /// The mouse button.
    #[serde(default)]
    pub button: i32,
    /// What is done.
    #[serde(flatten)]
    pub action: Action,
}

/// What a step does. Most fire the one event that they are named after.
#[derive(Debug, Deserialize)]
#[serde(tag = "do", rename_all = "lowercase")]
pub enum Action {
    Click,
    DblClick,
    MouseDown,
    MouseEnter,
    MouseLeave,
    KeyDown {
        key: String,
    },
    KeyUp {
        key: String,
    },
    /// Sets the value first.
    Input {
        value: String,
    },
    Change,
    CompositionStart,
    CompositionEnd,
    Submit,
    Check,
    Uncheck,
    /// Selects exactly the options with these texts.
    Select {
        labels: Vec<String>,
    },
    Focus,
    Blur,
    /// Remembers the target.
    Mark {
        name: String,
    },
    /// Logs whether the target is the one that was remembered.
    #[serde(rename = "same-node")]
    SameNode {
        name: String,
    },
    /// Moves the clock.
    Wait {
        ms: u64,
    },
}

/// A key that is held during a step.
#[derive(Clone, Copy, Debug, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Held {
    Ctrl,
    Shift,
    Alt,
    Meta,
}
