//! A view that provides a value without being a component.

use super::{InjectionKey, call::Call, instance::Instance};
use crate::{
    reactive::EffectScope,
    view::{View, marker},
};

impl View {
    /// A view that shows this one, and offers a clone of `value` to the components in it.
    ///
    /// Unlike a component that calls [`provide`](super::provide), it is not seen by `<KeepAlive>`,
    /// which goes by the name of the component inside.
    ///
    /// ```
    /// # use motet::{prelude::*, testing::mount};
    /// static LEVEL: InjectionKey<u8> = InjectionKey::new("level");
    /// component! { Level { setup { let level = inject(&LEVEL); } template { {{ level }} } } }
    ///
    /// assert_eq!(mount(view! { <Level /> }.provide(&LEVEL, 2)).text(), "2");
    /// ```
    pub fn provide<T: Clone>(self, key: &'static InjectionKey<T>, value: T) -> Self {
        Self::new(move |cx| {
            let (call, parent) =
                (Call::new("", &[], |_, cx| marker(cx)), EffectScope::current().find());
            let instance = Instance::new(call, parent, Some(cx.host.clone()));
            instance.provide(key, value.clone());
            instance.scope.run(|| self.render(cx))
        })
    }
}
