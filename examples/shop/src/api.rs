//! What the server knows.

use motet::{
    composables::{Request, UseFetch, use_fetch},
    prelude::*,
};
use serde::{Deserialize, Serialize};
use std::{fmt, time::Duration};

const TIMEOUT: Duration = Duration::from_secs(20);

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub id: u32,
    pub title: String,
    pub composer: String,
    pub cents: u32,
}

impl Record {
    pub fn price(&self, quantity: u8) -> Price {
        Price(u64::from(self.cents) * u64::from(quantity))
    }

    /// Whether each word is in its title or its composer's name.
    pub fn matches(&self, search: &str) -> bool {
        let text = format!("{} {}", self.title, self.composer).to_lowercase();
        search.to_lowercase().split_whitespace().all(|word| text.contains(word))
    }
}

#[derive(Clone, PartialEq, Deserialize)]
pub struct Details {
    pub record: Record,
    pub voices: u32,
    pub notes: String,
    pub previous: Option<u32>,
    pub next: Option<u32>,
}

/// In cents.
#[derive(Clone, Copy, PartialEq)]
pub struct Price(pub u64);

impl fmt::Display for Price {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "€{}.{:02}", self.0 / 100, self.0 % 100)
    }
}

pub fn use_records() -> UseFetch<Vec<Record>> {
    use_fetch(Request::get("/api/records.json").timeout(TIMEOUT))
}

#[composable]
pub fn use_details(id: ReadRef<u32>) -> UseFetch<Details> {
    use_fetch(|| Request::get(format!("/api/records/{id}.json")).timeout(TIMEOUT))
}
