//! Brings a list's rows in line with its loop: removes, then renders, then moves.

use super::{
    diff::{self, NONE},
    matcher::{Collected, Matcher},
};
use crate::{
    host::{
        Position,
        note::{ROW, note},
    },
    reactive::{
        EffectScope, LoopVariable, broken, end_tracking, is_hydrating, render_effect, stop_scopes,
        template_scope, warn,
    },
    view::{Block, Cx, Place, Region, RowHooks},
};
use std::{hash::Hasher, mem::replace, rc::Rc};

/// The typed half of a list.
pub trait Loop: 'static {
    /// Runs the loop, which is tracked.
    fn collect(&self, matcher: &mut Matcher<'_>);
    fn render(&self, cx: &Cx, variables: &[LoopVariable]) -> Block;
}

struct List {
    cx: Cx,
    region: Rc<Region>,
    typed: Box<dyn Loop>,
    /// How many variables a row has.
    width: usize,
    shown: Collected,
    scopes: Vec<EffectScope>,
    is_placed: bool,
}

#[inline(never)]
pub fn list(cx: &Cx, width: usize, typed: Box<dyn Loop>) -> Block {
    let (cx, region) = (cx.clone(), Region::new(cx));
    let (shown, scopes, is_placed) = Default::default();
    let mut list = List { cx, region: region.clone(), typed, width, shown, scopes, is_placed };
    render_effect(move || list.update());
    Block::Region(region)
}

/// One shared panic is smaller than one for each index.
#[inline]
fn at<T>(items: &[T], index: usize) -> &T {
    items.get(index).unwrap_or_else(|| broken())
}

impl List {
    fn update(&mut self) {
        let mut matcher = Matcher::new(&self.shown, self.width);
        self.typed.collect(&mut matcher);
        end_tracking();
        let Matcher { mut new, mut sources, stays, leaving, is_ordered, changed, .. } = matcher;
        if cfg!(debug_assertions)
            && let Some(key) = diff::repeated(&new.keys)
        {
            warn(&format!(
                "motet: `v-for` has the key `{key}` more than once; rows may swap their state"
            ));
        }
        let is_placed = replace(&mut self.is_placed, true);
        let hooks = match &self.cx.hooks {
            Some(hooks) if is_placed => hooks.rows().filter(|rows| rows.before_change()),
            _ => None,
        };
        if leaving > 0 {
            self.remove(&stays, leaving, hooks.as_deref());
        }
        for [position, earlier] in changed {
            if let Some(variable) = new.variables.get_mut(position) {
                variable.succeed(at(&self.shown.variables, earlier));
            }
        }
        self.shown = new;
        let blocks = self.render(&sources);
        if is_hydrating() {
            blocks.iter().for_each(|row| row.each_node(&mut |node| note(&self.cx.host, node, ROW)));
        }
        if let Some(hooks) = hooks {
            for ((&source, key), block) in sources.iter().zip(&self.shown.keys).zip(&blocks) {
                if source == NONE {
                    hooks.enter(self.region.anchor, key, block);
                }
            }
        }
        if !is_ordered {
            diff::keep_stable(&mut sources);
        }
        if is_placed {
            self.place(&blocks, &sources);
        }
        self.region.replace(blocks);
    }

    fn remove(&self, stays: &[bool], leaving: usize, hooks: Option<&dyn RowHooks>) {
        let rows = || (0..stays.len()).filter(|&row| !stays[row]);
        stop_scopes(rows().rev().map(|row| *at(&self.scopes, row)));
        let (host, blocks) = (&*self.cx.host, self.region.content.borrow());
        let mut run = Vec::new();
        for row in rows() {
            let block = at(&blocks, row);
            match hooks {
                Some(rows) => rows.leave(self.region.anchor, at(&self.shown.keys, row), block),
                None if leaving == stays.len() => block.each_node(&mut |node| run.push(node)),
                None => block.remove(host),
            }
        }
        if !run.is_empty() {
            host.remove_run(&run);
        }
    }

    fn render(&mut self, sources: &[u32]) -> Vec<Block> {
        let old_scopes = replace(&mut self.scopes, Vec::with_capacity(sources.len()));
        let mut blocks = Vec::with_capacity(sources.len());
        for (row, &source) in sources.iter().enumerate() {
            let kept = old_scopes.get(source as usize).copied();
            let scope = kept.unwrap_or_else(template_scope);
            self.scopes.push(scope);
            blocks.push(if kept.is_some() {
                at(&self.region.content.borrow(), source as usize).clone()
            } else {
                let _row = scope.enter();
                let own = row * self.width..(row + 1) * self.width;
                let variables = self.shown.variables.get_mut(own).unwrap_or_else(|| broken());
                variables.iter_mut().for_each(LoopVariable::create);
                let list = self.cx.place;
                if Place::IS_TRACKED {
                    self.cx.place = list.step(at(&self.shown.keys, row).finish());
                }
                let block = self.typed.render(&self.cx, variables);
                self.cx.place = list;
                block
            });
        }
        blocks
    }

    /// Puts each row that has no source before the next row that has one.
    fn place(&self, blocks: &[Block], sources: &[u32]) {
        let mut waiting = 0;
        for row in (0..blocks.len() + 1).filter(|&row| sources.get(row) != Some(&NONE)) {
            if waiting < row {
                let next = blocks.get(row).map_or(self.region.anchor, Block::first_node);
                for row in waiting..row {
                    at(blocks, row).insert(&*self.cx.host, Position::Before(next));
                }
            }
            waiting = row + 1;
        }
    }
}
