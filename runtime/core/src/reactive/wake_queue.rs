//! The tasks that have been woken.

use super::thread_state::WAKE_QUEUE;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
use std::task::{Wake, Waker};

/// The woken tasks of one thread or event loop. Any thread may add to it.
#[derive(Default)]
pub(super) struct WakeQueue {
    woken: Mutex<Vec<u64>>,
    #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
    driver: Mutex<Option<Waker>>,
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

impl WakeQueue {
    pub fn current() -> Arc<Self> {
        WAKE_QUEUE.with_borrow(Arc::clone)
    }

    pub fn add(self: &Arc<Self>, task: u64) {
        lock(&self.woken).push(task);
        #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
        self.wake_by_ref();
    }

    pub fn take(&self) -> Vec<u64> {
        std::mem::take(&mut lock(&self.woken))
    }
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
impl WakeQueue {
    pub fn driven_by(driver: Waker) -> Self {
        Self { driver: Some(driver).into(), ..Self::default() }
    }

    #[cfg(feature = "ssr")]
    pub fn set_driver(&self, driver: &Waker) {
        let _former = lock(&self.driver).replace(driver.clone());
    }

    /// Makes it the current one, and gives back the former.
    pub fn install(self: Arc<Self>) -> Arc<Self> {
        WAKE_QUEUE.replace(self)
    }
}

#[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
impl Wake for WakeQueue {
    fn wake(self: Arc<Self>) {
        let driver = lock(&self.driver).clone();
        driver.into_iter().for_each(Waker::wake);
    }
}
