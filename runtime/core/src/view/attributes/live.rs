//! `:value`, `:checked` and `:selected`. A user can change what they have set, so they are applied
//! after each change to their source, even one that was undone in its tick.

use super::{Apply, Binding, Bound, Getter, Source, merge::Attributes};
use crate::reactive::computed_always;
use std::rc::Rc;

impl Binding {
    /// A computed tells its source's changes from those of the attributes that it is merged with.
    pub fn live(name: &'static str, apply: Apply, get: Getter) -> Self {
        let mut revisions = 0..;
        let latest = computed_always(move || {
            let mut value = Bound::default();
            get(&mut value);
            Bound { revision: revisions.next().unwrap_or_default(), ..value }
        });
        Self::new(name, apply, Box::new(move |out| *out = latest.get()))
    }
}

impl Source {
    /// A change is taken to be meant for the live attributes unless another attribute shows it.
    pub fn live(add: impl Fn(&mut Attributes) + 'static) -> Self {
        Self::live_boxed(Box::new(add))
    }

    fn live_boxed(add: Box<dyn Fn(&mut Attributes)>) -> Self {
        let is_live = |name: &str| matches!(name, "value" | "checked" | "selected");
        let (mut last, mut revision) = (None::<Rc<Attributes>>, 0);
        let latest = computed_always(move || {
            let mut own = Attributes::default();
            add(&mut own);
            let has_same_others = |last: &Rc<Attributes>| {
                last.0.len() == own.0.len()
                    && own.0.iter().all(|it| is_live(&it.0) || last.find(&it.0) == Some(&it.2))
            };
            revision += u32::from(last.as_ref().is_some_and(has_same_others));
            own.0.iter_mut().filter(|it| is_live(&it.0)).for_each(|it| it.2.revision = revision);
            last.insert(Rc::new(own)).clone()
        });
        Self::new(move |all| {
            for (name, apply, value) in &latest.get().0 {
                all.put(name.clone(), *apply, value.clone());
            }
        })
    }
}
