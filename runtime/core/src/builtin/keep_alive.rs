//! `<KeepAlive>`.

use super::{
    managed_switch::BuiltInHooks,
    prop_conversions,
    switch_hooks::{Branch, BranchCache},
};
use crate::{
    component,
    component::{Instance, announce_activity, render_with},
    host::NodeId,
    reactive::{
        EffectScope, Flush, ReadRef, Stage, SuspenseBoundary, broken, on_stop, queue_post,
        queue_when_shown, watch,
    },
    view::Key,
};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

/// Which components [`KeepAlive`] keeps or leaves out. Its props take it as `"Home, Search"`, or as
/// an array or a `Vec` of names.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct ComponentNames(Vec<String>);

impl<S: AsRef<str>> FromIterator<S> for ComponentNames {
    fn from_iter<I: IntoIterator<Item = S>>(names: I) -> Self {
        Self(names.into_iter().map(|name| name.as_ref().trim_ascii().into()).collect())
    }
}

prop_conversions! { Option<ComponentNames>:
    [] &str => |names| Some(names.split(',').collect());
    [] String => |names| Some(names.split(',').collect());
    [S: AsRef<str>] Vec<S> => |names| Some(names.into_iter().collect());
    [S: AsRef<str>, const N: usize] [S; N] => |names| Some(names.into_iter().collect());
}

component! {
    /// Keeps the components that its content switches away from, with their state and their nodes.
    ///
    /// While one is away its watchers run, and its template waits.
    pub KeepAlive {
        props {
            /// Only the components with these names are kept.
            include: Option<ComponentNames>,
            /// The components with these names are not kept.
            exclude: Option<ComponentNames>,
            /// How many are kept at most. The one that was shown longest ago goes first.
            max: Option<usize>,
        }
        slots {
            /// A component with `v-if` or `:key`, a `<component :is>`, or a placed view.
            default(),
        }

        setup {
            let cache = Rc::new(Cache::new(include, exclude, max));
            let watched = cache.clone();
            watch((include, exclude, max), |_, _| watched.prune()).flush(Flush::Post);
            render_with(|this, cx| {
                let hooks = BuiltInHooks { cache: Some(cache.clone()), is_taken: false, ..BuiltInHooks::of(cx) };
                let cx = hooks.over(cx);
                let block = this.plain_slot(&cx, "default");
                cache.start();
                block
            });
        }
    }
}

/// A component at the root of a branch.
#[derive(Clone, Copy)]
struct Member {
    scope: EffectScope,
    name: &'static str,
    /// How many were admitted before it.
    number: u32,
    /// The update that made it has reached the page.
    has_shown: bool,
}

impl Member {
    fn instance(self) -> Rc<Instance> {
        self.scope.attached().unwrap_or_else(|| broken())
    }

    fn is_in(self, branch: EffectScope) -> bool {
        self.scope.lineage().any(|scope| scope == branch)
    }
}

/// Queues `job` behind the mounted hooks in `scope`, of which a pending `<Suspense>` gets more
/// later.
fn after_mounted(scope: EffectScope, job: Box<dyn FnOnce()>) {
    match SuspenseBoundary::over(scope) {
        Some(_) => queue_when_shown(scope, Box::new(|| queue_post(job))),
        None => queue_post(job),
    }
}

struct Cache {
    include: ReadRef<Option<ComponentNames>>,
    exclude: ReadRef<Option<ComponentNames>>,
    max: ReadRef<Option<usize>>,
    /// The one that was shown last is last. It has those that are shown but not wanted too.
    members: Rc<RefCell<Vec<Member>>>,
    /// The branches that are kept for the members in them, each with its switch.
    away: RefCell<Vec<(NodeId, Branch)>>,
    admitted: Cell<u32>,
    has_switch: Cell<bool>,
}

impl Cache {
    fn new(
        include: ReadRef<Option<ComponentNames>>,
        exclude: ReadRef<Option<ComponentNames>>,
        max: ReadRef<Option<usize>>,
    ) -> Self {
        let (members, away, admitted, has_switch) = Default::default();
        Self { include, exclude, max, members, away, admitted, has_switch }
    }

    /// Content with no switch is active for as long as the `KeepAlive` lives.
    fn start(self: Rc<Self>) {
        let scope = EffectScope::current();
        if !self.has_switch.get() {
            after_mounted(scope, Box::new(move || announce_activity(scope, true)()));
        }
        on_stop(Stage::First, move || {
            let deactivate = |scope| queue_post(Box::new(announce_activity(scope, false)));
            if !self.has_switch.get() {
                deactivate(scope);
            }
            // Those that are away go now, oldest first, so that the active one goes last.
            let mut members = self.wanted();
            while let Some(oldest) = (0..members.len()).min_by_key(|&at| members[at].number) {
                match members.swap_remove(oldest) {
                    member if member.instance().is_away() => member.scope.stop(),
                    member => deactivate(member.scope),
                }
            }
        });
    }

    fn wanted(&self) -> Vec<Member> {
        let mut members = self.members.borrow().clone();
        members.retain(|member| {
            let has = |names: &Option<ComponentNames>| {
                Some(names.as_ref()?.0.iter().any(|name| name == member.name))
            };
            member.scope.is_active()
                && self.include.with(has) != Some(false)
                && self.exclude.with(has) != Some(true)
        });
        members
    }

    /// Stops the branches that hold no member that is wanted and within the limit.
    fn prune(&self) {
        let mut kept = self.wanted();
        let max = self.max.get().filter(|&max| max > 0).unwrap_or(usize::MAX);
        let evicted: Vec<_> = kept.drain(..kept.len().saturating_sub(max)).collect();
        self.members.borrow_mut().retain(|member| {
            member.scope.is_active() && evicted.iter().all(|gone| gone.scope != member.scope)
        });
        let is_unused =
            |away: &mut (NodeId, Branch)| !kept.iter().any(|member| member.is_in(away.1.scope));
        let unused: Vec<_> = self.away.borrow_mut().extract_if(.., is_unused).collect();
        unused.iter().for_each(|(_, branch)| branch.scope.stop());
    }

    fn wanted_in(&self, branch: EffectScope) -> Vec<Member> {
        let mut members = self.wanted();
        members.retain(|member| member.is_in(branch));
        members
    }

    /// Tells `members` where they are now, and calls their hooks for where they are after the render.
    fn announce(&self, members: &[Member]) {
        for member @ &Member { scope, .. } in members {
            let is_away = self.away.borrow().iter().any(|(_, branch)| member.is_in(branch.scope));
            member.instance().set_away(is_away);
            let members = self.members.clone();
            let announce = move || {
                let is_shown = !scope.is_paused();
                let position = members.borrow().iter().position(|member| member.scope == scope);
                if let Some(position) = position.filter(|_| is_shown) {
                    members.borrow_mut()[position..].rotate_left(1);
                }
                announce_activity(scope, is_shown)();
            };
            after_mounted(scope, Box::new(announce));
        }
    }
}

impl BranchCache for Cache {
    fn claim(&self) {
        self.has_switch.set(true);
    }

    fn admit(&self, name: &'static str) {
        let number = self.admitted.replace(self.admitted.get().wrapping_add(1));
        let scope = EffectScope::current();
        self.members.borrow_mut().push(Member { scope, name, number, has_shown: false });
        let members = self.members.clone();
        let note_shown = move || {
            members.borrow_mut().iter_mut().for_each(|it| it.has_shown |= it.scope == scope);
        };
        queue_when_shown(scope, Box::new(note_shown));
        self.prune();
    }

    fn put_away(&self, switch: NodeId, branch: Branch) {
        let members = self.wanted_in(branch.scope);
        // As in Vue, one that leaves in the update that made it is not kept.
        if members.iter().any(|member| member.has_shown) {
            branch.scope.pause_renders(true);
            self.away.borrow_mut().push((switch, branch));
            self.announce(&members);
        } else {
            branch.scope.stop();
        }
    }

    fn take_back(&self, switch: NodeId, key: &Key) -> Option<Branch> {
        let is_it = |(of, branch): &mut (NodeId, Branch)| {
            *of == switch && branch.key == *key && branch.scope.is_active()
        };
        let (_, branch) = self.away.borrow_mut().extract_if(.., is_it).next()?;
        branch.scope.pause_renders(false);
        Some(branch)
    }

    fn shown(&self, scope: EffectScope) {
        self.announce(&self.wanted_in(scope));
    }
}
