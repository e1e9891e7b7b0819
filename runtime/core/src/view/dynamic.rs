//! `<component :is>` with a value: a tag's name or a view.

use super::{Block, Cases, Cx, Key, View, attributes::Action, switch::switch};
use crate::{
    host::Template,
    reactive::{Error, StoredValue, check},
};
use motet_formats::skeleton::Writer;
use std::{
    collections::BTreeMap,
    sync::{Mutex, PoisonError},
};

#[derive(Clone, Default)]
pub enum Dynamic {
    #[default]
    Nothing,
    Tag(String, fn(&str) -> Option<&'static Template>),
    View(View),
}

#[diagnostic::on_unimplemented(
    message = "`:is` cannot show a `{Self}`",
    label = "expected a tag's name, a view, or an `if` or `match` whose arms name components"
)]
pub trait IntoDynamic {
    fn to_dynamic(&self) -> Dynamic;
}

impl IntoDynamic for str {
    fn to_dynamic(&self) -> Dynamic {
        Dynamic::Tag(self.into(), template_of)
    }
}

impl IntoDynamic for String {
    fn to_dynamic(&self) -> Dynamic {
        self.as_str().to_dynamic()
    }
}

impl IntoDynamic for View {
    fn to_dynamic(&self) -> Dynamic {
        Dynamic::View(self.clone())
    }
}

impl<T: IntoDynamic + ?Sized> IntoDynamic for &T {
    fn to_dynamic(&self) -> Dynamic {
        T::to_dynamic(self)
    }
}

impl<T: IntoDynamic> IntoDynamic for Option<T> {
    fn to_dynamic(&self) -> Dynamic {
        self.as_ref().map_or(Dynamic::Nothing, T::to_dynamic)
    }
}

/// Templates are never freed, so names that come from users' data must not add them without end.
const TAG_LIMIT: usize = 1000;

fn template_of(tag: &str) -> Option<&'static Template> {
    static TEMPLATES: Mutex<BTreeMap<String, &'static Template>> = Mutex::new(BTreeMap::new());
    let is_name = tag.starts_with(|first: char| first.is_ascii_alphabetic())
        && tag.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte));
    let mut templates = TEMPLATES.lock().unwrap_or_else(PoisonError::into_inner);
    if is_name
        && !tag.eq_ignore_ascii_case("script")
        && templates.len() < TAG_LIMIT
        && !templates.contains_key(tag)
    {
        let mut nodes = Writer::default();
        nodes.open(tag);
        nodes.address();
        nodes.close();
        templates.insert(tag.into(), Template::leak(nodes));
    }
    templates.get(tag).copied()
}

type RenderElement = Box<dyn Fn(&Cx, &'static Template) -> Block>;

struct Choice {
    get: Box<dyn Fn() -> Dynamic>,
    element: RenderElement,
    on_view: Option<Action>,
    chosen: Dynamic,
}

impl Cases for Choice {
    fn choose(&mut self) -> Option<Key> {
        // The former view lives until the new one is made, so their addresses differ.
        self.chosen = (self.get)();
        match &self.chosen {
            Dynamic::Nothing => None,
            Dynamic::Tag(tag, _) => Some(Key::of(tag)),
            Dynamic::View(view) => Some(view.identity()),
        }
    }

    fn render(&self, cx: &Cx) -> Block {
        match &self.chosen {
            Dynamic::View(view) => {
                // Its address is the branch's key, so no other view may get it while that lives.
                StoredValue::new(view.clone());
                let block = view.render(cx);
                if let (Some(action), &Block::Node(root)) = (&self.on_view, &block) {
                    action(cx, root);
                }
                return block;
            }
            Dynamic::Tag(tag, template_of) => match template_of(tag) {
                Some(template) => return (self.element)(cx, template),
                None => check(Err(Error::msg(["`:is` refuses the tag name `", tag, "`"].concat()))),
            },
            Dynamic::Nothing => {}
        }
        super::marker(cx)
    }
}

/// Shows what `get` gives. `element` binds the attributes and content, if that is a tag, and
/// `on_view` gets the root of a view that has a fixed one.
pub fn dynamic(
    cx: &Cx,
    get: Box<dyn Fn() -> Dynamic>,
    element: RenderElement,
    on_view: Option<Action>,
) -> Block {
    switch(cx, Box::new(Choice { get, element, on_view, chosen: Dynamic::Nothing }))
}
