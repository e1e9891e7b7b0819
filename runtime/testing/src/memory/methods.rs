//! The methods of this host's objects.

use std::rc::Rc;

use super::MemoryHost;
use super::events::EventState;
use super::node::{Kind, Node};
use super::selector::Selector;
use super::stored::{Answer, Fields, Stored, Thing};
use motet_core::host::{Method, Property};

impl MemoryHost {
    /// Gives `None` for a method that `thing` does not have here.
    pub(super) fn call_method(
        &self,
        thing: &Thing,
        method: Method<'_>,
        arguments: &[Stored],
    ) -> Option<Answer> {
        let first = arguments.first().unwrap_or(&Stored::NULL);
        match (thing, method) {
            (Thing::Event(event), _) => event.call(method, arguments),
            (Thing::Service(service), _) => self.service_method(*service, method, arguments),
            (Thing::ClassList(node), _) => class_list_method(node, method, &first.to_text()),
            (Thing::Style(node), Method::GET_PROPERTY_VALUE) => {
                Some(Ok(node.style(&first.to_text()).unwrap_or_default().into()))
            }
            (Thing::List(nodes), Method::ITEM) => {
                Some(Ok(Stored::node(nodes.get(first.to_number() as usize).cloned())))
            }
            (
                Thing::Node(node),
                Method::QUERY_SELECTOR
                | Method::QUERY_SELECTOR_ALL
                | Method::MATCHES
                | Method::CLOSEST,
            ) => Some(
                Selector::parse(&first.to_text())
                    .map(|selector| self.search(node, method, &selector)),
            ),
            (Thing::Node(node), _) => self.node_method(node, method, arguments).map(Ok),
            _ => None,
        }
    }

    fn search(&self, node: &Node, method: Method<'_>, selector: &Selector) -> Stored {
        let focused = self.focused();
        let matches = |node: &Node| selector.matches(node, focused.as_ref());
        match method {
            Method::MATCHES => matches(node).into(),
            Method::CLOSEST => Stored::node(node.lineage().find(matches)),
            Method::QUERY_SELECTOR => Stored::node(node.descendants().find(matches)),
            _ => Stored::list(node.descendants().filter(matches)),
        }
    }

    fn node_method(&self, node: &Node, method: Method<'_>, arguments: &[Stored]) -> Option<Stored> {
        let first = arguments.first().unwrap_or(&Stored::NULL);
        Some(match (&node.kind, method, first) {
            (_, Method::DISPATCH_EVENT, Stored::Thing(Thing::Event(event))) => {
                self.dispatch(node, event).into()
            }
            (Kind::Window, Method::GET_COMPUTED_STYLE, _) => {
                Stored::Thing(Thing::Style(first.as_node()?.clone()))
            }
            (Kind::Window, Method::SCROLL_TO, _) => {
                self.scroll_to(first.to_number(), arguments.get(1)?.to_number());
                Stored::NULL
            }
            (Kind::Window, Method::MATCH_MEDIA, _) => {
                Stored::node(Some(self.match_media(&first.to_text())))
            }
            (Kind::Document, Method::GET_ELEMENT_BY_ID, _) => {
                Stored::node(node.element_with_id(&first.to_text()))
            }
            (Kind::Document, Method::CREATE_EVENT, _) => {
                Stored::Thing(Thing::Event(Rc::new(EventState::default())))
            }
            (_, Method::CONTAINS, _) => {
                first.as_node().is_some_and(|other| node.contains(other)).into()
            }
            (Kind::Element { .. }, Method::GET_ATTRIBUTE, _) => {
                node.attribute(&first.to_text()).into()
            }
            (Kind::Element { .. }, Method::HAS_ATTRIBUTE, _) => {
                node.has_attribute(&first.to_text()).into()
            }
            (Kind::Element { .. }, Method::GET_BOUNDING_CLIENT_RECT, _) => bounding_rect(node),
            (Kind::Element { .. }, ..) => {
                self.act(node, method, arguments)?;
                Stored::NULL
            }
            _ => return None,
        })
    }

    fn act(&self, element: &Node, method: Method<'_>, arguments: &[Stored]) -> Option<()> {
        let select = |start: f64, end: f64| {
            let length = element.value().unwrap_or_default().encode_utf16().count() as f64;
            element.expandos.set(Property::SELECTION_START, start.min(end).min(length));
            element.expandos.set(Property::SELECTION_END, end.min(length));
        };
        match (method, arguments) {
            (Method::FOCUS, _) => self.focus(element),
            (Method::BLUR, _) => self.blur(element),
            (Method::CLICK, _) => self.click(element),
            (Method::REMOVE, _) => self.take_out(element),
            (Method::SCROLL_INTO_VIEW, _) => self.scroll_into_view(element),
            (Method::SELECT, _) if element.is_editable() => {
                select(0.0, f64::INFINITY);
                self.focus(element);
            }
            (Method::SET_SELECTION_RANGE, [start, end, ..]) if element.is_editable() => {
                select(start.to_number(), end.to_number());
            }
            (Method::REQUEST_SUBMIT, _) if element.html_tag() == "form" => {
                self.submit(element, arguments.first().and_then(Stored::as_node));
            }
            (Method::SHOW_MODAL, _) if element.html_tag() == "dialog" => self.show_modal(element),
            (Method::CLOSE, _) if element.html_tag() == "dialog" => self.close_dialog(element),
            (Method::RESET, _) if element.html_tag() == "form" => self.reset(element),
            _ => return None,
        }
        Some(())
    }
}

fn class_list_method(node: &Node, method: Method<'_>, class: &str) -> Option<Answer> {
    let is_on = match method {
        Method::CONTAINS => return Some(Ok(node.has_class(class).into())),
        Method::ADD => true,
        Method::REMOVE => false,
        Method::TOGGLE => !node.has_class(class),
        _ => return None,
    };
    if class.is_empty() || class.contains(|c: char| c.is_ascii_whitespace()) {
        return Some(Err(format!("`{class}` is not one class name")));
    }
    node.switch_class(class, is_on);
    Some(Ok(if method == Method::TOGGLE { is_on.into() } else { Stored::NULL }))
}

/// Empty, unless a test has set the element's offset properties.
fn bounding_rect(element: &Node) -> Stored {
    let rect = Fields::default();
    for (side, offset) in [
        (Property::X, Property::OFFSET_LEFT),
        (Property::Y, Property::OFFSET_TOP),
        (Property::WIDTH, Property::OFFSET_WIDTH),
        (Property::HEIGHT, Property::OFFSET_HEIGHT),
    ] {
        rect.set(side, element.expandos.get(offset).to_number());
    }
    Stored::Thing(Thing::Record(Rc::new(rect)))
}
