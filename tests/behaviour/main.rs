//! motet as its users meet it, on the memory host.

mod builtins;
mod components;
mod forms;
mod project;
mod reactivity;
mod server;
mod styles;
mod router;
mod templates;
