//! A page as a browser would read it.

use html5ever::{parse_document, tendril::TendrilSink};
use markup5ever_rcdom::{Handle, NodeData, RcDom};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parsed {
    pub tag: String,
    pub attributes: Vec<(String, String)>,
    /// All the text inside it.
    pub text: String,
    pub children: Vec<Parsed>,
}

impl Parsed {
    pub fn document(html: &str) -> Self {
        Self::of(&parse_document(RcDom::default(), Default::default()).one(html).document)
    }

    /// A body that holds `html`.
    pub fn body(html: &str) -> Self {
        Self::document(&format!("<!doctype html><body>{html}")).find("body").clone()
    }

    fn of(node: &Handle) -> Self {
        let mut parsed = Self::default();
        if let NodeData::Element { name, attrs, .. } = &node.data {
            parsed.tag = name.local.to_string();
            let attrs = attrs.borrow();
            let pairs = attrs.iter().map(|it| (it.name.local.to_string(), it.value.to_string()));
            parsed.attributes = pairs.collect();
        }
        for child in node.children.borrow().iter() {
            match &child.data {
                NodeData::Text { contents } => parsed.text += &contents.borrow(),
                NodeData::Element { .. } => {
                    let child = Self::of(child);
                    parsed.text += &child.text;
                    parsed.children.push(child);
                }
                _ => {}
            }
        }
        parsed
    }

    pub fn descendants(&self) -> Vec<&Self> {
        self.children.iter().flat_map(|it| [it].into_iter().chain(it.descendants())).collect()
    }

    pub fn tags(&self) -> Vec<&str> {
        self.descendants().into_iter().map(|it| it.tag.as_str()).collect()
    }

    #[track_caller]
    pub fn find(&self, tag: &str) -> &Self {
        let found = self.descendants().into_iter().find(|it| it.tag == tag);
        found.unwrap_or_else(|| panic!("no <{tag}> in {self:?}"))
    }

    pub fn attr(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|it| it.0 == name).map(|it| it.1.as_str())
    }
}
