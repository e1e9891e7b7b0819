//! What the browser does of its own accord: moving the focus, and the default actions of events.

use std::rc::Rc;

use super::MemoryHost;
use super::events::EventState;
use super::node::Node;
use super::stored::Stored;
use crate::host::Property;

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

    /// Whether a click on it or inside it is its own to act on.
    fn takes_clicks(&self) -> bool {
        self.is_control()
            || matches!(self.html_tag(), "label" | "summary")
            || self.html_tag() == "a" && self.has_attribute("href")
    }

    fn is_submit_button(&self) -> bool {
        matches!(&*self.control_type(), "submit" | "image")
    }

    fn labelled_control(&self) -> Option<Node> {
        match self.attribute("for") {
            Some(id) => self.root().element_with_id(&id).filter(Node::is_control),
            None => {
                self.descendants().find(|node| node.is_control() && node.control_type() != "hidden")
            }
        }
    }

    /// Whether a user's clicks and keys do nothing here, as it is a disabled control or inside one.
    pub(crate) fn is_out_of_reach(&self) -> bool {
        self.lineage().any(|node| node.is_control() && node.is_disabled())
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

    /// Chromium blurs an element that is removed or moved, while it is still in its place.
    pub(super) fn blur_within(&self, node: &Node) {
        if self.focused().is_some_and(|focused| node.contains(&focused)) {
            self.drop_focus(None);
        }
    }

    fn drop_focus(&self, next: Option<&Node>) {
        if let Some(node) = self.focused.take() {
            self.fire_focus_event(&node, "blur", next);
            self.fire_focus_event(&node, "focusout", next);
        }
    }

    fn fire_focus_event(&self, node: &Node, name: &str, related: Option<&Node>) {
        let event = EventState::usual(name);
        event.fields.set(Property::RELATED_TARGET, Stored::node(related.cloned()));
        self.propagate(node, &event);
    }

    pub(super) fn show_modal(&self, dialog: &Node) {
        if !dialog.has_attribute("open") {
            dialog.write_attribute("open", Some(""));
            dialog.expandos.set(OPENER, Stored::node(self.focused()));
            let focusable = || dialog.descendants().filter(Node::is_focusable);
            let first = focusable().find(|node| node.has_attribute("autofocus"));
            first.or_else(|| focusable().next()).iter().for_each(|node| self.focus(node));
        }
    }

    pub(super) fn close_dialog(&self, dialog: &Node) {
        if dialog.has_attribute("open") {
            dialog.write_attribute("open", None);
            self.blur_within(dialog);
            dialog.expandos.get(OPENER).as_node().iter().for_each(|node| self.focus(node));
            dialog.expandos.set(OPENER, Stored::NULL);
            let dialog = dialog.clone();
            self.later(move |host| _ = host.fire(&dialog, "close"));
        }
    }

    /// The DOM's `click()`.
    pub(crate) fn click(&self, node: &Node) {
        if node.is_control() && node.is_disabled() || node.is_being_clicked.replace(true) {
            return;
        }
        let event = EventState::usual("click");
        event.fields.set(Property::BUTTON, 0);
        self.dispatch(node, &event);
        node.is_being_clicked.set(false);
    }

    /// Fires `event`, with the default action of a click, and tells whether its default stood.
    pub(crate) fn dispatch(&self, target: &Node, event: &Rc<EventState>) -> bool {
        let is_mouse_click = event.is_called("click") && !event.get(Property::BUTTON).is_null();
        let actor = target
            .lineage()
            .find(Node::takes_clicks)
            .filter(|actor| is_mouse_click && !actor.is_disabled());
        match actor {
            Some(input) if input.is_checkable() => self.toggle(&input, event),
            Some(actor) => {
                let stands = self.propagate(target, event);
                if stands && actor.html_tag() == "a" {
                    self.follow_link(&actor, event);
                } else if stands {
                    self.activate(&actor);
                }
                stands
            }
            None => self.propagate(target, event),
        }
    }

    /// Listeners see the new checkedness, which is undone if they prevent the default.
    fn toggle(&self, input: &Node, click: &Rc<EventState>) -> bool {
        let was_checked = input.is_chosen();
        let checked_rival = input.rivals().into_iter().find(Node::is_chosen);
        input.set_chosen(input.control_type() == "radio" || !was_checked);
        let stands = self.propagate(input, click);
        if !stands {
            input.set_chosen(was_checked);
            checked_rival.inspect(|rival| rival.set_chosen(true));
        } else if input.is_chosen() != was_checked && input.is_connected() {
            self.announce_change(input);
        }
        stands
    }

    pub(crate) fn announce_change(&self, control: &Node) {
        self.fire(control, "input");
        self.fire(control, "change");
    }

    fn activate(&self, actor: &Node) {
        match actor.html_tag() {
            "label" => {
                if let Some(control) = actor.labelled_control() {
                    self.focus(&control);
                    self.click(&control);
                }
            }
            "summary" => {
                if let Some(details) =
                    actor.parent().filter(|parent| parent.html_tag() == "details")
                {
                    details.write_attribute("open", (!details.has_attribute("open")).then_some(""));
                    self.fire(&details, "toggle");
                }
            }
            _ => match actor.form_owner() {
                Some(form) if actor.is_submit_button() && !actor.is_disabled() => {
                    self.submit(&form, Some(actor))
                }
                Some(form) if actor.control_type() == "reset" => self.reset(&form),
                _ => {}
            },
        }
    }

    pub(super) fn submit(&self, form: &Node, submitter: Option<&Node>) {
        if !form.is_connected() {
            return;
        }
        let skips_checks = form.has_attribute("novalidate")
            || submitter.is_some_and(|it| it.has_attribute("formnovalidate"));
        let invalid: Vec<_> = form
            .controls()
            .into_iter()
            .filter(|it| !skips_checks && it.is_value_missing())
            .collect();
        if invalid.is_empty() {
            let event = EventState::usual("submit");
            event.fields.set(Property::SUBMITTER, Stored::node(submitter.cloned()));
            self.propagate(form, &event);
        }
        let unhandled: Vec<_> =
            invalid.iter().filter(|control| self.fire(control, "invalid")).collect();
        if let Some(first) = unhandled.first() {
            self.focus(first);
        }
    }

    pub(super) fn reset(&self, form: &Node) {
        if self.fire(form, "reset") {
            form.controls().iter().for_each(Node::reset_control);
        }
    }

    /// The default action of Enter going down.
    pub(crate) fn act_on_enter(&self, node: &Node) {
        let is_button = matches!(&*node.control_type(), "submit" | "image" | "reset" | "button");
        if is_button || node.takes_clicks() && matches!(node.html_tag(), "a" | "summary") {
            self.click(node);
        } else if let Some(form) = node.form_owner().filter(|_| node.html_tag() == "input") {
            let controls = form.controls();
            let fields =
                controls.iter().filter(|it| it.html_tag() == "input" && it.is_editable()).count();
            match controls.iter().find(|control| control.is_submit_button()) {
                Some(button) => self.click(button),
                None if node.is_editable() && fields == 1 => self.submit(&form, None),
                None => {}
            }
        }
    }

    /// The default action of the space bar coming up.
    pub(crate) fn act_on_space(&self, node: &Node) {
        if matches!(node.html_tag(), "input" | "button" | "summary") && !node.is_editable() {
            self.click(node);
        }
    }
}
