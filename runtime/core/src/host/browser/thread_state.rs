//! All that this layer keeps for each thread.

use super::BrowserHost;
use std::rc::Rc;

thread_local! {
    pub(super) static HOST: Rc<BrowserHost> = Rc::new(BrowserHost::new());
}
