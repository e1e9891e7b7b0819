//! A `let` may keep what a call borrows from a ref's value.

use super::*;
use std::collections::HashMap;

struct Task {
    title: String,
    is_done: bool,
}

#[composable]
fn open_titles(tasks: Ref<Vec<Task>>, query: Ref<String>) -> Option<String> {
    let wanted = query.value.trim();
    let open: Vec<_> = tasks.value.iter().filter(|task| !task.is_done).collect();
    let first = tasks.value.iter().find(|task| task.title == wanted)?;
    let Some(word) = tasks.value[0].title.split_whitespace().next() else { return Some("".into()) };
    Some(format!("{} {} {word}", open.len(), first.is_done))
}

#[test]
fn a_borrow_lasts_to_the_end_of_its_block() {
    let task = |title: &str, is_done| Task { title: title.into(), is_done };
    let tasks = ref_(vec![task("buy milk", true), task("read", false)]);
    assert_eq!(open_titles(tasks, ref_(" read ".into())).unwrap(), "1 false buy");
}

#[test]
fn a_kept_borrow_is_a_snapshot_that_a_write_leaves_alone() {
    component! {
        Form {
            setup {
                let (draft, ages) = (ref_(String::from(" Ada ")), ref_(HashMap::from([("Ada", 36)])));
                let submit = async || {
                    let name = draft.value.trim();
                    let age = ages.value.get(name).ok_or("unknown")?;
                    draft.value.clear();
                    next_tick().await;
                    draft.value = format!("{name} {age}");
                    Ok(())
                };
            }
            template { <button @click={submit}>{{ draft }}</button> }
        }
    }
    let page = mount(view! { <Form /> });
    click_each(&page);
    assert_eq!(page.text(), "Ada 36");
}

#[test]
#[composable]
fn an_owned_result_keeps_no_snapshot() {
    // With a snapshot alive, a write to a value that has no `Clone` would panic.
    let tasks = ref_(vec![Task { title: "read".into(), is_done: false }]);
    let titles: Vec<_> = tasks.value.iter().map(|task| task.title.clone()).collect();
    tasks.value.clear();
    assert_eq!((titles.len(), tasks.value.len()), (1, 0));
}

#[test]
#[composable]
fn a_borrow_is_kept_through_a_closure_that_borrows_from_it() {
    let users = ref_(vec![(1, "Ada".to_owned())]);
    let name = users.value.iter().find(|user| user.0 == 1).map_or("?", |user| user.1.as_str());
    let names: Vec<_> = users.value.iter().map(|user| &user.1).collect();
    users.value.clear();
    assert_eq!((name, names[0].as_str()), ("Ada", "Ada"));
}
