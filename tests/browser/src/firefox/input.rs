//! The mouse and the keyboard, as WebDriver's sources of actions.

use serde_json::{Value, json};

use crate::keyboard::{Keystroke, Modifier};

pub(super) fn mouse(x: f64, y: f64, clicks: u8) -> Value {
    let mut actions = vec![json!({ "type": "pointerMove", "x": x, "y": y })];
    for _ in 0..clicks {
        actions
            .extend(["pointerDown", "pointerUp"].map(|kind| json!({ "type": kind, "button": 0 })));
    }
    json!({ "type": "pointer", "id": "mouse", "actions": actions })
}

pub(super) fn keyboard(keystroke: &Keystroke) -> Value {
    let held = keystroke.modifiers.iter().map(|modifier| match modifier {
        Modifier::Shift => "\u{e008}",
        Modifier::Control => "\u{e009}",
        Modifier::Alt => "\u{e00a}",
        Modifier::Meta => "\u{e03d}",
    });
    let keys: Vec<_> = held.chain([code_point(&keystroke.key)]).collect();
    let down = keys.iter().map(|key| json!({ "type": "keyDown", "value": key }));
    let up = keys.iter().rev().map(|key| json!({ "type": "keyUp", "value": key }));
    json!({ "type": "key", "id": "keyboard", "actions": down.chain(up).collect::<Value>() })
}

/// WebDriver names a key that types nothing by a private code point.
fn code_point(key: &str) -> &str {
    match key {
        "Backspace" => "\u{e003}",
        "Tab" => "\u{e004}",
        "Enter" => "\u{e006}",
        "Escape" => "\u{e00c}",
        "PageUp" => "\u{e00e}",
        "PageDown" => "\u{e00f}",
        "End" => "\u{e010}",
        "Home" => "\u{e011}",
        "ArrowLeft" => "\u{e012}",
        "ArrowUp" => "\u{e013}",
        "ArrowRight" => "\u{e014}",
        "ArrowDown" => "\u{e015}",
        "Delete" => "\u{e017}",
        character => character,
    }
}
