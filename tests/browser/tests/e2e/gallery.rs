//! The built-in components with real CSS. The gallery's transitions are made to last ten minutes,
//! and each test ends them by hand, so nothing depends on how fast the machine is.

use browser::{Page, Site};

const SLOW_MOTION: &str = "
    const sheet = new CSSStyleSheet()
    sheet.replaceSync(`
        [class*=-active]:not(.fermata), .chip-move { transition-duration: 600s !important }
        .fermata[class*=-active] { animation-duration: 600s !important }`)
    document.adoptedStyleSheets.push(sheet)";

fn open() -> Page {
    let page = Site::build("gallery").open("/");
    page.wait_for("main");
    page.eval(SLOW_MOTION);
    page
}

/// Waits until the browser is animating the element.
#[track_caller]
fn wait_for_motion(page: &Page, css: &str) {
    page.wait_until(&format!("document.querySelector('{css}')?.getAnimations().length > 0"));
}

fn finish(page: &Page, css: &str) {
    wait_for_motion(page, css);
    page.eval(&format!(
        "for (const element of document.querySelectorAll('{css}'))
            element.getAnimations().forEach((animation) => animation.finish())"
    ));
}

#[track_caller]
fn wait_for_none(page: &Page, css: &str) {
    page.wait_until(&format!("!document.querySelector('{css}')"));
}

fn opacity(page: &Page, css: &str) -> f64 {
    let script = format!("+getComputedStyle(document.querySelector('{css}')).opacity");
    page.eval(&script).as_f64().unwrap()
}

#[test]
fn an_element_stays_until_its_css_transition_ends() {
    let page = open();
    page.click(".sing");
    wait_for_motion(&page, ".fade-leave-to");
    assert!(opacity(&page, ".lyrics") > 0.5);
    finish(&page, ".fade-leave-to");
    wait_for_none(&page, ".lyrics");

    page.click(".sing");
    wait_for_motion(&page, ".fade-enter-to");
    assert!(opacity(&page, ".lyrics") < 0.5);
    finish(&page, ".fade-enter-to");
    page.wait_for("[class=lyrics]");
}

#[test]
fn out_in_renders_the_latest_key_once_the_old_one_has_left() {
    let page = open();
    page.click(".next");
    page.click(".next");
    wait_for_motion(&page, ".slide-leave-to");
    assert_eq!(page.texts("#transition h3"), ["piano"]);
    finish(&page, ".slide-leave-to");
    wait_for_motion(&page, ".slide-enter-to");
    assert_eq!(page.texts("#transition h3"), ["forte"]);
}

#[test]
fn a_class_binding_does_not_stop_a_transition() {
    let page = open();
    page.click(".sing");
    page.click(".sing");
    wait_for_motion(&page, ".fade-enter-to");
    page.click(".next");
    page.click(".next");
    page.wait_for(".loud.fade-enter-active.fade-enter-to");
    assert!(opacity(&page, ".lyrics") < 0.5);
    assert_eq!(page.count(".lyrics"), 1);
}

#[test]
fn v_show_hides_when_its_keyframes_end() {
    let page = open();
    let display = || page.eval("document.querySelector('.fermata').style.display");
    page.click(".hold");
    wait_for_motion(&page, ".pop-leave-to");
    assert_eq!(display(), "");
    finish(&page, ".pop-leave-to");
    page.wait_for("[class=fermata]");
    assert_eq!(display(), "none");
    page.click(".hold");
    finish(&page, ".pop-enter-to");
    page.wait_for("[class=fermata]");
    assert_eq!(display(), "");
}

#[test]
fn moved_rows_glide_from_where_they_were() {
    let page = open();
    let left_of = |row: &str| {
        let script = format!("document.querySelector('#group {row}').getBoundingClientRect().x");
        page.eval(&script).as_f64().unwrap()
    };
    let start = left_of("li:first-child");
    page.click(".reverse");
    wait_for_motion(&page, ".chip-move:last-child");
    assert_eq!(page.text("#group li:last-child").trim(), "Byrd");
    assert!((left_of("li:last-child") - start).abs() < 10.0);
    finish(&page, ".chip-move");
    wait_for_none(&page, ".chip-move");
    assert_eq!(left_of("li:first-child"), start);
}

#[test]
fn a_leaving_row_that_comes_back_is_one_row() {
    let page = open();
    page.click("[aria-label='Remove Byrd']");
    wait_for_motion(&page, ".chip-leave-to");
    wait_for_motion(&page, "#group li:nth-child(2).chip-move");
    page.click(".add");
    page.wait_for(".chip-enter-to");
    assert_eq!(page.count("[aria-label='Remove Byrd']"), 1);
}

#[test]
fn a_kept_tab_has_what_was_typed() {
    let page = open();
    page.click("#keep-alive textarea");
    page.type_text("Breathe");
    for tab in [".tempo", ".notes"] {
        page.click(tab);
        finish(&page, ".v-leave-to");
        finish(&page, ".v-enter-to");
        wait_for_none(&page, ".v-enter-to");
    }
    assert_eq!(page.value("#keep-alive textarea"), "Breathe");
    assert_eq!(page.text("#keep-alive .stage p"), "Visit 2, 7 characters");
}

#[test]
fn the_dialog_opens_in_the_body_with_the_focus_and_fades_out() {
    let page = open();
    page.click("#teleport .primary");
    page.wait_for("body > .veil button:focus");
    finish(&page, ".veil-enter-to");
    wait_for_none(&page, ".veil-enter-to");
    page.press("Escape");
    finish(&page, ".veil-leave-to");
    wait_for_none(&page, ".veil");
    page.click("#teleport .inline");
    page.click("#teleport .primary");
    page.wait_for("#teleport .veil");
}

#[test]
fn suspense_shows_each_work_once_it_has_loaded() {
    let page = open();
    let title = "document.querySelector('#suspense h3')?.textContent";
    page.wait_until(&format!("{title} === 'Spem in alium'"));
    page.click("#suspense button");
    page.wait_until(&format!("{title} === 'Ave verum corpus'"));
    assert_eq!(page.count("#suspense .stage > *"), 1);
}

#[test]
fn icons_are_drawn_and_the_form_writes_its_struct() {
    let page = open();
    assert_eq!(page.eval("document.querySelector('h1 use').getBBox().width > 0"), true);
    page.click("label:last-child > [name=voice]");
    page.click("[name=reads]");
    let entry = page.text("#form pre");
    assert!(entry.contains("voice: Bass") && entry.contains("reads_music: true"), "{entry}");
    page.click("[type=reset]");
    assert!(page.text("#form pre").contains("voice: Alto"));
    assert!(page.console().is_empty(), "{:?}", page.console());
}
