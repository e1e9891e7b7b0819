use super::page;
use motet_core::extend::take_console;

const LIST: &str = r#"<ul id="list"><li class="x md:y" lang="en-GB">a</li> <li class="x" title="one two">b</li>
    <li><div>c</div></li><li><button disabled>d</button><input type="checkbox" checked></li></ul>"#;

#[test]
fn selectors_find_what_a_browser_finds() {
    let page = page(LIST);
    for (selector, texts) in [
        ("LI.x", "ab"),
        (r".md\:y", "a"),
        ("div", "c"),
        ("#list>div", ""),
        ("#list div , .x + .x", "bc"),
        ("[title] ~ *", "cd"),
        ("[title='one two']", "b"),
        ("[title~=two][title^=on][title$=wo][title*='e t']", "b"),
        ("[title^=''], [title~=on]", ""),
        ("[lang|=EN i]", "a"),
        ("li:nth-child(2)", "b"),
        ("li:nth-child(odd)", "ac"),
        ("li:nth-child(-n + 2)", "ab"),
        ("li:nth-last-child(3n+1)", "ad"),
        ("li:first-child, li:last-child", "ad"),
        ("li > :only-child", "c"),
        ("li:not(.x, :last-child)", "c"),
        (":disabled", "d"),
    ] {
        let found: String = page.find_all(selector).iter().map(|element| element.text()).collect();
        assert_eq!(found, texts, "{selector}");
    }
}

#[test]
fn state_is_matched_live() {
    let page = page(LIST);
    page.find(":checked").focus();
    page.find(":focus").click();
    assert!(!page.exists(":checked") && page.exists("[checked]"));
}

#[test]
fn a_container_is_found_only_by_its_id() {
    let page = page("<p></p>");
    assert!(!page.exists("div"));
    assert_eq!(page.find("#app"), page.container());
    let p = page.find("#app > p").element();
    assert_eq!(p.closest("div"), page.body().element().query_selector("body > #app"));
}

#[test]
fn a_bad_selector_in_a_component_warns_and_matches_nothing() {
    let app = page("<p></p>").container().element();
    for (selector, fault) in [
        ("", "expected a tag, `#id`, `.class` or `[attribute]` at the end"),
        ("[a=1]", "expected a name or a quoted value at `1]`"),
        ("p)", "expected a comma or the end at `)`"),
        (":nth-child(n2)", "`n2` is not a position such as `2`, `odd` or `3n+1`"),
    ] {
        assert_eq!(app.query_selector(selector), None);
        assert_eq!(take_console(), [format!("cannot use the selector `{selector}`: {fault}")]);
    }
}

#[test]
#[should_panic = "the memory host does not know `:hover`"]
fn an_unknown_pseudo_class_fails_the_test() {
    _ = page("<p></p>").exists("p:hover");
}

#[test]
#[should_panic = "nothing matches `.b` in the page:\n<p class=\"a\"></p>"]
fn a_failed_find_shows_the_selector_and_the_page() {
    page("<p class=a></p>").find(".b");
}
