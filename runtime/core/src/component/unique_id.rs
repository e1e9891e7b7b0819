//! Ids for elements.

use super::{
    Application, InjectionKey, current_app,
    instance::Instance,
    thread_state::{ID_COUNT, IDS_IN_PAGE},
};
use crate::{
    reactive::{EffectScope, is_server, on_scope_dispose},
    view::Place,
};
use std::{cell::RefCell, collections::BTreeSet, rc::Rc};

pub(super) type Taken = Rc<RefCell<BTreeSet<Place>>>;

static PREFIX: InjectionKey<String> = InjectionKey::new("id prefix");
/// A server's thread renders many pages at once.
static TAKEN_IN_RESPONSE: InjectionKey<Taken> = InjectionKey::new("ids");

/// An id that nothing else in the page has, for `id`, `for` and the ARIA attributes. A server and
/// the browser that hydrates its page give the same one.
///
/// ```
/// use motet::{prelude::*, testing::mount, use_id};
///
/// component! {
///     Field {
///         setup { let id = use_id(); }
///         template { <label :for={id}>Name</label><input :id /> }
///     }
/// }
///
/// let page = mount(Field);
/// assert_eq!(page.find("label").attr("for"), page.find("input").attr("id"));
/// ```
#[must_use]
pub fn use_id() -> String {
    let prefix = current_app().and_then(|app| app.inject(&PREFIX)).unwrap_or_else(|| "v".into());
    let number = match Place::IS_TRACKED {
        true => take_place(&prefix).0,
        false => ID_COUNT.replace(ID_COUNT.get().wrapping_add(1)),
    };
    format!("{prefix}-{number}")
}

/// The next place of the current component that nothing holds. The current scope holds it then.
fn take_place(prefix: &str) -> Place {
    let instance = EffectScope::current().find::<Instance>();
    let own = instance.map(|it| it.place.replace(it.place.get().step(0))).unwrap_or_default();
    let taken = match current_app().filter(|_| is_server()) {
        Some(app) => app.inject_or_provide(&TAKEN_IN_RESPONSE, Taken::default),
        None => IDS_IN_PAGE.with(Rc::clone),
    };
    let mut place = own.named(prefix);
    while !taken.borrow_mut().insert(place) {
        place.0 = place.0.wrapping_add(1);
    }
    on_scope_dispose(move || _ = taken.borrow_mut().remove(&place));
    place
}

impl Application {
    /// Sets how the results of [`use_id`] begin, in the place of `v`. Where a server renders two apps
    /// for one page, give each its own, on both sides.
    pub fn id_prefix(self, prefix: impl Into<String>) -> Self {
        self.provide(&PREFIX, prefix.into())
    }
}
