//! Wakes wakers at their time, from one thread for the whole process.

use std::{
    collections::BTreeMap,
    sync::{
        Condvar, Mutex, MutexGuard, Once, PoisonError,
        atomic::{AtomicU64, Ordering::Relaxed},
    },
    task::Waker,
    thread,
    time::Instant,
};

type Alarms = BTreeMap<(Instant, u64), Waker>;

static ALARMS: Mutex<Alarms> = Mutex::new(BTreeMap::new());
static EARLIER: Condvar = Condvar::new();

fn alarms() -> MutexGuard<'static, Alarms> {
    ALARMS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Dropping it cancels the wake.
pub(super) struct Alarm((Instant, u64));

impl Alarm {
    pub fn set(due: Instant, waker: Waker) -> Self {
        static STARTED: Once = Once::new();
        static COUNT: AtomicU64 = AtomicU64::new(0);
        STARTED.call_once(|| {
            let thread = thread::Builder::new().name("motet-timers".into());
            thread.spawn(ring).expect("timers need a thread");
        });
        let (key, mut alarms) = ((due, COUNT.fetch_add(1, Relaxed)), alarms());
        if alarms.first_key_value().is_none_or(|(first, _)| key < *first) {
            EARLIER.notify_one();
        }
        alarms.insert(key, waker);
        Self(key)
    }
}

impl Drop for Alarm {
    fn drop(&mut self) {
        let _waker = alarms().remove(&self.0);
    }
}

fn ring() {
    loop {
        let mut alarms = alarms();
        match alarms.first_entry() {
            None => drop(EARLIER.wait(alarms)),
            Some(first) => match first.key().0.checked_duration_since(Instant::now()) {
                Some(wait) => drop(EARLIER.wait_timeout(alarms, wait)),
                None => {
                    let waker = first.remove();
                    drop(alarms);
                    waker.wake();
                }
            },
        }
    }
}
