//! Chooses at random among what can be done on a page.

use fastrand::Rng;
use motet::testing::{Page, TestElement};

use super::action::Action;

const TEXTS: [&str; 8] = ["", " ", "a", " la  la ", "<b>&é", "byrd", "ada@b.org", "AB1 2"];
const NUMBERS: [&str; 6] = ["", "0", "3", "12", "300", "-2"];

pub fn choose(page: &Page, random: &mut Rng) -> Action {
    // A modal dialog keeps the mouse from the rest.
    let root = page.find_all("dialog[open]").pop().unwrap_or_else(|| page.body());
    let focused = page.focused();
    loop {
        let action = match (random.u8(..20), &focused) {
            (0..=2, _) => random.choice([16, 250, 1000, 5000]).map(Action::Wait),
            (3, _) => random.choice([Action::Back, Action::Reload]).filter(|_| random.bool()),
            (4..=9, Some(focused)) => random.choice(keys(focused)).map(|key| Action::Press(key)),
            _ => {
                let targets = root.find_all("a, button, input, select, textarea, label, h1");
                random.choice(targets).and_then(|target| act_on(target, focused.is_some(), random))
            }
        };
        if let Some(action) = action {
            return action;
        }
    }
}

/// Leaves out the keys that type, open a picker or move within one.
fn keys(focused: &TestElement) -> &'static [&'static str] {
    match (focused.tag(), focused.attr("type").as_deref()) {
        (_, Some("date")) => &["Escape"],
        ("select" | "textarea", _) | (_, Some("color")) => &["Escape", "Tab"],
        ("button", _) | (_, Some("checkbox" | "radio")) => &["Enter", "Escape", "Tab", " "],
        _ => &["Enter", "Enter", "Enter", "Escape", "Tab"],
    }
}

fn act_on(target: TestElement, has_focus: bool, random: &mut Rng) -> Option<Action> {
    let is_empty =
        !matches!(target.tag(), "input" | "textarea" | "button") && target.text().is_empty();
    if !target.is_visible() || target.is_disabled() || is_empty {
        return None;
    }
    let mut one_of = |values: &[&'static str]| random.choice(values).copied();
    let (kind, name) = (target.attr("type"), target.attr("name"));
    Some(match (target.tag(), kind.as_deref()) {
        ("input", Some("checkbox" | "radio")) => Action::Click(target),
        ("input", Some("range")) => Action::Pick(target, one_of(&["0", "4.6", "77", "999", "x"])?),
        ("input", Some("date")) => {
            Action::Pick(target, one_of(&["2024-02-29", "2023-02-29", "x"])?)
        }
        ("input", Some("color")) => Action::Pick(target, one_of(&["#00ff7F", "#123456", ""])?),
        ("input", Some("number")) => Action::Type(target, one_of(&NUMBERS)?),
        ("input", Some("password")) => {
            Action::Type(target, one_of(&["alto", "alto", "baton", ""])?)
        }
        ("input", _) if name.as_deref() == Some("login") => {
            Action::Type(target, one_of(&["singer", " singer ", "director", ""])?)
        }
        ("input" | "textarea", _) => Action::Type(target, one_of(&TEXTS)?),
        ("select", _) => {
            let mut texts: Vec<_> = target.find_all("option").iter().map(|it| it.text()).collect();
            random.shuffle(&mut texts);
            texts.truncate(if target.attr("multiple").is_some() { random.usize(..3) } else { 1 });
            Action::Select(target, texts.iter().map(|text| text.trim().to_owned()).collect())
        }
        // Where the mouse lands in it depends on the layout.
        ("label", _)
            if target.exists("select, textarea, input:not([type=radio], [type=checkbox])") =>
        {
            return None;
        }
        // The first click's blur could move the label from under the second.
        ("label", _) if !has_focus && !target.exists("input") && target.attr("for").is_none() => {
            Action::DoubleClick(target)
        }
        _ => Action::Click(target),
    })
}
