//! Random actions on the examples, in memory and in the browser: the pages agree after each.
//!
//! `MOTET_SEEDS` is a seed or a range such as `0..50`, and `MOTET_STEPS` the actions for each.

mod action;
mod snapshot;
mod user;

use std::ops::Range;
use std::time::{Duration, Instant};
use std::{env, fs};

use browser::Site;
use motet::{Application, composables::Response, testing::Tab};

/// How long a page may take to catch up, as with a history traversal.
const LAG: Duration = Duration::from_secs(5);

fn seeds() -> Range<u64> {
    let Ok(seeds) = env::var("MOTET_SEEDS") else { return 0..1 };
    let number = |text: &str| text.parse::<u64>().expect("MOTET_SEEDS is such as `7` or `0..50`");
    match seeds.split_once("..") {
        Some((start, end)) => number(start)..number(end),
        None => number(&seeds)..number(&seeds) + 1,
    }
}

fn steps() -> usize {
    env::var("MOTET_STEPS").map_or(50, |steps| steps.parse().expect("MOTET_STEPS is a number"))
}

/// A tab whose server has the example's public files.
fn tab_for(example: &str) -> Tab {
    let public = format!("{}/../../examples/{example}/public", env!("CARGO_MANIFEST_DIR"));
    Tab::new().serving(move |request| {
        Some(match fs::read_to_string(format!("{public}{}", request.url)) {
            Ok(body) => Response::new(200, body),
            Err(_) => Response::new(404, ""),
        })
    })
}

fn play(example: &str, site: &Site, app: fn() -> Application, seed: u64) -> Result<(), String> {
    let browser = site.open_with_script("/", &format!("{{ {} }}", include_str!("page.js")));
    let mut memory = tab_for(example).mount(app());
    let (mut random, mut story) = (fastrand::Rng::with_seed(seed), Vec::new());
    loop {
        let (expected, start) = (snapshot::snapshot(&memory), Instant::now());
        loop {
            let seen: Vec<String> = serde_json::from_value(browser.eval("snapshot()")).unwrap();
            if seen == expected {
                break;
            } else if start.elapsed() > LAG {
                let latest = story[story.len().saturating_sub(6)..].join("\n");
                let (count, difference) = (story.len(), snapshot::difference(&expected, &seen));
                return Err(format!("seed {seed}, after {count} actions:\n{latest}\n{difference}"));
            }
        }
        if story.len() == steps() {
            return Ok(());
        }
        let action = user::choose(&memory, &mut random);
        story.push(format!("  {action:?}"));
        action.play_in_browser(&browser);
        action.play_in_memory(&mut memory, app);
    }
}

fn assert_agree(example: &str, app: fn() -> Application) {
    let site = Site::build(example).with_files([("style.css".into(), String::new())]);
    let failures: Vec<_> =
        seeds().filter_map(|seed| play(example, &site, app, seed).err()).collect();
    assert!(failures.is_empty(), "the pages differ with {}", failures.join("\n\nand with "));
}

#[test]
fn auth() {
    assert_agree("auth", native_examples::auth);
}

#[test]
fn counter() {
    assert_agree("counter", native_examples::counter);
}

#[test]
fn gallery() {
    assert_agree("gallery", native_examples::gallery);
}

#[test]
fn shop() {
    assert_agree("shop", native_examples::shop);
}

#[test]
fn todomvc() {
    assert_agree("todomvc", native_examples::todomvc);
}
