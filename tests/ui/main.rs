//! Mistakes, each in a file beside the errors that it gives.
//!
//! After changing a message, run `TRYBUILD=overwrite cargo test -p tests --test ui` and read the
//! diff.

use std::{fs, path::Path};

/// What marks a name as the macros' own.
const GENERATED: [&str; 6] = ["__", "tag_of", "_::", "operand0", "held0", "callee0"];

/// Each case's name and expected output.
fn outputs() -> Vec<(String, String)> {
    let list = |folder: &Path| fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let topics =
        list(&Path::new(env!("CARGO_MANIFEST_DIR")).join("ui")).filter(|path| path.is_dir());
    let outputs: Vec<_> = topics
        .flat_map(|topic| list(&topic).collect::<Vec<_>>())
        .filter(|path| path.extension().is_some_and(|extension| extension == "stderr"))
        .map(|path| {
            let name = path.file_stem().unwrap().to_string_lossy().into_owned();
            (name, fs::read_to_string(path).unwrap())
        })
        .collect();
    assert!(outputs.len() >= 80, "found only {} cases", outputs.len());
    outputs
}

#[test]
fn each_mistake_gives_the_errors_beside_it() {
    trybuild::TestCases::new().compile_fail("ui/*/*.rs");
}

#[test]
fn no_error_shows_a_generated_name() {
    for (case, output) in outputs() {
        // rustc draws with underscores around code of several lines.
        for line in output.lines().filter(|line| line.contains(char::is_alphabetic)) {
            let line = line.split_once("|_").map_or(line, |(_, rest)| rest.trim_start_matches('_'));
            assert!(!GENERATED.iter().any(|mark| line.contains(mark)), "{case} shows: {line}");
        }
    }
}

#[test]
fn one_mistake_gives_one_error_and_three_give_three() {
    for (case, output) in outputs() {
        let count = |level| output.lines().filter(|line| line.starts_with(level)).count();
        let mistakes = if case.starts_with("three_mistakes") { 3 } else { 1 };
        assert_eq!((count("error"), count("warning")), (mistakes, 0), "in {case}");
    }
}

#[test]
fn the_manual_quotes_real_messages() {
    let (manual, outputs) = (include_str!("../../docs/errors.md"), outputs());
    let quotes: Vec<_> = manual.lines().filter_map(|line| line.split_once("| “")).collect();
    assert!(!quotes.is_empty());
    for (_, rest) in quotes {
        let (quote, _) = rest.split_once('”').unwrap();
        let quote = quote.replace("\\|", "|");
        assert!(outputs.iter().any(|(_, output)| output.contains(&quote)), "no case says: {quote}");
    }
}
