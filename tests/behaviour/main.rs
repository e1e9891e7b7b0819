//! motet as its users meet it, on the memory host.

mod builtins;
mod components;
mod composables;
mod forms;
mod import_circles;
mod lifetimes;
mod parsers;
mod project;
mod reactivity;
mod router;
mod server;
mod setup;
mod store;
mod styles;
mod templates;
