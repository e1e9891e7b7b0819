//! The state of form controls, by the HTML standard's rules as Chromium follows them.

use super::node::Node;

/// What an input's `value` property stands for.
#[derive(PartialEq)]
enum ValueMode {
    /// The text being edited.
    Edited,
    /// The attribute, or this in its absence.
    Attribute(&'static str),
}

impl Node {
    /// The `type` of an input or a button, and empty for any other node.
    pub(crate) fn control_type(&self) -> String {
        const INPUTS: &str = "button checkbox color date datetime-local email file hidden image month number \
                              password radio range reset search submit tel time url week";
        let (known, default) = match self.html_tag() {
            "input" => (INPUTS, "text"),
            "button" => ("button reset", "submit"),
            _ => return String::new(),
        };
        let written = self.attribute("type").unwrap_or_default().to_ascii_lowercase();
        if known.split(' ').any(|known| known == written) { written } else { default.to_owned() }
    }

    pub(crate) fn is_checkable(&self) -> bool {
        matches!(&*self.control_type(), "checkbox" | "radio")
    }

    pub(super) fn is_control(&self) -> bool {
        matches!(self.html_tag(), "input" | "button" | "select" | "textarea")
    }

    pub(crate) fn is_disabled(&self) -> bool {
        match self.html_tag() {
            "option" | "optgroup" => {
                let is_off = |node: &Node| node.has_attribute("disabled");
                is_off(self)
                    || self
                        .parent()
                        .is_some_and(|group| group.html_tag() == "optgroup" && is_off(&group))
            }
            tag if self.is_control() || tag == "fieldset" => {
                self.has_attribute("disabled")
                    || self.lineage().any(|node| node.is_child_of_disabled_fieldset())
            }
            _ => false,
        }
    }

    fn is_child_of_disabled_fieldset(&self) -> bool {
        self.parent().is_some_and(|parent| {
            parent.html_tag() == "fieldset"
                && parent.has_attribute("disabled")
                && parent.children().find(|child| child.html_tag() == "legend").as_ref()
                    != Some(self)
        })
    }

    pub(super) fn form_owner(&self) -> Option<Node> {
        match self.attribute("form") {
            Some(id) => self.root().element_with_id(&id).filter(|form| form.html_tag() == "form"),
            None => self.enclosing("form"),
        }
    }

    /// The controls of a form, in document order.
    pub(super) fn controls(&self) -> Vec<Node> {
        self.root()
            .descendants()
            .filter(|node| node.is_control() && node.form_owner().as_ref() == Some(self))
            .collect()
    }

    pub(super) fn element_with_id(&self, id: &str) -> Option<Node> {
        self.subtree().find(|node| node.attribute("id").as_deref() == Some(id))
    }

    fn value_mode(&self) -> ValueMode {
        match &*self.control_type() {
            "checkbox" | "radio" => ValueMode::Attribute("on"),
            "hidden" | "submit" | "image" | "reset" | "button" => ValueMode::Attribute(""),
            _ => ValueMode::Edited,
        }
    }

    /// Whether it is a field that one types into or slides.
    pub(crate) fn is_editable(&self) -> bool {
        matches!(self.html_tag(), "input" | "textarea") && self.value_mode() == ValueMode::Edited
    }

    /// `None` for an element that is no control.
    pub(crate) fn value(&self) -> Option<String> {
        let dirty = self.dirty_value.borrow().clone();
        Some(match (self.html_tag(), self.value_mode()) {
            (_, ValueMode::Attribute(default)) => {
                self.attribute("value").unwrap_or_else(|| default.to_owned())
            }
            ("input", _) => {
                self.sanitize(&dirty.or_else(|| self.attribute("value")).unwrap_or_default())
            }
            ("textarea", _) => dirty
                .unwrap_or_else(|| self.text_content())
                .replace("\r\n", "\n")
                .replace('\r', "\n"),
            ("option", _) => self.attribute("value").unwrap_or_else(|| self.label()),
            ("select", _) => self
                .options()
                .iter()
                .find(|it| it.is_chosen())
                .and_then(Node::value)
                .unwrap_or_default(),
            _ => return None,
        })
    }

    pub(crate) fn set_value(&self, value: &str) {
        if self.html_tag() == "select" {
            self.select_index(
                self.options().iter().position(|option| option.value().as_deref() == Some(value)),
            );
        } else if self.is_editable() {
            let value =
                if self.html_tag() == "input" { self.sanitize(value) } else { value.to_owned() };
            self.dirty_value.replace(Some(value));
        } else {
            self.write_attribute("value", Some(value));
        }
    }

    /// As [`Self::set_value`], by typing in the focused field.
    pub(crate) fn edit_value(&self, value: &str) {
        let before = self.value_before_edit.take().or_else(|| self.value());
        self.set_value(value);
        self.value_before_edit.replace(before);
    }

    fn sanitize(&self, value: &str) -> String {
        let line = value.replace(['\r', '\n'], "");
        match &*self.control_type() {
            "email" | "url" => line.trim_ascii().to_owned(),
            "number" => parse_number(value).map_or_else(String::new, |_| line),
            "range" => self.nearest_in_range(parse_number(value)).to_string(),
            "date" if !is_date(value) => String::new(),
            "color" if is_hex_colour(value) => line.to_ascii_lowercase(),
            "color" => "#000000".to_owned(),
            _ => line,
        }
    }

    fn nearest_in_range(&self, value: Option<f64>) -> f64 {
        let limit = |name| self.attribute(name).as_deref().and_then(parse_number);
        let min = limit("min").unwrap_or(0.0);
        let max = limit("max").unwrap_or(100.0).max(min);
        let value = value.unwrap_or(min.midpoint(max)).clamp(min, max);
        if self.attribute("step").is_some_and(|step| step.eq_ignore_ascii_case("any")) {
            return value;
        }
        let step = limit("step").filter(|step| *step > 0.0).unwrap_or(1.0);
        // Chromium reckons in decimals, so 0.1 steps give 0.3 and not 0.30000000000000004.
        let decimal = |number: f64| (number * 1e10).round() / 1e10;
        let stepped = decimal(min + decimal((value - min) / step).round() * step);
        if stepped > max { decimal(stepped - step) } else { stepped }
    }

    /// An option's text, with its white space collapsed.
    pub(crate) fn label(&self) -> String {
        self.text_content().split_ascii_whitespace().collect::<Vec<_>>().join(" ")
    }

    /// An input's checkedness, or an option's selectedness.
    pub(crate) fn is_chosen(&self) -> bool {
        self.is_chosen.get()
    }

    pub(crate) fn set_chosen(&self, is_chosen: bool) {
        self.is_choice_dirty.set(true);
        self.choose(is_chosen);
    }

    fn choose(&self, is_chosen: bool) {
        self.is_chosen.set(is_chosen);
        self.exclude_rivals();
        if self.html_tag() == "option" {
            self.settle_select();
        }
    }

    /// The other buttons of a radio group.
    pub(super) fn rivals(&self) -> Vec<Node> {
        let mut group = self.radio_group().unwrap_or_default();
        group.retain(|member| member != self);
        group
    }

    fn radio_group(&self) -> Option<Vec<Node>> {
        let name_of = |node: &Node| {
            (node.control_type() == "radio").then(|| node.attribute("name")).flatten()
        };
        let name = name_of(self).filter(|name| !name.is_empty())?;
        let form = self.form_owner();
        let is_member =
            |node: &Node| name_of(node).as_ref() == Some(&name) && node.form_owner() == form;
        Some(self.root().subtree().filter(is_member).collect())
    }

    fn exclude_rivals(&self) {
        if self.is_chosen() && self.html_tag() == "option" {
            self.replace_chosen_option();
        } else if self.is_chosen() {
            self.rivals().iter().for_each(|rival| rival.is_chosen.set(false));
        }
    }

    pub(super) fn child_arrived(&self, child: &Node) {
        child.subtree().for_each(|node| node.exclude_rivals());
        self.child_left(child);
    }

    pub(super) fn child_left(&self, child: &Node) {
        if child.subtree().any(|node| node.html_tag() == "option") {
            self.settle_select();
        }
    }

    pub(super) fn attribute_changed(&self, name: &str) {
        match (self.html_tag(), name) {
            ("input", "checked") | ("option", "selected") if !self.is_choice_dirty.get() => {
                self.choose(self.has_attribute(name));
            }
            ("input", "type") => {
                if !self.is_editable()
                    && let Some(value) = self.dirty_value.take().filter(|value| !value.is_empty())
                {
                    self.write_attribute("value", Some(&value));
                }
                self.exclude_rivals();
            }
            // A slider that a limit has moved stays there when the limit is lifted.
            ("input", "min" | "max" | "step") if self.dirty_value.borrow().is_some() => {
                self.dirty_value.replace(self.value());
            }
            ("input", "name") => self.exclude_rivals(),
            ("select", "multiple" | "size") => self.keep_one_option(),
            _ => {}
        }
    }

    /// Puts a control back to what its markup says.
    pub(super) fn reset_control(&self) {
        self.dirty_value.take();
        self.is_choice_dirty.set(false);
        if self.html_tag() == "select" {
            for option in self.options() {
                option.is_choice_dirty.set(false);
                option.is_chosen.set(option.has_attribute("selected"));
            }
            self.keep_one_option();
        } else {
            self.choose(self.has_attribute("checked"));
        }
    }

    /// Whether it is `required` and has no value: the one constraint that this host checks.
    pub(super) fn is_value_missing(&self) -> bool {
        if !self.has_attribute("required") || self.is_disabled() {
            false
        } else if self.is_checkable() {
            !self.is_chosen() && !self.rivals().iter().any(Node::is_chosen)
        } else {
            (self.html_tag() == "select" || self.is_editable() && !self.has_attribute("readonly"))
                && self.value().is_none_or(|value| value.is_empty())
        }
    }
}

/// HTML's "valid floating-point number", which is stricter than Rust's.
fn parse_number(text: &str) -> Option<f64> {
    let mantissa = text.split(['e', 'E']).next()?;
    let is_valid = !text.starts_with('+') && mantissa.ends_with(|c: char| c.is_ascii_digit());
    text.parse().ok().filter(|number: &f64| is_valid && number.is_finite())
}

/// HTML's "valid date string".
fn is_date(text: &str) -> bool {
    let number = |part: &str| part.parse::<u32>().ok().filter(|_| !part.starts_with('+'));
    let [year, month, day] = text.split('-').collect::<Vec<_>>()[..] else { return false };
    let is_padded = year.len() >= 4 && month.len() == 2 && day.len() == 2;
    let (Some(year @ 1..), Some(month @ 1..=12), Some(day @ 1..)) =
        (number(year), number(month), number(day))
    else {
        return false;
    };
    let days = match month {
        2 => 28 + u32::from(year % 4 == 0 && (year % 100 != 0 || year % 400 == 0)),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    is_padded && day <= days
}

fn is_hex_colour(text: &str) -> bool {
    let digits = text.strip_prefix('#').unwrap_or_default();
    digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit())
}
