//! What each event modifier means.

#[derive(Clone, Copy, PartialEq)]
pub enum Modifier<'a> {
    Capture,
    Once,
    Passive,
    Stop,
    Prevent,
    Own,
    /// The event's property that tells whether the key is held.
    Held(&'static str),
    Exact,
    Button(u8),
    /// A value of `KeyboardEvent.key`, in any case and with dashes between its words.
    Key(&'a str),
}

pub const SYSTEM_KEYS: [&str; 4] = ["ctrlKey", "shiftKey", "altKey", "metaKey"];

const GENERAL: &str =
    "capture once passive stop prevent self ctrl shift alt meta exact left middle right";
const KEYS: &str = "enter tab delete esc escape space up down backspace insert home end page-up \
    page-down arrow-up arrow-down arrow-left arrow-right caps-lock num-lock scroll-lock \
    context-menu control pause print-screen clear media-play-pause media-stop media-track-next \
    media-track-previous audio-volume-up audio-volume-down audio-volume-mute";

pub(crate) fn is_keyboard_event(event: &str) -> bool {
    ["keydown", "keyup", "keypress"].contains(&event)
}

pub(crate) fn names(event: &str) -> impl Iterator<Item = &'static str> {
    GENERAL.split(' ').chain(KEYS.split(' ').filter(move |_| is_keyboard_event(event)))
}

pub fn is_key(name: &str) -> bool {
    let is_function_key = name
        .strip_prefix('f')
        .and_then(|number| number.parse::<u8>().ok())
        .is_some_and(|n| n <= 24);
    name.chars().count() == 1 || is_function_key || KEYS.split(' ').any(|key| key == name)
}

/// `event` is empty if it is named at run time.
pub fn meaning<'a>(event: &str, name: &'a str) -> Option<Modifier<'a>> {
    Some(match name {
        "capture" => Modifier::Capture,
        "once" => Modifier::Once,
        "passive" => Modifier::Passive,
        "stop" => Modifier::Stop,
        "prevent" => Modifier::Prevent,
        "self" => Modifier::Own,
        "exact" => Modifier::Exact,
        "ctrl" | "shift" | "alt" | "meta" => {
            Modifier::Held(SYSTEM_KEYS.into_iter().find(|key| key.starts_with(name))?)
        }
        _ if is_keyboard_event(event) => Modifier::Key(
            Some(name).filter(|&name| is_key(name) || name == "left" || name == "right")?,
        ),
        "left" => Modifier::Button(0),
        "middle" => Modifier::Button(1),
        "right" => Modifier::Button(2),
        _ if event.is_empty() && is_key(name) => Modifier::Key(name),
        _ => return None,
    })
}

/// The values of `KeyboardEvent.key` that a key modifier stands for, whatever their case.
pub fn key_values(name: &str) -> Vec<String> {
    match name {
        "esc" => vec!["escape".into()],
        "space" => vec![" ".into()],
        "delete" => vec!["delete".into(), "backspace".into()],
        "up" | "down" | "left" | "right" => vec![format!("arrow{name}")],
        _ => vec![name.replace('-', "")],
    }
}
