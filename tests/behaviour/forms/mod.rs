//! Controls and their models.

mod edits;
mod fields;
mod parsed_types;
mod refusals;
mod resets;
mod selects;
mod toggles;
mod values;

use motet::{prelude::*, testing::Page};

/// A model that takes no write.
fn refusing<T: Clone + PartialEq + 'static>(value: T) -> Ref<T> {
    writable_computed(move || value.clone(), drop)
}

fn checked(page: &Page) -> Vec<bool> {
    page.find_all("input").iter().map(|input| input.is_checked()).collect()
}

fn selected(page: &Page) -> Vec<String> {
    let options = page.find_all("option");
    options.iter().filter(|option| option.is_selected()).map(|option| option.text()).collect()
}
