//! The formats that several of motet's crates must agree on.
//!
//! **This crate is internal to motet, and any release may change its API.** Depend on `motet`.
//!
//! Both the macros and the runtime depend on it. It has no dependency, so that it is built while
//! the macros still wait for `syn`.

#![deny(missing_docs)]
#![forbid(unsafe_code)]

pub mod css;
pub mod skeleton;

/// The most bindings that share one effect.
pub const GROUP_LIMIT: usize = 4;

/// Whether an HTML element has no content and no closing tag. `tag` is in lower case.
pub fn is_void(tag: &str) -> bool {
    matches!(
        tag,
        "area"
            | "base"
            | "br"
            | "col"
            | "embed"
            | "hr"
            | "img"
            | "input"
            | "link"
            | "meta"
            | "param"
            | "source"
            | "track"
            | "wbr"
    )
}

/// The attributes that are on whenever they are present, with spaces between them. All but the
/// last few are written from published data by `tests/standards/run --write`.
pub const BOOLEAN_ATTRIBUTES: &str =
    concat!(include_str!("boolean_attributes.txt"), " hidden incremental itemscope switch");

/// Whether a `<script>` of this `type` holds JSON as mere data, which an import map does not.
pub fn is_json_type(script_type: &str) -> bool {
    let essence = script_type.split(';').next().unwrap_or_default().trim().to_ascii_lowercase();
    essence.ends_with("/json") || essence.contains('/') && essence.ends_with("+json")
}

/// Appends `text` to a URL, with every byte escaped but letters, digits, `-._~` and those in `spared`.
pub fn percent_encode(out: &mut String, text: &str, spared: &[u8]) {
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-._~".contains(&byte) || spared.contains(&byte) {
            out.push(byte.into());
        } else {
            out.push('%');
            out.extend([byte >> 4, byte & 15].map(|n| char::from(b"0123456789ABCDEF"[n as usize])));
        }
    }
}
