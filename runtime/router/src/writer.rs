//! Prints a route as a URL.

use super::escape::{needs_tilde, tidy};
use motet_formats::percent_encode;
use std::fmt::Display;

/// Its methods mirror those of the reader.
#[derive(Default)]
pub struct Writer {
    path: String,
    query: String,
    fragment: String,
}

impl Writer {
    pub(super) fn finish(self) -> String {
        [if self.path.is_empty() { "/" } else { &self.path }, &self.query, &self.fragment].concat()
    }

    pub fn verbatim(&mut self, url: &str) {
        self.path.push_str(&tidy(url));
    }

    pub fn fixed(&mut self, text: &str) {
        self.path.push('/');
        percent_encode(&mut self.path, text, b"@:,");
    }

    fn segment(&mut self, value: &dyn Display) {
        let value = value.to_string();
        self.fixed(&[if needs_tilde(&value) { "~" } else { "" }, &value].concat());
    }

    fn pair(&mut self, key: &str, value: &dyn Display) {
        self.query.push(if self.query.is_empty() { '?' } else { '&' });
        percent_encode(&mut self.query, key, b"");
        self.query.push('=');
        percent_encode(&mut self.query, &value.to_string(), b"@:,/");
    }

    pub fn parameter<T: Display>(&mut self, value: &T) {
        self.segment(value);
    }

    pub fn rest<T: Display>(&mut self, values: &[T]) {
        values.iter().for_each(|value| self.segment(value));
    }

    pub fn query<T: Display + PartialEq>(&mut self, key: &str, default: T, value: &T) {
        if *value != default {
            self.pair(key, value);
        }
    }

    pub fn optional_query<T: Display>(&mut self, key: &str, value: &Option<T>) {
        self.repeated_query(key, value.as_slice());
    }

    pub fn repeated_query<T: Display>(&mut self, key: &str, values: &[T]) {
        values.iter().for_each(|value| self.pair(key, value));
    }

    pub fn fragment<T: Display>(&mut self, value: &Option<T>) {
        if let Some(value) = value {
            self.fragment = "#".into();
            percent_encode(&mut self.fragment, &value.to_string(), b"@,/");
        }
    }
}
