//! The edges of the graph: who reads what.

use super::graph::{Context, Graph, Index, Link, NONE};

impl Graph {
    /// Records that the running node reads `dep`. A read in the same order as last time reuses
    /// its link.
    #[inline]
    pub fn track(&mut self, dep: Index) {
        let Context { observer: sub, stamp, .. } = self.context;
        let Some(node) = self.nodes.get_mut(sub) else { return };
        let cursor = node.deps.last;
        let next = match self.links.get(cursor) {
            Some(link) if link.dep == dep => return,
            Some(link) => link.next_dep,
            None => node.deps.first,
        };
        match self.links.get_mut(next) {
            Some(link) if link.dep == dep => {
                link.stamp = stamp;
                node.deps.last = next;
            }
            _ => self.link(dep, cursor, next),
        }
    }

    fn link(&mut self, dep: Index, previous_dep: Index, next_dep: Index) {
        let Context { observer: sub, stamp, .. } = self.context;
        let previous_sub = self.nodes[dep].subs.last;
        if previous_sub != NONE && self.links[previous_sub].sub == sub {
            if self.links[previous_sub].stamp == stamp {
                return;
            }
            // One read was skipped, as when a list loses a row: get back in step.
            if next_dep != NONE && self.links[next_dep].next_dep == previous_sub {
                self.unlink(next_dep);
                self.links[previous_sub].stamp = stamp;
                self.nodes[sub].deps.last = previous_sub;
                return;
            }
        }
        let link = Link { dep, sub, previous_dep, next_dep, previous_sub, next_sub: NONE, stamp };
        let mut index = self.free_link;
        if let Some(slot) = self.links.get_mut(index) {
            self.free_link = std::mem::replace(slot, link).next_dep;
        } else {
            index = self.links.push(link);
        }
        if let Some(next) = self.links.get_mut(next_dep) {
            next.previous_dep = index;
        }
        let deps = &mut self.nodes[sub].deps;
        deps.last = index;
        match self.links.get_mut(previous_dep) {
            Some(previous) => previous.next_dep = index,
            None => deps.first = index,
        }
        let subs = &mut self.nodes[dep].subs;
        subs.last = index;
        match self.links.get_mut(previous_sub) {
            Some(previous) => previous.next_sub = index,
            None => subs.first = index,
        }
    }

    pub fn unlink(&mut self, index: Index) {
        let Link { sub, previous_dep, next_dep, .. } = self.links[index];
        let deps = &mut self.nodes[sub].deps;
        if deps.last == index {
            deps.last = previous_dep;
        }
        if let Some(next) = self.links.get_mut(next_dep) {
            next.previous_dep = previous_dep;
        }
        match self.links.get_mut(previous_dep) {
            Some(previous) => previous.next_dep = next_dep,
            None => deps.first = next_dep,
        }
        self.unsubscribe(index);
    }

    /// Takes a link off its dependency's list and frees it. Gives the link that came after it.
    #[inline]
    fn unsubscribe(&mut self, index: Index) -> Index {
        let link = &mut self.links[index];
        let Link { dep, next_dep, previous_sub, next_sub, .. } = *link;
        link.sub = NONE;
        link.next_dep = std::mem::replace(&mut self.free_link, index);
        match self.links.get_mut(next_sub) {
            Some(next) => next.previous_sub = previous_sub,
            None => self.nodes[dep].subs.last = previous_sub,
        }
        match self.links.get_mut(previous_sub) {
            Some(previous) => previous.next_sub = next_sub,
            None => self.nodes[dep].subs.first = next_sub,
        }
        next_dep
    }

    /// Drops the dependencies of `sub` that come after the link `kept`: all of them for `NONE`.
    pub fn unlink_deps_after(&mut self, sub: Index, kept: Index) {
        let deps = &mut self.nodes[sub].deps;
        deps.last = kept;
        let end = self.links.get_mut(kept).map_or(&mut deps.first, |l| &mut l.next_dep);
        let mut link = std::mem::replace(end, NONE);
        while link != NONE {
            link = self.unsubscribe(link);
        }
    }

    /// What `sub` reads, in order.
    pub fn deps(&self, sub: Index) -> impl Iterator<Item = Index> {
        let link_at = |index: Index| self.links.get(index);
        std::iter::successors(link_at(self.nodes[sub].deps.first), move |link| {
            link_at(link.next_dep)
        })
        .map(|link| link.dep)
    }
}
