//! `:style` and `v-show`. A style is held as text in which each declaration ends in `;`.

use super::{
    bound::{AttributeValue, Bound, Kind},
    target::Target,
};
use crate::{
    reactive::{Reactive, ReactiveKey, ReactiveMap, warn},
    view::thread_state::SHOW_OBSERVER,
};
use motet_formats::css::without_comments;
use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    fmt::Display,
};

impl Bound {
    #[inline]
    pub fn style(&mut self, value: &(impl StyleValue + ?Sized)) {
        value.add_to(self);
    }

    pub fn declare<M>(&mut self, name: &str, value: &(impl AttributeValue<M> + ?Sized)) {
        let mut written = Self::default();
        value.write(&mut written);
        self.add_declaration(name, &written.text);
    }

    /// Vue's style object, whose names may be in camel case. They are sorted, as a hash table's
    /// order differs between a server and a browser, and so that a shorthand precedes its parts.
    fn declare_all(&mut self, entries: impl Iterator<Item = (impl AsRef<str>, impl Display)>) {
        let mut entries: Vec<_> = entries.map(|it| (dashed(it.0.as_ref()), it.1)).collect();
        entries.sort_unstable_by(|first, second| first.0.cmp(&second.0));
        entries.iter().for_each(|(name, value)| self.declare(name, value));
    }

    pub fn show_if(&mut self, shown: bool) {
        self.hidden |= !shown;
    }

    fn add_declaration(&mut self, name: &str, value: &str) {
        let (name, value) = (name.trim_ascii(), value.trim_ascii());
        let is_name = !name.is_empty()
            && name.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b) || b > 127);
        if !is_name || value_length(value) != Some(value.len()) {
            return warn(
                &[
                    "motet: the style `",
                    name,
                    ": ",
                    value,
                    "` is not one declaration and was left out",
                ]
                .concat(),
            );
        }
        if !value.is_empty() {
            self.text.extend([name, ":", value, ";"]);
            self.kind = Kind::Text;
        }
    }

    fn add_declarations(&mut self, text: &str) {
        declarations(&without_comments(text))
            .for_each(|(name, value)| self.add_declaration(name, value));
    }

    pub(super) fn merge_style(&mut self, other: &Self) {
        self.add_declarations(&other.text);
        self.hidden |= other.hidden;
    }
}

/// `fontSize` as CSS spells it. A custom property keeps its case.
fn dashed(name: &str) -> String {
    if name.starts_with("--") {
        return name.into();
    }
    let dash = |letter: char| letter.is_ascii_uppercase().then_some('-');
    name.chars().flat_map(|it| dash(it).into_iter().chain([it.to_ascii_lowercase()])).collect()
}

/// Where the declaration at the start of `text` ends. `None` if it leaves a string or a bracket
/// open, or has anything else by which it could reach into what follows it.
fn value_length(text: &str) -> Option<usize> {
    let (bytes, mut open, mut at) = (text.as_bytes(), Vec::new(), 0);
    let mut is_escaped = false;
    while let Some(&byte) = bytes.get(at) {
        match (open.last().copied(), byte) {
            (Some(b'"' | b'\'' | RAW_URL), b'\\') => at += 1,
            (Some(b'"' | b'\''), b'\n' | b'\r' | b'\x0c') => return None,
            (Some(closer), _) if byte == closer => _ = open.pop(),
            (Some(RAW_URL), b')') => _ = open.pop(),
            (Some(b'"' | b'\'' | RAW_URL), _) => {}
            (None, b';') => return Some(at),
            (_, b'"' | b'\'') => open.push(byte),
            (_, b'\\') => (at, is_escaped) = (at + 1, true),
            // The escapes may spell `url`, after which quotes mean something else.
            (_, b'(') if is_escaped => return None,
            (_, b'(') => {
                let is_url = bytes[..at]
                    .last_chunk::<3>()
                    .is_some_and(|name| name.eq_ignore_ascii_case(b"url"));
                let is_quoted =
                    matches!(bytes[at + 1..].trim_ascii_start().first(), Some(b'"' | b'\''));
                open.push(if is_url && !is_quoted { RAW_URL } else { b')' });
            }
            (_, b'[') => open.push(b']'),
            (_, b',' | b':') => is_escaped = false,
            (_, b'{' | b'}' | b')' | b']') => return None,
            (_, b'/') if bytes.get(at + 1) == Some(&b'*') => return None,
            _ => {}
        }
        at += 1;
        // Inside `url(`, a quote or a bracket is an error that browsers recover from differently.
        if open.last() == Some(&RAW_URL) && matches!(bytes.get(at), Some(b'"' | b'\'' | b'(')) {
            return None;
        }
    }
    (open.is_empty() && at == bytes.len()).then_some(at)
}

/// Stands for the inside of an unquoted `url(`. It is no byte of any UTF-8 text.
const RAW_URL: u8 = 0xff;

fn declarations(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        loop {
            let (declaration, rest) =
                text.split_at_checked(value_length(text).unwrap_or(text.len()))?;
            text = rest.get(1..).unwrap_or_default();
            match declaration.bytes().position(|byte| byte == b':') {
                Some(colon) => {
                    return Some((declaration.get(..colon)?, declaration.get(colon + 1..)?));
                }
                None if text.is_empty() => return None,
                None => {}
            }
        }
    })
}

fn effective(style: &Bound, is_hidden: bool) -> Vec<(&str, &str)> {
    let mut all = Vec::new();
    for (name, value) in declarations(&style.text).chain(is_hidden.then_some(("display", "none"))) {
        all.retain(|&(earlier, _)| earlier != name);
        all.push((name, value));
    }
    all
}

/// Changes single declarations, so that those which script has set stay.
pub(super) fn apply_style(target: &Target<'_>, style: &Bound, old: &Bound) {
    let is_leaving = (style.hidden || old.hidden)
        && SHOW_OBSERVER.get().is_some_and(|observer| observer(target, style.hidden, old.hidden));
    let (new, old) = (effective(style, style.hidden && !is_leaving), effective(old, old.hidden));
    let mut changed = false;
    for (name, _) in old.iter().filter(|old| new.iter().all(|new| new.0 != old.0)) {
        target.host.set_style(target.node, name, None);
        changed = true;
    }
    for (position, declaration) in new.iter().enumerate() {
        // A shorthand resets its longhands, so all that follows a change is set again.
        changed |= old.get(position) != Some(declaration);
        if changed {
            target.host.set_style(target.node, declaration.0, Some(declaration.1));
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a `:style`",
    label = "expected a string, a map, a `(name, value)` pair, or an `Option` or a list of them",
    note = "to bind single declarations, write `:style={{ color: value }}`"
)]
pub trait StyleValue {
    fn add_to(&self, out: &mut Bound);
}

macro_rules! style_values {
    ($([$($generics:tt)*] $type:ty => |$this:ident, $out:ident| $add:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> StyleValue for $type {
            fn add_to(&self, $out: &mut Bound) {
                let $this = self;
                $add;
            }
        }
    )*};
}

style_values! {
    [] str => |text, out| out.add_declarations(text);
    [] String => |text, out| out.add_declarations(text);
    [] Bound => |built, out| out.merge_style(built);
    [N: AsRef<str>, V: Display] (N, V) => |pair, out| out.declare(pair.0.as_ref(), &pair.1);
    [T: StyleValue + ?Sized] &T => |value, out| T::add_to(value, out);
    [T: StyleValue] Option<T> => |value, out| value.as_slice().add_to(out);
    [T: StyleValue] [T] => |values, out| values.iter().for_each(|value| value.add_to(out));
    [T: StyleValue] Vec<T> => |values, out| values.as_slice().add_to(out);
    [T: StyleValue, const N: usize] [T; N] => |values, out| values.as_slice().add_to(out);
    [T: StyleValue] BTreeSet<T> => |values, out| values.iter().for_each(|value| value.add_to(out));
    [N: AsRef<str>, V: Display] BTreeMap<N, V> => |map, out| out.declare_all(map.iter());
    [N: AsRef<str>, V: Display, S] HashMap<N, V, S> => |map, out| out.declare_all(map.iter());
    [N: AsRef<str> + ReactiveKey, V: Reactive<Refs: Display>, P] ReactiveMap<N, V, P> =>
        |map, out| out.declare_all(map.iter());
}
