//! Shows that the cost per row does not grow with the list, on the memory host.

use motet::{
    prelude::*,
    testing::{flush, mount},
};
use std::time::{Duration, Instant};

#[derive(Reactive)]
struct Row {
    id: u32,
    label: String,
}

const EDITS: u32 = 1000;

fn timed(work: impl FnOnce()) -> Duration {
    let start = Instant::now();
    work();
    flush();
    start.elapsed()
}

/// Nanoseconds to create and to clear a row and to edit one, and the bytes that a row holds.
fn measure(count: usize) -> [f64; 4] {
    let (rows, selected) = (reactive(Vec::<Row>::new()), ref_(0));
    let _page = mount(view! {
        <p v-for={row in rows} :key={row.id} :class={ selected: row.id == selected }>
            <b>{{ row.id }}</b><a @click={selected = row.id}>{{ row.label }}</a>
        </p>
    });
    let mut create = Duration::ZERO;
    let memory = allocation_counter::measure(|| {
        create = timed(|| rows.set(table_data::next_rows(count, |id, label| Row { id, label })));
    });
    let edit = timed(|| {
        for round in 0..EDITS {
            rows.at(count / 2).label.set(round.to_string());
            flush();
        }
    });
    let clear = timed(|| rows.clear());
    let per_row = |total: f64| total / count as f64;
    [
        per_row(create.as_nanos() as f64),
        per_row(clear.as_nanos() as f64),
        (edit / EDITS).as_nanos() as f64,
        per_row(memory.bytes_current as f64),
    ]
}

fn main() {
    println!("| rows | create (ns a row) | clear (ns a row) | edit one (ns) | bytes a row |");
    println!("| ---: | ---: | ---: | ---: | ---: |");
    for count in [1000, 10_000, 100_000] {
        // Each run has a thread, and so a graph, of its own. The least of them has the least noise.
        let runs = (0..7).map(|_| std::thread::spawn(move || measure(count)).join().unwrap());
        let least = runs.reduce(|least, run| std::array::from_fn(|at| least[at].min(run[at])));
        let [create, clear, edit, bytes] = least.unwrap();
        println!("| {count} | {create:.0} | {clear:.0} | {edit:.0} | {bytes:.0} |");
    }
}
