//! `map[key]` as a place that a template writes.

use motet::{prelude::*, testing::mount};
use std::collections::{BTreeMap, HashMap};

#[test]
fn a_model_reads_an_absent_entry_as_the_default_and_makes_it_when_it_writes() {
    let (fields, answers) = (["name", "city"].map(String::from), ref_(HashMap::new()));
    answers.set(HashMap::from([("name".to_owned(), "Ada".to_owned())]));
    let page =
        mount(view! { <input v-for={field in fields} :id={field} v-model={answers[&field]} /> });
    assert_eq!([page.find("#name").value(), page.find("#city").value()], ["Ada", ""]);
    assert_eq!(answers.get().len(), 1);
    page.find("#city").set_value("London");
    assert_eq!(answers.get()["city"], "London");
}

#[test]
fn a_handler_assigns_adds_and_pushes_through_a_key() {
    let counts = ref_(BTreeMap::<u32, i32>::new());
    let lists = ref_(HashMap::<String, Vec<u8>>::new());
    let page = mount(view! {
        <button @click={counts[&1] += 2; counts[7] = 5; lists["a"].push(3)}>{{ counts.len() }}</button>
    });
    page.find("button").click();
    page.find("button").click();
    assert_eq!((page.text(), counts.get()), ("2".into(), BTreeMap::from([(1, 4), (7, 5)])));
    assert_eq!(lists.get()["a"], [3, 3]);
}

#[test]
fn a_reactive_map_is_read_and_written_by_its_keys() {
    let notes = reactive(HashMap::from([(1, "one".to_owned())]));
    let page = mount(view! {
        <p>{{ notes[&1] }}</p><input v-for={id in 1..3} :id={format!("n{id}")} v-model={notes[&id]} />
    });
    page.find("#n1").set_value("uno");
    page.find("#n2").set_value("due");
    assert_eq!((page.text(), notes.get(&2).unwrap().get()), ("uno".into(), "due".into()));
}
