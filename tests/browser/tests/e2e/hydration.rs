//! Pages that are rendered here, as on a server, and hydrated in the browser.

use browser::{Level, Page, Site, json};
use hydrated::HOSTILE;
use motet::{
    Application, View,
    composables::{Request, Response, fetch_with},
    ssr::{Shell, SsrContext, render_to_string},
};
use std::{
    pin::pin,
    task::{Context, Poll, Waker},
    thread,
    time::Duration,
};
use traces::{Recording, play_in_page, player_script};

/// Notes the server's nodes before the app's script can run.
pub const NOTE_NODES: &str = "
    const served = ['#app', '#overlay'].flatMap((root) => {
      const nodes = [], walker = document.createTreeWalker(document.querySelector(root), 5)
      while (walker.nextNode()) nodes.push(walker.currentNode)
      return nodes.filter((node) => !(node.parentNode.closest('script') || node.matches?.('script')))
    })
    const replaced = () => served.filter((node) => !node.isConnected).map((it) => it.outerHTML ?? it.data)";

/// `script` runs when the server's nodes are there, and before the app.
fn server_page(view: View, script: &str) -> String {
    let shell = format!(
        "<!doctype html><meta charset=utf-8><link rel=icon href='data:,'><body>\
         <div id=app></div><div id=overlay></div><script>{NOTE_NODES};{script}</script>\
         <script type=module src=/pkg/main.js></script>"
    );
    render_in(&shell, view, &SsrContext::new())
}

/// A request is answered with the language that it asks for, or else with `[7]`.
pub fn render_in(shell: &str, app: impl Into<Application>, context: &SsrContext) -> String {
    let transport = fetch_with(async |request: Request| {
        let language = request.headers.iter().find(|header| header.0 == "accept-language");
        Ok(Response::new(200, language.map_or(json!([7]), |header| json!(header.1)).to_string()))
    });
    let app = app.into().plugin(context.clone()).plugin(transport);
    let mut render = pin!(render_to_string(app));
    loop {
        match render.as_mut().poll(&mut Context::from_waker(Waker::noop())) {
            Poll::Ready(html) => return Shell::new(shell, "#app").unwrap().page(context, &html),
            Poll::Pending => thread::sleep(Duration::from_millis(1)),
        }
    }
}

pub fn open(name: &str, script: &str) -> Page {
    let (path, html) = (format!("{name}.html"), server_page(hydrated::page(name), script));
    Site::build("hydrated").with_files([(path.clone(), html)]).open(&format!("/{path}"))
}

pub fn warnings(page: &Page) -> Vec<String> {
    let lines = page.console().into_iter();
    lines.filter(|line| line.level > Level::Info).map(|line| line.text).collect()
}

#[track_caller]
pub fn assert_adopted(page: &Page) {
    assert_eq!((warnings(page), page.eval("replaced()")), (vec![], json!([])));
}

fn contents(page: &Page, css: &str) -> browser::Value {
    page.eval(&format!("[...document.querySelectorAll('{css}')].map((it) => it.textContent)"))
}

#[test]
fn merged_and_empty_texts_are_told_apart() {
    let (page, long) = (open("texts", ""), "x".repeat(70_000) + "b");
    assert_adopted(&page);
    assert!(contents(&page, "p") == json!(["b", long, long]));
    page.click("button");
    assert_eq!(contents(&page, "p"), json!(["eB", "lB", "eleB"]));
}

#[test]
fn what_the_parser_treats_specially_hydrates() {
    let (page, led) = (open("parser", ""), format!("\n{HOSTILE}"));
    assert_adopted(&page);
    assert_eq!(contents(&page, "title, textarea, pre"), json!([HOSTILE, led, led]));
    page.click("button");
    assert_eq!(
        contents(&page, "title, textarea, pre, a"),
        json!(["new!", "\nnew", "\nnew", "blue"])
    );
    assert_eq!(
        page.eval("getComputedStyle(document.querySelector('pre')).color"),
        "rgb(0, 0, 255)"
    );
}

#[test]
fn a_mismatch_warns_once_and_corrects_only_what_differs() {
    for (script, warning, replaced) in [
        (
            "first.append(document.createElement('ins'))",
            "in section#first: the server sent <ins>, and the app rendered no element",
            0,
        ),
        ("first.firstChild.remove()", "in section#first: the server sent no element", 2),
        ("first.innerHTML = '<a>0</a>'", "in section#first: the server sent <a>", 2),
        (
            "first.firstChild.firstChild.data = 9",
            "section#first > button: the server sent \"9\"",
            0,
        ),
        ("first.firstChild.title = 'x'", "the server sent title=\"x\"", 0),
    ] {
        let page = open("sections", script);
        let warnings = warnings(&page);
        assert!(warnings.len() == 1 && warnings[0].contains(warning), "{script}: {warnings:?}");
        assert_eq!(page.eval("replaced().length"), replaced, "{script}");
        page.click("#first [title=first]");
        page.click("#second button");
        assert_eq!(contents(&page, "section"), json!(["2counted", "2counted"]), "{script}");
    }
}

#[test]
fn fields_keep_what_was_entered_before_hydration() {
    let page = open("fields", "");
    assert_adopted(&page);
    assert_eq!(page.text("output"), "a b c false 1 2 true");

    let page = open(
        "fields",
        "const [line, area, , box, , radio, list] = app.children
        line.focus()
        line.select()
        document.execCommand('insertText', false, 'typed')
        area.value = 'long'
        box.click()
        radio.click()
        list.value = '3'",
    );
    assert_adopted(&page);
    assert_eq!(page.text("output"), "typed long c true 2 3 true");
    page.type_text(" on");
    assert_eq!((page.value("#text"), page.value("select")), ("typed on".into(), "3".into()));
    assert!(page.text("output").starts_with("typed on "));
}

#[test]
fn async_setups_get_the_servers_data_and_never_show_their_fallback() {
    let page = open("data", "");
    page.wait_for("button.mounted");
    assert_adopted(&page);
    assert_eq!(contents(&page, "p"), json!([HOSTILE, HOSTILE, HOSTILE, u64::MAX.to_string()]));
    page.click("button");
    assert_eq!(contents(&page, "button, #overlay"), json!(["1", "1"]));
}

#[test]
fn teleported_content_is_adopted_and_never_shown_twice() {
    let page = open("teleports", "window.gate = {}; document.onclick = () => (gate.open = true)");
    let shown = || page.texts("b");
    assert_eq!(shown(), ["disabled", "plain 0", "deferred 0", "held 0"]);
    page.click("u");
    // The comments around the server's content go when it is adopted.
    page.wait_until("!overlay.innerHTML.includes('<!--teleport')");
    assert_adopted(&page);
    assert_eq!(shown(), ["disabled", "plain 0", "deferred 0", "held 0"]);
    page.click("#overlay b:last-of-type");
    assert_eq!(page.texts("#overlay b"), ["plain 1", "disabled", "deferred 1", "held 1"]);
    page.click("button");
    assert_eq!((page.text("body > b"), page.count("u")), ("plain 1".into(), 1));
}

#[test]
fn the_browser_refuses_the_names_and_urls_that_the_server_does() {
    let page = open("refused", "");
    assert_eq!(
        page.eval("app.innerHTML.replaceAll('<!---->', '')"),
        "<p></p><a></a><svg><use></use></svg><img><form><button></button></form>"
    );
    let refusals = warnings(&page);
    assert!(refusals.len() == 7 && !refusals.concat().contains("mismatch"), "{refusals:?}");
}

#[test]
fn a_stores_unreadable_field_keeps_no_other_from_arriving() {
    let page = open("carried", "");
    page.wait_for("p");
    assert_eq!((page.text("b"), warnings(&page)), ("NaN".into(), vec![]));

    let damage = "const state = document.querySelector('[data-motet-state^=store]')
        state.text = JSON.stringify({ ...JSON.parse(state.text), average: null })";
    let page = open("carried", damage);
    page.wait_for("p");
    let warnings = warnings(&page);
    assert!(warnings.len() == 1 && warnings[0].contains("`average`"), "{warnings:?}");
    assert_eq!(page.text("p"), "Ada");
}

/// A page fails its test if the app panics or a script throws.
#[test]
fn fuzz_a_page_with_damaged_state_still_mounts() {
    const PIECES: &str =
        r#"null [ ] { } , : " \ \ud800 -1 1e999 256 0.5 [] {} "Ok" "Err" [[[[[[ é"#;
    let damage = "for (const [at, text] of JSON.parse(sessionStorage.damage ?? '[]'))
        document.querySelectorAll('[data-motet-state]')[at].text = text;
        window.sent = [...document.querySelectorAll('[data-motet-state]')].map((it) => it.text)";
    let page = open("carried", damage);
    let sent: Vec<String> = serde_json::from_value(page.eval("sent")).unwrap();
    assert_eq!(sent.len(), 4);
    let pieces: Vec<_> = PIECES.split(' ').collect();
    fuzz::check(
        8,
        |random| Vec::from_iter(sent.iter().map(|it| random.mutate(it, &pieces)).enumerate()),
        |damage| {
            page.eval(&format!("sessionStorage.damage = JSON.stringify({})", json!(damage)));
            page.reload();
            page.wait_for("p");
        },
    );
}

/// The first writes what it shows in `on_before_mount`, which no server runs. The traces of the
/// others start with a `<Suspense>` that is pending, which no server renders.
const LEFT_OUT: [&str; 4] = [
    "lifecycle-write-in-hooks",
    "suspense-async-setup",
    "suspense-old-slot-live",
    "suspense-switch-while-pending",
];

#[test]
fn hydrated_conformance_cases_give_vues_trace() {
    let mut cases = conformance::cases();
    cases.retain(|case| !LEFT_OUT.contains(&case.name.as_str()));
    let pages = cases.iter().map(|it| (format!("{}.html", it.name), server_page((it.view)(), "")));
    let site = Site::build("conformance").with_files(pages);
    let path_of = |name: &str| format!("/{name}.html?case={name}&hydrate");
    let page = site.open_with_script(&path_of(&cases[0].name), &player_script());
    let play = |name: &str| {
        page.goto(&path_of(name));
        let (recording, replaced) = (Recording::of(name), page.eval("replaced()"));
        recording.check(&play_in_page(&recording, |script| page.eval(script))?)?;
        if replaced == json!([]) { Ok(()) } else { Err(format!("replaced {replaced}")) }
    };
    let failures: Vec<_> = (cases.iter())
        .filter_map(|case| Some(format!("{}: {}", case.name, play(&case.name).err()?)))
        .collect();
    assert!(failures.is_empty(), "{} cases fail:\n\n{}", failures.len(), failures.join("\n\n"));
}
