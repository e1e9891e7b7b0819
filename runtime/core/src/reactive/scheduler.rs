//! Decides when effects run.
//!
//! A flush runs pre watchers and renders in one order: a component's watchers, then its bindings
//! as they were made, with each child in its place. Hosts then commit, post callbacks run, and all
//! of it repeats until nothing is queued. Last, what was stopped is freed.

use super::{
    effect::Effect,
    error::{self, Error},
    event_loop,
    graph::{self, Graph, GraphCell, Id, Kind, Node, NodeKey, Phase, flag},
    ownership,
    pending_work::is_server,
    propagate, scope,
    thread_state::RENDER_OBSERVER,
};
use std::{
    cmp::{Ordering, Reverse},
    collections::BinaryHeap,
    mem::take,
};

/// How often one effect may run again in one flush before it is taken for an endless loop.
const RERUN_LIMIT: u8 = 100;

#[derive(Clone, Copy, PartialEq, Eq)]
struct Job {
    /// The effect's order, then its arrival.
    rank: u64,
    key: NodeKey,
}

/// No two have the same rank, so the rest need not be compared.
impl Ord for Job {
    fn cmp(&self, other: &Self) -> Ordering {
        self.rank.cmp(&other.rank)
    }
}

impl PartialOrd for Job {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

enum PostJob {
    Effect(Id),
    Call(Box<dyn FnOnce()>),
}

/// Hears of the renders of all components. It is set only once a hook needs it.
#[derive(Clone, Copy)]
pub(crate) struct RenderObserver {
    /// A binding is about to run again.
    pub before: fn(Effect),
    /// A binding has run, perhaps for the first time.
    pub after: fn(Effect),
    /// No render is queued any more.
    pub settled: fn(),
}

pub(super) struct Queues {
    jobs: BinaryHeap<Reverse<Job>>,
    arrivals: u32,
    sync: Vec<Id>,
    /// How much of `sync` the writes in progress are working through. A write made by one of those
    /// effects runs only what it adds, or its writer would miss what the others do.
    sync_claimed: usize,
    commits: Vec<fn()>,
    post_first: Vec<PostJob>,
    post: Vec<PostJob>,
    /// The post jobs that wait until no [`PostHold`] is left.
    #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
    held: Vec<PostJob>,
    #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
    holds: u32,
    requested: bool,
    /// How many runs, stops and flushes are in progress. Nodes are freed only outside all of them.
    pub busy: u32,
    /// While it is above zero, sync effects wait.
    pub batch: u32,
    /// Numbers the flushes, and the runs of sync effects outside one.
    pub round: u32,
}

impl Queues {
    pub const fn new() -> Self {
        Self {
            jobs: BinaryHeap::new(),
            arrivals: 0,
            sync: Vec::new(),
            sync_claimed: 0,
            commits: Vec::new(),
            post_first: Vec::new(),
            post: Vec::new(),
            #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
            held: Vec::new(),
            #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
            holds: 0,
            requested: false,
            busy: 0,
            batch: 0,
            round: 0,
        }
    }

    fn next_job(&mut self) -> Option<Id> {
        let Reverse(job) = self.jobs.pop()?;
        Some(Id::of(job.key))
    }

    #[inline(never)]
    fn is_idle(&self) -> bool {
        self.jobs.is_empty()
            && self.commits.is_empty()
            && self.post_first.is_empty()
            && self.post.is_empty()
    }

    #[inline]
    pub fn has_sync_work(&self) -> bool {
        self.sync.len() > self.sync_claimed && self.batch == 0
    }
}

impl Graph {
    /// The effect, unless it is stopped, held back or running.
    #[inline]
    fn idle_effect(&mut self, id: Id) -> Option<&mut Node> {
        let held = flag::STOPPED | flag::PAUSED | flag::FROZEN | flag::SUSPENDED;
        self.get(id).filter(|node| node.flags & held == 0 && node.run.is_some())
    }

    fn runs_so_far(&mut self, id: Id) -> u8 {
        let round = self.queues.round;
        self.get(id).filter(|node| node.round == round).map_or(0, |node| node.runs)
    }

    #[inline(never)]
    pub fn enqueue(&mut self, key: NodeKey) {
        let (id, node) = (Id::of(key), &self.nodes[key]);
        let queues = &mut self.queues;
        match node.kind {
            Kind::Effect(Phase::Sync) => return queues.sync.push(id),
            Kind::Effect(Phase::Post) => queues.post.push(PostJob::Effect(id)),
            _ => {
                queues.arrivals = queues.arrivals.wrapping_add(1);
                let rank = u64::from(node.order) << 32 | u64::from(queues.arrivals);
                queues.jobs.push(Reverse(Job { rank, key }));
            }
        }
        self.request_flush();
    }

    #[inline(never)]
    pub fn request_flush(&mut self) {
        if !self.queues.requested {
            self.queues.requested = true;
            event_loop::queue_microtask(Box::new(run_jobs));
        }
    }
}

/// Keeps nodes from being freed while code that holds their keys runs.
pub(super) struct Busy(());

impl Busy {
    pub fn new() -> Self {
        graph::with(|graph| graph.queues.busy += 1);
        Self(())
    }
}

impl Drop for Busy {
    fn drop(&mut self) {
        graph::try_with(|graph| graph.queues.busy -= 1);
    }
}

/// Makes several writes one change for sync watchers, which run when `writes` has returned.
pub(crate) fn batch<R>(writes: impl FnOnce() -> R) -> R {
    struct Batch;
    impl Drop for Batch {
        fn drop(&mut self) {
            graph::try_with(|graph| graph.queues.batch -= 1);
        }
    }

    graph::with(|graph| graph.queues.batch += 1);
    let open = Batch;
    let result = writes();
    drop(open);
    run_sync_effects();
    result
}

/// Calls `callback` after the DOM is up to date.
pub(crate) fn queue_post(callback: Box<dyn FnOnce()>) {
    graph::with(|graph| {
        graph.queues.post.push(PostJob::Call(callback));
        graph.request_flush();
    });
}

/// As [`queue_post`], ahead of the hooks and watchers, which may rely on it.
pub(crate) fn queue_post_first(callback: Box<dyn FnOnce()>) {
    graph::with(|graph| {
        graph.queues.post_first.push(PostJob::Call(callback));
        graph.request_flush();
    });
}

/// Keeps post jobs waiting while a hydration has nodes that are not in the page yet.
#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
pub(crate) struct PostHold(());

#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
impl PostHold {
    pub fn new() -> Self {
        graph::with(|graph| graph.queues.holds += 1);
        Self(())
    }
}

#[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
impl Drop for PostHold {
    fn drop(&mut self) {
        graph::try_with(|graph| {
            let queues = &mut graph.queues;
            queues.holds -= 1;
            queues.held.append(&mut queues.post);
            queues.post = take(&mut queues.held);
            graph.request_flush();
        });
    }
}

/// Whether an app of this page has yet to adopt a server's nodes. Without the feature `hydrate` it is
/// a constant `false`.
#[inline]
pub fn is_hydrating() -> bool {
    #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
    return graph::with(|graph| graph.queues.holds > 0);
    #[cfg(not(all(feature = "hydrate", target_arch = "wasm32")))]
    false
}

/// Calls `commit` once, between the renders and the post callbacks.
#[cfg_attr(not(target_arch = "wasm32"), allow(dead_code))]
pub(crate) fn before_post(commit: fn()) {
    graph::try_with(|graph| {
        graph.queues.commits.push(commit);
        // It takes no place in the queue for writes yet to come: those must follow a `next_tick`
        // that is asked for before them.
        if !graph.queues.requested {
            event_loop::queue_microtask(Box::new(|| {
                if !graph::with(|graph| graph.queues.requested) {
                    run_jobs();
                }
            }));
        }
    });
}

/// The queued bindings that are sure to run, as a ref that they read was written.
pub(crate) fn dirty_renders() -> Vec<Effect> {
    graph::with(|graph| {
        let jobs = graph.queues.jobs.iter().map(|job| &job.0);
        let mut queued: Vec<_> = jobs.map(|job| Effect(Id::of(job.key))).collect();
        queued.retain(|effect| {
            graph.active(effect.0).is_some_and(|node| {
                node.kind == Kind::Effect(Phase::Render) && node.flags & flag::DIRTY != 0
            })
        });
        queued
    })
}

pub(crate) fn observe_renders(observer: RenderObserver) {
    RENDER_OBSERVER.set(Some(observer));
}

/// Runs a queued effect if it is still wanted and a dependency really changed.
fn run_effect(cell: GraphCell<'_>, id: Id) {
    // One that is running now looks at its flags when it ends.
    let Some(flags) = cell.borrow().idle_effect(id).map(|node| node.flags) else { return };
    if flags & flag::DIRTY == 0 && !propagate::is_dirty(cell, id.key) {
        return;
    }
    let (runs, observer) = {
        let graph = &mut *cell.borrow();
        let (round, observer) = (graph.queues.round, RENDER_OBSERVER.get());
        // A getter may have stopped it.
        let Some(node) = graph.active(id) else { return };
        node.runs = if node.round == round { node.runs.saturating_add(1) } else { 0 };
        node.round = round;
        (node.runs, observer.filter(|_| node.kind == Kind::Effect(Phase::Render)))
    };
    match observer {
        _ if runs >= RERUN_LIMIT => give_up(Effect(id), runs == RERUN_LIMIT),
        None => propagate::run(cell, id.key),
        Some(observer) => {
            (observer.before)(Effect(id));
            Effect(id).run();
            (observer.after)(Effect(id));
        }
    }
}

/// Skips an effect for the rest of this flush. The next change wakes it as usual.
#[cold]
fn give_up(effect: Effect, first_time: bool) {
    let message = graph::with(|graph| {
        graph.nodes[effect.0.key].flags &= !(flag::STALE | flag::NOTIFIED);
        graph.reopen(effect.0.key);
        let node = &graph.nodes[effect.0.key];
        let name = match node.kind {
            Kind::Effect(Phase::Render) => "a template",
            #[cfg(debug_assertions)]
            _ => &format!("the watcher at {}", node.created),
            #[cfg(not(debug_assertions))]
            _ => "a watcher",
        };
        Error::msg(format_args!(
            "{name} ran 100 times in one update and was stopped: something keeps changing what it \
             reads"
        ))
    });
    if first_time {
        error::report(message, effect.scope());
    }
}

/// Runs the sync effects that the last write, or batch of writes, has queued.
pub(super) fn run_sync_effects() {
    /// Gives the queue back. What a panic leaves in it runs with the next write or flush.
    struct Claim(usize);
    impl Drop for Claim {
        fn drop(&mut self) {
            graph::try_with(|graph| {
                graph.queues.sync_claimed = self.0;
                graph.queues.busy -= 1;
                if graph.queues.sync.len() > self.0 {
                    graph.request_flush();
                }
            });
        }
    }

    let Some((claim, mut next)) = graph::with(|graph| {
        let queues = &mut graph.queues;
        let start = queues.sync_claimed;
        let first = *queues.sync.get(start).filter(|_| queues.batch == 0)?;
        queues.round = queues.round.wrapping_add(u32::from(queues.busy == 0));
        queues.busy += 1;
        queues.sync_claimed = queues.sync.len();
        Some((Claim(start), Some((first, graph.runs_so_far(first)))))
    }) else {
        return;
    };
    let mut position = claim.0;
    while let Some((id, outer_runs)) = next {
        graph::lend(|cell| run_effect(cell, id));
        next = graph::with(|graph| {
            match graph.idle_effect(id) {
                // Its callback wrote its source, and it could not be run inside itself.
                Some(node) if node.flags & flag::STALE != 0 => return next,
                // It has settled, so a loop of writes outside it does not count against it. The
                // runs that it is nested in still do.
                Some(node) if node.runs < RERUN_LIMIT => node.runs = outer_runs,
                _ => {}
            }
            position += 1;
            let queues = &mut graph.queues;
            queues.sync_claimed = queues.sync.len();
            let Some(&following) = queues.sync.get(position) else {
                queues.sync.truncate(claim.0);
                return None;
            };
            Some((following, graph.runs_so_far(following)))
        });
    }
}

/// Runs one flush. Inside a flush or an effect it does nothing: the work stays queued.
pub(crate) fn run_jobs() {
    /// Asks for another flush if a job panics, so that the jobs after it still run.
    struct Flushing;
    impl Drop for Flushing {
        fn drop(&mut self) {
            graph::try_with(|graph| {
                graph.queues.requested = false;
                if !graph.queues.is_idle() || !graph.garbage.is_empty() {
                    graph.request_flush();
                }
            });
        }
    }

    if is_busy() {
        return;
    }
    let (_busy, _flushing) = (Busy::new(), Flushing);
    let _outer = scope::EffectScope::NONE.enter();
    graph::with(|graph| {
        graph.queues.requested = true;
        graph.queues.round = graph.queues.round.wrapping_add(1);
    });
    loop {
        run_round();
        if graph::with(|graph| graph.queues.is_idle()) {
            ownership::free_garbage();
            if graph::with(|graph| graph.queues.is_idle()) {
                break;
            }
        }
    }
    graph::with(|graph| graph.write_log.as_mut().map(Vec::clear));
}

pub(crate) fn is_busy() -> bool {
    graph::with(|graph| graph.queues.busy > 0)
}

/// Runs an effect from a flush's queue. It may have been made sync since it was queued.
#[inline(never)]
fn run_queued(id: Id) {
    // As in Vue, only sync watchers follow changes on a server.
    let is_deferred = |node: &mut Node| matches!(node.kind, Kind::Effect(Phase::Pre | Phase::Post));
    if is_server() && graph::with(|graph| graph.get(id).is_some_and(is_deferred)) {
        return;
    }
    let is_sync = graph::with(|graph| {
        let is_sync = graph.get(id).is_some_and(|node| node.kind == Kind::Effect(Phase::Sync));
        if is_sync {
            graph.queues.sync.push(id);
        }
        is_sync
    });
    if is_sync { run_sync_effects() } else { graph::lend(|cell| run_effect(cell, id)) }
}

fn run_round() {
    run_sync_effects();
    while let Some(id) = graph::with(|graph| graph.queues.next_job()) {
        run_queued(id);
    }
    if let Some(observer) = RENDER_OBSERVER.get() {
        (observer.settled)();
    }
    while let Some(commit) = graph::with(|graph| graph.queues.commits.pop()) {
        commit();
    }
    let mut jobs = Unfinished(graph::with(|graph| {
        let mut jobs = take(&mut graph.queues.post_first);
        jobs.append(&mut graph.queues.post);
        #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
        if graph.queues.holds > 0 {
            graph.queues.held.append(&mut jobs);
        }
        jobs.into_iter()
    }));
    if is_server() {
        return jobs.0.by_ref().for_each(drop);
    }
    for job in &mut jobs.0 {
        match job {
            PostJob::Effect(id) => run_queued(id),
            PostJob::Call(callback) => callback(),
        }
    }
}

/// Puts the post jobs that a panic skipped back in the queue.
struct Unfinished(std::vec::IntoIter<PostJob>);

impl Drop for Unfinished {
    fn drop(&mut self) {
        if cfg!(panic = "unwind") {
            graph::try_with(|graph| graph.queues.post_first.extend(&mut self.0));
        }
    }
}
