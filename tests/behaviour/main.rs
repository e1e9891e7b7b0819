//! motet as its users meet it, on the memory host.

mod builtins;
mod components;
mod forms;
mod project;
mod reactivity;
mod router;
mod server;
mod styles;
mod templates;
