use super::*;
use motet::{
    composables::StorageError,
    store::{Persist, persist},
    testing::{Page, Tab, take_console, with_setup_in},
};
use serde_json::json;

const VERSION_1: &str = include_str!("../../samples/store-version-1.json");
const VERSION_2: &str = include_str!("../../samples/store-version-2.json");

fn plugin() -> Persist<Basket> {
    persist("basket").on_upgrade(2, |state| {
        let names: Vec<String> = serde_json::from_value(state.remove("items").unwrap_or_default())?;
        let lines = names.iter().map(|name| json!({ "name": name, "quantity": 1 }));
        state.insert("lines".into(), lines.collect());
        Ok(())
    })
}

fn open(tab: &Tab) -> (Basket, Page) {
    tab.with_setup_in(|app| app.plugin(plugin()), use_basket)
}

fn holding(text: &str) -> Tab {
    let tab = Tab::new();
    tab.local_storage().set("basket", text);
    tab
}

#[test]
fn the_samples_open() {
    for sample in [VERSION_1, VERSION_2] {
        let tab = holding(sample);
        let (basket, page) = open(&tab);
        let names: Vec<_> = basket.lines.get().into_iter().map(|line| line.name).collect();
        assert_eq!(names, ["thé", "jam"]);
        assert_eq!((basket.coupon.get(), basket.storage_error.get()), ("TEN".into(), None));
        drop(page);
        assert_eq!(tab.local_storage().get("basket").unwrap(), sample, "opening writes nothing");
    }
}

#[test]
fn only_marked_state_is_saved_and_as_in_the_sample() {
    let tab = Tab::new();
    let (basket, page) = open(&tab);
    basket.add("thé", 1);
    basket.add("jam", 1);
    basket.coupon.set("TEN".into());
    basket.is_paying.set(true);
    page.unmount();
    assert_eq!(tab.local_storage().get("basket").unwrap(), VERSION_2);
    assert_eq!(page.live_listeners() + page.live_ids(), 0);
    let (reloaded, _page) = open(&tab);
    assert_eq!((reloaded.count.get(), reloaded.is_paying.get()), (2, false));
}

#[test]
fn upgrades_run_in_order_from_the_stored_version() {
    let append = |mark: &'static str| {
        move |state: &mut motet::store::StoredState| {
            state["coupon"] = format!("{}{mark}", state["coupon"].as_str().unwrap()).into();
            Ok(())
        }
    };
    let plugin = plugin().on_upgrade(5, append("5")).on_upgrade(3, append("3"));
    let tab = holding(VERSION_2);
    let (basket, page) = tab.with_setup_in(|app| app.plugin(plugin), use_basket);
    assert_eq!((basket.coupon.get(), basket.count.get()), ("TEN35".into(), 2));
    basket.clear();
    page.flush();
    let saved = r#"{"version":5,"state":{"coupon":"TEN35","lines":[]}}"#;
    assert_eq!(tab.local_storage().get("basket").unwrap(), saved);
}

#[test]
fn a_missing_field_is_its_default_and_an_unknown_one_is_kept() {
    let tab = holding(r#"{"state":{"gift":true},"version":2}"#);
    let (basket, page) = open(&tab);
    basket.add("tea", 1);
    page.flush();
    let saved = tab.local_storage().get("basket").unwrap();
    assert!(saved.contains(r#""coupon":"NONE","gift":true"#), "{saved}");
}

#[test]
fn what_cannot_be_read_is_reported_and_set_aside() {
    for (text, reason) in [
        (r#"{"version":2,"state":{"lin"#, "EOF"),
        ("[]", "expected a map"),
        (r#"{"state":{}}"#, "`version`"),
        (r#"{"version":2}"#, "`state`"),
        (
            r#"{"version":2,"state":{"coupon":7,"lines":[{"name":"a","quantity":1}]}}"#,
            "in `coupon`",
        ),
        (r#"{"version":1,"state":{"items":3}}"#, "upgrade to version 2"),
    ] {
        let tab = holding(text);
        let (basket, page) = open(&tab);
        assert_eq!((basket.count.get(), basket.coupon.get()), (0, "NONE".into()));
        assert!(matches!(basket.storage_error.get(), Some(StorageError::Unreadable { .. })));
        let console = take_console();
        assert!(console.len() == 1 && console[0].contains(reason), "{console:?}");
        basket.add("tea", 1);
        page.flush();
        assert_eq!(tab.local_storage().get("basket.unreadable").unwrap(), text);
        assert_eq!(basket.storage_error.get(), None);
    }
}

#[test]
fn a_newer_version_is_never_written_over() {
    let newer = r#"{"version":3,"state":{"rows":[]}}"#;
    let tab = holding(newer);
    let (basket, page) = open(&tab);
    basket.add("tea", 1);
    page.flush();
    let error = StorageError::Newer { key: "basket".into(), version: 3 };
    assert_eq!((basket.count.get(), basket.storage_error.get()), (1, Some(error)));
    page.unmount();
    assert_eq!(tab.local_storage().get("basket").unwrap(), newer);
}

#[test]
fn tabs_keep_in_step() {
    let tab = Tab::new();
    let ((here, page), (there, _other)) = (open(&tab), open(&tab.sibling()));
    here.add("tea", 2);
    page.flush();
    assert_eq!(there.count.get(), 2);
    tab.local_storage().clear();
    assert_eq!((here.count.get(), there.count.get()), (0, 0));
    assert!(tab.local_storage().keys().is_empty());
}

#[test]
fn it_can_use_the_session() {
    let (basket, page) = with_setup_in(|app| app.plugin(plugin().in_session()), use_basket);
    basket.add("tea", 2);
    page.flush();
    assert_eq!(page.tab().session_storage().keys(), ["basket"]);
    assert!(page.tab().local_storage().keys().is_empty());
}

#[test]
fn a_store_with_nothing_marked_is_reported() {
    with_setup_in(|app| app.plugin(persist::<Account>("account")), use_account);
    assert!(take_console()[0].contains("`Account` has no state that is marked `#[persist]`"));
}
