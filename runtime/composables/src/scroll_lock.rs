//! `use_scroll_lock`.

use super::{
    Target,
    surroundings::{per_app, use_presence},
    watch_target,
};
use motet_core::{
    host::{Object, Property},
    prelude::*,
};

/// An element that is locked: by how many, and what its own `overflow` was.
#[derive(Clone)]
struct Lock {
    element: Element,
    holders: usize,
    overflow: String,
}

static LOCKS: InjectionKey<Ref<Vec<Lock>>> = InjectionKey::new("scroll locks");

/// Keeps `target` from scrolling while the returned ref is true. The ref starts as `locked`, and
/// follows it. [`Window`](super::Window) and [`Document`](super::Document) stand for the root
/// element.
///
/// An element that is locked twice, as by a dialog over a dialog, scrolls again after both let go.
pub fn use_scroll_lock(target: impl Target, locked: impl MaybeRefOrGetter<bool>) -> Ref<bool> {
    follow(Box::new(target), to_ref(locked))
}

fn follow(target: Box<dyn Target>, locked: ReadRef<bool>) -> Ref<bool> {
    let (is_locked, is_present) = (ref_(locked.peek()), use_presence());
    let locks = per_app(&LOCKS, || ref_(Vec::new()));
    watch(locked, move |now, _| is_locked.set(*now));
    watch_target(
        move || (is_locked.get() && is_present.get()).then(|| target.object()),
        move |object| scrolling_element(object).into_iter().for_each(|it| lock(locks, it)),
    );
    is_locked
}

fn scrolling_element(object: Object) -> Option<Element> {
    if object.get_text(Property::TAG_NAME).is_some() {
        return Some(object.into());
    }
    let document = object.get_object(Property::DOCUMENT).unwrap_or(object);
    document.get_object(Property::DOCUMENT_ELEMENT).map(Element::from)
}

fn lock(locks: Ref<Vec<Lock>>, element: Element) {
    locks.update(|locks| match locks.iter_mut().find(|lock| lock.element == element) {
        Some(lock) => lock.holders += 1,
        None => {
            let overflow = element.style().get_property_value("overflow");
            element.style().set_property("overflow", "hidden");
            locks.push(Lock { element: element.clone(), holders: 1, overflow });
        }
    });
    on_scope_dispose(move || {
        locks.update(|locks| {
            let Some(index) = locks.iter().position(|lock| lock.element == element) else { return };
            locks[index].holders -= 1;
            if locks[index].holders == 0 {
                match &*locks.swap_remove(index).overflow {
                    "" => element.style().remove_property("overflow"),
                    overflow => element.style().set_property("overflow", overflow),
                }
            }
        });
    });
}
