use super::{Log, NOTHING};
use motet::{
    prelude::*,
    testing::{flush, live_nodes},
};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

#[test]
#[composable]
fn a_map_tracks_missing_keys_and_a_new_value_leaves_the_keys_alone() {
    let (log, stock) = (Log::default(), reactive(HashMap::from([("a", 1)])));
    watch_effect(|| log.add(format!("keys {}", stock.keys().collect::<Vec<_>>().join(","))));
    watch_post_effect(|| log.add(format!("b {}", stock.get("b").map_or(-1, |b| b.value))));
    assert_eq!(log.flushed(), ["keys a", "b -1"]);
    stock.insert("a", 2);
    assert_eq!(log.flushed(), NOTHING);
    stock.insert("b", 5);
    assert_eq!(log.flushed(), ["keys a,b", "b 5"]);
    stock.insert("b", 5);
    assert_eq!(log.flushed(), NOTHING);
    stock.insert("c", 0);
    assert_eq!(log.flushed(), ["keys a,b,c"]);
    assert_eq!(stock.remove("b"), Some(5));
    assert_eq!(log.flushed(), ["keys a,c", "b -1"]);
    assert_eq!(stock.remove("b"), None);
    assert_eq!(log.flushed(), NOTHING);
}

#[test]
#[composable]
fn a_set_tracks_each_member_and_a_present_one_is_silent() {
    let (log, seen) = (Log::default(), reactive(HashSet::from(['x'])));
    watch(|| seen.len(), |length, _| log.add(length));
    watch_effect(|| log.add(format!("z {}", seen.contains(&'z'))));
    assert!(!seen.insert('x'));
    assert_eq!(log.flushed(), ["z false"]);
    assert!(seen.insert('y'));
    assert_eq!(log.flushed(), ["2"]);
    seen.set(HashSet::from(['x', 'z']));
    assert_eq!(log.flushed(), ["z true"]);
    seen.set(HashSet::from(['z']));
    assert_eq!(log.flushed(), ["1"]);
    seen.clear();
    assert_eq!(log.flushed(), ["z false", "0"]);
}

#[test]
fn insertion_order_survives_removals() {
    let squares: ReactiveMap<_, _> = (0..100).rev().map(|n| (n, n * n)).collect();
    squares.retain(|n, _| n % 30 == 0);
    squares.remove(&60);
    squares.extend([(60, 1), (90, 2)]);
    assert_eq!(format!("{squares:?}"), "{90: 2, 30: 900, 0: 0, 60: 1}");
    assert_eq!(squares.keys().rev().collect::<Vec<_>>(), [60, 0, 30, 90]);
    assert_eq!((squares.values().len(), squares.contains_key(&30)), (4, true));

    let letters = ReactiveSet::from(['c', 'a', 'b']);
    for letter in letters {
        letters.insert(letter.to_ascii_uppercase());
    }
    assert!(letters.remove(&'a'));
    assert_eq!(letters.iter().collect::<String>(), "cbCAB");
}

#[derive(Debug, PartialEq, Reactive)]
struct Library {
    #[reactive(nested)]
    shelves: BTreeMap<String, Vec<u32>>,
    #[reactive(nested)]
    closed: BTreeSet<u8>,
}

#[test]
#[composable]
fn they_nest_and_are_watched_deeply() {
    let log = Log::default();
    let library = reactive(Library { shelves: BTreeMap::new(), closed: BTreeSet::new() });
    watch(library, |_, _| log.add("changed"));
    let edits: [&dyn Fn(); 3] = [
        &|| library.shelves.get_or_insert_with("art".into(), Vec::new).push(1),
        &|| library.shelves.get("art").unwrap().at(0).value += 1,
        &|| _ = library.closed.insert(7),
    ];
    for edit in edits {
        edit();
        assert_eq!(log.flushed(), ["changed"]);
    }
    let shelves = BTreeMap::from([("art".into(), vec![2])]);
    assert_eq!(library.get(), Library { shelves, closed: BTreeSet::from([7]) });
}

#[test]
#[composable]
fn a_sync_watcher_sees_each_edit_whole() {
    let (log, stock) = (Log::default(), ReactiveMap::new());
    watch_sync_effect(|| log.add(format!("{} {}", stock.contains_key("a"), stock.len())));
    stock.extend([("a", 1), ("b", 2)]);
    stock.clear();
    assert_eq!(log.take(), ["false 0", "true 2", "false 0"]);
}

#[test]
#[composable]
fn values_and_keys_that_nobody_asks_about_any_more_are_freed() {
    let start = live_nodes();
    let scope = effect_scope();
    let (wanted, cache) = scope.run(|| (ref_(0), ReactiveMap::new()));
    let found = scope.run(|| computed(|| cache.contains_key(&wanted.value)));
    for key in 1..1000 {
        wanted.value = key;
        assert!(!found.value);
        cache.insert(key, key);
        assert!(found.value);
        cache.remove(&key);
        flush();
    }
    assert!(live_nodes() < start + 50, "{}", live_nodes());
    scope.stop();
    flush();
    cache.insert(1, 1);
    cache.clear();
    assert_eq!((live_nodes(), format!("{cache:?}")), (start, "<disposed>".into()));
}
