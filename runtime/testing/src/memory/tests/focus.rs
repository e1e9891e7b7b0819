use super::{page, watched};

#[test]
fn a_tap_moves_the_focus_between_the_buttons_going_down_and_up() {
    let (page, log) =
        watched("<input><button><b>a</b></button><p>b</p>", "mousedown blur focus mouseup click");
    page.find("input").focus();
    log.take();
    page.find("b").tap();
    assert_eq!(log.take(), "mousedown@b blur@input focus@button mouseup@b click@b");
    page.find("p").tap();
    assert_eq!(page.focused(), None);
}

#[test]
fn an_edit_is_committed_once_by_enter_or_by_leaving() {
    let (page, log) = watched("<input value=a>", "change blur");
    let field = page.find("input");
    field.focus();
    field.set_value("b");
    field.press("Enter");
    field.blur();
    assert_eq!(log.take(), "change@input blur@input");

    for (texts, heard) in [(["c", "d"], "change@input blur@input"), (["e", "d"], "blur@input")] {
        field.focus();
        texts.into_iter().for_each(|text| field.set_value(text));
        field.blur();
        assert_eq!(log.take(), heard);
    }
}

#[test]
fn tab_follows_tabindex_and_stops_once_in_a_radio_group() {
    let page = page(
        "<a id=second href=#></a><button disabled></button><input id=first tabindex=1>\
         <input type=radio name=r><input id=third type=radio name=r checked><p tabindex=-1></p>",
    );
    page.body().press("Tab");
    for id in ["first", "second", "third"] {
        let focused = page.focused().unwrap();
        assert_eq!(focused.attr("id").unwrap(), id);
        focused.press("Tab");
    }
    assert_eq!(page.focused(), None);
}

#[test]
fn a_control_that_is_disabled_loses_the_focus() {
    let page = page("<button></button>");
    page.find("button").focus();
    page.batch(|| page.find("button").element().set(motet_core::host::Property("disabled"), true));
    assert_eq!(page.focused(), None);
}

#[test]
fn escape_empties_a_search_field_and_then_cancels_its_dialog() {
    let (page, log) = watched("<dialog><input type=search value=a></dialog>", "input cancel close");
    page.find("dialog").element().show_modal();
    page.find("input").press("Escape");
    assert_eq!((log.take(), page.find("input").value()), ("input@input".into(), String::new()));
    page.find("input").press("Escape");
    assert_eq!(log.take(), "cancel@dialog close@dialog");
}
