//! Content that is replaced when a key changes: `v-if`, `:key`, `:is` and placed views.

use super::{Block, Cases, Cx, Key, Region};
use crate::{
    host::Position,
    reactive::{EffectScope, end_tracking, render_effect, template_scope},
};
use std::rc::Rc;

struct Switch {
    cx: Cx,
    region: Rc<Region>,
    cases: Box<dyn Cases>,
    shown: Option<(Key, EffectScope)>,
    is_placed: bool,
}

impl Switch {
    fn update(&mut self) {
        let key = self.cases.choose();
        end_tracking();
        let is_placed = std::mem::replace(&mut self.is_placed, true);
        if key.as_ref() == self.shown.as_ref().map(|(key, _)| key) {
            return;
        }
        let host = &*self.cx.host;
        if let Some((_, scope)) = self.shown.take() {
            // Before-unmount hooks still find their nodes in the page.
            scope.stop();
            self.region.replace(Vec::new()).iter().for_each(|block| block.remove(host));
        }
        if let Some(key) = key {
            let scope = template_scope();
            self.shown = Some((key, scope));
            let block = scope.run(|| self.cases.render(&self.cx));
            if is_placed {
                block.insert(host, Position::Before(self.region.anchor));
            }
            self.region.replace(vec![block]);
        }
    }
}

pub(crate) fn switch(cx: &Cx, cases: Box<dyn Cases>) -> Block {
    if let Some(hooks) = &cx.hooks {
        return hooks.switch(cx, cases);
    }
    let region = Region::new(cx);
    let mut switch =
        Switch { cx: cx.clone(), region: region.clone(), cases, shown: None, is_placed: false };
    render_effect(move || switch.update());
    Block::Region(region)
}

type RenderArm = Box<dyn Fn(&Cx, usize) -> Block>;

struct Branches {
    choose: Box<dyn Fn() -> Option<usize>>,
    render: RenderArm,
    arm: usize,
}

impl Cases for Branches {
    fn choose(&mut self) -> Option<Key> {
        self.arm = (self.choose)()?;
        Some(Key::of(&self.arm))
    }

    fn render(&self, cx: &Cx) -> Block {
        (self.render)(cx, self.arm)
    }
}

/// Shows the arm whose number `choose` gives.
#[inline(never)]
pub fn branches(cx: &Cx, choose: Box<dyn Fn() -> Option<usize>>, render: RenderArm) -> Block {
    switch(cx, Box::new(Branches { choose, render, arm: 0 }))
}

struct Keyed {
    key: Box<dyn Fn() -> Key>,
    render: Box<dyn Fn(&Cx) -> Block>,
}

impl Cases for Keyed {
    fn choose(&mut self) -> Option<Key> {
        Some((self.key)())
    }

    fn render(&self, cx: &Cx) -> Block {
        (self.render)(cx)
    }

    fn is_guard(&self) -> bool {
        false
    }
}

/// Renders anew whenever `key` changes.
#[inline(never)]
pub fn keyed(cx: &Cx, key: Box<dyn Fn() -> Key>, render: Box<dyn Fn(&Cx) -> Block>) -> Block {
    switch(cx, Box::new(Keyed { key, render }))
}
