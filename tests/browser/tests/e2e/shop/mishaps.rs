use super::*;

#[test]
fn deep_links_open_and_bad_ones_are_not_found() {
    let page = Shop::start().open("/records/4");
    wait_for_text(&page, "h1", "O magnum mysterium");
    for path in ["/records/999", "/records/x", "/nowhere", "/?sort=loudest", "/?page=%zz"] {
        page.goto(path);
        wait_for_text(&page, ".notice h2", "There is no such page");
        wait_for_url(&page, path);
    }
    page.goto("/?page=99");
    wait_for_text(&page, ".record h2", "Timor et tremor");
    page.goto("/checkout");
    wait_for_url(&page, "/sign-in?next=/checkout");
}

#[test]
fn a_slow_answer_never_replaces_a_newer_one() {
    let (shop, slow) = (Shop::start(), "/api/records/2.json");
    let page = shop.open("/records/3");
    shop.hold(Some(slow));
    page.click("[rel=prev]");
    shop.wait_until_asked(slow);
    page.wait_for("[aria-busy=true]");
    page.click("[rel=next]");
    wait_for_text(&page, "h1", "O magnum mysterium");
    shop.hold(None);
    shop.wait_until_answered(slow);
    // A whole request later, the old answer has had its chance.
    page.eval("fetch('/api/records.json').then(answer => answer.text())");
    assert_eq!(page.text("h1"), "O magnum mysterium");
    assert!(!page.exists("[aria-busy=true], [role=alert]"));
}

#[test]
fn a_500_is_shown_and_can_be_retried() {
    let shop = Shop::start();
    shop.fail(Some(LIST));
    shop.hold(Some(LIST));
    let page = shop.open("/");
    wait_for_text(&page, "[role=status]", "Loading the records…");
    shop.hold(None);
    wait_for_text(&page, "[role=alert] h2", "That did not load");
    shop.fail(Some("/api/records/18.json"));
    page.click("[role=alert] button");
    page.click(".record");
    page.wait_for("[role=alert]");
    shop.fail(None);
    page.click("[role=alert] button");
    wait_for_text(&page, "h1", "Absalon, fili mi");
}

#[test]
fn a_corrupt_basket_is_set_aside_and_shopping_goes_on() {
    let shop = Shop::start();
    for corrupt in ["{\"version\":1,\"sta", "[1,2]", r#"{"version":1,"state":{"lines":[{}]}}"#] {
        let page = shop.open("/");
        page.eval(&format!("localStorage.setItem('cantus-basket', {})", json!(corrupt)));
        page.goto("/basket");
        wait_for_text(&page, ".notice h2", "Your basket is empty");
        wait_for_text(&page, ".toast", "Your saved basket could not be read.");
        add_to_basket(&page, 1);
        page.reload();
        wait_for_text(&page, ".count", "1");
        page.wait_until(&format!("Object.values(localStorage).includes({})", json!(corrupt)));
    }
}

#[test]
fn a_modified_click_leaves_the_page_alone() {
    let page = Shop::start().open("/");
    let reached_the_browser = page.eval(
        "new Promise(resolve => {
            addEventListener('click', click => {
                resolve(!click.defaultPrevented)
                click.preventDefault()
            })
            const init = { ctrlKey: true, bubbles: true, cancelable: true }
            document.querySelector('#basket-link').dispatchEvent(new MouseEvent('click', init))
        })",
    );
    assert_eq!((reached_the_browser, page.eval("location.pathname")), (json!(true), json!("/")));
}
