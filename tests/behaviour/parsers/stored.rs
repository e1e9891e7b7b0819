use fuzz::Random;
use motet::{
    composables::{StorageError, use_local_storage},
    prelude::*,
    store,
    store::persist,
    testing::{Tab, take_console},
};
use serde::{Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::{collections::BTreeMap, fmt::Debug};

/// Set apart by `|`.
const PIECES: &str =
    "null|true|1|-|.5|e999|4294967296|[|]|{|}|[]|,|:|\"|\"|\\|\\ud800| |\u{feff}|a|é";

fn damaged(random: &mut Random, samples: &[&str]) -> String {
    let (sample, pieces) = (random.pick(samples), Vec::from_iter(PIECES.split('|')));
    let text = random.mutate(sample, &pieces);
    (0..random.pick(&[0, 0, 0, 1, 3])).fold(text, |text, _| json!(text).to_string())
}

fn holding(text: &str) -> Tab {
    let tab = Tab::new();
    tab.local_storage().set("key", text);
    tab
}

/// Opens `text`, and then saves `next`, which must come back without costing an unreadable text.
fn open_and_save<T>(text: &str, default: T, next: T)
where
    T: Clone + Debug + PartialEq + Serialize + DeserializeOwned + 'static,
{
    let tab = holding(text);
    let open = |default: T| tab.with_setup(|| use_local_storage("key", default));
    let ((value, error), page) = open(default.clone());
    assert_eq!(tab.local_storage().get("key").unwrap(), text, "opening writes nothing");
    let is_set_aside = error.get().is_some() && next != default;
    assert!(error.get().is_none() || value.get() == default);
    value.set(next.clone());
    drop(page);
    assert_eq!(tab.local_storage().get("key.unreadable").as_deref(), is_set_aside.then_some(text));
    let ((value, _), _page) = open(default);
    assert_eq!(value.get(), next);
    take_console();
}

#[test]
fn fuzz_a_stored_value_is_read_or_kept_aside_and_any_string_comes_back() {
    const SAMPLES: [&str; 5] = ["", "null", "1.5", r#""a""#, r#"{"a":[1,null]}"#];
    let generate = |random: &mut Random| [(); 2].map(|()| damaged(random, &SAMPLES));
    fuzz::check(100, generate, |[text, next]| {
        open_and_save(text, String::from("?"), next.clone());
        open_and_save(text, None, Some(next.clone()));
        open_and_save(text, Value::Null, next.as_str().into());
        open_and_save(text, 0.0, 0.1);
        open_and_save(text, BTreeMap::new(), BTreeMap::from([(next.clone(), vec![Some(1_u8)])]));
    });
}

#[store]
fn use_notes() -> Notes {
    #[persist]
    let lines: Ref<Vec<String>> = ref_(Vec::new());
    #[persist]
    let count: Ref<u32> = ref_(0);
    Notes { lines, count }
}

#[test]
fn fuzz_a_stored_store_is_read_whole_or_not_at_all_and_is_never_lost() {
    const SAMPLES: [&str; 2] = [
        r#"{"version":1,"state":{"lines":["a"],"n":3}}"#,
        r#"{"version":2,"state":{"count":3,"lines":["a"],"other":{}}}"#,
    ];
    let plugin = || {
        persist::<Notes>("key").on_upgrade(2, |state| {
            let count = state.remove("n").ok_or(motet::Error::msg("there is no `n`"))?;
            state.insert("count".into(), count);
            Ok(())
        })
    };
    let generate = |random: &mut Random| damaged(random, &SAMPLES);
    fuzz::check(300, generate, |text| {
        let tab = holding(text);
        let open = || tab.with_setup_in(|app| app.plugin(plugin()), use_notes);
        let (notes, page) = open();
        let error = notes.storage_error.get();
        assert!(error.is_none() || (notes.lines.get(), notes.count.get()) == (vec![], 0));
        notes.lines.set(vec!["new line".into()]);
        drop(page);
        if let Some(StorageError::Newer { .. }) = error {
            assert_eq!(tab.local_storage().get("key").as_ref(), Some(text));
        } else {
            assert_eq!(tab.local_storage().get("key.unreadable"), error.map(|_| text.clone()));
            let (notes, _page) = open();
            assert_eq!(notes.lines.get(), ["new line"]);
        }
        take_console();
    });
}
