//! What every page shares.

use crate::api::{Price, Record};
use motet::{prelude::*, store};
use serde::{Deserialize, Serialize};

/// How many of one record a customer can order.
pub const MOST_COPIES: u8 = 9;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Line {
    pub record: Record,
    pub quantity: u8,
}

#[store]
pub fn use_basket() -> Basket {
    #[persist]
    let lines: Ref<Vec<Line>> = ref_(Vec::new());
    let count: ReadRef<u32> =
        computed(|| lines.value.iter().map(|line| u32::from(line.quantity)).sum());
    let total: ReadRef<Price> =
        computed(|| Price(lines.value.iter().map(|line| line.record.price(line.quantity).0).sum()));

    let position = |id: u32| lines.value.iter().position(|line| line.record.id == id);
    /// Gives `false` if the basket has all the copies that it may.
    let add = |record: Record| -> bool {
        match position(record.id) {
            Some(at) if lines.value[at].quantity >= MOST_COPIES => return false,
            Some(at) => lines.value[at].quantity += 1,
            None => lines.value.push(Line { record, quantity: 1 }),
        }
        true
    };
    let set_quantity = |id: u32, quantity: u8| {
        if let Some(at) = position(id) {
            lines.value[at].quantity = quantity;
        }
    };
    let remove = |id: u32| lines.value.retain(|line| line.record.id != id);

    Basket { lines: readonly(lines), count, total, add, set_quantity, remove }
}

#[store]
pub fn use_customer() -> Customer {
    /// Who is signed in.
    #[persist]
    let name: Ref<Option<String>> = ref_(None);
    let sign_in = |given: String| name.value = Some(given);

    Customer { name: readonly(name), sign_in }
}
