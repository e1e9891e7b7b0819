//! The tasks that writing a field's model has started. While one runs, as a debounce's timer does,
//! the model may yet take what was typed.

use crate::reactive::{ON_SPAWN, Task, is_busy, queue_post_first};
use crate::view::thread_state::WRITERS;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

#[derive(Default)]
pub(in crate::view) struct SetterTasks {
    tasks: RefCell<Vec<Task>>,
    is_writing: Cell<bool>,
}

/// A task counts if the setter starts it, or a watcher in the flush that follows.
fn hear(task: Task) {
    WRITERS.with_borrow(|writers| {
        for writer in writers.iter().filter(|writer| writer.is_writing.get() || is_busy()) {
            writer.tasks.borrow_mut().push(task);
        }
    });
}

impl SetterTasks {
    pub fn during(self: &Rc<Self>, write: &dyn Fn()) {
        ON_SPAWN.set(Some(hear));
        self.tasks.borrow_mut().retain(|task| task.is_active());
        WRITERS.with_borrow_mut(|writers| writers.push(self.clone()));
        self.is_writing.set(true);
        write();
        self.is_writing.set(false);
        queue_post_first(Box::new(|| drop(WRITERS.take())));
    }

    #[inline(never)]
    pub fn are_pending(&self) -> bool {
        self.tasks.borrow().iter().any(|task| task.is_active())
    }
}
