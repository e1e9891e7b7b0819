//! `v-model` on elements.

mod fields;
mod selects;
mod toggles;
