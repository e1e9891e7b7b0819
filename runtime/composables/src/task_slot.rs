//! A task that is started again and again.

use super::handle::peek;
use motet_core::prelude::*;

/// Room for one task, which belongs to the scope that made the room, whoever starts it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct TaskSlot {
    pub scope: EffectScope,
    task: Ref<Option<Task>>,
}

impl TaskSlot {
    pub fn new() -> Self {
        Self { scope: effect_scope(), task: ref_(None) }
    }

    pub fn restart(self, future: impl Future<Output = ()> + 'static) {
        self.cancel();
        self.task.set(Some(untracked(|| self.scope.run(|| spawn(future)))));
    }

    pub fn cancel(self) {
        peek(self.task).flatten().into_iter().for_each(Task::cancel);
    }

    pub fn is_busy(self) -> bool {
        peek(self.task).flatten().is_some_and(Task::is_active)
    }
}
