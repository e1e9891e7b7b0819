use motet::{
    composables::{StorageError, bind_local_storage, use_local_storage, use_session_storage},
    prelude::*,
    testing::{Page, Tab, take_console, with_setup},
};
use proptest::{prelude::ProptestConfig, prop_assert_eq, proptest};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::{collections::BTreeMap, fmt::Debug};

trait Storable: Clone + Debug + PartialEq + Serialize + DeserializeOwned + 'static {}
impl<T: Clone + Debug + PartialEq + Serialize + DeserializeOwned + 'static> Storable for T {}

type Failure = ReadRef<Option<StorageError>>;

fn open<T: Storable>(tab: &Tab, default: T) -> ((Ref<T>, Failure), Page) {
    tab.with_setup(|| use_local_storage("key", default))
}

fn holding(text: &str) -> Tab {
    let tab = Tab::new();
    tab.local_storage().set("key", text);
    tab
}

/// Saves `value`, checks that a reload gives it back, and answers with the stored text.
#[track_caller]
fn round_trip<T: Storable>(default: T, value: T) -> Option<String> {
    let tab = Tab::new();
    let ((stored, _), page) = open(&tab, default.clone());
    stored.set(value.clone());
    drop(page);
    let ((stored, error), _page) = open(&tab, default);
    assert_eq!((stored.get(), error.get()), (value, None));
    tab.local_storage().get("key")
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
enum Theme {
    Light,
    Dark,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, Reactive)]
struct Item {
    name: String,
    tags: Vec<String>,
    note: Option<String>,
}

#[test]
fn each_sample_opens_and_is_what_is_written() {
    #[track_caller]
    fn check<T: Storable>(text: Option<String>, default: T, value: T) {
        let ((stored, error), _page) = open(&holding(text.as_ref().unwrap()), default.clone());
        assert_eq!((stored.get(), error.get()), (value.clone(), None));
        assert_eq!(round_trip(default, value), text);
    }
    let mut samples: BTreeMap<String, String> =
        serde_json::from_str(include_str!("../../samples/storage.json")).unwrap();
    let (mut take, text) = (|name| samples.remove(name), String::from);
    check(take("string"), text("?"), text("Zoë \"Z\" O'Neil"));
    check(take("string-of-digits"), text("?"), text("123"));
    check(take("string-in-quotes"), text("?"), text("\"hello\""));
    check(take("empty-string"), text("?"), text(""));
    check(take("boolean"), false, true);
    check(take("integer"), 0, -42);
    check(take("float"), 0.0, 0.1 + 0.2);
    check(take("variant"), Theme::Light, Theme::Dark);
    let item = Item { name: text("thé"), tags: vec![text("a"), text("b")], note: None };
    check(take("object"), Item::default(), item);
    check(take("list"), vec![], vec![1, 2, 3]);
    check(take("none-over-a-default"), Some(1), None);
    check(take("the-word-null"), None, Some(text("null")));
    assert!(samples.is_empty());
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(64))]

    #[test]
    fn any_string_comes_back(core in "null|true|1|\\[\\]| 1|\u{feff}1|[\"\\\\a ]{0,4}",
        quotes in 0..4) {
        let text = (0..quotes).fold(core, |text, _| serde_json::to_string(&text).unwrap());
        prop_assert_eq!(round_trip(String::from("?"), text.clone()), Some(text.clone()));
        round_trip(None, Some(text.clone()));
        round_trip(serde_json::Value::Null, text.into());
    }
}

#[test]
fn nothing_is_stored_for_a_default_and_none_removes_the_key() {
    assert_eq!(round_trip(1, 1), None);
    let tab = holding("5");
    let ((value, _), page) = open(&tab, None::<u32>);
    value.set(None);
    page.flush();
    assert!(tab.local_storage().keys().is_empty());
}

#[test]
fn users_of_one_key_and_other_tabs_keep_in_step() {
    let tab = Tab::new();
    let both = || (use_local_storage("key", 0).0, use_session_storage("key", 0).0);
    let ([(first, session), (second, same_session)], page) =
        tab.with_setup(move || [both(), both()]);
    let ((far, far_session), _other) = tab.sibling().with_setup(both);
    first.set(1);
    session.set(2);
    page.flush();
    assert_eq!([second, far, same_session, far_session].map(Ref::get), [1, 1, 2, 0]);
    far.set(3);
    page.flush();
    assert_eq!([first, second].map(Ref::get), [3, 3]);
    tab.local_storage().remove("key");
    assert_eq!([first, second, far].map(Ref::get), [0, 0, 0]);
    assert!(tab.local_storage().keys().is_empty());
}

#[test]
fn unreadable_text_is_reported_and_every_copy_is_kept() {
    let tab = holding("[1, 2");
    let ((list, error), page) = open(&tab, vec![0]);
    assert_eq!(list.get(), [0]);
    assert!(matches!(error.get(), Some(StorageError::Unreadable { .. })));
    assert!(take_console()[0].contains("cannot read the stored `key`: EOF while parsing a list"));
    assert_eq!(tab.local_storage().keys(), ["key"]);
    list.set(vec![1]);
    page.flush();
    assert_eq!(error.get(), None);
    tab.local_storage().set("key", "undefined");
    list.update(|list| list.push(2));
    page.flush();
    let texts = ["key", "key.unreadable", "key.unreadable.2"].map(|it| tab.local_storage().get(it));
    assert_eq!(texts.map(Option::unwrap), ["[1,2]", "[1, 2", "undefined"]);
}

#[test]
fn with_no_room_for_the_copy_the_old_text_stays() {
    let tab = holding("broken");
    tab.local_storage().set_quota(12);
    let ((number, error), page) = open(&tab, 0);
    for new in [1, 0, 2] {
        number.set(new);
        page.flush();
    }
    assert_eq!(error.get(), Some(StorageError::Full { key: "key".into() }));
    assert_eq!(tab.local_storage().get("key").unwrap(), "broken");
}

#[test]
fn a_full_storage_is_an_error_until_a_write_fits() {
    let tab = holding("a");
    tab.local_storage().set_quota(6);
    let ((text, error), page) = open(&tab, String::new());
    text.set("too long".into());
    page.flush();
    assert_eq!(error.get(), Some(StorageError::Full { key: "key".into() }));
    assert_eq!(
        (text.get(), tab.local_storage().get("key").unwrap()),
        ("too long".into(), "a".into())
    );
    text.set("ok".into());
    page.flush();
    assert_eq!((error.get(), tab.local_storage().get("key").unwrap()), (None, "ok".into()));
}

#[test]
fn a_forbidden_storage_leaves_a_working_ref() {
    let tab = holding("5");
    tab.local_storage().forbid();
    let ((number, error), page) = open(&tab, 0);
    number.update(|number| *number += 1);
    page.flush();
    assert_eq!(
        (number.get(), error.get()),
        (1, Some(StorageError::Forbidden { key: "key".into() }))
    );
}

#[test]
fn a_value_that_would_not_read_back_is_not_written() {
    let tab = holding("1.5");
    let ((number, error), page) = open(&tab, 0.0);
    number.set(f64::NAN);
    page.flush();
    assert!(matches!(error.get(), Some(StorageError::Unwritable { .. })));
    assert_eq!(tab.local_storage().get("key").unwrap(), "1.5");
}

#[test]
fn a_reactive_collection_is_bound_field_by_field() {
    let bound = || {
        let items = reactive(vec![Item::default()]);
        bind_local_storage("items", items);
        items
    };
    let (items, page) = with_setup(bound);
    items.at(0).name.set("tea".into());
    page.unmount();
    let (items, _page) = page.tab().with_setup(bound);
    assert_eq!(items.at(0).name.get(), "tea");
}
