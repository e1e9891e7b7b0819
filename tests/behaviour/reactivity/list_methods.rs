//! A reactive list has `Vec`'s methods, with the same results.

use motet::{prelude::*, testing::flush};

/// Makes each call on a `Vec` and on a reactive list.
macro_rules! assert_like_vec {
    ($(|$list:ident| $call:expr;)*) => {$({
        let start = vec![3, 1, 1, 7, 3];
        #[allow(unused_mut)]
        let mut $list = start.clone();
        let expected = (format!("{:?}", $call), $list);
        let $list = reactive(start);
        assert_eq!((format!("{:?}", $call), $list.get()), expected, stringify!($call));
    })*};
}

#[test]
fn searches_and_edits_give_what_a_vec_gives() {
    assert_like_vec! {
        |list| (list.contains(&7), list.contains(&2), list.is_sorted(), list.to_vec());
        |list| (list.starts_with(&[3, 1]), list.ends_with(&[3, 1]));
        |list| (list.sort(), list.binary_search(&7), list.binary_search(&2));
        |list| list.sort_unstable();
        |list| list.dedup();
        |list| list.drain(1..3).collect::<Vec<_>>();
        |list| list.split_off(2);
        |list| (list.swap_remove(0), list.swap_remove(3));
        |list| (list.append(&mut vec![4]), list.extend_from_slice(&[5]));
        |list| (list.resize(2, 0), list.resize(4, 9));
        |list| (list.rotate_left(2), list.rotate_right(1));
        |list| list.fill(2);
        |list| (list.pop_if(|_| false), list.pop_if(|_| true));
        |list| list.chunks(2).collect::<Vec<_>>();
        |list| list.windows(4).collect::<Vec<_>>();
    }
    assert_eq!(reactive(vec!["a", "b"]).join("-"), "a-b");
}

#[test]
fn closures_are_given_handles() {
    let list = reactive(vec![10, 11, 25, 31]);
    list.dedup_by_key(|item| item.get() / 10);
    assert_eq!(list.get(), [10, 25, 31]);
    assert_eq!(list.partition_point(|item| item.get() < 30), 2);
    assert_eq!(list.binary_search_by_key(&2, |item| item.get() / 10), Ok(1));
}

#[test]
fn a_search_is_tracked_and_an_edit_is_one_change() {
    let (list, calls) = (reactive(vec![1, 2, 3]), ref_(0));
    let has_seven = computed(move || list.contains(&7));
    assert!(!has_seven.get());
    let item = list.at(2);
    item.set(7);
    assert!(has_seven.get());
    watch(list, move |_, _| calls.update(|calls| *calls += 1)).flush(Flush::Sync);
    list.swap_remove(0);
    flush();
    assert_eq!((calls.get(), list.at(0)), (1, item));
}

#[test]
#[should_panic(expected = "out of range")]
fn draining_past_the_end_panics() {
    reactive(vec![1]).drain(..2);
}
