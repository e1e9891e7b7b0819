//! motet as its users meet it, on the memory host.

mod components;
mod reactivity;
mod templates;
