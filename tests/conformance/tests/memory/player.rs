//! The steps, as `traces/page/steps.mjs` performs them in a browser.

use crate::canonical::canonical;
use conformance::take_log;
use motet::testing::{Page, SystemKey, TestElement, TestEvent};
use std::{collections::BTreeMap, time::Duration};
use traces::{Action, Frame, Held, Recording, Step};

type Marks = BTreeMap<String, TestElement>;

/// The whole trace of a page that has just been mounted.
pub fn play(page: &Page, recording: &Recording) -> Vec<Frame> {
    play_steps(page, recording.steps())
}

pub fn play_steps(page: &Page, steps: impl Iterator<Item = Step>) -> Vec<Frame> {
    let frame = |note: Option<String>| {
        page.advance(Duration::ZERO);
        Frame { html: canonical(page), log: note.into_iter().chain(take_log()).collect() }
    };
    let (mut frames, mut marks) = (vec![frame(None)], Marks::new());
    frames.extend(steps.map(|step| frame(perform(page, &step, &mut marks))));
    frames
}

/// Gives the line that the step itself logs.
fn perform(page: &Page, step: &Step, marks: &mut Marks) -> Option<String> {
    let target = || page.find(&step.on);
    let fire = |event: TestEvent| {
        let held = step.with.iter().map(|key| match key {
            Held::Ctrl => SystemKey::Ctrl,
            Held::Shift => SystemKey::Shift,
            Held::Alt => SystemKey::Alt,
            Held::Meta => SystemKey::Meta,
        });
        target().trigger(held.fold(event, TestEvent::holding));
    };
    let mouse = |name| fire(TestEvent::new(name).button(step.button));
    match &step.action {
        Action::Click => mouse("click"),
        Action::DblClick => mouse("dblclick"),
        Action::MouseDown => mouse("mousedown"),
        Action::MouseEnter => mouse("mouseenter"),
        Action::MouseLeave => mouse("mouseleave"),
        Action::KeyDown { key } => fire(TestEvent::new("keydown").key(key)),
        Action::KeyUp { key } => fire(TestEvent::new("keyup").key(key)),
        Action::Input { value } => target().set_value(value),
        Action::Change => fire("change".into()),
        Action::CompositionStart => fire("compositionstart".into()),
        Action::CompositionEnd => fire("compositionend".into()),
        Action::Submit => fire("submit".into()),
        Action::Check => target().set_checked(true),
        Action::Uncheck => target().set_checked(false),
        Action::Select { labels } => target().select(labels),
        Action::Focus => target().focus(),
        Action::Blur => target().blur(),
        Action::Wait { ms } => page.advance(Duration::from_millis(*ms)),
        Action::Mark { name } => _ = marks.insert(name.clone(), target()),
        Action::SameNode { name } => {
            return Some(format!("same-node {name}: {}", marks[name] == target()));
        }
    }
    None
}
