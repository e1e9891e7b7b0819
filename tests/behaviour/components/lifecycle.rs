use motet::{
    prelude::*,
    testing::{advance, live_nodes, mount, pending_timers, take_console, with_setup},
};
use std::{cell::Cell, rc::Rc, time::Duration};

component! {
    Traced {
        props { log: Ref<Vec<String>> }
        setup {
            let (count, unread) = (ref_(0), ref_(0));
            let doubled = computed(|| count.value * 2);
            on_render_tracked(|event| log.value.push(format!("tracked {event}")));
            on_render_triggered(|event| {
                assert!(event.is(count));
                log.value.push(format!("{:?} at line {}", event.name(), event.written_at().unwrap().line()));
            });
            let write = || {
                (count.value, unread.value) = (1, line!());
            };
        }
        template { <a @click={write}>{{ count }}</a><b>{{ doubled }}</b> }
    }
}

#[test]
fn the_debugging_hooks_name_the_ref_and_the_write() {
    let log = ref_(Vec::new());
    let page = mount(view! { <Traced :log /> });
    page.find("a").click();
    let line = include_str!("lifecycle.rs")
        .lines()
        .position(|line| line.contains("(count.value, unread.value) ="))
        .unwrap()
        + 1;
    assert_eq!(
        log.get(),
        ["tracked `count`", "tracked `doubled`", &format!("Some(\"count\") at line {line}")]
    );
}

component! {
    Inner { template { <i @click={"x".parse::<u8>()?;}>{{ current_instance().map(|this| format!("{this:?}")) }}</i> } }
    Outer { template { <Inner /> } }
    Failing { setup { "x".parse::<u8>()?; } template { <p>never</p> } }
}

#[test]
fn an_error_is_logged_with_the_components_path() {
    let page = mount(Outer);
    assert_eq!(page.text(), "<Outer> <Inner>");
    page.find("i").click();
    assert_eq!(
        take_console(),
        ["motet: unhandled error in <Outer> <Inner>: invalid digit found in string"]
    );
}

#[test]
fn a_failed_setup_renders_nothing_and_reaches_the_apps_handler() {
    let seen = ref_(false);
    let app = create_app(view! { <Failing /><b>rest</b> })
        .on_error(move |error| seen.set(error.downcast_ref::<std::num::ParseIntError>().is_some()));
    assert_eq!(mount(app).html(), "<b>rest</b>");
    assert!(seen.get() && take_console().is_empty());
}

static GREETING: InjectionKey<&str> = InjectionKey::new("greeting");

component! {
    Slow {
        setup {
            sleep(Duration::from_secs(1)).await;
            let text = ref_(inject_or(&GREETING, "none"));
            on_mounted(|| text.value = "mounted");
        }
        template { <p :title={text}>late</p> }
    }
}

#[test]
fn hooks_and_inject_work_after_an_await_in_setup() {
    let page = mount(view! { <Slow /><b /> });
    assert_eq!(page.html(), "<b></b>");
    advance(Duration::from_secs(1));
    assert_eq!(page.html(), r#"<p title="mounted">late</p><b></b>"#);
}

#[test]
fn unmounting_cancels_a_waiting_setup() {
    let before = live_nodes();
    mount(Slow).unmount();
    assert_eq!((live_nodes(), pending_timers()), (before, 0));
}

#[test]
#[should_panic(expected = "`on_mounted` was called at tests/behaviour/components/lifecycle.rs")]
fn a_hook_outside_setup_names_its_caller() {
    fn late() {
        on_mounted(|| ());
    }
    mount(view! { <a @click={late} /> }).find("a").click();
}

#[test]
fn a_composables_hooks_belong_to_its_caller() {
    let unmounted = Rc::new(Cell::new(false));
    let seen = unmounted.clone();
    let (name, page) = with_setup(move || {
        on_unmounted(move || seen.set(true));
        current_instance().map(|instance| instance.name())
    });
    assert_eq!((name, unmounted.get()), (Some("Test"), false));
    page.unmount();
    assert!(unmounted.get());
}

component! {
    Guarded {
        props { shared: Rc<()> }
        setup { let _guard = Rc::new(shared.get()); }
    }
}

#[test]
fn a_guard_binding_lives_as_long_as_its_component() {
    let shared = Rc::new(());
    let weak = Rc::downgrade(&shared);
    let page = mount(view! { <Guarded :shared /> });
    // The view's, the prop's and the guard's.
    assert_eq!(weak.strong_count(), 3);
    page.unmount();
    assert_eq!(weak.strong_count(), 0);
}
