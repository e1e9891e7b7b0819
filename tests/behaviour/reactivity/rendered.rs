//! The pitfalls that take a component to show.

use super::{Log, NOTHING};
use motet::{
    prelude::*,
    testing::{advance, flush, mount, take_console},
};
use std::{cell::Cell, time::Duration};

component! {
    Editor {
        props { log: Log, lent: Ref<Option<Ref<&'static str>>> }
        setup {
            let draft = ref_("draft");
            lent.value = Some(draft);
        }
        template { <input @blur={log.add(format!("blur {draft}"))} /> }
    }
}

#[test]
#[composable]
fn closing_a_branch_with_a_focused_input_leaves_its_refs_readable_for_the_blur() {
    let (log, open, lent) = (Log::default(), ref_(true), ref_(None));
    let left = || log.add(format!("focusout {}", lent.value.unwrap()));
    let page = mount(view! { <p @focusout={left}><Editor v-if={open} :log :lent /></p> });
    page.find("input").focus();
    page.find("input").blur();
    assert_eq!(log.take(), ["blur draft", "focusout draft"]);
    page.find("input").focus();
    open.value = false;
    // The input's own listener went with its branch.
    assert_eq!(log.flushed(), ["focusout draft"]);
    assert!(!page.exists("input"));
    assert_eq!(take_console(), NOTHING);
}

#[test]
fn no_binding_of_a_removed_row_or_branch_runs_again() {
    for list_first in [true, false] {
        let (items, user) = (ref_(vec![1, 2, 3]), ref_(Some(String::from("ann"))));
        let page = mount(view! {
            <i v-for={i in 0..items.len()}>{{ items[i] }}</i>
            <b v-if={user.is_some()}>{{ user.as_ref().unwrap() }}</b>
        });
        assert_eq!(page.text(), "123ann");
        let mut writes: [&dyn Fn(); 2] = [&|| user.set(None), &|| items.update(Vec::clear)];
        writes.rotate_left(usize::from(list_first));
        writes.iter().for_each(|write| write());
        flush();
        assert_eq!(page.text(), "");
    }
}

component! {
    Saver {
        props { log: Log }
        setup {
            let save = || async {
                log.value.add("start");
                sleep(Duration::from_secs(1)).await;
                log.value.add("end");
            };
        }
        template { <button @click={save}>Save</button> }
    }
}

#[test]
fn async_handlers_overlap_and_end_with_their_component() {
    let log = Log::default();
    let page = mount(view! { <Saver :log /> });
    page.find("button").click();
    page.find("button").click();
    advance(Duration::from_secs(1));
    assert_eq!(log.take(), ["start", "start", "end", "end"]);
    page.find("button").click();
    page.unmount();
    advance(Duration::from_secs(1));
    assert_eq!(log.take(), ["start"]);
}

thread_local! {
    static COPIES: Cell<usize> = const { Cell::new(0) };
}

/// Counts the clones of `Counted(0)`.
#[derive(PartialEq)]
struct Counted(usize);

impl Clone for Counted {
    fn clone(&self) -> Self {
        COPIES.set(COPIES.get() + usize::from(self.0 == 0));
        Self(self.0)
    }
}

#[test]
#[composable]
fn a_thousand_pushes_to_a_watched_and_rendered_vector_copy_it_once() {
    let (log, items) = (Log::default(), ref_(vec![Counted(0)]));
    watch(items, |new, old| log.add(new.len() - old.len()));
    let page = mount(view! { <p>{{ items.len() }}</p><i v-for={item in items}>{{ item.0 }}</i> });
    COPIES.set(0);
    for _ in 0..1000 {
        items.value.push(Counted(items.value.len()));
    }
    assert_eq!(COPIES.get(), 1);
    assert_eq!(log.flushed(), ["1000"]);
    assert_eq!((page.find("p").text(), page.find_all("i").len()), ("1001".into(), 1001));
}
