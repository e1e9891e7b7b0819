//! A pattern that borrows from a write holds it only for as long as its variables are used.

use super::*;
use std::collections::{BTreeMap, HashMap, hash_map::Entry};

#[derive(Clone, Debug, PartialEq)]
struct Line {
    id: u32,
    amount: u32,
}

#[test]
#[composable]
fn an_arm_that_borrows_nothing_may_write_again() {
    let lines = ref_(Vec::<Line>::new());
    let add = |id: u32| match lines.value.iter_mut().find(|line| line.id == id) {
        Some(line) => line.amount += 1,
        None => lines.value.push(Line { id, amount: 1 }),
    };
    [1, 2, 1].into_iter().for_each(add);
    assert_eq!(lines.value, [Line { id: 1, amount: 2 }, Line { id: 2, amount: 1 }]);

    let counts = ref_(HashMap::from([("a", 1)]));
    let size = match counts.value.entry("b") {
        Entry::Occupied(found) => *found.get(),
        Entry::Vacant(free) => {
            free.insert(5);
            counts.value.len()
        }
    };
    assert_eq!(size, 2);
}

#[test]
#[composable]
fn the_ref_is_free_after_the_last_use_of_a_branchs_variables() {
    let (lines, chosen) = (ref_(vec![Line { id: 1, amount: 1 }]), ref_(Some(1)));
    let (saved, total) = (ref_(0), computed(|| lines.value.iter().map(|it| it.amount).sum()));
    let save = || saved.value = total.value;
    for id in [0, 1, 2] {
        if id == 0 {
            continue;
        } else if let Some(line) = lines.value.iter_mut().find(|line| line.id == id)
            && line.amount > 0
        {
            let before = line.amount;
            line.amount += before;
            save();
        } else {
            lines.value.push(Line { id, amount: 10 });
            break;
        }
    }
    assert_eq!((saved.value, total.value), (2, 12));

    if let Some(id) = &mut chosen.value {
        *id += 1;
        assert_eq!(chosen.value, Some(2));
    }
}

#[test]
#[composable]
fn a_let_keeps_a_write_until_its_last_use() {
    let lines = ref_(vec![Line { id: 1, amount: 1 }]);
    let raise = |id: u32| {
        let Some(line) = lines.value.iter_mut().find(|line| line.id == id) else {
            return lines.value.len() as u32;
        };
        line.amount += 4;
        lines.value.iter().map(|line| line.amount).sum()
    };
    assert_eq!((raise(7), raise(1)), (1, 5));

    let groups = ref_(BTreeMap::<u32, Vec<u32>>::new());
    let group = groups.value.entry(1).or_default();
    group.push(7);
    let first = group.first_mut().unwrap();
    *first += 1;
    let all = &mut groups.value;
    all.insert(2, Vec::new());
    assert_eq!(groups.get(), BTreeMap::from([(1, vec![8]), (2, Vec::new())]));
}

#[test]
#[composable]
fn a_variable_made_from_a_patterns_keeps_the_write_open() {
    let cells = ref_(vec![std::cell::RefCell::new(1)]);
    if let Some(cell) = cells.value.first_mut() {
        let mut inner = cell.borrow_mut();
        *inner += 1;
    }
    assert_eq!(*cells.value[0].borrow(), 2);

    let (numbers, mut evens) = (ref_(vec![1, 2]), Vec::new());
    let all = &mut numbers.value;
    evens.extend(all.iter_mut().filter(|number| **number % 2 == 0));
    *evens[0] = 4;
    assert_eq!(numbers.value, [1, 4]);
}

#[test]
fn a_handler_may_await_once_it_has_written() {
    component! {
        Cart {
            setup {
                let lines = ref_(vec![Line { id: 1, amount: 1 }]);
                let raise = async || {
                    let Some(line) = lines.value.first_mut() else { return };
                    line.amount += 1;
                    sleep(SECOND).await;
                    lines.value[0].amount *= 10;
                };
            }
            template { <button @click={raise}>{{ lines[0].amount }}</button> }
        }
    }
    let page = mount(view! { <Cart /> });
    click_each(&page);
    click_each(&page);
    assert_eq!(page.text(), "3");
    page.advance(SECOND);
    assert_eq!(page.text(), "300");
}
