use super::{Log, NOTHING, panic_message};
use motet::{
    prelude::*,
    testing::{flush, live_nodes},
};
use std::{cell::Cell, rc::Rc};

#[derive(Debug, PartialEq, Reactive)]
struct Row {
    id: usize,
    label: String,
}

fn rows(count: usize) -> Vec<Row> {
    (0..count).map(|id| Row { id, label: id.to_string() }).collect()
}

#[test]
#[composable]
fn length_each_index_and_iteration_are_tracked_apart() {
    let (log, list) = (Log::default(), reactive(vec![3, 1, 2]));
    watch_effect(|| log.add(format!("length {}", list.len())));
    watch_post_effect(|| log.add(format!("head {}", list.at(0))));
    let total = computed(|| list.iter().map(|item| item.value).sum::<i32>());
    assert_eq!(log.flushed(), ["length 3", "head 3"]);
    list.push(4);
    assert_eq!((log.flushed(), total.value), (vec!["length 4".to_owned()], 10));
    list.at(1).value = 9;
    assert_eq!((log.flushed(), total.value), (vec![], 18));
    list.sort_by(|a, b| a.value.cmp(&b.value));
    assert_eq!(log.flushed(), ["head 2"]);
    list.splice(0..2, []);
    assert_eq!(log.flushed(), ["length 2", "head 4"]);
    assert_eq!(list.get(), [4, 9]);
}

#[test]
#[composable]
fn a_reader_of_a_missing_index_hears_when_it_comes() {
    let (log, list) = (Log::default(), reactive(vec![1]));
    watch(|| list.try_at(1).map(Ref::get), |item, _| log.add(format!("{item:?}")));
    list.push(2);
    assert_eq!(log.flushed(), ["Some(2)"]);
    list.clear();
    assert_eq!(log.flushed(), ["None"]);
}

#[test]
fn it_is_edited_as_a_vec_is() {
    let list: ReactiveVec<i32> = (1..=3).collect();
    list.insert(0, 0);
    list.extend([4, 5, 6]);
    assert_eq!((list.remove(1), list.pop()), (1, Some(6)));
    list.swap(0, 1);
    list.reverse();
    list.retain(|item| item.get() != 4 && list.len() > 1);
    list.truncate(9);
    assert_eq!(list.get(), [5, 3, 0, 2]);
    list.truncate(3);
    list.splice(1..=1, [7, 8]);
    assert_eq!(format!("{list:?}"), "[5, 7, 8, 0]");
    assert_eq!((list.first().unwrap().get(), list.last().unwrap().get()), (5, 0));
    assert_eq!(list.iter().rev().nth(1).unwrap().get(), 8);
    for item in &list {
        list.push(item.get());
    }
    assert_eq!(list.len(), 8);
}

#[test]
#[composable]
fn an_edit_that_changes_nothing_wakes_nobody() {
    let (log, list) = (Log::default(), reactive(vec![1, 2]));
    watch(list, |_, _| log.add("changed"));
    list.retain(|_| true);
    list.sort_by_key(|item| item.value);
    list.extend([]);
    list.swap(1, 1);
    list.truncate(2);
    assert_eq!(log.flushed(), NOTHING);
    list.at(0).value = 5;
    assert_eq!(log.flushed(), ["changed"]);
}

#[test]
#[composable]
fn two_effects_that_push_do_not_wake_each_other() {
    let list = reactive(vec![0]);
    watch_effect(|| list.push(1));
    watch_effect(|| list.insert(0, list.pop().unwrap_or(0)));
    list.push(2);
    flush();
    assert_eq!(list.get(), [1, 0, 2]);
}

#[test]
fn a_bad_index_panics_and_loses_nothing() {
    let list = reactive(vec![1, 2]);
    let message = "index 5 is out of range for a reactive list of length 2";
    assert_eq!(panic_message(|| list.at(5)), message);
    assert_eq!(panic_message(|| list.insert(5, 0)), message);
    assert_eq!(panic_message(|| list.remove(5)), message);
    assert_eq!(panic_message(|| list.swap(0, 5)), message);
    assert_eq!(list.get(), [1, 2]);
    let edit_inside = |_: &Ref<i32>| {
        list.push(3);
        false
    };
    assert!(panic_message(|| list.retain(edit_inside)).contains("inside its own `retain`"));
    assert_eq!(list.get(), [1, 2, 3, 3]);
}

#[test]
fn it_owns_its_items() {
    let start = live_nodes();
    let (owner, visitor) = (effect_scope(), effect_scope());
    let list = owner.run(|| reactive(rows(2)));
    let with_two = live_nodes() - 1;
    visitor.run(|| list.push(Row { id: 2, label: "2".into() }));
    visitor.stop();
    flush();
    assert_eq!(list.get(), rows(3));

    let removed = list.at(0);
    list.retain(|row| row.id.get() != 0);
    assert_eq!(removed.label.get(), "0");
    flush();
    assert_eq!((removed.label.try_get(), live_nodes()), (None, with_two));

    owner.stop();
    flush();
    list.extend(rows(1));
    list.clear();
    assert_eq!(list.pop(), None);
    flush();
    assert_eq!(live_nodes(), start);
}

#[test]
fn one_field_of_one_item_in_10_000_runs_only_its_readers() {
    let list = reactive(rows(10_000));
    let counter = |read: &dyn Fn(Rc<Cell<usize>>)| {
        let runs = Rc::new(Cell::new(0));
        read(runs.clone());
        runs.set(0);
        runs
    };
    let count = |runs: &Rc<Cell<usize>>, read: Box<dyn Fn()>| {
        let runs = runs.clone();
        watch_effect(move || {
            read();
            runs.set(runs.get() + 1);
        });
    };
    let labels = counter(&|runs| {
        (0..10_000).for_each(|i| count(&runs, Box::new(move || _ = list.at(i).label.get())));
    });
    let ids = counter(&|runs| {
        list.iter().for_each(|row| count(&runs, Box::new(move || _ = row.id.get())));
    });
    let length = counter(&|runs| count(&runs, Box::new(move || _ = list.len())));
    let iteration = counter(&|runs| count(&runs, Box::new(move || _ = list.iter())));
    let runs = || {
        flush();
        [&labels, &ids, &length, &iteration].map(|runs| runs.take())
    };

    list.at(5_000).label.set("changed".into());
    assert_eq!(runs(), [1, 0, 0, 0]);
    list.swap(1, 9_998);
    assert_eq!(runs(), [2, 0, 0, 1]);
    list.extend(rows(1));
    assert_eq!(runs(), [0, 0, 1, 1]);
}
