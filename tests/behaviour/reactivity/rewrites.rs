//! `.value` on refs, and closures that become `move`.

use super::{Log, NOTHING};
use motet::{prelude::*, testing::advance};
use std::{collections::BTreeMap, fmt::Write, rc::Rc, time::Duration};

#[derive(Clone, Debug, Default, PartialEq)]
struct Form {
    name: String,
    value: u32,
}

#[test]
#[composable]
fn value_is_a_place() {
    let (form, items) = (ref_(Form::default()), ref_(vec![1, 2]));
    form.value.name.push('a');
    form.value.value += items.value[1];
    write!(form.value.name, "{}", items.value.len()).unwrap();
    for item in &mut items.value {
        *item *= 10;
    }
    let name = &form.value.name;
    form.value.name.clear();
    assert_eq!((name.as_str(), form.value.value, &items.value), ("a2", 2, &vec![10, 20]));
    assert!(matches!(items.value[..], [first, _] if first > form.value.value));
}

#[test]
#[composable]
fn value_goes_through_pointers_and_results() {
    let counts = [ref_(1), ref_(2)];
    counts.iter().filter(|count| count.value > 1).for_each(|count| count.value += 1);
    let (boxed, counted) = (Box::new(counts[0]), Rc::new(counts[1]));
    boxed.value += counted.value;
    let lists = ref_(vec![ref_(vec![1])]);
    let first = || lists.value[0];
    first().value.push(first().value.len() + 1);
    lists.value.last().unwrap().value.push(lists.value.len());
    assert_eq!((counts[0].value, first().get()), (4, vec![1, 2, 1]));
}

#[test]
#[composable]
fn a_read_wakes_nobody_whatever_the_method() {
    let (log, form) = (Log::default(), ref_(Form::default()));
    watch_sync_effect(|| log.add(form.value.value));
    log.take();
    form.value.name.char_indices().for_each(|_| unreachable!());
    assert_eq!(form.value.name.capacity(), 0);
    assert_eq!(log.take(), NOTHING);
}

#[test]
#[composable]
fn operands_may_read_the_ref_that_is_written() {
    fn apply(to: usize, change: impl Fn(usize) -> usize) -> usize {
        change(to)
    }
    let (list, counts) = (ref_(vec![Box::new(0)]), ref_(BTreeMap::new()));
    list.value.push(Box::new(list.value.len()));
    list.value.push(Box::new(apply(list.value.len(), |length| length * 10)));
    [*list.value[0], *list.value[1]] = [*list.value[1], *list.value[0]];
    counts.value.entry(counts.value.len()).or_insert(counts.value.len() + 1);
    *counts.value.entry(0).or_default() += 1;
    assert_eq!(format!("{list:?} {counts:?}"), "[1, 0, 20] {0: 2}");
}

#[test]
#[composable]
fn a_write_behind_a_call_may_read_its_own_ref() {
    let (counts, forms) = (ref_(BTreeMap::from([('a', 1)])), ref_(vec![Form::default()]));
    *counts.value.entry('a').or_default() += counts.value.len();
    *counts.value.get_mut(&'a').unwrap() = counts.value[&'a'] * 10;
    *counts.value.entry(if counts.value.is_empty() { 'b' } else { 'a' }).or_default() += 1;
    forms.value.last_mut().unwrap().name = forms.value.len().to_string();
    assert_eq!((counts.value[&'a'], forms.value[0].name.as_str()), (21, "1"));
}

#[composable]
fn use_history<T: Clone + PartialEq + 'static>(source: Ref<T>) -> (Ref<Vec<T>>, impl Fn() + Copy) {
    let past = ref_(Vec::new());
    watch(source, |_, old| past.value.push(old.clone())).flush(Flush::Sync);
    (past, || past.value.clear())
}

#[composable]
async fn use_slowly(count: Ref<u32>) -> ReadRef<u32> {
    sleep(Duration::from_secs(1)).await;
    computed(|| count.value * 2)
}

#[derive(Clone, Copy)]
struct Counter {
    count: Ref<u32>,
}

#[composable]
impl Counter {
    fn increment(&self) {
        self.count.value += 1;
    }

    fn reset_later(self) -> impl Fn() {
        || self.count.value = 0
    }
}

#[test]
#[composable]
fn a_composable_may_be_generic_async_or_an_impl_block() {
    let (counter, doubled) = (Counter { count: ref_(0) }, ref_(0));
    let (past, forget) = use_history(counter.count);
    spawn(async { doubled.value = use_slowly(counter.count).await.value });
    counter.increment();
    counter.increment();
    advance(Duration::from_secs(1));
    counter.reset_later()();
    assert_eq!((past.get(), doubled.value), (vec![0, 1, 2], 4));
    forget();
    assert!(past.value.is_empty());
}
