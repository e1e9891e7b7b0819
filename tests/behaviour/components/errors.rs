use motet::{
    prelude::*,
    testing::{advance, mount, take_console},
};
use std::time::Duration;

fn fail(place: &str) -> Result<(), std::io::Error> {
    Err(std::io::Error::other(place))
}

component! {
    BadSetup { setup { fail("setup")?; } }

    Faulty {
        setup {
            let clicks = ref_(0);
            on_mounted(|| {
                fail("hook")?;
                Ok(())
            });
            watch(clicks, |_, _| {
                fail("watcher")?;
                Ok(())
            });
            spawn(async {
                sleep(Duration::from_secs(1)).await;
                fail("task")?;
                Ok(())
            });
        }
        template { <a @click={clicks += 1; fail("handler")?;}>{{ clicks }}</a> }
    }

    Boundary {
        props { seen: Ref<Vec<String>>, stops: &'static str }
        setup {
            on_error_captured(|error| {
                seen.value.push(error.to_string());
                error.to_string() != stops.value
            });
        }
        template { <slot /> }
    }
}

#[test]
fn errors_from_every_source_climb_to_the_app_unless_a_hook_stops_them() {
    let (seen, handled) = (ref_(Vec::new()), ref_(Vec::new()));
    let root = view! { <Boundary :seen stops="watcher"><BadSetup /><Faulty /></Boundary> };
    let app =
        create_app(root).on_error(move |error| handled.update(|all| all.push(error.to_string())));
    let page = mount(app);
    page.find("a").click();
    advance(Duration::from_secs(1));
    assert_eq!(seen.get(), ["setup", "hook", "handler", "watcher", "task"]);
    assert_eq!(handled.get(), ["setup", "hook", "handler", "task"]);
    assert_eq!((page.text().as_str(), take_console().len()), ("1", 0));
}

component! {
    Leaving {
        setup {
            on_before_unmount(|| Ok(fail("before unmount")?));
            on_unmounted(|| Ok(fail("unmounted")?));
        }
    }
}

#[test]
fn a_component_that_is_leaving_still_reaches_its_ancestors() {
    let (seen, shown) = (ref_(Vec::new()), ref_(true));
    let page = mount(view! {
        <Boundary :seen stops="before unmount"><Leaving v-if={shown} /></Boundary>
        <a @click={shown = false} />
    });
    page.find("a").click();
    assert_eq!(seen.get(), ["before unmount", "unmounted"]);
    assert_eq!(take_console(), ["motet: unhandled error in <Boundary> <Leaving>: unmounted"]);
}

component! {
    Saver { emits { saved() } template { <a @click={emit.saved()} /> } }
}

#[test]
fn an_error_in_a_listener_of_a_component_is_reported() {
    let page = mount(view! { <Saver @saved={fail("listener")?;} /> });
    page.find("a").click();
    let console = take_console();
    assert!(matches!(&console[..], [line] if line.ends_with(": listener")), "{console:?}");
}
