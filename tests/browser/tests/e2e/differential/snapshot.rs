//! A page in memory as lines of text: its address, markup, form state and focus.

use browser::json;
use motet::testing::{Page, TestElement, TestNode};

pub fn snapshot(page: &Page) -> Vec<String> {
    let mut lines = vec![page.url()];
    describe(&page.body(), "", &mut lines);
    lines
}

/// As `describe` in page.js.
fn describe(parent: &TestElement, indent: &str, lines: &mut Vec<String>) {
    let mut text = String::new();
    let end_text = |text: &mut String, lines: &mut Vec<String>| {
        if !text.is_empty() {
            lines.push(format!("{indent}{}", json!(std::mem::take(text))));
        }
    };
    for child in parent.child_nodes() {
        match child {
            TestNode::Text(part) => text += &part,
            TestNode::Element(element) if element.attr("id").as_deref() != Some("overlay") => {
                end_text(&mut text, lines);
                lines.push(
                    format!("{indent}{} {}", element.tag(), state(&element)).trim_end().into(),
                );
                describe(&element, &format!("{indent} "), lines);
            }
            _ => {}
        }
    }
    end_text(&mut text, lines);
}

fn state(element: &TestElement) -> String {
    let attributes = element.attrs().into_iter();
    let mut words: Vec<_> =
        attributes.map(|(name, value)| format!("{name}={}", json!(value))).collect();
    words.sort();
    if matches!(element.tag(), "input" | "select" | "textarea") {
        words.push(format!(".value={}", json!(element.value())));
    }
    let states = [
        (element.is_checked() || element.is_selected(), ":checked"),
        (element.is_disabled(), ":disabled"),
        (element.is_focused(), ":focus"),
    ];
    words.extend(states.into_iter().filter(|state| state.0).map(|state| state.1.to_owned()));
    words.join(" ")
}

/// The lines from the first difference to the last, or the first few of them.
pub fn difference(memory: &[String], browser: &[String]) -> String {
    let start = memory.iter().zip(browser).take_while(|(a, b)| a == b).count();
    let (memory, browser) = (&memory[start..], &browser[start..]);
    let end = memory.iter().rev().zip(browser.iter().rev()).take_while(|(a, b)| a == b).count();
    let show = |lines: &[String]| lines[..(lines.len() - end).min(12)].join("\n");
    format!("in memory:\n{}\nin the browser:\n{}", show(memory), show(browser))
}
