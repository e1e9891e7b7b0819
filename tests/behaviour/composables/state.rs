use super::ms;
use motet::{
    composables::*,
    prelude::*,
    testing::{advance, flush, mount},
};

component! {
    Stepper {
        setup {
            let counter = use_counter_within(9, 0..=2);
            let (is_on, toggle) = use_toggle(false);
        }
        template {
            <a @click={counter.inc()} /> <b @click={counter.dec_by(5)} /> <i
                @click={counter.reset()} />
            <u @click={toggle} /> <p>{{ counter.count }} {{ is_on }}</p>
        }
    }
}

#[test]
fn a_counter_keeps_to_its_limits_and_a_toggle_flips() {
    let page = mount(Stepper);
    for (button, shown) in
        [("a", "2 false"), ("b", "0 false"), ("a", "1 false"), ("u", "1 true"), ("i", "2 true")]
    {
        page.find(button).click();
        assert_eq!(page.find("p").text(), shown);
    }
    let free = use_counter(i32::MAX);
    free.inc();
    free.dec();
    assert_eq!(free.count.get(), i32::MAX - 1);
}

#[test]
fn history_has_a_step_for_each_tick() {
    let list = ref_(vec![0]);
    let history = use_ref_history(list).capacity(2);
    assert!(!history.can_undo.get());
    for number in 1..=3 {
        list.update(Vec::clear);
        list.update(|list| list.push(number));
        flush();
    }
    assert_eq!(history.history.get(), [[3], [2], [1]]);
    (0..3).for_each(|_| history.undo());
    flush();
    assert_eq!(
        (list.get(), history.can_undo.get(), history.can_redo.get()),
        (vec![1], false, true)
    );
    history.redo();
    assert_eq!(list.get(), [2]);
    list.set(vec![9]);
    history.redo();
    assert_eq!((list.get(), history.can_redo.get()), (vec![9], false));
}

#[test]
fn a_pause_in_history_is_one_step() {
    let number = ref_(0);
    let history = use_ref_history(number);
    history.pause();
    for new in 1..=3 {
        number.set(new);
        flush();
    }
    history.resume();
    assert_eq!(history.history.get(), [3, 0]);
    history.clear();
    assert_eq!(history.history.get(), [3]);
}

#[test]
fn the_latest_async_run_wins_and_only_early_reads_restart_it() {
    let (delay, late) = (ref_(100), ref_(0));
    let state = use_async(move || async move {
        let delay = delay.get();
        sleep(ms(delay)).await;
        if delay == 13 { Err("unlucky") } else { Ok(delay + late.get()) }
    });
    let seen = || (state.data.get(), state.error.get(), state.loading.get());
    assert_eq!(seen(), (None, None, true));
    delay.set(10);
    advance(ms(200));
    late.set(1);
    flush();
    assert_eq!(seen(), (Some(10), None, false));
    delay.set(13);
    advance(ms(13));
    assert_eq!(seen(), (Some(10), Some("unlucky"), false));
    state.execute();
    flush();
    assert_eq!(seen(), (Some(10), None, true));
}
