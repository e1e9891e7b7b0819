//! A watcher keeps a snapshot of its ref as the old value. A value with no `Clone` can be written in
//! place only once each watcher has let go of that.

use super::{
    graph::{self, Id, flag},
    thread_state::IS_RELEASING,
};
use std::iter::successors;

/// Whether a watcher's code is called only to drop its snapshot.
#[inline]
pub(super) fn is_releasing() -> bool {
    IS_RELEASING.get()
}

/// Has the watchers of a ref drop their snapshots.
pub(super) fn release(id: Id) {
    let watchers: Vec<_> = graph::with(|graph| {
        let first = graph.links.get(graph.nodes[id.key].subs.first);
        let readers = successors(first, |link| graph.links.get(link.next_sub)).map(|link| link.sub);
        readers.filter(|&reader| graph.nodes[reader].flags & flag::KEEPS_SNAPSHOT != 0).collect()
    });
    for watcher in watchers {
        let Some(mut code) = graph::with(|graph| graph.nodes[watcher].run.take()) else { continue };
        IS_RELEASING.set(true);
        code.run(&mut None);
        IS_RELEASING.set(false);
        graph::with(|graph| graph.nodes[watcher].run = Some(code));
    }
}
