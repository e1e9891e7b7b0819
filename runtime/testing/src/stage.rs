//! What a page and its elements share.

use std::cell::Cell;
use std::rc::Rc;

use super::TestElement;
use crate::memory::{MemoryHost, Node, Selector, TabState};
use motet_core::extend::flush;

pub(super) struct Stage {
    pub(super) host: Rc<MemoryHost>,
    is_acting: Cell<bool>,
}

impl Stage {
    pub(super) fn new(tab: Rc<TabState>) -> Rc<Self> {
        Rc::new(Self { host: MemoryHost::new(tab), is_acting: Cell::new(false) })
    }

    /// Runs `action` and flushes, unless it is part of a larger action.
    pub(super) fn act<R>(&self, action: impl FnOnce(&MemoryHost) -> R) -> R {
        let is_part = self.is_acting.replace(true);
        let result = action(&self.host);
        self.is_acting.set(is_part);
        if !is_part {
            flush();
            if self.host.fix_up_focus() {
                flush();
            }
        }
        result
    }

    pub(super) fn is_container(&self, node: &Node) -> bool {
        *node == self.host.app || *node == self.host.overlay
    }

    /// The matches inside `root`. The containers are no part of the app, so `div` does not find them.
    #[track_caller]
    pub(super) fn search(
        self: &Rc<Self>,
        root: &Node,
        selector: &str,
    ) -> impl Iterator<Item = TestElement> {
        let selector = match Selector::parse(selector) {
            Ok(selector) => selector,
            Err(message) => panic!("{message}"),
        };
        let focused = self.host.focused();
        let containers = [&self.host.app, &self.host.overlay].map(Node::clone);
        let wants_containers = *root == self.host.body && selector.picks_by_id();
        root.descendants()
            .filter(|node| !self.is_container(node))
            .chain(containers.into_iter().filter(move |_| wants_containers))
            .filter(move |node| selector.matches(node, focused.as_ref()))
            .map(|node| TestElement::new(self, node))
    }
}
