use super::Log;
use motet::prelude::*;
use serde::{Deserialize, Serialize};
use serde_json::{from_str, to_string};

#[derive(Reactive, Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Todo<T> {
    long_title: T,
    #[reactive(nested)]
    #[serde(default)]
    tags: Vec<String>,
}

#[test]
fn handles_serialise_as_their_values() {
    let count = ref_(1);
    let handles = (count, computed(move || count.get() + 1), count.share());
    assert_eq!(to_string(&handles).unwrap(), "[1,2,1]");
    assert_eq!(from_str::<Ref<u8>>("7").unwrap().get(), 7);
}

#[test]
fn reactive_objects_keep_their_attributes_and_order() {
    let todos: ReactiveVec<Todo<String>> = from_str(r#"[{"longTitle":"a"}]"#).unwrap();
    todos.at(0).tags.push("x".into());
    assert_eq!(to_string(&todos).unwrap(), r#"[{"longTitle":"a","tags":["x"]}]"#);
    assert_eq!(from_str::<TodoRefs<u8>>(r#"{"longTitle":3}"#).unwrap().long_title.get(), 3);

    let text = r#"[{"z":1,"a":2,"m":3},[9,1,5]]"#;
    let keyed: (ReactiveMap<String, u8>, ReactiveSet<u8>) = from_str(text).unwrap();
    assert_eq!(to_string(&keyed).unwrap(), text);
}

#[test]
fn bad_input_is_an_error_and_makes_no_refs() {
    assert!(from_str::<ReactiveMap<String, u8>>(r#"{"a":1,"b":"x"}"#).is_err());
    assert!(from_str::<ReactiveVec<Todo<u8>>>(r#"[{"longTitle":1},{}]"#).is_err());
    assert_eq!(motet::testing::live_nodes(), 0);
}

#[test]
fn serialising_tracks() {
    let (log, todos) = (Log::default(), reactive(vec![Todo { long_title: 1, tags: vec![] }]));
    watch(move || to_string(&todos).unwrap(), move |json, _| log.add(json));
    todos.at(0).long_title.set(2);
    assert_eq!(log.flushed(), [r#"[{"longTitle":2,"tags":[]}]"#]);
}
