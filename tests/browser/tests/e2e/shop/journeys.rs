use super::*;
use std::{fs, path::Path};

#[track_caller]
fn tab_to(page: &Page, css: &str) {
    page.wait_for(css);
    let is_there = format!("document.activeElement.matches({})", json!(css));
    // Firefox does not wrap round, but leaves the page.
    let is_behind = page.eval(&format!(
        "(document.activeElement.compareDocumentPosition(document.querySelector({})) & 2) > 0",
        json!(css)
    ));
    let reached = (0..30).any(|_| {
        page.press(if is_behind == true { "Shift+Tab" } else { "Tab" });
        page.eval(&is_there) == true
    });
    assert!(reached, "Tab does not reach `{css}`");
}

#[track_caller]
fn enter(page: &Page, css: &str) {
    tab_to(page, css);
    page.press("Enter");
}

#[test]
fn from_search_to_checkout_by_keyboard_alone() {
    let page = Shop::start().open("/");
    wait_for_text(&page, "[role=status]", "18 records");
    tab_to(&page, "[type=search]");
    page.type_text("tallis");
    wait_for_url(&page, "/?q=tallis");
    assert_eq!(page.texts(".record h2"), ["If ye love me", "Spem in alium"]);
    tab_to(&page, "select");
    page.press("End");
    wait_for_url(&page, "/?q=tallis&sort=dearest");
    enter(&page, ".record");
    enter(&page, "#add");
    page.press("Enter");
    wait_for_text(&page, ".toast", "Spem in alium is in your basket.");
    assert_eq!(page.eval("document.title"), "Spem in alium · Cantus");

    enter(&page, "#basket-link");
    tab_to(&page, ".line select");
    page.press("ArrowDown");
    wait_for_text(&page, ".total b", "€72.00");
    enter(&page, "[href='/checkout']");
    wait_for_url(&page, "/sign-in?next=/checkout");
    enter(&page, "#name");
    wait_for_text(&page, "#name-error", "Enter your name.");
    page.type_text("Ada <b>");
    page.press("Enter");
    wait_for_url(&page, "/checkout");

    settle(&page);
    enter(&page, "form button");
    wait_for_focus(&page, "#email");
    page.type_text("ada@");
    wait_for_text(&page, "#email-error", "Enter an address such as ada@example.org.");
    for text in ["example.org", "1 Lute Lane", "AB1 2CD"] {
        page.type_text(text);
        page.press("Tab");
    }
    page.press("Enter");
    wait_for_text(
        &page,
        "#receipt p",
        "Your order of €72.00 is for Ada <b>, 1 Lute Lane, AB1 2CD.",
    );
    assert_eq!(page.text(".count"), "0");
    page.back();
    wait_for_url(&page, "/basket");
    assert_eq!(page.console(), []);
}

#[test]
fn typing_makes_one_search_and_no_entry_in_the_history() {
    let page = Shop::start().open("/?page=2");
    page.wait_for(".record");
    let entries = page.eval("history.length");
    let at_once = page.eval(
        "(async () => { const field = document.querySelector('[type=search]')
            for (field.value of ['b', 'ba', 'bach']) await field.dispatchEvent(new Event('input'))
            return location.search })()",
    );
    assert_eq!(at_once, "?page=2");
    wait_for_url(&page, "/?q=bach");
    assert_eq!((page.count(".record"), page.eval("history.length")), (1, entries));
    page.goto("/?q=zither");
    wait_for_text(&page, ".notice h2", "No record matches");
    page.click(".notice a");
    wait_for_text(&page, "[role=status]", "18 records");
    assert_eq!(page.value("[type=search]"), "");
}

#[test]
fn back_forward_and_reload_keep_the_list_and_the_scroll_position() {
    let shop = Shop::start();
    let page = shop.open("/?sort=cheapest");
    page.set_viewport(390, 600);
    page.click("[aria-label='Page 2']");
    wait_for_url(&page, "/?sort=cheapest&page=2");
    page.wait_until("scrollY === 0");
    let titles = page.texts(".record h2");
    page.hover("li:last-child .record");
    let left_at = page.eval("scrollY");
    assert!(left_at.as_f64() > Some(300.0));
    let is_restored = format!("scrollY === {left_at}");

    page.click("li:last-child .record");
    wait_for_text(&page, "article h1", &titles[7]);
    page.wait_until("scrollY === 0");
    page.back();
    page.wait_until(&is_restored);
    assert_eq!((page.texts(".record h2"), shop.requests_for(LIST)), (titles.clone(), 1));
    page.forward();
    wait_for_text(&page, "article h1", &titles[7]);
    page.back();
    page.wait_until(&is_restored);

    page.eval("scrollTo(0, 700)");
    page.reload();
    page.wait_for(".record");
    page.wait_until("scrollY === 700");
    assert_eq!((page.texts(".record h2"), page.value("select")), (titles, "cheapest".into()));
}

#[test]
fn the_basket_survives_a_reload_and_follows_another_tab() {
    let page = Shop::start().open("/");
    add_to_basket(&page, 3);
    page.reload();
    wait_for_text(&page, ".count", "1");
    let other = page.open_tab("/basket");
    other.click("[aria-label='Remove Sicut cervus']");
    wait_for_text(&other, ".notice h2", "Your basket is empty");
    wait_for_text(&page, ".count", "0");
}

#[test]
fn the_dialog_holds_the_focus_and_gives_it_back() {
    let page = Shop::start().open("/");
    add_to_basket(&page, 1);
    page.click("#basket-link");
    enter(&page, "#empty");
    wait_for_focus(&page, "body > dialog:modal button");
    assert_eq!(page.eval("document.documentElement.style.overflow"), "hidden");
    page.press("Escape");
    wait_for_focus(&page, "#empty");
    assert_eq!((page.exists("dialog"), page.text(".count")), (false, "1".into()));
    page.press("Enter");
    enter(&page, "dialog .primary");
    wait_for_text(&page, ".notice h2", "Your basket is empty");
    wait_for_focus(&page, "h1");
    assert_eq!(page.eval("document.documentElement.style.overflow"), "");
}

#[test]
fn every_page_fits_a_desktop_and_a_phone() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join("shop");
    fs::create_dir_all(&folder).unwrap();
    for (device, width, height) in [("desktop", 1280, 900), ("phone", 360, 780)] {
        let page = Shop::start().open("/");
        page.set_viewport(width, height);
        let look = |name: &str, css: &str| {
            page.wait_for(css);
            page.wait_until("!document.querySelector('[class*=-enter-], [class*=-leave-]')");
            page.screenshot(folder.join(format!("{device}-{name}.png")));
            assert_eq!(
                page.eval("document.documentElement.scrollWidth <= innerWidth"),
                true,
                "{name}"
            );
        };
        look("catalogue", ".record");
        add_to_basket(&page, 14);
        add_to_basket(&page, 1);
        look("record", ".toast");
        page.goto("/basket");
        look("basket", ".line");
        page.click("#empty");
        look("dialog", "dialog");
        page.goto("/checkout");
        look("sign-in", "#name");
        page.click("#name");
        page.type_text("Ada");
        page.press("Enter");
        page.click("#postcode");
        page.press("Enter");
        look("checkout", "[aria-invalid=true]");
        page.goto("/nowhere");
        look("not-found", ".notice");
    }
}
