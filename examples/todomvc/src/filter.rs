use motet::{
    composables::{Window, events, use_event_listener},
    current_window,
    host::Property,
    prelude::*,
};

#[derive(Clone, Copy, PartialEq)]
pub enum Filter {
    All,
    Active,
    Completed,
}

impl Filter {
    pub const ALL: [Self; 3] = [Self::All, Self::Active, Self::Completed];

    pub fn hash(self) -> &'static str {
        match self {
            Self::All => "#/",
            Self::Active => "#/active",
            Self::Completed => "#/completed",
        }
    }

    pub fn label(self) -> &'static str {
        match self {
            Self::All => "All",
            Self::Active => "Active",
            Self::Completed => "Completed",
        }
    }

    pub fn shows(self, completed: bool) -> bool {
        self == Self::All || completed == (self == Self::Completed)
    }

    fn in_address() -> Option<Self> {
        let hash = current_window()?.get_object(Property::LOCATION)?.get_text(Property::HASH)?;
        Self::ALL.into_iter().find(|filter| filter.hash() == hash)
    }
}

/// The filter that the address names.
#[composable]
pub fn use_filter() -> ReadRef<Filter> {
    let read = || Filter::in_address().unwrap_or(Filter::All);
    let filter = ref_(read());
    use_event_listener(Window, events::HASHCHANGE, |_| filter.value = read());
    readonly(filter)
}
