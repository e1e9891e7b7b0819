//! Props, events, models, slots, refs, hooks, injection and errors.

mod app;
mod declarations;
mod errors;
mod events;
mod lifecycle;
mod limits;
mod props;
mod reading_attrs;
mod slots;
mod slots_by_name;
mod surroundings;
mod updates;
