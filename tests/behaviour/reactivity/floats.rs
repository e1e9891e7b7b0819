//! Floats change as they do under JavaScript's `Object.is`.

use super::{Log, NOTHING};
use motet::{
    composables::use_ref_history,
    prelude::*,
    testing::{flush, mount, take_console},
};
use std::collections::BTreeMap;

#[test]
#[composable]
fn nan_over_nan_wakes_nobody() {
    let (wide, narrow, log) = (ref_(f64::NAN), ref_(f32::NAN), Log::default());
    let (some_wide, some_narrow) = (ref_(Some(f64::NAN)), ref_(Some(f32::NAN)));
    watch_sync_effect(|| log.add(format!("{wide} {narrow} {some_wide:?} {some_narrow:?}")));
    log.take();
    wide.value = -f64::NAN;
    narrow.set(f32::NAN);
    some_wide.value = Some(f64::NAN);
    some_narrow.set(Some(f32::NAN));
    mount(view! { <button @click={wide = f64::NAN} /> }).find("button").click();
    assert_eq!(log.take(), NOTHING);
    some_wide.value = None;
    some_wide.value = None;
    assert_eq!(log.take(), ["NaN NaN None Some(NaN)"]);
}

#[test]
#[composable]
fn minus_zero_over_zero_is_a_change() {
    let (wide, narrow) = (ref_(0.0_f64), ref_(Some(0.0_f32)));
    let copy = computed(|| wide.value);
    assert_eq!(format!("{copy}"), "0");
    wide.value = -0.0;
    narrow.set(Some(-0.0));
    assert_eq!(format!("{wide} {narrow:?} {copy}"), "-0 Some(-0.0) -0");
}

#[test]
fn other_types_keep_their_own_equality() {
    #[derive(Clone, Copy, PartialEq)]
    struct Metres(f64);
    let (length, pair) = (ref_(Metres(0.0)), ref_((0.0_f32, 0.0_f32)));
    length.set(Metres(-0.0));
    pair.set((-0.0, -0.0));
    assert!(length.get().0.is_sign_positive() && pair.get().0.is_sign_positive());
}

#[test]
#[composable]
fn two_watchers_that_convert_a_nan_settle() {
    let (metres, feet) = (ref_(0.0), ref_(0.0));
    watch(metres, |m, _| feet.value = m * 4.0);
    watch(feet, |f, _| metres.value = f / 4.0);
    metres.value = f64::NAN;
    flush();
    assert_eq!(take_console(), NOTHING);
}

#[test]
#[composable]
fn what_is_derived_as_nan_again_has_not_changed() {
    let (n, log) = (ref_(-1.0_f64), Log::default());
    let root = computed(|| n.value.sqrt());
    let again = computed_with_previous(|_| n.value.sqrt());
    watch_effect(|| log.add(format!("effect {root} {again}")));
    watch(|| n.value.sqrt(), |new, _| log.add(format!("getter {new}")));
    watch((root, || n.value.sqrt()), |new, _| log.add(format!("tuple {new:?}")));
    log.flushed();
    n.value = -2.0;
    assert_eq!(log.flushed(), NOTHING);
    n.value = 0.0;
    log.flushed();
    n.value = -0.0;
    let mut lines = log.flushed();
    lines.sort();
    assert_eq!(lines, ["effect -0 -0", "getter -0", "tuple (-0.0, -0.0)"]);
}

#[test]
fn fields_and_items_compare_as_refs_do() {
    #[derive(Reactive)]
    struct Reading {
        level: f64,
        #[reactive(nested)]
        samples: Vec<f32>,
    }
    let reading = |level| Reading { level, samples: vec![level as f32] };
    let (state, log) = (reactive(reading(f64::NAN)), Log::default());
    let peaks = reactive(BTreeMap::from([(1, f64::NAN)]));
    let (sample, peak) = (state.samples.at(0), peaks.get(&1).unwrap());
    watch_sync_effect(move || log.add(format!("{} {sample} {peak}", state.level)));
    log.take();
    state.level.set(f64::NAN);
    sample.set(f32::NAN);
    peak.set(f64::NAN);
    assert_eq!(log.take(), NOTHING);
    state.set(reading(0.0));
    state.set(reading(-0.0));
    assert_eq!(format!("{state:?}"), "Reading { level: -0.0, samples: [-0.0] }");
}

component! {
    Gauge {
        props { level: f64, log: Log }
        models { target: f64 }
        setup { watch_effect(|| log.value.add(format!("{level} {target}"))); }
        template { <button @click={target = target} /> }
    }
}

#[test]
fn props_models_and_variables_follow_the_sign_of_zero_and_rest_on_nan() {
    let (n, target, log) = (ref_(-1.0_f64), ref_(f64::NAN), Log::default());
    let seen = move |value: f64| log.add(value);
    let page = mount(view! {
        <Gauge :level={n.sqrt()} :log v-model={target} @update:target={|_| log.add("update")} />
        <p v-for={root in [n.sqrt()]} :title={{ seen(root); 1 }}>{{ root }}</p>
        <p v-if={let Some(root) = Some(n.sqrt())} :title={{ seen(root); 1 }}>{{ root }}</p>
        <meter :low.prop={n.sqrt()} />
    });
    log.take();
    page.take_operations();
    n.set(-2.0);
    page.find("button").click();
    assert_eq!((log.take(), page.take_operations()), (vec![], vec![]));
    n.set(0.0);
    log.flushed();
    n.set(-0.0);
    assert_eq!(log.flushed(), ["-0 NaN", "-0", "-0"]);
}

#[test]
fn a_history_records_a_nan_once() {
    let level = ref_(f64::NAN);
    let record = use_ref_history(level);
    level.trigger();
    flush();
    assert!(!record.can_undo.get());
}
