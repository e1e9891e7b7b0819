//! The static skeleton of a template, as the macros write it.

use motet_formats::skeleton;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

/// The vocabulary that an element's tag belongs to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Namespace {
    /// HTML.
    #[default]
    Html,
    /// SVG.
    Svg,
    /// MathML.
    MathMl,
}

impl Namespace {
    /// The namespace of an element called `tag` whose parent's content is in this one.
    #[must_use]
    pub fn of_element(self, tag: &str) -> Self {
        match tag {
            "svg" => Self::Svg,
            "math" | "mglyph" | "malignmark" => Self::MathMl,
            _ => self,
        }
    }

    /// The namespace of the content of an element called `tag` that is in this one.
    #[must_use]
    pub fn of_content(self, tag: &str) -> Self {
        match (self, tag) {
            (Self::Svg, "foreignObject" | "desc" | "title")
            | (Self::MathMl, "mi" | "mn" | "mo" | "ms" | "mtext") => Self::Html,
            _ => self,
        }
    }
}

/// One node with its static content, which a host copies for each instance.
#[derive(Debug)]
pub struct Template {
    /// In the format of [`skeleton`].
    encoded: &'static str,
    addressed: u32,
    /// One more than [`Self::index`], or 0 before the first use.
    number: AtomicU32,
}

/// A step in the walk over a [`Template`], in document order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TemplatePart {
    /// An element starts. What follows is inside it, until its [`Close`](Self::Close).
    Open(&'static str),
    /// The name and value of an attribute of the element just opened.
    Attribute(&'static str, &'static str),
    /// A text node, which may be empty.
    Text(&'static str),
    /// An invisible node that holds a place.
    Marker,
    /// The node just opened or made gets the next id. The root always has this part.
    Addressed,
    /// The innermost open element ends.
    Close,
}

impl Template {
    #[doc(hidden)]
    pub const fn __new(encoded: &'static str, addressed: u32) -> Self {
        Self { encoded, addressed, number: AtomicU32::new(0) }
    }

    /// A template that is made at run time. It is never freed.
    pub(crate) fn leak(nodes: skeleton::Writer) -> &'static Self {
        let addressed = nodes.addressed();
        Box::leak(Box::new(Self::__new(nodes.finish().leak(), addressed)))
    }

    /// How many ids an instance takes: one for each [addressed](TemplatePart::Addressed) node.
    pub fn id_count(&self) -> u32 {
        self.addressed
    }

    /// A small number that no other template in the process has, to index a cache of prototypes.
    pub fn index(&self) -> usize {
        static LAST: AtomicU32 = AtomicU32::new(0);
        if self.number.load(Relaxed) == 0 {
            // If another thread numbered it meanwhile, that number stands.
            let _ =
                self.number.compare_exchange(0, LAST.fetch_add(1, Relaxed) + 1, Relaxed, Relaxed);
        }
        self.number.load(Relaxed) as usize - 1
    }

    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    pub(crate) fn encoded(&self) -> &'static str {
        self.encoded
    }

    /// Walks the template.
    pub fn parts(&self) -> impl Iterator<Item = TemplatePart> + use<> {
        let mut parts = self.encoded.split(skeleton::SEPARATOR);
        std::iter::from_fn(move || {
            let (kind, text) = parts.next()?.split_at_checked(1)?;
            Some(match kind {
                skeleton::OPEN => TemplatePart::Open(text),
                skeleton::ATTRIBUTE => TemplatePart::Attribute(text, parts.next()?),
                skeleton::TEXT => TemplatePart::Text(text),
                skeleton::MARKER => TemplatePart::Marker,
                skeleton::ADDRESSED => TemplatePart::Addressed,
                _ => TemplatePart::Close,
            })
        })
    }
}
