//! `readonly` of a reactive object.

use motet::{
    ReadOnlyRefs,
    prelude::*,
    testing::{flush, mount},
};
use std::collections::{BTreeMap, BTreeSet};

#[derive(Reactive, Clone, Debug, PartialEq)]
struct Folder {
    name: &'static str,
    #[reactive(nested)]
    folders: Vec<Folder>,
}

fn folder(name: &'static str) -> Folder {
    Folder { name, folders: Vec::new() }
}

#[test]
fn it_follows_the_object_at_any_depth() {
    component! {
        Listing {
            props { root: ReadOnlyRefs<FolderRefs> }
            setup { let (view, count) = (root.value, ref_(0)); let name = || view.name.value; }
            template {
                <p @click={count = view.folders.len()}>{{ name() }}{{ count }}</p>
                <i v-for={folder in root.folders}>{{ folder.name }}</i>
            }
        }
    }
    let source = reactive(folder("a"));
    let root = readonly(source);
    let page = mount(view! { <Listing :root /> });
    source.name.set("b");
    source.folders.push(folder("c"));
    page.flush();
    source.folders.at(0).name.set("d");
    page.find("p").click();
    assert_eq!(page.html(), "<p>b1</p><i>d</i>");
    let _: ReadRef<&str> = root.folders.at(0).name;
    assert_eq!(root.to_plain(), source.get());
}

#[test]
fn it_is_watched_deeply_and_tracked_by_field() {
    let (source, deep_calls, name_runs) = (reactive(folder("a")), ref_(0), ref_(0));
    let view = readonly(source);
    watch(view, move |_, _| deep_calls.update(|calls| *calls += 1));
    watch_effect(move || {
        view.name.get();
        name_runs.set(name_runs.peek() + 1);
    });
    source.folders.push(folder("b"));
    flush();
    assert_eq!((deep_calls.get(), name_runs.get()), (1, 1));
}

#[test]
fn collections_keep_the_methods_that_read() {
    let (list, map) = (reactive(vec![1, 2]), reactive(BTreeMap::from([('a', 1)])));
    let set = reactive(BTreeSet::from(['x']));
    let (list_view, map_view, set_view) = (readonly(list), readonly(map), readonly(set));
    list.push(3);
    map.insert('a', 5);
    set.insert('y');
    assert_eq!(list_view.iter().map(ReadRef::get).sum::<i32>(), 6);
    assert!(list_view.contains(&3) && set_view.contains(&'y') && map_view.contains_key(&'a'));
    assert_eq!(map_view.get(&'a').map(ReadRef::get), Some(5));
    assert_eq!((list_view.len(), map_view.values().count(), set_view.iter().count()), (3, 1, 2));
}

#[test]
fn a_ref_still_gives_a_read_ref() {
    fn hide<T>(source: impl Into<ReadRef<T>>) -> ReadRef<T> {
        readonly(source)
    }
    assert_eq!(readonly::<u8>(ref_(1)).get() + hide(ref_(2)).get() + readonly(ref_(3)).get(), 6);
}
