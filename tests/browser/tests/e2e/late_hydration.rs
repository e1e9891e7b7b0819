//! Pages from a server that the user, the browser and its extensions have had before the wasm comes.

use crate::hydration::{NOTE_NODES, render_in, warnings};
use browser::{Page, Site, json};
use motet::ssr::SsrContext;

const PICTURE: &str = "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/>";

/// Opens a page that does not load its app. `script` runs once the server's nodes are there.
fn open(address: &str, script: &str) -> Page {
    let name = address.split('#').next().unwrap();
    let shell = format!(
        "<!doctype html><meta charset=utf-8><link rel=icon href='data:,'><body style='margin: 0'>\
         <div id=app></div><div id=overlay></div><script>{NOTE_NODES};\
         const $ = (css) => document.querySelector(css), make = (tag) => document.createElement(tag);\
         {script}</script>"
    );
    let html = render_in(&shell, hydrated::app(name), &SsrContext::new());
    let pictures = ["near", "far", "markup"].map(|it| (format!("{it}.svg"), PICTURE.to_owned()));
    let files = pictures.into_iter().chain([(format!("{name}.html"), html)]);
    let path = format!("/{name}.html{}", &address[name.len()..]);
    Site::build("hydrated").with_files(files).open(&path)
}

fn rest(page: &Page) {
    page.eval("new Promise((done) => setTimeout(() => requestAnimationFrame(done), 200))");
}

fn hydrate(page: &Page) {
    page.eval("import('/pkg/main.js').then(() => null)");
    rest(page);
}

fn type_in(page: &Page, css: &str, text: &str) {
    page.click(css);
    page.type_text(text);
}

fn mismatches(page: &Page) -> Vec<String> {
    warnings(page).into_iter().filter(|line| line.starts_with("motet")).collect()
}

#[test]
fn nothing_in_a_draft_loads_plays_fires_or_is_constructed() {
    let page = open(
        "media",
        "window.isHeld = true
        window.gauges = 0
        customElements.define('x-gauge', class extends HTMLElement { size = (gauges++, 0) })
        // Notes each player that has begun to load, in the page or not.
        window.players = new Set()
        for (const name of ['importNode', 'cloneNode']) {
          const owner = name === 'importNode' ? Document.prototype : Node.prototype, copy = owner[name]
          owner[name] = function (...given) {
            const node = copy.apply(this, given)
            if (node.localName === 'audio') players.add(node)
            return node
          }
        }",
    );
    page.wait_until("$('img').complete && $('audio').error");
    let requests = || {
        page.eval("performance.getEntriesByType('resource').map((it) => it.name).filter((it) => !it.includes('/pkg/'))")
    };
    rest(&page);
    let before = requests();
    hydrate(&page);
    assert_eq!(page.eval("[...players].map((it) => it.currentSrc)"), json!([""]));
    page.eval("isHeld = false");
    page.wait_until("$('u').textContent === '1'");
    rest(&page);
    assert_eq!(page.text("output"), "1 0");
    assert_eq!(requests(), before);
    assert!(!before.to_string().contains("far.svg"));
    assert_eq!(page.eval("[gauges, $('x-gauge').size, replaced()]"), json!([1, 3, []]));
    assert_eq!(mismatches(&page), [""; 0]);
}

#[test]
fn early_input_wins_over_what_was_stored_and_is_saved() {
    let page = open(
        "stored",
        r#"Object.assign(localStorage, { note: 'old', pair: '["a","b"]', size: '3', color: '3' })"#,
    );
    type_in(&page, "#left", "left");
    type_in(&page, "#hooked", "mine");
    page.click("[type=radio]:nth-of-type(5)");
    page.eval("$('select').value = '2'");
    type_in(&page, "#note", "two ");
    hydrate(&page);
    assert_eq!(page.text("output"), "two|left|b|2|2|mine|");
    assert_eq!(
        page.eval("['note', 'pair', 'size', 'color'].map((key) => localStorage[key])"),
        json!(["two", r#"["left","b"]"#, "2", "2"])
    );
    page.type_text("words");
    assert_eq!([page.value("#note"), page.value("#right")], ["two words", "b"]);
    assert_eq!((page.value(":checked"), warnings(&page)), ("2".into(), vec![]));
}

#[test]
fn early_input_is_saved_where_nothing_was_stored_and_a_lazy_field_waits() {
    let page = open("stored", "");
    type_in(&page, "#note", "first");
    type_in(&page, "#lazy", "slow");
    hydrate(&page);
    assert_eq!(page.eval("localStorage.note"), "first");
    assert_eq!(page.text("output"), "first|||1|1|from a hook|");
    page.click("#note");
    assert!(page.text("output").ends_with("|slow"));
}

#[test]
fn the_state_that_the_user_gave_an_element_stays() {
    let page = open("widgets", "$('video').muted = true");
    for css in ["dialog button", "#shut summary", "#opened summary"] {
        page.click(css);
    }
    type_in(&page, "[contenteditable]", " two");
    page.eval(
        "$('textarea').style.height = '90px'; Object.assign($('video'), { muted: false, volume: 0.25 }), 0",
    );
    hydrate(&page);
    assert_eq!(
        page.eval(
            "[shut.open, opened.open, $('dialog').open, $('textarea').style.height,
              $('video').muted, $('video').volume]"
        ),
        json!([false, true, false, "90px", false, 0.25])
    );
    assert_eq!(page.texts("[contenteditable], output"), ["Draft two", "false 1"]);
    assert_eq!(warnings(&page), [""; 0]);
}

#[test]
fn what_an_extension_adds_stays_and_disturbs_nothing() {
    for meddling in [
        "$('form').prepend(foreign)",
        "$('#row').before(foreign)",
        "$('label').append(' ', foreign, ' ')",
        "foreign.append(make('input')); $('#row').prepend(foreign)",
        "$('#row input').before(foreign); foreign.append($('#row input'))",
        "$('form').appendChild(make('x-helper')).append(foreign)",
        "$('output').append(foreign)",
    ] {
        let script = format!(
            "const foreign = make('div'); {meddling}
            $('form').classList.add('seen')
            $('form').style.color = 'red'
            $('[name=remove]').dataset.helper = 'on'"
        );
        let page = open("form", &script);
        type_in(&page, "[name=id]", "Ada");
        type_in(&page, "[name=remove]", "ada@");
        hydrate(&page);
        page.type_text("home");
        page.click("button");
        assert_eq!(page.texts("i, output"), ["More", "Ada|ada@home"], "{meddling}");
        assert_eq!(
            page.eval(
                "[foreign.isConnected, $('form').className, $('form').style.cssText,
                  $('[name=remove]').dataset.helper, replaced()]"
            ),
            json!([
                true,
                "plain seen",
                "color: red; margin: 1px;",
                "on",
                ["<p>Please wait.</p>", "Please wait."]
            ]),
            "{meddling}"
        );
        // What only the server rendered is still corrected.
        let warnings = warnings(&page);
        assert!(
            warnings.len() == 2 && warnings[0].contains("disabled"),
            "{meddling}: {warnings:?}"
        );
    }
}

#[test]
fn early_input_stays_with_its_row_or_is_dropped() {
    let page = open("rows", "");
    for css in ["dd input", "p input", "li input"] {
        page.click(css);
    }
    hydrate(&page);
    assert_eq!(page.text("output"), "a|a|");
    assert_eq!(page.texts("li, dt"), ["c", "a", "b", "c", "a", "b"]);
    assert_eq!(page.texts("li:has(:checked), li:focus-within"), ["a"]);
    assert_eq!((page.count("dd :checked"), page.value("p :checked")), (0, "a".into()));
    let warnings = warnings(&page).concat();
    assert!(warnings.contains("`HashMap`") && warnings.contains("is dropped"), "{warnings}");
}

#[test]
fn values_and_a_caught_error_arrive_whole() {
    let page = open("values", "");
    hydrate(&page);
    let awkward = format!("{:?}", Some(hydrated::late::awkward()));
    assert_eq!(page.texts("p"), ["from the server", &awkward, "en fr"]);
    assert_eq!((warnings(&page), page.eval("replaced()")), (vec![], json!([])));
}

fn scroll(page: &Page, y: u32) {
    page.eval(&format!("scrollTo(0, {y})"));
    rest(page);
}

#[test]
fn the_router_leaves_a_user_who_has_scrolled() {
    for y in [700, 0] {
        let page = open("routed#middle", "");
        page.wait_until("scrollY === 2000");
        scroll(&page, y);
        hydrate(&page);
        assert_eq!(page.eval("scrollY"), y);
    }
    let page = open("routed#grown", "");
    hydrate(&page);
    page.wait_until("scrollY === 5000");
}

#[test]
fn a_reload_is_in_its_place_before_the_wasm_comes() {
    let page = open("routed", "");
    hydrate(&page);
    scroll(&page, 1500);
    page.click("a");
    page.wait_until("scrollY === 0");
    page.back();
    page.wait_until("scrollY === 1500");
    page.reload();
    page.wait_until("scrollY === 1500");
    scroll(&page, 300);
    hydrate(&page);
    assert_eq!(page.eval("scrollY"), 300);

    // The server's page is too short for this place.
    scroll(&page, 6000);
    page.reload();
    page.wait_until("scrollY > 4000");
    hydrate(&page);
    page.wait_until("scrollY === 6000");
}
