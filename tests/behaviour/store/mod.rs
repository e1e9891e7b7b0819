mod actions;
mod persistence;
mod state;

use motet::{prelude::*, store};
use serde::{Deserialize, Serialize};
use std::time::Duration;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
struct Line {
    name: String,
    quantity: u32,
}

#[store]
fn use_account() -> Account {
    let name: Ref<Option<String>> = ref_(None);
    let greeting: ReadRef<String> = computed(|| format!("{} items", use_basket().count));
    Account { name, greeting }
}

#[store]
fn use_basket() -> Basket {
    let account = use_account();
    /// What is to be bought.
    #[persist]
    let lines: Ref<Vec<Line>> = ref_(Vec::new());
    #[persist]
    let coupon: Ref<String> = ref_("NONE".into());
    let is_paying: Ref<bool> = ref_(false);
    let count: ReadRef<u32> = computed(|| lines.value.iter().map(|line| line.quantity).sum());

    let add = |name: &str, quantity: u32| lines.value.push(Line { name: name.into(), quantity });
    let has = |name: &str| -> bool { lines.value.iter().any(|line| line.name == name) };
    let clear = || lines.value.clear();
    let start_over = || {
        clear();
        coupon.value.clear();
    };
    let pay = async || -> Result<u32, motet::Error> {
        account.name.get().ok_or(motet::Error::msg("not signed in"))?;
        is_paying.value = true;
        sleep(Duration::from_secs(1)).await;
        let paid = count.value;
        clear();
        is_paying.value = false;
        Ok(paid)
    };

    Basket { lines: readonly(lines), coupon, is_paying, count, add, has, clear, start_over, pay }
}
