//! Looks into the graph, for the debugging hooks.

use super::{
    effect::Effect,
    graph::{self, Caller, Id, Kind},
};

/// Has each flush remember its writes from now on.
pub(crate) fn log_writes() {
    graph::with(|graph| _ = graph.write_log.get_or_insert_default());
}

impl Id {
    /// Where the node was made. Only a debug build knows.
    pub(crate) fn created_at(self) -> Option<Caller> {
        #[cfg(debug_assertions)]
        return graph::with(|graph| Some(graph.get(self)?.created));
        #[cfg(not(debug_assertions))]
        None
    }
}

impl Effect {
    /// What it read in its last run.
    pub fn dependencies(self) -> Vec<Id> {
        graph::with(|graph| match graph.get(self.0) {
            Some(_) => graph.deps(self.0.key).map(Id::of).collect(),
            None => Vec::new(),
        })
    }

    /// This flush's writes that reach it, directly or through computeds: each with its number.
    pub fn causes(self) -> Vec<(usize, Id, Caller)> {
        let (mut upstream, mut next) = (self.dependencies(), 0);
        graph::with(|graph| {
            while let Some(&id) = upstream.get(next) {
                next += 1;
                if graph.nodes[id.key].kind == Kind::Computed {
                    for dep in graph.deps(id.key).map(Id::of) {
                        if !upstream.contains(&dep) {
                            upstream.push(dep);
                        }
                    }
                }
            }
            let writes = graph.write_log.iter().flatten().enumerate();
            writes
                .filter(|(_, write)| upstream.contains(&write.0))
                .map(|(n, write)| (n, write.0, write.1))
                .collect()
        })
    }
}
