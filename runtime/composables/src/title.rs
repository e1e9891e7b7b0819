//! `use_title`.

use super::{
    hydration::also_on_server,
    surroundings::{per_app, use_presence},
};
use motet_core::{current_document, host::Property, prelude::*};
use std::{cell::RefCell, rc::Rc};

/// The titles that are asked for, oldest first, and the one that the document came with.
struct Titles {
    original: String,
    wanted: RefCell<Vec<(EffectScope, Option<String>)>>,
}

static TITLES: InjectionKey<Rc<Titles>> = InjectionKey::new("titles");

impl Titles {
    fn edit(&self, change: impl FnOnce(&mut Vec<(EffectScope, Option<String>)>)) {
        let mut wanted = self.wanted.borrow_mut();
        change(&mut wanted);
        let title = wanted.iter().rev().find_map(|(_, title)| title.as_deref());
        if let Some(document) = current_document() {
            document.set(Property::TITLE, title.unwrap_or(&self.original));
        }
    }
}

/// Makes `title` the document's title while the current component is in the page.
///
/// Of several, the one that was set up last wins, so a page's title covers its layout's. When it
/// goes, the one before comes back.
pub fn use_title(title: impl MaybeRefOrGetter<String>) {
    follow(to_ref(title));
}

fn follow(title: ReadRef<String>) {
    let titles = per_app(&TITLES, || {
        let original = current_document().and_then(|document| document.get_text(Property::TITLE));
        Rc::new(Titles { original: original.unwrap_or_default(), wanted: RefCell::default() })
    });
    let (own, is_present, to_leave) = (effect_scope(), use_presence(), titles.clone());
    titles.wanted.borrow_mut().push((own, None));
    watch_effect(move || {
        let title = is_present.get().then(|| title.get());
        titles.edit(|wanted| {
            if let Some(entry) = wanted.iter_mut().find(|entry| entry.0 == own) {
                entry.1 = title;
            }
        });
    })
    .flush(also_on_server());
    // A server frees the app once the page is written, and must still know the title then.
    if !motet_core::is_server() {
        on_scope_dispose(move || to_leave.edit(|wanted| wanted.retain(|entry| entry.0 != own)));
    }
}
