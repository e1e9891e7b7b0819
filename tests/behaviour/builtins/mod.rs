//! The built-in components.

mod group;
mod keep_alive;
mod random_edits;
mod suspense;
mod teleport;
mod transition;

use motet::{
    prelude::*,
    testing::{Page, flush, live_nodes, mount, pending_timers, take_console},
};
use std::{cell::RefCell, time::Duration};

thread_local! {
    static LOG: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

fn log(line: impl Into<String>) {
    LOG.with_borrow_mut(|lines| lines.push(line.into()));
}

/// The lines since the last call, joined by commas.
fn logged() -> String {
    flush();
    LOG.take().join(", ")
}

fn set<T: PartialEq + 'static>(target: Ref<T>, value: T) {
    target.set(value);
    flush();
}

fn wait(page: &Page, milliseconds: u64) {
    page.advance(Duration::from_millis(milliseconds));
}

/// Plays `steps` on a page, unmounts it wherever they end, and checks that nothing is left.
fn play(view: View, steps: impl FnOnce(&Page)) {
    let nodes = live_nodes();
    let page = mount(view.clone());
    steps(&page);
    page.unmount();
    assert_eq!(page.html(), "");
    assert_eq!(take_console(), [""; 0]);
    assert_eq!(
        (live_nodes() - nodes, page.live_ids(), page.live_listeners(), pending_timers()),
        (0, 0, 0, 0),
        "reactive nodes, node ids, listeners and timers"
    );
}

#[composable]
fn use_log(name: String) {
    let say = |what: &'static str| {
        let name = name.clone();
        || log(format!("{name} {what}"))
    };
    on_mounted(say("mounted"));
    on_activated(say("activated"));
    on_deactivated(say("deactivated"));
    on_unmounted(say("unmounted"));
}

component! {
    Tab {
        props { name: String }
        setup {
            let clicks = ref_(0);
            use_log(name.get());
        }
        template { <p @click={clicks += 1}>{{ name }}{{ clicks }}</p> }
    }

    Slow {
        props { name: String, ms: u64 }
        setup {
            sleep(Duration::from_millis(ms.value)).await;
            use_log(name.get());
        }
        template { <i>{{ name }}</i> }
    }

    /// Shows a view as a router does.
    Outlet {
        props { shown: View }
        template { {{ shown }} }
    }
}
