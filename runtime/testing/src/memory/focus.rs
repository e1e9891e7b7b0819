//! The focus, and the modal dialogs that hold it.

use super::MemoryHost;
use super::events::EventState;
use super::node::Node;
use super::stored::Stored;
use motet_core::host::Property;

const IS_MODAL: Property<'static> = Property("motet:modal");
/// Where the focus goes back to when a dialog closes.
const OPENER: Property<'static> = Property("motet:opener");

impl Node {
    fn is_focusable(&self) -> bool {
        let is_focusable_kind = match self.tag().unwrap_or_default() {
            _ if self.is_control() => self.control_type() != "hidden",
            "a" if self.has_attribute("href") => true,
            "summary" | "iframe" => true,
            _ => {
                self.has_attribute("tabindex")
                    || self.attribute("contenteditable").is_some_and(|it| it != "false")
            }
        };
        is_focusable_kind && self.is_connected() && !self.is_disabled() && !self.is_hidden()
    }

    /// Its place in the order that Tab follows, if it has one. Equals go in document order.
    fn tab_rank(&self) -> Option<u32> {
        let is_passed_over = !self.is_chosen() && self.rivals().iter().any(Node::is_chosen);
        match self.attribute("tabindex").and_then(|index| index.parse::<i32>().ok()) {
            _ if !self.is_focusable() || is_passed_over => None,
            None | Some(0) => Some(u32::MAX),
            Some(index) => index.try_into().ok(),
        }
    }
}

impl MemoryHost {
    pub(crate) fn focused(&self) -> Option<Node> {
        self.focused.borrow().clone()
    }

    pub(crate) fn focus(&self, node: &Node) {
        let earlier = self.focused();
        if earlier.as_ref() == Some(node) || !node.is_focusable() {
            return;
        }
        self.drop_focus(Some(node));
        // A `blur` listener may have moved the focus, or taken the node away.
        if self.focused().is_some() || !node.is_focusable() {
            return;
        }
        self.focused.replace(Some(node.clone()));
        for name in ["focus", "focusin"] {
            if self.focused().as_ref() == Some(node) {
                self.fire_focus_event(node, name, earlier.as_ref());
            }
        }
    }

    pub(crate) fn blur(&self, node: &Node) {
        if self.focused().as_ref() == Some(node) {
            self.drop_focus(None);
        }
    }

    /// Chromium blurs an element that is removed, while it is still in its place.
    pub(super) fn blur_within(&self, node: &Node) {
        if self.focused().is_some_and(|focused| node.contains(&focused)) {
            self.drop_focus(None);
        }
    }

    /// Takes the focus from what has been disabled or hidden, as a browser does with its next frame.
    pub(crate) fn fix_up_focus(&self) -> bool {
        let is_lost = self.focused().is_some_and(|node| !node.is_focusable());
        if is_lost {
            self.drop_focus(None);
        }
        is_lost
    }

    /// The default action of a mouse button going down.
    pub(crate) fn focus_around(&self, node: &Node) {
        match node.lineage().find(Node::is_focusable) {
            Some(node) => self.focus(&node),
            None => self.drop_focus(None),
        }
    }

    /// The default action of Tab going down. After the last stop, the focus leaves the page.
    pub(crate) fn focus_after(&self, node: &Node) {
        let root = self.modal_dialog().unwrap_or_else(|| self.body.clone());
        let (nodes, group): (Vec<_>, _) = (root.subtree().collect(), node.rivals());
        let own = (nodes.iter().position(|other| other == node).filter(|_| *node != root))
            .map(|position| (node.tab_rank().unwrap_or(u32::MAX), position));
        let stops = nodes.iter().enumerate().filter(|(_, stop)| !group.contains(stop));
        let places = stops.filter_map(|(position, stop)| Some((stop.tab_rank()?, position)));
        match places.filter(|place| Some(*place) > own).min() {
            Some((_, position)) => self.focus(&nodes[position]),
            None => self.drop_focus(None),
        }
    }

    fn drop_focus(&self, next: Option<&Node>) {
        if let Some(node) = self.focused.take() {
            self.commit_edit(&node);
            self.fire_focus_event(&node, "blur", next);
            self.fire_focus_event(&node, "focusout", next);
        }
    }

    fn fire_focus_event(&self, node: &Node, name: &str, related: Option<&Node>) {
        let event = EventState::usual(name);
        event.fields.set(Property::RELATED_TARGET, Stored::node(related.cloned()));
        self.propagate(node, &event);
    }

    pub(super) fn modal_dialog(&self) -> Option<Node> {
        let is_modal = |node: &Node| node.expandos.get(IS_MODAL).is_truthy();
        self.body.descendants().filter(|node| node.has_attribute("open") && is_modal(node)).last()
    }

    pub(super) fn show_modal(&self, dialog: &Node) {
        if !dialog.has_attribute("open") {
            dialog.write_attribute("open", Some(""));
            dialog.expandos.set(IS_MODAL, true);
            dialog.expandos.set(OPENER, Stored::node(self.focused()));
            let focusable = || dialog.descendants().filter(Node::is_focusable);
            let first = focusable().find(|node| node.has_attribute("autofocus"));
            first.or_else(|| focusable().next()).iter().for_each(|node| self.focus(node));
        }
    }

    pub(super) fn close_dialog(&self, dialog: &Node) {
        if dialog.has_attribute("open") {
            dialog.write_attribute("open", None);
            dialog.expandos.set(IS_MODAL, false);
            self.blur_within(dialog);
            dialog.expandos.get(OPENER).as_node().iter().for_each(|node| self.focus(node));
            dialog.expandos.set(OPENER, Stored::NULL);
            let dialog = dialog.clone();
            self.later(move |host| _ = host.fire(&dialog, "close"));
        }
    }
}
