//! The types in which a tag looks up a name. Each leads to a struct of the component's, which an
//! error in another crate would name by its whole generated path.

use crate::component::{Component, Names, Tag};
use std::{marker::PhantomData, ops::Deref};

type NamesOf<C> = <<C as Component>::Tag as Tag>::Names;

macro_rules! sections {
    ($($function:ident -> $name:ident: $section:ident = $keys:ident;)*) => {$(
        pub struct $name<C>(PhantomData<C>);

        #[inline(always)]
        pub fn $function<C>(_: &Option<C>) -> $name<C> {
            $name(PhantomData)
        }

        impl<C: Component> Deref for $name<C> {
            type Target = <NamesOf<C> as Names>::$section;

            #[inline(always)]
            fn deref(&self) -> &Self::Target {
                NamesOf::<C>::$keys
            }
        }
    )*};
}

sections! {
    props -> PropsOf: Props = PROPS;
    models -> ModelsOf: Models = MODELS;
    events -> EventsOf: Events = EVENTS;
    slots -> SlotsOf: Slots = SLOTS;
}
