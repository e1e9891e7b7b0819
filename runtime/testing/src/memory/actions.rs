//! The default actions of clicks and keys.

use std::rc::Rc;

use super::MemoryHost;
use super::events::EventState;
use super::node::Node;
use super::stored::Stored;
use motet_core::host::Property;

impl Node {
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
        if event.is_called("change") {
            target.value_before_edit.take();
        }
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

    /// Fires `change` at a field whose text is no longer what it was before the user typed.
    pub(super) fn commit_edit(&self, field: &Node) {
        if field.value_before_edit.take().is_some_and(|before| Some(before) != field.value()) {
            self.fire(field, "change");
        }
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
        if node.html_tag() == "input" {
            self.commit_edit(node);
        }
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

    /// The default action of Escape going down.
    pub(crate) fn act_on_escape(&self, node: &Node) {
        let is_filled = node.value().is_some_and(|text| !text.is_empty());
        if node.control_type() == "search" && is_filled && !node.has_attribute("readonly") {
            node.edit_value("");
            self.fire(node, "input");
        } else if let Some(dialog) = self.modal_dialog()
            && self.fire(&dialog, "cancel")
        {
            self.close_dialog(&dialog);
        }
    }

    /// The default action of the space bar coming up.
    pub(crate) fn act_on_space(&self, node: &Node) {
        if matches!(node.html_tag(), "input" | "button" | "summary") && !node.is_editable() {
            self.click(node);
        }
    }
}
