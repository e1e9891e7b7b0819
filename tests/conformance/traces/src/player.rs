//! Plays a case in a browser, whatever drives that.

use crate::{Frame, Recording};
use serde::Deserialize;
use serde_json::{Value, json};

/// Each comes after those that it imports from.
const MODULES: [&str; 4] = [
    include_str!("../page/clock.mjs"),
    include_str!("../page/serialize.mjs"),
    include_str!("../page/steps.mjs"),
    include_str!("../page/trace.mjs"),
];

/// The script to run before a page's own. It takes over the clock and the console.
pub fn player_script() -> String {
    let lines = MODULES.iter().flat_map(|module| module.lines());
    let joined: Vec<_> = lines
        .filter(|line| !line.starts_with("import "))
        .map(|line| line.strip_prefix("export ").unwrap_or(line))
        .collect();
    format!("(() => {{\n{}\n}})()", joined.join("\n"))
}

/// Plays the steps in a page that has the [player](player_script) and has mounted the case, and
/// gives the trace. `evaluate` runs a script there and awaits its value. A warning counts as a
/// failure.
pub fn play_in_page(
    recording: &Recording,
    evaluate: impl FnOnce(&str) -> Value,
) -> Result<Vec<Frame>, String> {
    #[derive(Deserialize)]
    struct Played {
        frames: Vec<Frame>,
        error: Option<String>,
        warnings: Vec<String>,
    }

    let played = evaluate(&format!("conformanceTrace({})", json!(recording.steps)));
    let Played { frames, error, warnings } =
        serde_json::from_value(played).map_err(|error| error.to_string())?;
    match error.or(warnings.into_iter().next()) {
        Some(problem) => Err(format!("after {} frames: {problem}", frames.len())),
        None => Ok(frames),
    }
}
