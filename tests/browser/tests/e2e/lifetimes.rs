//! Handlers, requests and items that outlive their row or their component.

use browser::{Level, Page, Site, json};

/// Holds each request until `answer` is called.
const NETWORK: &str = "
    window.sent = [];
    const load = window.fetch, hold = ({ signal }) => new Promise((respond) => sent.push({ signal, respond }));
    window.fetch = (url, options) => (String(url).endsWith('.wasm') ? load(url) : hold(options));
    window.answer = (status) => sent.forEach((it) => it.respond(new Response('', { status })));
    window.aborted = () => sent.map((it) => it.signal.aborted);
";

fn after_clicking(buttons: &[&str]) -> Page {
    let page = Site::build("fixtures").open_with_script("/?page=lifetimes", NETWORK);
    buttons.iter().for_each(|button| page.click(button));
    page
}

#[track_caller]
fn answer_and_expect(page: &Page, status: u16, said: &str) {
    page.eval(&format!("answer({status})"));
    page.wait_until(&format!("document.querySelector('output').textContent === {}", json!(said)));
    assert_eq!(page.console(), []);
}

#[test]
fn a_double_click_on_delete_removes_one_row() {
    let page = after_clicking(&[]);
    page.double_click(".delete");
    page.click(".invite");
    assert_eq!(page.eval("aborted()"), json!([false, false, false]));
    answer_and_expect(&page, 200, "Ada");
    assert_eq!(page.texts(".delete"), ["Grace"]);
}

#[test]
fn a_row_with_no_key_keeps_its_record_while_the_page_turns() {
    answer_and_expect(&after_clicking(&[".invite", "#turn"]), 200, "Ada");
}

#[test]
fn a_save_outlives_its_dialog() {
    let page = after_clicking(&["#save"]);
    assert_eq!((page.exists("#save"), page.eval("aborted()")), (false, json!([false])));
    answer_and_expect(&page, 200, "Saved");
    assert_eq!(after_clicking(&["#spawn"]).eval("aborted()"), json!([false]));
}

#[test]
fn a_read_and_a_polling_loop_end_with_their_dialog_and_name_their_line() {
    for (button, aborted) in [("#read", json!([true])), ("#poll", json!([]))] {
        let page = after_clicking(&[button]);
        page.eval("new Promise((done) => setTimeout(done, 20))");
        assert_eq!((page.eval("aborted()"), page.text("output")), (aborted, "".into()));
        let [note] = &page.console()[..] else { panic!("{:?}", page.console()) };
        assert!(note.level == Level::Debug && note.text.contains("src/lifetimes.rs:"), "{note:?}");
    }
}

#[test]
fn a_picked_item_outlives_its_list_and_an_effect_tracks_its_task() {
    assert_eq!(after_clicking(&[".pick", "#turn", "#turn"]).text("#picked"), "Ada 3");
}

#[test]
fn an_async_listeners_error_reaches_the_parents_hook() {
    answer_and_expect(&after_clicking(&["#listened"]), 500, "Caught: the server answered 500");
}
