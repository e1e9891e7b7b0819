//! `cargo serve` as far as it goes without wasm or a browser. The rest is in `tests/browser`.

mod mistakes;
mod project;
mod serving;
#[cfg(unix)]
mod toolchain;
