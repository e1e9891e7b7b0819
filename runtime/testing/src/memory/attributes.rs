//! Attributes, with the classes and the inline style that two of them hold.

use std::borrow::Cow;

use super::node::Node;
use motet_core::host::Namespace;

const IMPORTANT: &str = " !important";

/// Whether Chromium's `setAttribute` takes `name`.
pub(super) fn is_attribute_name(name: &str) -> bool {
    !name.is_empty() && !name.contains(|c: char| c.is_ascii_whitespace() || "/>=\0".contains(c))
}

impl Node {
    pub(crate) fn attributes(&self) -> Vec<(String, String)> {
        self.attributes.borrow().clone()
    }

    pub(crate) fn attribute(&self, name: &str) -> Option<String> {
        let name = self.attribute_key(name);
        self.attributes
            .borrow()
            .iter()
            .find(|(key, _)| *key == name)
            .map(|(_, value)| value.clone())
    }

    pub(crate) fn has_attribute(&self, name: &str) -> bool {
        let name = self.attribute_key(name);
        self.attributes.borrow().iter().any(|(key, _)| *key == name)
    }

    /// As the browser host sets one: `style` goes through the CSSOM, which respaces it.
    pub(super) fn set_attribute(&self, name: &str, value: Option<&str>) {
        match value {
            Some(css) if name == "style" => self.write_declarations(&parse_declarations(css)),
            _ => self.write_attribute(name, value),
        }
    }

    pub(super) fn write_attribute(&self, name: &str, value: Option<&str>) {
        let name = self.attribute_key(name);
        let mut attributes = self.attributes.borrow_mut();
        let index = attributes.iter().position(|(key, _)| *key == name);
        match (index, value) {
            (Some(index), Some(value)) => value.clone_into(&mut attributes[index].1),
            (Some(index), None) => drop(attributes.remove(index)),
            (None, Some(value)) => attributes.push((name.to_string(), value.to_owned())),
            (None, None) => return,
        }
        drop(attributes);
        self.attribute_changed(&name);
    }

    fn attribute_key<'a>(&self, name: &'a str) -> Cow<'a, str> {
        if self.namespace() == Some(Namespace::Html)
            && name.contains(|c: char| c.is_ascii_uppercase())
        {
            name.to_ascii_lowercase().into()
        } else {
            name.into()
        }
    }

    /// Each class once, in the order written.
    pub(crate) fn classes(&self) -> Vec<String> {
        let mut classes: Vec<String> = Vec::new();
        for class in self.attribute("class").unwrap_or_default().split_ascii_whitespace() {
            if !classes.iter().any(|seen| seen == class) {
                classes.push(class.to_owned());
            }
        }
        classes
    }

    pub(crate) fn has_class(&self, class: &str) -> bool {
        self.attribute("class")
            .is_some_and(|list| list.split_ascii_whitespace().any(|own| own == class))
    }

    pub(super) fn switch_class(&self, class: &str, is_on: bool) {
        let mut classes = self.classes();
        if !is_on {
            classes.retain(|own| own != class);
        } else if !self.has_class(class) {
            classes.push(class.to_owned());
        }
        if is_on || self.has_attribute("class") {
            self.write_attribute("class", Some(&classes.join(" ")));
        }
    }

    /// The value of an inline declaration, without its priority.
    pub(crate) fn style(&self, name: &str) -> Option<String> {
        let name = property_key(name);
        let (_, value) = self.declarations().into_iter().find(|(key, _)| *key == name)?;
        Some(value.strip_suffix(IMPORTANT).unwrap_or(&value).to_owned())
    }

    pub(super) fn set_style(&self, name: &str, value: Option<&str>) {
        let name = property_key(name);
        let mut declarations = self.declarations();
        match value.filter(|value| !value.is_empty()) {
            // `setProperty` ignores a value that would end the declaration.
            Some(value) if split_declarations(value).len() > 1 => return,
            Some(value) => declare(&mut declarations, name, value),
            None => declarations.retain(|(key, _)| *key != name),
        }
        if declarations != self.declarations() {
            self.write_declarations(&declarations);
        }
    }

    /// Whether it or an ancestor has `display: none` inline, or the `hidden` attribute.
    pub(crate) fn is_hidden(&self) -> bool {
        self.lineage().any(|node| {
            node.style("display").map_or(node.has_attribute("hidden"), |it| it == "none")
        })
    }

    fn declarations(&self) -> Vec<(String, String)> {
        parse_declarations(&self.attribute("style").unwrap_or_default())
    }

    fn write_declarations(&self, declarations: &[(String, String)]) {
        let written: Vec<_> =
            declarations.iter().map(|(name, value)| format!("{name}: {value};")).collect();
        self.write_attribute("style", Some(&written.join(" ")));
    }
}

fn property_key(name: &str) -> String {
    if name.starts_with("--") { name.to_owned() } else { name.to_ascii_lowercase() }
}

fn declare(declarations: &mut Vec<(String, String)>, name: String, value: &str) {
    let value = match value.rsplit_once('!') {
        Some((plain, priority)) if priority.trim().eq_ignore_ascii_case("important") => {
            format!("{}{IMPORTANT}", plain.trim())
        }
        _ => value.trim().to_owned(),
    };
    let is_name =
        !name.is_empty() && name.chars().all(|c| c.is_alphanumeric() || c == '-' || c == '_');
    if !is_name || value.is_empty() {
        return;
    }
    match declarations.iter_mut().find(|(key, _)| *key == name) {
        Some((_, old)) => *old = value,
        None => declarations.push((name, value)),
    }
}

fn parse_declarations(css: &str) -> Vec<(String, String)> {
    let (mut declarations, css) = (Vec::new(), motet_formats::css::without_comments(css));
    for (name, value) in
        split_declarations(&css).into_iter().filter_map(|part| part.split_once(':'))
    {
        declare(&mut declarations, property_key(name.trim()), value);
    }
    declarations
}

/// Splits at each `;` outside quotes and brackets.
fn split_declarations(css: &str) -> Vec<&str> {
    let (mut depth, mut quote, mut is_escaped) = (0usize, None, false);
    css.split(|c| {
        match (c, quote) {
            _ if is_escaped => is_escaped = false,
            ('\\', _) => is_escaped = true,
            (_, Some(open)) if c == open => quote = None,
            (_, Some(_)) => {}
            ('"' | '\'', None) => quote = Some(c),
            ('(' | '[' | '{', None) => depth += 1,
            (')' | ']' | '}', None) => depth = depth.saturating_sub(1),
            _ => return c == ';' && depth == 0,
        }
        false
    })
    .collect()
}
