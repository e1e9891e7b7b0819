//! Loops and patterns whose variables borrow slices.

use motet::{prelude::*, testing::mount};

#[test]
fn a_loop_and_a_pattern_may_borrow_a_slice() {
    let days = ref_(vec![1u8, 2, 3]);
    let page = mount(view! {
        <p v-for={week in days.chunks(2)}><template v-for={day in week}>{{ day }}</template></p>
        <b v-for={pair in days.windows(2)}>{{ pair[0] + pair[1] }}</b>
        <i v-if={let [first, rest @ ..] = days.as_slice()}>{{ first }}+{{ rest.len() }}</i>
        <u v-if={let Some((_, rest)) = days.split_last()}>{{ format!("{rest:?}") }}</u>
        <s v-if={let [_, rest @ ..] = &days[1..]}>{{ rest.len() }}</s>
    });
    assert_eq!(page.html(), "<p>12</p><p>3</p><b>3</b><b>5</b><i>1+2</i><u>[1, 2]</u><s>1</s>");
    days.set(vec![7]);
    page.flush();
    assert_eq!(page.html(), "<p>7</p><i>7+0</i><u>[]</u>");
}

#[derive(Clone, PartialEq)]
struct Grid(Vec<u8>);

impl Grid {
    fn rows(&self) -> impl Iterator<Item = &[u8]> {
        self.0.chunks(2)
    }

    fn presets(&self) -> [&'static [u8]; 1] {
        [&[8, 1]]
    }
}

fn total(numbers: &[u8]) -> u8 {
    numbers.iter().sum()
}

#[test]
fn a_borrowed_slice_is_passed_on_as_a_vec() {
    component! { Week { props { days: Vec<u8> } template { {{ total(&days) }}; } } }
    let grid = ref_(Grid(vec![1, 2, 4]));
    let page = mount(view! {
        <Week v-for={days in grid.0.chunks(2)} :days />
        <b v-for={row in grid.rows()}>{{ total(&row) }},</b>
    });
    assert_eq!(page.text(), "3;4;3,4,");
}

#[test]
fn a_static_slice_is_passed_on_as_it_is() {
    static DAYS: [u8; 3] = [1, 2, 4];
    component! { Week { props { days: &'static [u8] } template { {{ total(days) }}; } } }
    let grid = ref_(Grid(Vec::new()));
    let page = mount(view! {
        <Week v-for={days in DAYS.chunks(2)} :days />
        <b v-for={preset in grid.presets()}>{{ total(preset) }}</b>
    });
    assert_eq!(page.text(), "3;4;9");
}
