//! Where the window scrolls after a navigation.

use super::escape::{decode, path_of};
use motet_core::{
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
    /// To the element with this id.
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

impl Scroll {
    /// What a browser does between documents, except that a new query alone scrolls nothing.
    pub(super) fn usual(to: &str, from: Option<&str>, saved: Option<Offset>) -> Self {
        let id = to.split_once('#').and_then(|(_, fragment)| decode(fragment, b'+'));
        match (saved, id.filter(|id| !id.is_empty())) {
            (Some(Offset { x, y }), _) => Self::To { x, y },
            (_, Some(id)) => Self::Element(id),
            _ if is_new_page(to, from) => Self::Top,
            _ => Self::Stay,
        }
    }

    /// Gives whether it got there.
    fn attempt(&self, window: &Object) -> bool {
        let (x, y) = match *self {
            Self::Stay => return true,
            Self::Top => (0, 0),
            Self::To { x, y } => (x, y),
            Self::Element(ref id) => {
                let element = window.get_object(Property::DOCUMENT).and_then(|document| {
                    document.call_object(Method::GET_ELEMENT_BY_ID, &[id.as_str().into()])
                });
                return element.map(|element| Element::from(element).scroll_into_view()).is_some();
            }
        };
        window.invoke(Method::SCROLL_TO, &[x.into(), y.into()]);
        *self == Self::Top || Offset::of(window) == Offset { x, y }
    }

    /// Tries on each frame, until it gets there or something else scrolls the window.
    pub(super) async fn carry_out(self, window: Object, is_new_page: bool) {
        next_tick().await;
        if is_new_page && matches!(self, Self::Element(_)) {
            Self::Top.attempt(&window);
        }
        for _ in 0..PATIENCE {
            if self.attempt(&window) {
                return;
            }
            let reached = Offset::of(&window);
            next_frame().await;
            if Offset::of(&window) != reached {
                return;
            }
        }
    }
}
