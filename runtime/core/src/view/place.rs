//! Where in an app something renders, in a form that a server and a browser agree on.

/// A hash of the tags and the rows' keys on the way down from the app. Unlike a count of what has
/// rendered before, it does not depend on the order in which awaited things arrive.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place(pub u32);

impl Place {
    /// Only an app that renders twice needs it.
    pub const IS_TRACKED: bool = cfg!(any(feature = "ssr", feature = "hydrate"));

    pub fn step(self, step: u64) -> Self {
        let mix = |bits: u64| (bits ^ bits >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        Self((mix(mix(step) ^ u64::from(self.0) << 16 ^ 1) >> 32) as u32)
    }

    pub fn named(self, name: &str) -> Self {
        name.bytes().fold(self, |place, byte| place.step(byte.into()))
    }
}
