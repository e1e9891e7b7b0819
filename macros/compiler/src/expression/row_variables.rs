//! Keeps code that awaits with the record that it began on.

use super::names::{Identity, Names};
use crate::{hygiene::code, write_sites::keep_handles};
use proc_macro2::TokenStream;

impl Names {
    /// The statements that start an async body, for the row variables that it has named `since`.
    /// One that no key ties to a record is replaced by a copy, and each holds on to its handles.
    pub fn pin_rows(&self, since: usize) -> TokenStream {
        let is_stored = self.last_stored_closure > since;
        let pins = self.rows_named(since).into_iter().map(|(name, identity)| {
            let leave = is_stored.then(|| code!(rt => _copy.leave();));
            let copy = (identity != Identity::Key)
                .then(|| code!(rt => let (#name, _copy) = #rt::as_of_now(#name); #leave));
            let keep = keep_handles(name);
            code!(rt => #copy #keep)
        });
        pins.collect()
    }

    /// A slot's `argument`, made of the row variables named `since`. It belongs to a key if they all
    /// do; if there are none, if its outlet `is_in_keyed_row`.
    pub fn slot_argument(
        &self,
        argument: TokenStream,
        since: usize,
        is_in_keyed_row: bool,
    ) -> TokenStream {
        let rows = self.rows_named(since);
        if rows.iter().any(|row| row.1 == Identity::None) || rows.is_empty() && !is_in_keyed_row {
            return argument;
        }
        let passed_on = rows.iter().filter(|row| row.1 == Identity::Outlet).map(|row| row.0);
        code!(rt => #rt::keyed_argument(#argument, &[#(#rt::is_keyed(#passed_on)),*]))
    }
}
