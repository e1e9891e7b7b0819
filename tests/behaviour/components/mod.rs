//! Props, events, models, slots, refs, hooks, injection and errors.

mod app;
mod events;
mod lifecycle;
mod props;
mod slots;
mod surroundings;
