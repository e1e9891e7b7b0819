//! Brings a list's rows in line with its keys: removes, then renders, then moves.

use super::diff::{self, NONE};
use crate::{
    host::Position,
    reactive::{EffectScope, effect_scope, end_tracking, render_effect, stop_scopes, warn},
    view::{Block, Cx, Key, Region, RowDirector},
};
use std::rc::Rc;

/// The typed half of a list.
pub trait Items: 'static {
    /// Runs the loop, which is tracked, and holds the rows' data until [`Self::finish`].
    fn collect(&mut self) -> Vec<Key>;
    /// Gives an old row the data of a new one.
    fn keep(&mut self, old: usize, new: usize);
    fn render(&mut self, cx: &Cx, new: usize) -> Block;
    fn finish(&mut self);
}

struct List {
    cx: Cx,
    region: Rc<Region>,
    items: Box<dyn Items>,
    keys: Vec<Key>,
    scopes: Vec<EffectScope>,
    is_placed: bool,
}

#[inline(never)]
pub fn list(cx: &Cx, items: Box<dyn Items>) -> Block {
    let (cx, region) = (cx.clone(), Region::new(cx));
    let mut list = List {
        cx,
        region: region.clone(),
        items,
        keys: Vec::new(),
        scopes: Vec::new(),
        is_placed: false,
    };
    render_effect(move || list.update());
    Block::Region(region)
}

impl List {
    fn update(&mut self) {
        let keys = self.items.collect();
        end_tracking();
        if cfg!(debug_assertions)
            && let Some(key) = diff::repeated(&keys)
        {
            warn(&format!(
                "motet: `v-for` has the key `{key}` more than once; rows may swap their state"
            ));
        }
        let sources = diff::sources(&self.keys, &keys);
        let is_placed = std::mem::replace(&mut self.is_placed, true);
        let director = match &self.cx.director {
            Some(director) if is_placed => director.rows().filter(|rows| rows.before_change()),
            _ => None,
        };
        self.remove_others(&sources, director.as_deref());
        self.keys = keys;
        let blocks = self.render(&sources);
        if let Some(director) = director {
            for ((&source, key), block) in sources.iter().zip(&self.keys).zip(&blocks) {
                if source == NONE {
                    director.enter(self.region.anchor, key, block);
                }
            }
        }
        if is_placed {
            self.place(&blocks, &sources);
        }
        self.region.replace(blocks);
        self.items.finish();
    }

    fn remove_others(&self, sources: &[u32], director: Option<&dyn RowDirector>) {
        let mut leaves = vec![true; self.scopes.len()];
        for &source in sources {
            if let Some(leaves) = leaves.get_mut(source as usize) {
                *leaves = false;
            }
        }
        let leaving: Vec<usize> = (0..leaves.len()).filter(|&row| leaves[row]).collect();
        stop_scopes(leaving.iter().map(|&row| self.scopes[row]));
        let (host, blocks) = (&*self.cx.host, self.region.content.borrow());
        match blocks.first() {
            Some(first) if director.is_none() && leaving.len() == blocks.len() => {
                host.remove_until(first.first_node(), self.region.anchor)
            }
            _ => leaving.iter().for_each(|&row| match director {
                Some(director) => director.leave(self.region.anchor, &self.keys[row], &blocks[row]),
                None => blocks[row].remove(host),
            }),
        }
    }

    fn render(&mut self, sources: &[u32]) -> Vec<Block> {
        let old_scopes = std::mem::replace(&mut self.scopes, Vec::with_capacity(sources.len()));
        let row = |(new, &source): (usize, &u32)| {
            let old = source as usize;
            if let Some(&scope) = old_scopes.get(old) {
                self.items.keep(old, new);
                self.scopes.push(scope);
                return self.region.content.borrow()[old].clone();
            }
            let scope = effect_scope();
            self.scopes.push(scope);
            scope.run(|| self.items.render(&self.cx, new))
        };
        sources.iter().enumerate().map(row).collect()
    }

    /// Puts each new or moved row before the next row that stays.
    fn place(&self, blocks: &[Block], sources: &[u32]) {
        let stable = diff::stable(sources);
        let mut waiting = 0;
        for row in (0..=blocks.len()).filter(|&row| stable.get(row).is_none_or(|&stays| stays)) {
            if waiting < row {
                let next =
                    Position::Before(blocks.get(row).map_or(self.region.anchor, Block::first_node));
                blocks[waiting..row].iter().for_each(|block| block.insert(&*self.cx.host, next));
            }
            waiting = row + 1;
        }
    }
}
