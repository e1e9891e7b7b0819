//! What a user does, as a test does it in memory, and with a real mouse and keyboard.

use std::time::Duration;

use browser::json;
use motet::testing::{Page, TestElement};

#[derive(Debug)]
pub enum Action {
    Click(TestElement),
    DoubleClick(TestElement),
    /// Clicks a field, and types over its text.
    Type(TestElement, &'static str),
    /// Sets a slider, a date or a colour, whose pickers are no part of the page.
    Pick(TestElement, &'static str),
    /// Selects the options with these texts.
    Select(TestElement, Vec<String>),
    Press(&'static str),
    Wait(u64),
    Back,
    Reload,
}

impl Action {
    /// Comes first, as it finds its element by that element's place in memory.
    pub fn play_in_browser(&self, page: &browser::Page) {
        let announce = |element, change: String| {
            page.eval(&format!(
                "(async (it) => {{
                    it.focus(); await null; {change}
                    for (const name of ['input', 'change']) it.dispatchEvent(new Event(name, {{ bubbles: true }}))
                }})(document.querySelector('{}'))",
                selector(element)
            ));
        };
        match self {
            Self::Click(element) => page.click(&selector(element)),
            Self::DoubleClick(element) => page.double_click(&selector(element)),
            Self::Type(field, text) => {
                page.click(&selector(field));
                page.press("Control+a");
                if text.is_empty() { page.press("Backspace") } else { page.type_text(text) }
            }
            Self::Pick(input, value) => announce(input, format!("it.value = {}", json!(value))),
            Self::Select(select, texts) => announce(
                select,
                format!(
                    "for (const o of it.options) o.selected = {}.includes(o.text)",
                    json!(texts)
                ),
            ),
            Self::Press(key) => page.press(key),
            Self::Wait(milliseconds) => _ = page.eval(&format!("advance({milliseconds})")),
            Self::Back if page.eval("navigation.canGoBack") == true => page.back(),
            Self::Back => {}
            Self::Reload => page.reload(),
        }
    }

    pub fn play_in_memory(&self, page: &mut Page, app: fn() -> motet::Application) {
        match self {
            Self::Click(element) => element.tap(),
            Self::DoubleClick(element) => {
                element.tap();
                element.tap();
                element.trigger("dblclick");
            }
            Self::Type(field, text) => {
                field.tap();
                if text.is_empty() && !field.value().is_empty() {
                    field.set_value("");
                }
                // The value of these leaves out some of what was typed. Another's may be rewritten.
                let is_sanitized =
                    matches!(field.attr("type").as_deref(), Some("number" | "email"));
                for (start, character) in text.char_indices() {
                    let before = if is_sanitized || start == 0 {
                        text[..start].to_owned()
                    } else {
                        field.value()
                    };
                    field.set_value(&format!("{before}{character}"));
                }
            }
            Self::Pick(input, value) => {
                input.focus();
                input.set_value(value);
                input.trigger("change");
            }
            Self::Select(select, texts) => {
                select.focus();
                select.select(texts);
            }
            Self::Press(key) => page.focused().unwrap_or_else(|| page.body()).press(key),
            Self::Wait(milliseconds) => page.advance(Duration::from_millis(*milliseconds)),
            Self::Back => page.back(),
            Self::Reload => {
                page.unmount();
                *page = page.tab().mount(app());
            }
        }
    }
}

fn selector(element: &TestElement) -> String {
    let parent = element.parent().expect("it is in the page");
    let siblings =
        parent.find_all("*").into_iter().filter(|it| it.parent().as_ref() == Some(&parent));
    let siblings: Vec<_> = siblings.collect();
    let position = siblings.iter().position(|it| it == element);
    match position {
        // The two bodies differ before what is teleported to them.
        Some(position) if parent.tag() == "body" => {
            format!("body > :nth-last-child({})", siblings.len() - position)
        }
        Some(position) => format!("{} > :nth-child({})", selector(&parent), position + 1),
        None => "#app".into(),
    }
}
