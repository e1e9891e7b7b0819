//! motet as its users meet it, on the memory host.

mod builtins;
mod components;
mod forms;
mod reactivity;
mod templates;
