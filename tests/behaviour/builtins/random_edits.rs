//! Seeded random edits, after each of which the page must equal a fresh render.

use super::*;
use motet::testing::{Operation, TestElement};
use proptest::{collection::vec, prelude::*, test_runner::RngSeed};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
struct Row {
    id: u32,
    /// No root, one, several, or a teleport.
    shape: u8,
    is_inline: bool,
    label: u8,
    rows: Vec<Row>,
}

#[derive(Clone, Copy, Debug)]
enum Change {
    Insert,
    Remove,
    Move,
    Reverse,
    Clear,
    Reshape,
    Toggle,
    Relabel,
}

/// A change, the path to the list that it is made in, and two numbers for it to use.
type Edit = (Change, Vec<usize>, usize, usize);

/// The edits of each tick.
fn ticks() -> impl Strategy<Value = Vec<Vec<Edit>>> {
    use Change::*;
    let changes = [Insert, Insert, Insert, Insert, Insert, Remove, Move, Move, Reverse];
    let change = prop_oneof![
        12 => proptest::sample::select(changes.to_vec()),
        6 => proptest::sample::select(vec![Reshape, Toggle, Relabel]),
        1 => Just(Clear),
    ];
    vec(vec((change, vec(0..8usize, 0..3), 0..64usize, 0..64usize), 1..5), 1..20)
}

fn apply(rows: &mut Vec<Row>, (change, path, a, b): &Edit, last_id: &mut u32) {
    let length = rows.len();
    if let Some((first, rest)) = path.split_first().filter(|_| length > 0) {
        return apply(&mut rows[first % length].rows, &(*change, rest.to_vec(), *a, *b), last_id);
    }
    let shape = (b % 4) as u8;
    match change {
        Change::Insert => {
            *last_id += 1;
            let row = Row { id: *last_id, shape, is_inline: false, label: 0, rows: Vec::new() };
            rows.insert(a % (length + 1), row);
        }
        _ if length == 0 => {}
        Change::Remove => drop(rows.remove(a % length)),
        Change::Move => {
            let row = rows.remove(a % length);
            rows.insert(b % length, row);
        }
        Change::Reverse => rows.reverse(),
        Change::Clear => rows.clear(),
        Change::Reshape => rows[a % length].shape = shape,
        Change::Toggle => rows[a % length].is_inline ^= true,
        Change::Relabel => rows[a % length].label += 1,
    }
}

component! {
    Frame { template { <slot name="head" /><slot>(none)</slot> } }

    Tree {
        props { rows: Vec<Row> }
        template {
            <template v-for={row in rows} :key={row.id}>
                <div v-if={row.shape == 1} :data-row={row.id}>{{ row.label }}<Tree
                    :rows={row.rows} /></div>
                <Frame v-else-if={row.shape == 2}>
                    <template v-if={row.is_inline} #head><u>{{ row.id }}</u></template>
                    <Tree :rows={row.rows} />
                </Frame>
                <Teleport v-else-if={row.shape == 3} to="#overlay" :disabled={row.is_inline}>
                    <div :data-row={row.id}><Tree :rows={row.rows} />{{ row.label }}</div>
                </Teleport>
            </template>
        }
    }

    /// The same rows under every built-in.
    Lively {
        props { rows: Vec<Row> }
        template {
            <TransitionGroup :duration={20}>
                <template v-for={row in rows} :key={row.id}>
                    <div v-if={row.shape == 1}>{{ row.id }}<Lively :rows={row.rows} /></div>
                    <Transition v-else-if={row.shape == 2} :duration={20}
                        :mode={[None, Some(TransitionMode::OutIn), Some(TransitionMode::InOut)]
                            [row.id as usize % 3]}
                    >
                        <KeepAlive :max={2}>
                            <Suspense :timeout={10}>
                                <Late v-if={!row.is_inline} :key={row.label % 3} :row />
                                <template #fallback><s>wait</s></template>
                            </Suspense>
                        </KeepAlive>
                    </Transition>
                    <Teleport v-else-if={row.shape == 3} to="#overlay" :disabled={row.is_inline}>
                        <div><Lively :rows={row.rows} />{{ row.id }}</div>
                    </Teleport>
                </template>
            </TransitionGroup>
        }
    }

    Late {
        props { row: Row }
        setup { sleep(Duration::from_millis(u64::from(row.value.id % 3) * 10)).await; }
        template { <div>{{ row.id }}.{{ row.label }}<Lively :rows={row.rows} /></div> }
    }
}

/// The app's markup, then what it has teleported. That is in the order of arrival, so it is sorted.
fn markup(page: &Page) -> Vec<String> {
    let mut parts: Vec<_> = page.find_all("#overlay > div").iter().map(TestElement::html).collect();
    parts.sort();
    parts.insert(0, page.container().inner_html());
    parts.iter().map(|part| part.replace(r#" class="""#, "")).collect()
}

/// The element of each row that has one, by the ids and shapes of the row and those around it.
fn elements(page: &Page, rows: &[Row], path: &str, all: &mut BTreeMap<String, TestElement>) {
    for row in rows.iter().filter(|row| row.shape != 0) {
        let path = format!("{path}/{}:{}", row.id, row.shape);
        if row.shape != 2 {
            all.insert(path.clone(), page.find(&format!("[data-row='{}']", row.id)));
        }
        elements(page, &row.rows, &path, all);
    }
}

/// The length of the longest rising subsequence, by the plain quadratic method.
fn longest_rise(numbers: &[usize]) -> usize {
    let mut ending_at: Vec<usize> = Vec::new();
    for number in numbers {
        let lower = numbers.iter().zip(&ending_at).filter(|(earlier, _)| *earlier < number);
        ending_at.push(1 + lower.map(|(_, length)| *length).max().unwrap_or(0));
    }
    ending_at.into_iter().max().unwrap_or(0)
}

fn keys() -> impl Strategy<Value = Vec<u32>> {
    proptest::sample::subsequence((0..14).collect::<Vec<_>>(), 0..=14).prop_shuffle()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 128,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_page_equals_a_fresh_render_and_kept_rows_keep_their_nodes(ticks in ticks()) {
        let (rows, mut last_id) = (ref_(Vec::new()), 0);
        let view = view! { <hr><Tree :rows /><hr> };
        play(view.clone(), |page| {
            let mut before = BTreeMap::new();
            for edits in &ticks {
                edits.iter().for_each(|edit| rows.update(|rows| apply(rows, edit, &mut last_id)));
                flush();
                assert_eq!(markup(page), markup(&mount(view.clone())));
                let mut now = BTreeMap::new();
                elements(page, &rows.get(), "", &mut now);
                for (path, element) in &now {
                    assert_eq!(before.get(path).unwrap_or(element), element, "{path}");
                }
                before = now;
            }
        });
    }

    #[test]
    fn under_every_built_in_the_page_settles_to_a_fresh_render(
        ticks in ticks(),
        pauses in vec(0..70u64, 20),
        settles in any::<bool>(),
    ) {
        let (rows, mut last_id) = (ref_(Vec::new()), 0);
        let view = view! { <hr><Lively :rows /><hr> };
        play(view.clone(), |page| {
            for (edits, pause) in ticks.iter().zip(&pauses) {
                edits.iter().for_each(|edit| rows.update(|rows| apply(rows, edit, &mut last_id)));
                wait(page, *pause);
            }
            if settles {
                let fresh = mount(view.clone());
                wait(page, 1000);
                assert_eq!(markup(page), markup(&fresh));
            }
        });
    }

    #[test]
    fn a_keyed_list_makes_the_fewest_moves(lists in vec(keys(), 2..6)) {
        let keys = ref_(Vec::<u32>::new());
        let single = view! { <b v-for={key in keys} :key>{{ key }}</b> };
        let double = view! { <template v-for={key in keys} :key><b>{{ key }}</b><br></template> };
        for (view, roots) in [(single, 1), (double, 2)] {
            play(view, |page| {
                for list in &lists {
                    let old = keys.get();
                    let kept: Vec<_> =
                        list.iter().filter_map(|key| old.iter().position(|old| old == key))
                            .collect();
                    page.take_operations();
                    set(keys, list.clone());
                    let moves = page.take_operations().into_iter()
                        .filter(|it| *it == Operation::Move);
                    assert_eq!(moves.count(), roots * (kept.len() - longest_rise(&kept)));
                    let shown: Vec<_> = page.find_all("b").iter().map(TestElement::text).collect();
                    assert_eq!(shown, list.iter().map(u32::to_string).collect::<Vec<_>>());
                }
            });
        }
    }
}
