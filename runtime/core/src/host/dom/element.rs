//! The DOM's `Element`.

use std::fmt;
use std::ops::Deref;
use std::rc::Rc;

use super::{ClassList, ComputedStyle, EventInit, InlineStyle, Object};
use crate::host::{Host, Method, NodeId, Property};

/// An element of the page. Clones name the same element, and compare equal.
///
/// Its methods mirror the DOM's in snake_case, and it derefs to an [`Object`] for the rest. A selector
/// that does not parse is logged as a warning and matches nothing.
#[derive(Clone, PartialEq, Eq)]
pub struct Element(Object);

/// A box on the screen, in CSS pixels from the viewport's top left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rect {
    /// The left edge.
    pub x: f64,
    /// The top edge.
    pub y: f64,
    /// The width.
    pub width: f64,
    /// The height.
    pub height: f64,
}

impl Rect {
    /// The left edge.
    pub fn left(&self) -> f64 {
        self.x
    }

    /// The top edge.
    pub fn top(&self) -> f64 {
        self.y
    }

    /// The right edge.
    pub fn right(&self) -> f64 {
        self.x + self.width
    }

    /// The bottom edge.
    pub fn bottom(&self) -> f64 {
        self.y + self.height
    }
}

/// The first element of the document that matches `selector`.
pub(crate) fn query(host: &Rc<dyn Host>, selector: &str) -> Option<Element> {
    Object::document(host)?.call_object(Method::QUERY_SELECTOR, &[selector.into()]).map(Element)
}

fn elements_in(list: Option<Object>) -> Vec<Element> {
    list.iter().flat_map(Object::items).map(Element).collect()
}

impl Element {
    pub(crate) fn of(host: &Rc<dyn Host>, id: NodeId) -> Self {
        Self(Object::of(host, id))
    }

    getters! {
        /// Its tag, in upper case for an HTML element.
        tag_name -> String = get_string(TAG_NAME);
        /// Its tag as a template spells it.
        local_name -> String = get_string(LOCAL_NAME);
        /// Its `class` attribute.
        class_name -> String = get_string(CLASS_NAME);
        /// All the text inside it.
        text_content -> String = get_string(TEXT_CONTENT);
        /// The markup inside it.
        inner_html -> String = get_string(INNER_HTML);
        /// Its markup, with its own tag.
        outer_html -> String = get_string(OUTER_HTML);
        /// The current value of a form control.
        value -> String = get_string(VALUE);
        /// Whether a checkbox or radio button is checked.
        checked -> bool = get_bool(CHECKED);
        /// Whether an option is selected.
        selected -> bool = get_bool(SELECTED);
        /// Whether a form control has the `disabled` attribute.
        disabled -> bool = get_bool(DISABLED);
        /// Whether it is in the document.
        is_connected -> bool = get_bool(IS_CONNECTED);
        /// The element that it is a child of.
        parent_element -> Option<Element> = get_element(PARENT_ELEMENT);
        /// Its first child element.
        first_element_child -> Option<Element> = get_element(FIRST_ELEMENT_CHILD);
        /// The element after it in its parent.
        next_element_sibling -> Option<Element> = get_element(NEXT_ELEMENT_SIBLING);
        /// The element before it in its parent.
        previous_element_sibling -> Option<Element> = get_element(PREVIOUS_ELEMENT_SIBLING);
        /// How far its content is scrolled down.
        scroll_top -> f64 = get_number(SCROLL_TOP);
        /// How far its content is scrolled to the right.
        scroll_left -> f64 = get_number(SCROLL_LEFT);
        /// The width of its content, with what is scrolled out of view.
        scroll_width -> f64 = get_number(SCROLL_WIDTH);
        /// The height of its content, with what is scrolled out of view.
        scroll_height -> f64 = get_number(SCROLL_HEIGHT);
        /// Its width inside borders and scroll bars.
        client_width -> f64 = get_number(CLIENT_WIDTH);
        /// Its height inside borders and scroll bars.
        client_height -> f64 = get_number(CLIENT_HEIGHT);
        /// Its width with borders.
        offset_width -> f64 = get_number(OFFSET_WIDTH);
        /// Its height with borders.
        offset_height -> f64 = get_number(OFFSET_HEIGHT);
        /// Its distance from the left of its positioned ancestor.
        offset_left -> f64 = get_number(OFFSET_LEFT);
        /// Its distance from the top of its positioned ancestor.
        offset_top -> f64 = get_number(OFFSET_TOP);
    }

    /// Gives it the keyboard's focus, if it can have it.
    pub fn focus(&self) {
        self.invoke(Method::FOCUS, &[]);
    }

    /// Takes the focus from it.
    pub fn blur(&self) {
        self.invoke(Method::BLUR, &[]);
    }

    /// Clicks it.
    pub fn click(&self) {
        self.invoke(Method::CLICK, &[]);
    }

    /// Selects all the text of a field.
    pub fn select(&self) {
        self.invoke(Method::SELECT, &[]);
    }

    /// Selects part of a field's text. The offsets count UTF-16 code units.
    pub fn set_selection_range(&self, start: u32, end: u32) {
        self.invoke(Method::SET_SELECTION_RANGE, &[start.into(), end.into()]);
    }

    /// Submits a form as its submit button would.
    pub fn request_submit(&self) {
        self.invoke(Method::REQUEST_SUBMIT, &[]);
    }

    /// Puts a form's controls back to their defaults.
    pub fn reset(&self) {
        self.invoke(Method::RESET, &[]);
    }

    /// Opens a `<dialog>` over the rest of the page, and moves the focus into it.
    pub fn show_modal(&self) {
        self.invoke(Method::SHOW_MODAL, &[]);
    }

    /// Closes a `<dialog>`, which then fires `close`.
    pub fn close(&self) {
        self.invoke(Method::CLOSE, &[]);
    }

    /// Scrolls its ancestors until it is in view.
    pub fn scroll_into_view(&self) {
        self.invoke(Method::SCROLL_INTO_VIEW, &[]);
    }

    /// Sets the value of a form control. No event fires.
    pub fn set_value(&self, value: &str) {
        self.set(Property::VALUE, value);
    }

    /// Checks or unchecks a checkbox or radio button. No event fires.
    pub fn set_checked(&self, checked: bool) {
        self.set(Property::CHECKED, checked);
    }

    /// Replaces its children with `text`.
    pub fn set_text_content(&self, text: &str) {
        self.set(Property::TEXT_CONTENT, text);
    }

    /// Scrolls its content to this distance from the top.
    pub fn set_scroll_top(&self, pixels: f64) {
        self.set(Property::SCROLL_TOP, pixels);
    }

    /// Scrolls its content to this distance from the left.
    pub fn set_scroll_left(&self, pixels: f64) {
        self.set(Property::SCROLL_LEFT, pixels);
    }

    /// The value of an attribute.
    pub fn get_attribute(&self, name: &str) -> Option<String> {
        self.invoke(Method::GET_ATTRIBUTE, &[name.into()]).into_text()
    }

    /// Whether it has an attribute.
    pub fn has_attribute(&self, name: &str) -> bool {
        self.invoke(Method::HAS_ATTRIBUTE, &[name.into()]).is_true()
    }

    /// Sets an attribute.
    pub fn set_attribute(&self, name: &str, value: &str) {
        self.host().set_attribute(self.id(), name, Some(value));
    }

    /// Removes an attribute.
    pub fn remove_attribute(&self, name: &str) {
        self.host().set_attribute(self.id(), name, None);
    }

    /// Its classes.
    pub fn class_list(&self) -> ClassList {
        ClassList::of(self)
    }

    /// The declarations of its `style` attribute.
    pub fn style(&self) -> InlineStyle {
        InlineStyle::of(self)
    }

    /// The style that it ends up with. The memory host knows only the `style` attribute.
    pub fn computed_style(&self) -> ComputedStyle {
        ComputedStyle::of(self)
    }

    /// Whether `other` is this element or inside it.
    pub fn contains(&self, other: &Element) -> bool {
        Rc::ptr_eq(self.host(), other.host())
            && self.invoke(Method::CONTAINS, &[(&other.0).into()]).is_true()
    }

    /// Whether it matches `selector`.
    pub fn matches(&self, selector: &str) -> bool {
        self.invoke(Method::MATCHES, &[selector.into()]).is_true()
    }

    /// The nearest of itself and its ancestors that matches `selector`.
    pub fn closest(&self, selector: &str) -> Option<Element> {
        self.call_object(Method::CLOSEST, &[selector.into()]).map(Self)
    }

    /// The first element inside it that matches `selector`.
    pub fn query_selector(&self, selector: &str) -> Option<Element> {
        self.call_object(Method::QUERY_SELECTOR, &[selector.into()]).map(Self)
    }

    /// Every element inside it that matches `selector`, in document order.
    pub fn query_selector_all(&self, selector: &str) -> Vec<Element> {
        elements_in(self.call_object(Method::QUERY_SELECTOR_ALL, &[selector.into()]))
    }

    /// Its child elements.
    pub fn children(&self) -> Vec<Element> {
        elements_in(self.get_object(Property::CHILDREN))
    }

    /// Where it is on the screen. The memory host lays nothing out, so there it is empty.
    pub fn get_bounding_client_rect(&self) -> Rect {
        self.call_object(Method::GET_BOUNDING_CLIENT_RECT, &[]).map_or_else(Rect::default, |rect| {
            Rect {
                x: rect.get_number(Property::X),
                y: rect.get_number(Property::Y),
                width: rect.get_number(Property::WIDTH),
                height: rect.get_number(Property::HEIGHT),
            }
        })
    }

    /// Fires a plain event at it, and gives `false` if a listener prevented the default.
    pub fn dispatch_event(&self, event: &str, init: EventInit) -> bool {
        let create =
            |document: Object| document.call_object(Method::CREATE_EVENT, &["Event".into()]);
        Object::document(self.host()).and_then(create).is_none_or(|created| {
            created.invoke(
                Method::INIT_EVENT,
                &[event.into(), init.bubbles.into(), init.cancelable.into()],
            );
            self.invoke(Method::DISPATCH_EVENT, &[(&created).into()]).is_true()
        })
    }

    /// The web-sys element, with every pending change to the page carried out.
    ///
    /// # Panics
    ///
    /// If it belongs to a custom renderer.
    #[cfg(all(target_arch = "wasm32", target_os = "unknown", feature = "web-sys"))]
    pub fn raw(&self) -> web_sys::Element {
        wasm_bindgen::JsCast::unchecked_into(self.0.raw())
    }
}

impl Deref for Element {
    type Target = Object;

    fn deref(&self) -> &Object {
        &self.0
    }
}

/// Nothing checks that the object is an element: what it lacks reads as empty.
impl From<Object> for Element {
    fn from(object: Object) -> Self {
        Self(object)
    }
}

impl From<Element> for Object {
    fn from(element: Element) -> Self {
        element.0
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "Element(<{}>)", self.local_name())
    }
}
