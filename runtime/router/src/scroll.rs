//! Where the window scrolls after a navigation.

use super::escape::{decode, path_of};
use motet_core::{
    extend::is_browsers,
    host::{Element, Method, Object, Property},
    next_frame, next_tick,
};

/// How many frames to wait for a page that is still loading to grow or to show the element.
const PATIENCE: u32 = 120;

/// Where the window scrolls once a navigation's page is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Scroll {
    /// Nowhere.
    Stay,
    /// To the start of the page.
    Top,
    /// To a position in CSS pixels, such as the one at which the page was left.
    To {
        /// The distance from the left.
        x: i32,
        /// The distance from the top.
        y: i32,
    },
    /// To the element with this id, or else the `<a>` with this name. With neither, `top` is the
    /// start of the page.
    Element(String),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) struct Offset {
    pub x: i32,
    pub y: i32,
}

impl Offset {
    pub fn of(window: &Object) -> Self {
        let read = |property| window.get_number(property).round() as i32;
        Self { x: read(Property::SCROLL_X), y: read(Property::SCROLL_Y) }
    }
}

pub(super) fn is_new_page(to: &str, from: Option<&str>) -> bool {
    from.is_some_and(|from| path_of(from) != path_of(to))
}

fn fragment_of(url: &str) -> Option<&str> {
    Some(url.split_once('#')?.1)
}

pub(super) fn page_height(window: &Object) -> Option<f64> {
    let root = window.get_object(Property::DOCUMENT)?.get_object(Property::DOCUMENT_ELEMENT)?;
    Some(root.get_number(Property::SCROLL_HEIGHT))
}

/// Scrolls at once, also under `scroll-behavior: smooth`.
fn jump(window: &Object, Offset { x, y }: Offset) {
    match is_browsers(window).then(|| window.call_object(Method("Object"), &[])).flatten() {
        Some(options) => {
            options.set(Property("left"), x);
            options.set(Property("top"), y);
            options.set(Property("behavior"), "instant");
            window.invoke(Method::SCROLL_TO, &[(&options).into()])
        }
        None => window.invoke(Method::SCROLL_TO, &[x.into(), y.into()]),
    };
}

/// The element with this id, or else the `<a>` with this name.
pub(super) fn anchor(window: &Object, name: &str) -> Option<Element> {
    let document = window.get_object(Property::DOCUMENT)?;
    let by_id = document.call_object(Method::GET_ELEMENT_BY_ID, &[name.into()]);
    by_id.map(Element::from).or_else(|| {
        let named = document.call_object(Method::QUERY_SELECTOR_ALL, &["a[name]".into()])?;
        let mut named = named.items().into_iter().map(Element::from);
        named.find(|link| link.get_attribute("name").as_deref() == Some(name))
    })
}

impl Scroll {
    /// What a browser does between documents, except that a new query alone scrolls nothing.
    pub(super) fn usual(to: &str, from: Option<&str>, saved: Option<Offset>) -> Self {
        match (saved, fragment_of(to)) {
            (Some(Offset { x, y }), _) => Self::To { x, y },
            (_, Some("")) if from.is_some() => Self::Top,
            (_, Some(fragment)) if !fragment.is_empty() => Self::Element(decode(fragment, b'+')),
            _ if is_new_page(to, from) => Self::Top,
            _ => Self::Stay,
        }
    }

    /// Gives whether it got there, or is on its way as the page's `scroll-behavior` has it.
    fn attempt(&self, window: &Object, url: &str) -> bool {
        match *self {
            Self::Stay => {}
            Self::Top => _ = window.invoke(Method::SCROLL_TO, &[0.into(), 0.into()]),
            Self::To { x, y } => {
                jump(window, Offset { x, y });
                return Offset::of(window) == Offset { x, y };
            }
            Self::Element(ref id) => {
                // As in HTML, the fragment is tried as it is written before it is decoded.
                let written = fragment_of(url).filter(|it| it != id && decode(it, b'+') == *id);
                match written.and_then(|it| anchor(window, it)).or_else(|| anchor(window, id)) {
                    Some(element) => element.scroll_into_view(),
                    None => {
                        return id.eq_ignore_ascii_case("top") && Self::Top.attempt(window, url);
                    }
                }
            }
        }
        true
    }

    /// Tries on each frame, until it gets there or something else scrolls the window.
    pub(super) async fn carry_out(self, window: Object, url: String, is_new_page: bool) {
        next_tick().await;
        if is_new_page && matches!(self, Self::Top | Self::Element(_)) {
            jump(&window, Offset { x: 0, y: 0 });
        }
        for _ in 0..PATIENCE {
            if self.attempt(&window, &url) {
                return;
            }
            let (reached, height) = (Offset::of(&window), page_height(&window));
            next_frame().await;
            // The browser itself scrolls a page that shrinks, or that grows above what is in view.
            if Offset::of(&window) != reached && page_height(&window) == height {
                return;
            }
        }
    }
}
