//! All that this layer keeps for each thread.

use super::{unique_id::Taken, updates::Updating};
use crate::reactive::EffectScope;
use std::cell::{Cell, RefCell};

thread_local! {
    pub(super) static IN_SETUP: Cell<Option<EffectScope>> = const { Cell::new(None) };
    pub(super) static UPDATING: RefCell<Updating> = RefCell::default();
    pub(super) static IDS_IN_PAGE: Taken = Taken::default();
    pub(super) static ID_COUNT: Cell<u32> = const { Cell::new(0) };
}
