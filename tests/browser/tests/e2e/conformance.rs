//! The conformance cases, played in the browser.

use browser::Site;
use traces::{Recording, play_in_page, player_script};

/// Plays each named case on the page that `site` serves at `path_of(name)`, and reports all that fail.
pub fn assert_conforms(site: &Site, names: &[String], path_of: impl Fn(&str) -> String) {
    let page = site.open_with_script(&path_of(&names[0]), &player_script());
    let play = |name: &String| {
        let recording = Recording::of(name);
        page.goto(&path_of(name));
        let frames = play_in_page(&recording, |script| page.eval(script));
        let problem = frames.and_then(|frames| recording.check(&frames)).err()?;
        Some(format!("{name}: {problem}"))
    };
    let failures: Vec<_> = names.iter().filter_map(play).collect();
    assert!(failures.is_empty(), "{} cases fail:\n\n{}", failures.len(), failures.join("\n\n"));
}

#[test]
fn every_case_gives_vues_trace() {
    let path_of = |name: &str| format!("/index.html?case={name}");
    assert_conforms(&Site::build("conformance"), &traces::names(), path_of);
}
