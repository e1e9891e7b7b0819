use super::App;
use motet::testing::{Page, mount};

fn with(titles: &[&str]) -> Page {
    let page = mount(App);
    for title in titles {
        page.find(".new-todo").set_value(title);
        page.find(".new-todo").press("Enter");
    }
    page
}

fn texts(page: &Page, selector: &str) -> Vec<String> {
    page.find_all(selector).iter().map(|element| element.text()).collect()
}

fn titles(page: &Page) -> Vec<String> {
    texts(page, ".todo-list label")
}

fn edit_second(text: &str) -> Page {
    let page = with(&["one", "two"]);
    page.find("li:nth-child(2) label").trigger("dblclick");
    assert!(page.find(".editing .edit").is_focused());
    assert_eq!(page.find(".edit").value(), "two");
    page.find(".edit").set_value(text);
    page
}

#[test]
fn starts_with_only_a_focused_input() {
    let page = with(&[]);
    assert!(page.find(".new-todo").is_focused());
    assert!(!page.exists(".main") && !page.exists(".footer"));
}

#[test]
fn adds_trimmed_titles_and_ignores_blank_ones() {
    let page = with(&["  one ", " ", "two"]);
    assert_eq!(titles(&page), ["one", "two"]);
    assert_eq!(page.find(".new-todo").value(), "");
}

#[test]
fn toggles_one_and_counts_the_rest() {
    let page = with(&["one", "two"]);
    assert_eq!(page.find(".todo-count").text().trim(), "2 items left");
    page.find(".toggle").click();
    assert_eq!(texts(&page, ".completed label"), ["one"]);
    assert_eq!(page.find(".todo-count").text().trim(), "1 item left");
}

#[test]
fn toggles_all_and_follows_the_items() {
    let page = with(&["one", "two"]);
    page.find(".toggle-all").click();
    assert_eq!(texts(&page, ".completed label"), ["one", "two"]);
    page.find(".toggle").click();
    assert!(!page.find(".toggle-all").is_checked());
}

#[test]
fn enter_and_blur_save_an_edit() {
    let page = edit_second(" second ");
    page.find(".edit").press("Enter");
    assert_eq!(titles(&page), ["one", "second"]);

    let page = edit_second("other");
    page.find(".edit").blur();
    assert_eq!(titles(&page), ["one", "other"]);
    assert!(!page.exists(".editing"));
}

#[test]
fn escape_discards_an_edit() {
    let page = edit_second("second");
    page.find(".edit").press("Escape");
    assert_eq!(titles(&page), ["one", "two"]);
    assert!(!page.exists(".editing"));
}

#[test]
fn a_blank_edit_deletes_the_item() {
    let page = edit_second(" ");
    page.find(".edit").press("Enter");
    assert_eq!(titles(&page), ["one"]);
}

#[test]
fn deletes_one_and_clears_the_completed() {
    let page = with(&["one", "two", "three"]);
    page.find(".destroy").click();
    assert!(!page.exists(".clear-completed"));
    page.find(".toggle").click();
    page.find(".clear-completed").click();
    assert_eq!(titles(&page), ["three"]);
}

#[test]
fn the_fragment_filters_the_list() {
    let page = with(&["one", "two"]);
    page.find(".toggle").click();
    for (hash, shown) in
        [("#/active", &["two"][..]), ("#/completed", &["one"]), ("#/", &["one", "two"])]
    {
        page.find(&format!("a[href='{hash}']")).click();
        assert_eq!(titles(&page), shown);
        assert_eq!(page.find(".selected").attr("href").as_deref(), Some(hash));
    }
}

#[test]
fn the_items_survive_a_reload() {
    let page = with(&["one", "two"]);
    page.find(".toggle").click();
    page.unmount();
    let page = page.tab().mount(App);
    assert_eq!(titles(&page), ["one", "two"]);
    assert_eq!(texts(&page, ".completed label"), ["one"]);
}
