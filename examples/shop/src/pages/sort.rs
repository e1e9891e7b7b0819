use crate::api::Record;
use std::{cmp::Ordering, fmt, str::FromStr};

/// The catalogue's order. `Display` and `FromStr` give its spelling in the URL.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Sort {
    #[default]
    Title,
    Cheapest,
    Dearest,
}

impl Sort {
    pub const ALL: [Self; 3] = [Self::Title, Self::Cheapest, Self::Dearest];

    pub fn label(self) -> &'static str {
        match self {
            Self::Title => "Title",
            Self::Cheapest => "Lowest price",
            Self::Dearest => "Highest price",
        }
    }

    pub fn compare(self, one: &Record, other: &Record) -> Ordering {
        match self {
            Self::Title => one.title.cmp(&other.title),
            Self::Cheapest => one.cents.cmp(&other.cents),
            Self::Dearest => other.cents.cmp(&one.cents),
        }
    }
}

impl fmt::Display for Sort {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Title => "title",
            Self::Cheapest => "cheapest",
            Self::Dearest => "dearest",
        })
    }
}

impl FromStr for Sort {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        Self::ALL.into_iter().find(|sort| sort.to_string() == text).ok_or(())
    }
}
