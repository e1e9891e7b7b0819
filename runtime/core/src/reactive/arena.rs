//! The storage of the graph's nodes and links.
//!
//! Wasm never gives memory back, so there a vector that doubles would cost up to four times what
//! it holds, counting the blocks that it has outgrown; the arena grows in chunks instead. Natively
//! one vector is quicker to index.

use super::graph::{Index, broken};
use std::ops;

#[cfg(target_arch = "wasm32")]
const CHUNK: usize = 256;

pub(super) struct Arena<T> {
    #[cfg(target_arch = "wasm32")]
    chunks: Vec<Vec<T>>,
    #[cfg(not(target_arch = "wasm32"))]
    items: Vec<T>,
}

#[cfg(target_arch = "wasm32")]
impl<T> Arena<T> {
    pub const fn new() -> Self {
        Self { chunks: Vec::new() }
    }

    #[inline]
    pub fn get(&self, index: Index) -> Option<&T> {
        self.chunks.get(index as usize / CHUNK)?.get(index as usize % CHUNK)
    }

    #[inline]
    pub fn get_mut(&mut self, index: Index) -> Option<&mut T> {
        self.chunks.get_mut(index as usize / CHUNK)?.get_mut(index as usize % CHUNK)
    }

    pub fn push(&mut self, item: T) -> Index {
        if self.chunks.last().is_none_or(|last| last.len() == CHUNK) {
            self.chunks.push(Vec::with_capacity(CHUNK));
        }
        let full = self.chunks.len() - 1;
        let last = self.chunks.last_mut().unwrap_or_else(|| broken());
        last.push(item);
        (full * CHUNK + last.len() - 1) as Index
    }
}

#[cfg(not(target_arch = "wasm32"))]
impl<T> Arena<T> {
    pub const fn new() -> Self {
        Self { items: Vec::new() }
    }

    #[inline]
    pub fn get(&self, index: Index) -> Option<&T> {
        self.items.get(index as usize)
    }

    #[inline]
    pub fn get_mut(&mut self, index: Index) -> Option<&mut T> {
        self.items.get_mut(index as usize)
    }

    #[inline]
    pub fn push(&mut self, item: T) -> Index {
        self.items.push(item);
        self.items.len() as Index - 1
    }
}

impl<T> ops::Index<Index> for Arena<T> {
    type Output = T;

    // In wasm a call is far smaller than the lookup, which the graph has in hundreds of places.
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    fn index(&self, index: Index) -> &T {
        self.get(index).unwrap_or_else(|| broken())
    }
}

impl<T> ops::IndexMut<Index> for Arena<T> {
    #[cfg_attr(target_arch = "wasm32", inline(never))]
    #[cfg_attr(not(target_arch = "wasm32"), inline)]
    fn index_mut(&mut self, index: Index) -> &mut T {
        self.get_mut(index).unwrap_or_else(|| broken())
    }
}
