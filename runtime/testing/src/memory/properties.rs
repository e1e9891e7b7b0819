//! The properties of nodes.

use super::MemoryHost;
use super::node::{Kind, Node};
use super::parser::parse_fragment;
use super::stored::{Stored, Thing};
use motet_core::host::{Namespace, Property};

/// How a property mirrors an attribute.
enum Reflection {
    Text(String),
    Presence(String),
}

fn reflection(node: &Node, property: Property<'_>) -> Option<Reflection> {
    const TEXT: &str = "alt dir href id lang max method min name pattern placeholder rel role slot src step \
                        target title type";
    const PRESENCE: &str = "autofocus autoplay controls disabled hidden inert loop multiple noValidate open \
                            readOnly required";
    const GLOBAL: &str = "autofocus className dir hidden id inert lang role slot title";
    let is_among = |names: &str| names.split(' ').any(|name| name == property.0);
    if node.tag()?.contains('-') && !is_among(GLOBAL) {
        return None;
    }
    Some(match property.0 {
        "className" => Reflection::Text("class".to_owned()),
        "htmlFor" => Reflection::Text("for".to_owned()),
        "defaultChecked" => Reflection::Presence("checked".to_owned()),
        "defaultSelected" => Reflection::Presence("selected".to_owned()),
        name if is_among(TEXT) => Reflection::Text(name.to_owned()),
        name if is_among(PRESENCE) => Reflection::Presence(name.to_ascii_lowercase()),
        _ => return None,
    })
}

fn namespace_uri(namespace: Namespace) -> &'static str {
    match namespace {
        Namespace::Html => "http://www.w3.org/1999/xhtml",
        Namespace::Svg => "http://www.w3.org/2000/svg",
        Namespace::MathMl => "http://www.w3.org/1998/Math/MathML",
    }
}

fn is_choice(node: &Node, property: Property<'_>) -> bool {
    matches!(
        (node.html_tag(), property),
        ("input", Property::CHECKED) | ("option", Property::SELECTED)
    )
}

fn control_property(node: &Node, property: Property<'_>) -> Option<Stored> {
    Some(match (node.html_tag(), property) {
        _ if is_choice(node, property) => node.is_chosen().into(),
        ("output", Property::VALUE) => node.text_content().into(),
        (_, Property::VALUE) => node.value()?.into(),
        ("input" | "button", Property::TYPE) => node.control_type().into(),
        (_, Property("form")) if node.is_control() => Stored::node(node.form_owner()),
        ("select", Property::OPTIONS) => Stored::list(node.options().into_iter()),
        ("select", Property::SELECTED_INDEX) => node
            .options()
            .iter()
            .position(Node::is_chosen)
            .map_or(-1.0, |index| index as f64)
            .into(),
        _ => return None,
    })
}

fn element_property(node: &Node, property: Property<'_>) -> Option<Stored> {
    let tag = node.tag()?;
    Some(match property {
        Property::LOCAL_NAME => tag.into(),
        Property::TAG_NAME if node.html_tag().is_empty() => tag.into(),
        Property::TAG_NAME => tag.to_ascii_uppercase().into(),
        Property::NAMESPACE_URI => node.namespace().map(namespace_uri).into(),
        Property::INNER_HTML => node.inner_html().into(),
        Property::OUTER_HTML => node.outer_html().into(),
        // With no layout, what is shown is in view until a test says otherwise.
        Property::IS_INTERSECTING if node.expandos.get(property).is_null() => {
            (node.is_connected() && !node.is_hidden()).into()
        }
        Property::CLASS_LIST => Stored::Thing(Thing::ClassList(node.clone())),
        Property::STYLE => Stored::Thing(Thing::Style(node.clone())),
        _ => match reflection(node, property)? {
            Reflection::Text(name) => node.attribute(&name).unwrap_or_default().into(),
            Reflection::Presence(name) => node.has_attribute(&name).into(),
        },
    })
}

fn tree_property(node: &Node, property: Property<'_>) -> Option<Stored> {
    Some(match property {
        Property::NODE_TYPE => Stored::from(match node.kind {
            Kind::Element { .. } => 1,
            Kind::Text(_) => 3,
            Kind::Comment(_) | Kind::Marker => 8,
            Kind::Document => 9,
            Kind::Window => return None,
        }),
        Property::DATA if matches!(node.kind, Kind::Text(_)) => node.text_content().into(),
        Property::TEXT_CONTENT => node.text_content().into(),
        Property::IS_CONNECTED => node.is_connected().into(),
        Property::PARENT_NODE => Stored::node(node.parent()),
        Property::PARENT_ELEMENT => Stored::node(node.parent().filter(Node::is_element)),
        Property::FIRST_CHILD => Stored::node(node.first_child()),
        Property::LAST_CHILD => Stored::node(node.last_child()),
        Property::NEXT_SIBLING => Stored::node(node.next()),
        Property::PREVIOUS_SIBLING => Stored::node(node.previous()),
        Property::FIRST_ELEMENT_CHILD => Stored::node(node.children().find(Node::is_element)),
        Property::NEXT_ELEMENT_SIBLING => Stored::node(node.elements_after().next()),
        Property::PREVIOUS_ELEMENT_SIBLING => Stored::node(node.elements_before().next()),
        Property::CHILD_NODES => Stored::list(node.children()),
        Property::CHILDREN => Stored::list(node.children().filter(Node::is_element)),
        _ => return None,
    })
}

impl MemoryHost {
    pub(super) fn node_property(&self, node: &Node, property: Property<'_>) -> Stored {
        match (&node.kind, property) {
            (Kind::Window, Property::DOCUMENT) => Stored::node(Some(self.document.clone())),
            (Kind::Document, Property::DOCUMENT_ELEMENT) => Stored::node(node.first_child()),
            (Kind::Document, Property::BODY) => Stored::node(Some(self.body.clone())),
            (Kind::Document, Property::ACTIVE_ELEMENT) => {
                Stored::node(self.focused().or(Some(self.body.clone())))
            }
            (Kind::Window, _) => {
                self.window_property(property).unwrap_or_else(|| node.expandos.get(property))
            }
            _ => control_property(node, property)
                .or_else(|| element_property(node, property))
                .or_else(|| tree_property(node, property))
                .unwrap_or_else(|| node.expandos.get(property)),
        }
    }

    pub(super) fn set_node_property(&self, node: &Node, property: Property<'_>, value: Stored) {
        let tag = node.html_tag();
        match (&node.kind, property) {
            (Kind::Text(text), Property::DATA | Property::TEXT_CONTENT) => {
                drop(text.replace(value.to_text()))
            }
            (Kind::Element { .. }, Property::TEXT_CONTENT) => {
                let text = Some(value.to_text()).filter(|text| !text.is_empty());
                self.replace_children(node, text.as_deref().map(Node::text));
            }
            (Kind::Element { .. }, Property::INNER_HTML) => {
                self.replace_children(node, parse_fragment(&value.to_text(), node));
            }
            (Kind::Element { .. }, Property::STYLE) => {
                node.set_attribute("style", Some(&value.to_text()))
            }
            (_, Property::VALUE) if tag == "output" => {
                let text = Some(value.to_text()).filter(|text| !text.is_empty());
                self.replace_children(node, text.as_deref().map(Node::text));
            }
            _ if is_choice(node, property) => node.set_chosen(value.is_truthy()),
            (_, Property::VALUE)
                if node.value().is_some()
                    || matches!(tag, "li" | "meter" | "progress" | "data") =>
            {
                node.set_value(&value.to_text());
            }
            (_, Property::SELECTED_INDEX) if tag == "select" => {
                node.select_index(usize::try_from(value.to_number() as i64).ok());
            }
            _ => match reflection(node, property) {
                Some(Reflection::Text(name)) => node.write_attribute(&name, Some(&value.to_text())),
                Some(Reflection::Presence(name)) => {
                    node.write_attribute(&name, value.is_truthy().then_some(""))
                }
                None => node.expandos.set(property, value),
            },
        }
    }

    fn replace_children(&self, parent: &Node, children: impl IntoIterator<Item = Node>) {
        while let Some(child) = parent.first_child() {
            self.take_out(&child);
        }
        children.into_iter().for_each(|child| parent.attach(&child, None));
    }
}
