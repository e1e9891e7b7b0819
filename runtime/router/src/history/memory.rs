//! A history that is a list of URLs.

use super::{Entry, Stack};
use motet_core::host::Object;
use std::cell::{Cell, OnceCell, RefCell};

pub(super) struct Memory {
    urls: RefCell<Vec<String>>,
    index: Cell<usize>,
    moved: OnceCell<Box<dyn Fn()>>,
}

impl Memory {
    pub fn new(url: &str) -> Self {
        Self { urls: vec![url.into()].into(), index: Cell::new(0), moved: OnceCell::new() }
    }
}

impl Stack for Memory {
    fn listen(&self, moved: Box<dyn Fn()>) {
        self.moved.get_or_init(|| moved);
    }

    fn current(&self) -> Entry {
        let index = self.index.get();
        Entry {
            url: self.urls.borrow()[index].clone(),
            position: index as i32,
            is_new: false,
            offset: None,
        }
    }

    fn push(&self, url: &str) {
        self.index.update(|index| index + 1);
        let mut urls = self.urls.borrow_mut();
        urls.truncate(self.index.get());
        urls.push(url.into());
    }

    fn replace(&self, url: &str) {
        self.urls.borrow_mut()[self.index.get()] = url.into();
    }

    fn go(&self, steps: i32) {
        let index = self.index.get().checked_add_signed(steps as isize);
        let index = index.filter(|index| *index < self.urls.borrow().len());
        if let (Some(index), Some(moved)) = (index, self.moved.get()) {
            self.index.set(index);
            moved();
        }
    }

    fn window(&self) -> Option<Object> {
        None
    }
}
