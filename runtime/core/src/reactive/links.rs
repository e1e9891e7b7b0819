//! The edges of the graph: who reads what.

use super::graph::{Context, Graph, LinkIndex, NO_LINK, NO_NODE, NodeKey, broken};
use std::ops;

/// An edge, on the subscriber's list of dependencies and on the dependency's list of subscribers.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub dep: NodeKey,
    /// `NO_NODE` in a free link.
    pub sub: NodeKey,
    pub previous_dep: LinkIndex,
    /// In a free link, the next free one.
    pub next_dep: LinkIndex,
    pub previous_sub: LinkIndex,
    pub next_sub: LinkIndex,
    /// The run that last read through it.
    pub stamp: u32,
}

/// No handle names a link, so a plain position serves.
pub(super) struct Links {
    all: Vec<Link>,
    free: LinkIndex,
}

impl Links {
    pub const fn new() -> Self {
        Self { all: Vec::new(), free: NO_LINK }
    }

    #[inline]
    pub fn get(&self, index: LinkIndex) -> Option<&Link> {
        self.all.get(index as usize)
    }

    #[inline]
    fn get_mut(&mut self, index: LinkIndex) -> Option<&mut Link> {
        self.all.get_mut(index as usize)
    }

    #[inline]
    fn insert(&mut self, link: Link) -> LinkIndex {
        let Some(slot) = self.get_mut(self.free) else {
            self.all.push(link);
            return self.all.len() as LinkIndex - 1;
        };
        let next_free = std::mem::replace(slot, link).next_dep;
        std::mem::replace(&mut self.free, next_free)
    }
}

impl ops::Index<LinkIndex> for Links {
    type Output = Link;

    #[inline]
    fn index(&self, index: LinkIndex) -> &Link {
        self.get(index).unwrap_or_else(|| broken())
    }
}

impl ops::IndexMut<LinkIndex> for Links {
    #[inline]
    fn index_mut(&mut self, index: LinkIndex) -> &mut Link {
        self.get_mut(index).unwrap_or_else(|| broken())
    }
}

impl Graph {
    /// Records that the running node reads `dep`. A read in the same order as last time reuses
    /// its link.
    #[inline]
    pub fn track(&mut self, dep: NodeKey) {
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

    fn link(&mut self, dep: NodeKey, previous_dep: LinkIndex, next_dep: LinkIndex) {
        let Context { observer: sub, stamp, .. } = self.context;
        let previous_sub = self.nodes[dep].subs.last;
        if previous_sub != NO_LINK && self.links[previous_sub].sub == sub {
            if self.links[previous_sub].stamp == stamp {
                return;
            }
            // One read was skipped, as when a list loses a row: get back in step.
            if next_dep != NO_LINK && self.links[next_dep].next_dep == previous_sub {
                self.unlink(next_dep);
                self.links[previous_sub].stamp = stamp;
                self.nodes[sub].deps.last = previous_sub;
                return;
            }
        }
        let link =
            Link { dep, sub, previous_dep, next_dep, previous_sub, next_sub: NO_LINK, stamp };
        let index = self.links.insert(link);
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

    pub fn unlink(&mut self, index: LinkIndex) {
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
    fn unsubscribe(&mut self, index: LinkIndex) -> LinkIndex {
        let free = std::mem::replace(&mut self.links.free, index);
        let link = &mut self.links[index];
        let Link { dep, next_dep, previous_sub, next_sub, .. } = *link;
        link.sub = NO_NODE;
        link.next_dep = free;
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

    /// Drops the dependencies of `sub` that come after the link `kept`: all of them for `NO_LINK`.
    pub fn unlink_deps_after(&mut self, sub: NodeKey, kept: LinkIndex) {
        let deps = &mut self.nodes[sub].deps;
        deps.last = kept;
        let end = self.links.get_mut(kept).map_or(&mut deps.first, |l| &mut l.next_dep);
        let mut link = std::mem::replace(end, NO_LINK);
        while link != NO_LINK {
            link = self.unsubscribe(link);
        }
    }

    /// What `sub` reads, in order.
    pub fn deps(&self, sub: NodeKey) -> impl Iterator<Item = NodeKey> {
        let link_at = |index: LinkIndex| self.links.get(index);
        std::iter::successors(link_at(self.nodes[sub].deps.first), move |link| {
            link_at(link.next_dep)
        })
        .map(|link| link.dep)
    }
}
