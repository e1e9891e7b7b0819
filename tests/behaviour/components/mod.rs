//! Props, events, models, slots, refs, hooks, injection and errors.

mod app;
mod errors;
mod events;
mod lifecycle;
mod limits;
mod props;
mod slots;
mod surroundings;
mod updates;
