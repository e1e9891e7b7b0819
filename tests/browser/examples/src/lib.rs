//! For each example, a function of its name that gives the app which its `main` mounts.

#![forbid(unsafe_code)]

include!(concat!(env!("OUT_DIR"), "/examples.rs"));
