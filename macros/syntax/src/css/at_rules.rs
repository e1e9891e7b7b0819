//! The at-rules that browsers know.

use super::{Mistake, tokens::Node};
use crate::suggest::closest;
use cssparser::Token;

/// At-rules that hold whatever the block around them holds.
pub const GROUPS: &str = "container layer media scope starting-style supports";
pub const DESCRIPTOR_RULES: &str = "\
    color-profile counter-style font-face font-feature-values font-palette-values function page \
    position-try property view-transition";
/// At-rules found only inside `@font-feature-values` or `@page`.
pub const INNER_RULES: &str = "\
    annotation character-variant historical-forms ornaments styleset stylistic swash bottom-center \
    bottom-left bottom-left-corner bottom-right bottom-right-corner left-bottom left-middle \
    left-top right-bottom right-middle right-top top-center top-left top-left-corner top-right \
    top-right-corner";

/// Whether it is `keyframes`, with any browser's prefix or none.
pub fn is_keyframes(name: &str) -> bool {
    name == "keyframes" || name.starts_with('-') && name.ends_with("-keyframes")
}

/// The unknown at-rules whose names are close to a known one.
pub fn misspelt(nodes: &[Node]) -> Vec<Mistake> {
    let mut found = Vec::new();
    for node in nodes {
        found.extend(misspelt(&node.children));
        let Token::AtKeyword(name) = &node.token else { continue };
        let lists = [GROUPS, DESCRIPTOR_RULES, INNER_RULES, "charset import keyframes namespace"];
        let meant = closest(name, lists.iter().flat_map(|list| list.split(' ')));
        if let Some(meant) =
            meant.filter(|it| !name.eq_ignore_ascii_case(it) && !name.starts_with('-'))
        {
            found.push(node.mistake(format!("browsers skip `@{name}`; did you mean `@{meant}`?")));
        }
    }
    found
}
