use super::{PLAIN, page, page_with, watched};
use crate::{Page, TestElement};
use motet_core::host::{Position, Property};

fn chosen(page: &Page) -> String {
    page.find_all(":checked").iter().map(TestElement::value).collect()
}

#[test]
fn a_field_follows_its_markup_until_it_is_edited_or_reset() {
    let page =
        page("<form><input value=a><textarea>a</textarea><button type=reset></button></form>");
    let (input, textarea) = (page.find("input"), page.find("textarea"));
    let rewrite = |text| {
        input.element().set_attribute("value", text);
        textarea.element().set_text_content(text);
    };
    rewrite("b");
    assert_eq!([input.value(), textarea.value()], ["b", "b"]);
    input.set_value("c\nd");
    textarea.set_value("c\nd");
    rewrite("e");
    assert_eq!([input.value(), textarea.value()], ["cd", "c\nd"]);
    page.find("button").click();
    assert_eq!([input.value(), textarea.value()], ["e", "e"]);
}

#[test]
fn numbers_and_ranges_hold_only_what_they_can() {
    let page = page("<input type=number><input type=range>");
    let typed = |selector, text| {
        page.find(selector).set_value(text);
        page.find(selector).value()
    };
    let numbers =
        ["12px", " 12 ", "1e3", "1.", ".5", "-", "+1"].map(|text| typed("[type=number]", text));
    assert_eq!(numbers, ["", "", "1e3", "", ".5", "", ""]);
    assert_eq!(["200", "x", "3.6"].map(|text| typed("[type=range]", text)), ["100", "50", "4"]);
}

#[test]
fn a_label_focuses_and_clicks_its_control() {
    let (page, log) =
        watched("<label><b></b><input type=checkbox></label>", "click focus input change");
    page.find("b").click();
    assert_eq!(log.take(), "click@b focus@input click@input input@input change@input");
    assert_eq!(chosen(&page), "on");
    page.find("input").click();
    assert_eq!(
        (log.take().as_str(), chosen(&page).as_str()),
        ("click@input input@input change@input", "")
    );
}

#[test]
fn radio_buttons_exclude_those_of_their_name_and_form() {
    let html = "<input type=radio name=n value=a checked><input type=radio name=n value=b>\
                <form><input type=radio name=n value=c checked></form>";
    let (page, log) = watched(html, "change");
    page.find("[value=b]").click();
    page.find("[value=b]").click();
    assert_eq!((chosen(&page).as_str(), log.take().as_str()), ("bc", "change@input"));
}

#[test]
fn a_prevented_click_is_undone() {
    let html = "<input type=radio name=n value=a checked><input type=radio name=n value=b><input type=checkbox>";
    let page = page_with(html, |app| {
        app.listen("click", PLAIN, |event| {
            assert!(event.target().unwrap().checked());
            event.prevent_default();
        });
    });
    page.find_all("input").iter().for_each(TestElement::click);
    assert_eq!(chosen(&page), "a");
}

#[test]
fn a_disabled_control_ignores_the_user() {
    let html = "<button disabled><b></b></button><fieldset disabled><input></fieldset>";
    let (page, log) = watched(html, "click input keydown focus");
    page.find("b").click();
    page.find("input").set_value("a");
    page.find("input").press("a");
    page.find("input").focus();
    assert_eq!((log.take(), page.find("input").value()), (String::new(), String::new()));
}

#[test]
fn enter_submits_a_form_as_the_standard_says() {
    for (controls, events) in [
        ("<input>", "submit@form"),
        ("<input><input>", ""),
        (
            "<input><input><button type=button></button><button></button>",
            "click@button submit@form",
        ),
        ("<input><button disabled></button>", ""),
        ("<input required><button></button>", "click@button invalid@input"),
    ] {
        let (page, log) = watched(&format!("<form>{controls}</form>"), "click submit invalid");
        page.find("input").press("Enter");
        assert_eq!(log.take(), events, "{controls}");
    }
}

#[test]
fn a_drop_down_shows_one_option_unless_told_to_show_none() {
    let page = page("<select><option disabled>a<option>b<option value=C> c </select><p><option>d");
    let (select, late) = (page.find("select").element(), page.find("p > option").element());
    let in_select =
        || page.find_all("select :checked").iter().map(TestElement::value).collect::<String>();
    assert_eq!(in_select(), "b");
    page.find("select").select(["c"]);
    assert_eq!((in_select().as_str(), select.get_number(Property::SELECTED_INDEX)), ("C", 2.0));
    select.set(Property::SELECTED_INDEX, -1);
    assert_eq!(in_select(), "");
    select.host().insert(late.id(), Position::End(select.id()));
    assert_eq!(in_select(), "b");
    late.set(Property::SELECTED, true);
    assert_eq!(in_select(), "d");
    select.set_value("none of them");
    assert_eq!(in_select(), "");
}

#[test]
fn a_multiple_select_holds_any_number() {
    let (page, log) =
        watched("<select multiple><option>a<option>b<option>c</select>", "input change");
    assert_eq!(chosen(&page), "");
    page.find("select").select(["c", "a"]);
    assert_eq!((chosen(&page).as_str(), log.take().as_str()), ("ac", "input@select change@select"));
}
