use super::Log;
use motet::{
    prelude::*,
    testing::{flush, live_nodes},
};

fn dispose(scope: EffectScope) {
    scope.stop();
    flush();
}

fn assert_all_freed() {
    flush();
    assert_eq!(live_nodes(), 0);
}

#[test]
#[composable]
fn a_shared_ref_outlives_its_owner_alone_until_the_last_clone_drops() {
    let scope = effect_scope();
    let (names, sibling) = scope.run(|| (ref_(vec!["a"]).share(), ref_(0)));
    let (copy, handle) = (names.clone(), *names);
    dispose(scope);
    names.value.push("b");
    drop(names);
    flush();
    assert_eq!((copy.value.len(), sibling.try_get()), (2, None));
    drop(copy);
    assert_all_freed();
    assert_eq!(handle.try_get(), None);
}

#[test]
#[composable]
fn a_shared_computed_keeps_what_it_has_not_read_yet_but_no_watcher() {
    let (log, flag, scope) = (Log::default(), ref_(false), effect_scope());
    let shown = scope.run(|| {
        let (first, second) = (ref_(1), ref_(2));
        let tenfold = computed(|| second.value * 10);
        watch(flag, |_, _| log.add("stopped with its scope"));
        computed(|| if flag.value { tenfold.value } else { first.value }).share()
    });
    watch(shown.clone(), |shown, _| log.add(shown));
    dispose(scope);
    flag.value = true;
    assert_eq!(log.flushed(), ["20"]);
}

#[test]
#[composable]
fn a_shared_computed_keeps_the_refs_of_scopes_that_stop_later() {
    let (outer, unrelated) = (effect_scope(), effect_scope());
    let far = unrelated.run(|| ref_(100));
    let (near, inner) = outer.run(|| (ref_(10), effect_scope()));
    let sum = inner.run(|| computed(|| if far.value > 100 { far.value + near.value } else { 0 }));
    let sum = sum.share();
    assert_eq!(sum.value, 0);
    [inner, outer, unrelated].into_iter().for_each(dispose);
    far.value += 1;
    assert_eq!(sum.value, 111);
    drop(sum);
    assert_all_freed();
}

#[test]
#[composable]
fn each_share_of_a_scope_works_without_the_others() {
    for dropped in 0..3 {
        let scope = effect_scope();
        let mut shares = scope.run(|| {
            let count = ref_(1);
            let through = writable_computed(|| count.value, |new| count.value = new);
            let again = writable_computed(|| through.value, |new| through.value = new);
            vec![count.share(), through.share(), again.share()]
        });
        dispose(scope);
        shares.remove(dropped);
        flush();
        shares[1].value = 5;
        assert_eq!(shares[0].value, 5);
        drop(shares);
        assert_all_freed();
    }
}

#[test]
#[composable]
fn a_collection_that_a_shared_computed_reads_still_owns_its_items() {
    let scope = effect_scope();
    let list = scope.run(|| reactive(vec![vec![1], vec![2]]));
    let sum = scope.run(|| computed(|| list.iter().flatten().map(Ref::get).sum::<i32>()).share());
    dispose(scope);
    let before = live_nodes();
    for item in 3..10 {
        list.push(vec![item]);
        flush();
        assert_eq!(sum.value, 3 + item);
        list.pop();
        flush();
    }
    assert_eq!(live_nodes(), before);
    drop(sum);
    assert_all_freed();
}

#[test]
#[composable]
fn a_share_that_only_its_own_scope_holds_leaves_nothing() {
    let scope = effect_scope();
    scope.run(|| {
        let count = ref_(1);
        let (doubled, held) = (computed(|| count.value * 2).share(), ref_(count.share()));
        watch_effect(|| assert_eq!(doubled.value, held.value.value * 2));
    });
    dispose(scope);
    assert_all_freed();
}
