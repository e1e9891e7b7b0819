//! What Vue does in each conformance case. It does not depend on motet, so any host can be held to
//! it.

#![forbid(unsafe_code)]

mod player;
mod step;

pub use player::{play_in_page, player_script};
pub use step::{Action, Held, Step};

use serde::{Deserialize, de::DeserializeOwned};
use serde_json::Value;
use std::{fs, path::Path};

const CASES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/cases");

/// The state after mounting, or after one step.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
pub struct Frame {
    /// The page, in canonical form.
    pub html: String,
    /// What was logged since the frame before.
    pub log: Vec<String>,
}

/// The steps of one case, and the trace that it must give.
#[derive(Debug)]
pub struct Recording {
    about: String,
    steps: Vec<Value>,
    expected: Vec<Frame>,
    /// What Vapor mode gives, where that is recorded: a likely way to go wrong without a
    /// virtual DOM.
    vapor: Option<Vec<Frame>>,
}

/// The names of all the cases, sorted.
pub fn names() -> Vec<String> {
    let folders = fs::read_dir(CASES).expect("the cases are beside the manifest").flatten();
    let mut names: Vec<String> =
        folders.map(|folder| folder.file_name().to_string_lossy().into()).collect();
    names.sort();
    names
}

impl Recording {
    /// Reads the files of a case, and panics if it cannot.
    pub fn of(name: &str) -> Self {
        #[derive(Deserialize)]
        #[serde(rename_all = "camelCase")]
        struct Script {
            about: String,
            steps: Vec<Value>,
            #[serde(default)]
            accept_vapor: bool,
        }

        let Script { about, steps, accept_vapor } = read(name, "steps.json");
        let vapor = accept_vapor.then(|| read(name, "expected.vapor.json"));
        Self { about, steps, expected: read(name, "expected.json"), vapor }
    }

    /// What to do after mounting.
    pub fn steps(&self) -> impl Iterator<Item = Step> {
        let parse =
            |step| Step::deserialize(step).unwrap_or_else(|error| panic!("{step}: {error}"));
        self.steps.iter().map(parse)
    }

    /// Accepts Vue 3.5's trace, or describes where `frames` first differs from it.
    pub fn check(&self, frames: &[Frame]) -> Result<(), String> {
        if frames == self.expected {
            return Ok(());
        }
        let is_vapors = self.vapor.as_deref() == Some(frames);
        let at = self.expected.iter().zip(frames).take_while(|(left, right)| left == right).count();
        let step = at.checked_sub(1).and_then(|index| self.steps.get(index));
        let show = |trace: &[Frame]| match trace.get(at) {
            Some(Frame { html, log }) => format!("{log:?} {html}"),
            None => "no frame".into(),
        };
        Err(format!(
            "{}\nframe {at}, after {}\n  Vue: {}\n  got: {}{}",
            self.about,
            step.map_or("mounting".into(), Value::to_string),
            show(&self.expected),
            show(frames),
            if is_vapors { "\nThis is the trace of Vapor mode." } else { "" },
        ))
    }
}

fn read<T: DeserializeOwned>(case: &str, file: &str) -> T {
    let path = Path::new(CASES).join(case).join(file);
    let text = fs::read_to_string(&path).map_err(|error| error.to_string());
    text.and_then(|text| serde_json::from_str(&text).map_err(|error| error.to_string()))
        .unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_changed_or_cut_trace_is_refused() {
        let recording = Recording::of("ref-same-value");
        let mut frames = recording.expected.clone();
        assert_eq!(recording.check(&frames), Ok(()));
        assert!(recording.check(&frames[..3]).unwrap_err().contains("got: no frame"));
        frames[2].log.pop();
        assert!(recording.check(&frames).unwrap_err().contains("frame 2"));
    }

    #[test]
    fn the_trace_of_vapor_mode_is_refused() {
        let recording = Recording::of("lifecycle-update-order");
        let refusal = recording.check(recording.vapor.as_ref().unwrap()).unwrap_err();
        assert!(refusal.contains("the trace of Vapor mode"), "{refusal}");
    }
}
