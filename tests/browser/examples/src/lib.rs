//! For each example, a function of its name that gives the app which its `main` mounts.

include!(concat!(env!("OUT_DIR"), "/examples.rs"));
