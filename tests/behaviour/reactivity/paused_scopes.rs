use motet::{
    prelude::*,
    testing::{flush, mount},
};

#[test]
fn a_paused_scope_holds_back_its_watchers_and_those_of_its_scopes() {
    let (count, log, scope) = (ref_(0), ref_(Vec::new()), effect_scope());
    let note =
        move |name| move |new: &i32, old: &i32| log.update(|log| log.push((name, *old, *new)));
    let doubled = scope.run(|| {
        watch(count, note("sync")).flush(Flush::Sync);
        effect_scope().run(|| watch(count, note("nested")));
        detached_scope().run(|| watch(count, note("detached")));
        computed(move || count.get() * 2)
    });
    scope.pause();
    count.set(1);
    count.set(2);
    flush();
    assert_eq!((log.get(), doubled.get()), (vec![("detached", 0, 2)], 4));
    scope.resume();
    flush();
    assert_eq!(log.get()[1..], [("sync", 0, 2), ("nested", 0, 2)]);
}

#[test]
fn resuming_a_scope_that_is_not_paused_or_has_stopped_does_nothing() {
    let (count, calls, scope) = (ref_(0), ref_(0), effect_scope());
    scope.run(|| watch(count, move |_, _| calls.update(|calls| *calls += 1))).pause();
    count.set(1);
    scope.resume();
    flush();
    scope.pause();
    scope.stop();
    scope.resume();
    flush();
    assert_eq!(calls.get(), 0);
}

#[test]
fn a_paused_component_stays_paused_through_keep_alive() {
    component! {
        Clock {
            props { time: Ref<u8>, scope: Ref<Option<EffectScope>> }
            setup { scope.value = current_scope(); }
            template { {{ time }} }
        }
    }
    let (time, scope, is_shown) = (ref_(0), ref_(None), ref_(true));
    let page = mount(view! { <KeepAlive><Clock v-if={is_shown} :time :scope /></KeepAlive> });
    scope.get().unwrap().pause();
    time.set(1);
    for shown in [false, true] {
        is_shown.set(shown);
        page.flush();
    }
    assert_eq!(page.text(), "0");
    scope.get().unwrap().resume();
    page.flush();
    assert_eq!(page.text(), "1");
}
