//! Plays every case on the memory host.

mod canonical;
mod player;

use conformance::Case;
use motet::testing::{flush, live_nodes, mount, pending_timers, take_console};
use player::play;
use traces::Recording;

fn load(area: &str, module: &str) -> (Case, Recording) {
    let name = format!("{}-{module}", area.trim_start_matches("r#")).replace('_', "-");
    (conformance::case(&name).expect("it is listed"), Recording::of(&name))
}

fn gives_vues_trace((case, recording): (Case, Recording)) {
    let frames = play(&mount((case.view)()), &recording);
    if let Err(difference) = recording.check(&frames) {
        panic!("{}: {difference}", case.name);
    }
    assert_eq!(take_console(), [""; 0]);
}

/// Each round stops after another number of steps, so the case is unmounted in each of its states.
/// A task is a reactive node, and counted as one.
fn leaves_nothing_behind((case, recording): (Case, Recording)) {
    let (before, states) = (live_nodes(), recording.steps().count() + 1);
    for round in 0..100 {
        let page = mount((case.view)());
        player::play_steps(&page, recording.steps().take(round % states));
        page.unmount();
        flush();
        let left = [
            ("reactive nodes", live_nodes() - before),
            ("host ids", page.live_ids()),
            ("listeners", page.live_listeners()),
            ("timers", pending_timers()),
            ("bytes of markup", page.html().len()),
        ];
        for (what, count) in left {
            assert_eq!(count, 0, "{} leaves {what} in round {round}", case.name);
        }
    }
}

#[test]
fn every_recording_has_a_twin() {
    let mut twins: Vec<_> = conformance::cases().into_iter().map(|case| case.name).collect();
    twins.sort();
    assert_eq!(twins, traces::names());
    assert!(twins.len() >= 98, "a case has gone");
}

macro_rules! tests {
    ($($area:ident { $($case:ident)* })*) => {
        mod trace {
            tests!(@each gives_vues_trace $($area { $($case)* })*);
        }
        mod leaks {
            tests!(@each leaves_nothing_behind $($area { $($case)* })*);
        }
    };
    (@each $check:ident $($area:ident { $($case:ident)* })*) => {$(
        mod $area {$(
            #[test]
            fn $case() {
                crate::$check(crate::load(stringify!($area), stringify!($case)));
            }
        )*}
    )*};
}

conformance::with_cases!(tests);
