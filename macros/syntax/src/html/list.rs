//! Lists of names, and tables of such lists.

use std::collections::HashMap;

pub fn names(list: &'static str) -> impl Iterator<Item = &'static str> {
    list.split_ascii_whitespace()
}

/// Searches for the substring, since macros run unoptimised and splitting the list is slow then.
pub fn has(list: &str, name: &str) -> bool {
    !name.is_empty()
        && !name.contains(' ')
        && list.match_indices(name).any(|(start, _)| {
            let (before, after) = (&list[..start], &list[start + name.len()..]);
            (before.is_empty() || before.ends_with(' '))
                && (after.is_empty() || after.starts_with(' '))
        })
}

/// The lists of a generated table, which has a line `key: names` for each.
pub fn rows(table: &'static str) -> HashMap<&'static str, &'static str> {
    table.lines().filter_map(|line| line.split_once(": ")).collect()
}
