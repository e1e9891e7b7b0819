//! An element of a page under test.

use std::fmt;
use std::rc::Rc;

use super::TestEvent;
use super::stage::Stage;
use crate::memory::{Kind, Node, Thing};
use motet_core::host::{Element, Namespace};

/// An element of a [`Page`](super::Page), to read and to act on as a user would.
///
/// Two are equal when they are the same node. Each action ends with a flush.
#[derive(Clone)]
pub struct TestElement {
    stage: Rc<Stage>,
    node: Node,
}

/// A child of a [`TestElement`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TestNode {
    /// An element.
    Element(TestElement),
    /// The content of a text node, which may be empty.
    Text(String),
}

/// Reading.
impl TestElement {
    pub(super) fn new(stage: &Rc<Stage>, node: Node) -> Self {
        Self { stage: Rc::clone(stage), node }
    }

    /// All the text inside it, exactly.
    #[must_use]
    pub fn text(&self) -> String {
        self.node.text_content()
    }

    /// Its markup, with its own tag and no markers.
    #[must_use]
    pub fn html(&self) -> String {
        self.node.outer_html()
    }

    /// The markup inside it.
    #[must_use]
    pub fn inner_html(&self) -> String {
        self.node.inner_html()
    }

    /// Its tag, as a template spells it.
    #[must_use]
    pub fn tag(&self) -> &str {
        self.node.tag().unwrap_or_default()
    }

    /// The vocabulary of its tag.
    #[must_use]
    pub fn namespace(&self) -> Namespace {
        self.node.namespace().unwrap_or_default()
    }

    /// The value of an attribute.
    #[must_use]
    pub fn attr(&self, name: &str) -> Option<String> {
        self.node.attribute(name)
    }

    /// The names and values of its attributes, in the order in which they were added.
    #[must_use]
    pub fn attrs(&self) -> Vec<(String, String)> {
        self.node.attributes()
    }

    /// Its classes.
    #[must_use]
    pub fn classes(&self) -> Vec<String> {
        self.node.classes()
    }

    /// Whether it has a class.
    #[must_use]
    pub fn has_class(&self, class: &str) -> bool {
        self.node.has_class(class)
    }

    /// The value of a declaration in its `style` attribute.
    #[must_use]
    pub fn style(&self, name: &str) -> Option<String> {
        self.node.style(name)
    }

    /// The current value of a form control or an option.
    ///
    /// # Panics
    ///
    /// If it is neither.
    #[track_caller]
    #[must_use]
    pub fn value(&self) -> String {
        let Some(value) = self.node.value() else {
            self.refuse("value", "a form control or an option")
        };
        value
    }

    /// Whether it is a checked checkbox or radio button.
    #[must_use]
    pub fn is_checked(&self) -> bool {
        self.node.html_tag() == "input" && self.node.is_chosen()
    }

    /// Whether it is a selected option.
    #[must_use]
    pub fn is_selected(&self) -> bool {
        self.node.html_tag() == "option" && self.node.is_chosen()
    }

    /// Whether it is disabled, by its own attribute or by a fieldset's.
    #[must_use]
    pub fn is_disabled(&self) -> bool {
        self.node.is_disabled()
    }

    /// Whether it has the focus.
    #[must_use]
    pub fn is_focused(&self) -> bool {
        self.stage.host.focused().as_ref() == Some(&self.node)
    }

    /// Whether it is still in the page.
    #[must_use]
    pub fn is_connected(&self) -> bool {
        self.node.is_connected()
    }

    /// Whether it is in the page, with no `hidden` attribute or inline `display: none` on it or above it.
    #[must_use]
    pub fn is_visible(&self) -> bool {
        self.node.is_connected() && !self.node.is_hidden()
    }

    /// The element that it is a child of.
    #[must_use]
    pub fn parent(&self) -> Option<TestElement> {
        self.node.parent().filter(Node::is_element).map(|node| Self::new(&self.stage, node))
    }

    /// Its child elements and text nodes, without comments and markers.
    #[must_use]
    pub fn child_nodes(&self) -> Vec<TestNode> {
        let view = |node: Node| match &node.kind {
            Kind::Text(text) => Some(TestNode::Text(text.borrow().clone())),
            _ => node.is_element().then(|| TestNode::Element(Self::new(&self.stage, node.clone()))),
        };
        self.node.children().filter_map(view).collect()
    }

    /// The first element inside it that matches `selector`.
    ///
    /// # Panics
    ///
    /// If there is none. The message shows this element.
    #[track_caller]
    pub fn find(&self, selector: &str) -> TestElement {
        match self.stage.search(&self.node, selector).next() {
            Some(element) => element,
            None => panic!("nothing matches `{selector}` inside:\n{}", self.html()),
        }
    }

    /// Every element inside it that matches `selector`, in document order.
    #[track_caller]
    #[must_use]
    pub fn find_all(&self, selector: &str) -> Vec<TestElement> {
        self.stage.search(&self.node, selector).collect()
    }

    /// Whether any element inside it matches `selector`.
    #[track_caller]
    #[must_use]
    pub fn exists(&self, selector: &str) -> bool {
        self.stage.search(&self.node, selector).next().is_some()
    }

    /// The element as components see it. What is done through that is not followed by a flush.
    #[must_use]
    pub fn element(&self) -> Element {
        self.stage.host.object(Thing::Node(self.node.clone())).into()
    }

    #[track_caller]
    fn refuse(&self, method: &str, wanted: &str) -> ! {
        panic!("`{method}` needs {wanted}, but this is:\n{}", self.html())
    }
}

/// Acting. A disabled control ignores every action but [`trigger`](Self::trigger).
impl TestElement {
    /// Fires `click`, with its default action: a box is checked, a label clicks its control, a button
    /// submits its form unless a `required` field is empty. No `mousedown` comes first, so the focus
    /// stays where it is: [`tap`](Self::tap) moves it.
    pub fn click(&self) {
        if !self.node.is_out_of_reach() {
            self.stage.act(|host| host.click(&self.node));
        }
    }

    /// Presses and releases the main mouse button on it. That fires the pointer's and the mouse's
    /// events, moves the focus to it or away from any other element, and then [clicks](Self::click).
    pub fn tap(&self) {
        if self.node.is_out_of_reach() {
            return;
        }
        let fires_mouse_events = self.trigger("pointerdown");
        if !fires_mouse_events || self.trigger("mousedown") {
            self.stage.act(|host| host.focus_around(&self.node));
        }
        if self.node.is_connected() {
            self.trigger("pointerup");
            if fires_mouse_events {
                self.trigger("mouseup");
            }
            self.click();
        }
    }

    /// Replaces a field's text and fires `input`, or picks a select's option by value and fires `input`
    /// and `change`. A field that has the focus fires its `change` when it loses it, or at Enter; for
    /// any other, go on with `trigger("change")`.
    ///
    /// # Panics
    ///
    /// If it is neither, or the select has no such option.
    #[track_caller]
    pub fn set_value(&self, value: &str) {
        let is_select = self.node.html_tag() == "select";
        if !is_select && !self.node.is_editable() {
            self.refuse("set_value", "a text field or a select");
        } else if is_select
            && !self.node.options().iter().any(|option| option.value().as_deref() == Some(value))
        {
            self.refuse("set_value", &format!("an option with the value `{value}`"));
        } else if self.node.is_disabled() || !is_select && self.node.has_attribute("readonly") {
            return;
        }
        if !is_select && self.is_focused() {
            self.node.edit_value(value);
        } else {
            self.node.set_value(value);
        }
        self.stage.act(|host| {
            host.fire(&self.node, "input");
            if is_select {
                host.fire(&self.node, "change");
            }
        });
    }

    /// Checks or unchecks a checkbox or radio button and fires `input` and `change`, unless it is so already.
    ///
    /// # Panics
    ///
    /// If it is neither.
    #[track_caller]
    pub fn set_checked(&self, checked: bool) {
        if !self.node.is_checkable() {
            self.refuse("set_checked", "a checkbox or a radio button");
        } else if self.node.is_chosen() != checked && !self.node.is_disabled() {
            self.node.set_chosen(checked);
            self.stage.act(|host| host.announce_change(&self.node));
        }
    }

    /// Selects exactly the options with these texts, and fires `input` and `change`.
    ///
    /// # Panics
    ///
    /// If it is not a select, or has no option with one of the texts.
    #[track_caller]
    pub fn select(&self, labels: impl IntoIterator<Item = impl AsRef<str>>) {
        if self.node.html_tag() != "select" {
            self.refuse("select", "a select");
        }
        let options = self.node.options();
        let mut chosen = Vec::new();
        for label in labels {
            let label = label.as_ref();
            match options.iter().find(|option| option.label() == label.trim_ascii()) {
                Some(option) => chosen.push(option),
                None => self.refuse("select", &format!("an option that reads `{label}`")),
            }
        }
        if !self.node.is_disabled() {
            self.node.select_index(None);
            chosen.iter().for_each(|option| option.set_chosen(true));
            self.stage.act(|host| host.announce_change(&self.node));
        }
    }

    /// Presses and releases a key, named as `KeyboardEvent::key` names it. Enter submits a field's form,
    /// Enter or a space clicks a button, Tab moves the focus on, and Escape empties a search field or
    /// cancels a modal dialog. No text is typed: that is [`set_value`](Self::set_value).
    pub fn press(&self, key: &str) {
        if self.node.is_out_of_reach() {
            return;
        }
        let fire = |name| self.trigger(TestEvent::new(name).key(key));
        let types = key == "Enter" || key.chars().count() == 1;
        let stands = fire("keydown") && (!types || fire("keypress"));
        self.stage.act(|host| match key {
            "Enter" if stands => host.act_on_enter(&self.node),
            "Escape" if stands => host.act_on_escape(&self.node),
            "Tab" if stands => host.focus_after(&self.node),
            _ => {}
        });
        // An element that the key has taken off the page does not hear it come up.
        if self.node.is_connected() && fire("keyup") && stands && key == " " {
            self.stage.act(|host| host.act_on_space(&self.node));
        }
    }

    /// Gives it the focus, if it can have it.
    pub fn focus(&self) {
        self.stage.act(|host| host.focus(&self.node));
    }

    /// Takes the focus from it, if it has it.
    pub fn blur(&self) {
        self.stage.act(|host| host.blur(&self.node));
    }

    /// Fires one event, as the DOM's `dispatchEvent` does, and gives `false` if a listener prevented its
    /// default. It takes a name, such as `"dblclick"`, or a [`TestEvent`].
    pub fn trigger(&self, event: impl Into<TestEvent>) -> bool {
        self.stage.act(|host| host.dispatch(&self.node, &event.into().build()))
    }
}

impl PartialEq for TestElement {
    fn eq(&self, other: &Self) -> bool {
        self.node == other.node
    }
}

impl Eq for TestElement {}

impl fmt::Debug for TestElement {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.html())
    }
}
