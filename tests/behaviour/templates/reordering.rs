//! Keyed lists under random edits.

use motet::{
    prelude::*,
    testing::{Operation, Page, mount},
};
use proptest::{prelude::*, sample::subsequence, test_runner::RngSeed};

/// A row shows as many elements as its key leaves over from 3, and so some show none.
fn ragged(keys: Ref<Vec<u8>>) -> Page {
    mount(view! {
        <hr />
        <template v-for={key in keys} :key>
            <b v-if={key % 3 > 0} :id={format!("k{key}")} />
            <i v-if={key % 3 > 1}>{{ key }}</i>
        </template>
        <br />
    })
}

/// The rows that stay, less the longest run of them that is in order already.
fn fewest_moves(old: &[u8], new: &[u8]) -> usize {
    let places: Vec<_> = new.iter().filter_map(|key| old.iter().position(|it| it == key)).collect();
    let mut runs: Vec<usize> = Vec::new();
    for (end, place) in places.iter().enumerate() {
        let before =
            (0..end).filter(|&earlier| places[earlier] < *place).map(|earlier| runs[earlier]);
        runs.push(before.max().unwrap_or(0) + 1);
    }
    places.len() - runs.into_iter().max().unwrap_or(0)
}

fn edits() -> impl Strategy<Value = Vec<Vec<u8>>> {
    let keys = subsequence(Vec::from_iter(0..12), 0..=12).prop_shuffle();
    prop::collection::vec(keys, 1..8).prop_map(|lists| [vec![vec![0, 1, 2]], lists].concat())
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 64,
        rng_seed: RngSeed::Fixed(5),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn ragged_rows_equal_a_fresh_render_and_keep_their_nodes(lists in edits()) {
        let keys = ref_(vec![1]);
        let page = ragged(keys);
        for list in lists {
            let before = page.find_all("b");
            keys.set(list.clone());
            page.flush();
            prop_assert_eq!(page.html(), ragged(ref_(list)).html());
            for row in before {
                let is_kept = page.exists(&format!("#{}", row.attr("id").unwrap()));
                prop_assert_eq!(row.is_connected(), is_kept);
            }
        }
    }

    #[test]
    fn rows_make_the_fewest_moves(lists in edits()) {
        let keys = ref_(vec![1u8]);
        let page = mount(view! { <p v-for={key in keys} :key>{{ key }}</p> });
        for list in lists {
            let fewest = fewest_moves(&keys.get(), &list);
            page.take_operations();
            keys.set(list);
            page.flush();
            let moves = page.take_operations().into_iter().filter(|it| *it == Operation::Move);
            prop_assert_eq!(moves.count(), fewest);
        }
    }
}
