//! How many host operations each of the table's actions takes.

use super::App;
use motet::testing::{Operation, Page, live_nodes, mount};

fn with_rows() -> Page {
    let page = mount(App);
    page.find("#create").click();
    page.take_operations();
    page
}

fn operations(page: &Page, selector: &str) -> Vec<Operation> {
    page.find(selector).click();
    page.take_operations()
}

/// A copy of the skeleton, two texts, two listeners and an insertion.
const PER_ROW: usize = 6;

#[test]
fn a_new_row_takes_six_operations() {
    let page = with_rows();
    assert_eq!(operations(&page, "#append").len(), 1000 * PER_ROW);
    assert_eq!(operations(&page, "#create").len(), 1 + 1000 * PER_ROW);
}

#[test]
fn an_update_sets_only_the_changed_texts() {
    let operations = operations(&with_rows(), "#update");
    assert_eq!(operations.len(), 100);
    assert!(operations.iter().all(|operation| matches!(operation, Operation::SetText(_))));
}

#[test]
fn a_selection_touches_the_two_rows() {
    let page = with_rows();
    assert_eq!(operations(&page, "tr:nth-child(2) .label a").len(), 1);
    assert_eq!(operations(&page, "tr:nth-child(5) .label a").len(), 2);
    assert!(page.find("tr:nth-child(5)").has_class("selected"));
}

#[test]
fn a_swap_moves_two_rows() {
    assert_eq!(operations(&with_rows(), "#swap"), [Operation::Move, Operation::Move]);
}

#[test]
fn a_removal_and_a_clear_take_one_operation() {
    let page = with_rows();
    assert_eq!(operations(&page, "tr:nth-child(4) .remove a"), [Operation::Remove]);
    assert_eq!(operations(&page, "#clear"), [Operation::RemoveRun(999)]);
}

#[test]
fn cleared_rows_leave_nothing_behind() {
    let page = with_rows();
    page.find("#clear").click();
    let after_one_round = (live_nodes(), page.live_ids(), page.live_listeners());
    for _ in 0..3 {
        page.find("#create").click();
        page.find("#clear").click();
    }
    assert_eq!((live_nodes(), page.live_ids(), page.live_listeners()), after_one_round);
}
