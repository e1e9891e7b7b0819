//! motet as its users meet it, on the memory host.

mod components;
mod forms;
mod reactivity;
mod templates;
