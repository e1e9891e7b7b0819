//! The DOM events and the type that a handler of each receives.

use super::list::{has, names};

/// Each event type with its events.
const EVENTS: &[(&str, &str)] = &[
    (
        "MouseEvent",
        "auxclick click contextmenu dblclick mousedown mouseenter mouseleave mousemove mouseout \
         mouseover mouseup",
    ),
    (
        "PointerEvent",
        "gotpointercapture lostpointercapture pointercancel pointerdown pointerenter \
         pointerleave pointermove pointerout pointerover pointerrawupdate pointerup",
    ),
    ("WheelEvent", "wheel"),
    ("DragEvent", "drag dragend dragenter dragleave dragover dragstart drop"),
    ("TouchEvent", "touchcancel touchend touchmove touchstart"),
    ("KeyboardEvent", "keydown keypress keyup"),
    ("InputEvent", "beforeinput input"),
    ("FocusEvent", "blur focus focusin focusout"),
    ("CompositionEvent", "compositionend compositionstart compositionupdate"),
    ("SubmitEvent", "submit"),
    ("ClipboardEvent", "copy cut paste"),
    ("AnimationEvent", "animationcancel animationend animationiteration animationstart"),
    ("TransitionEvent", "transitioncancel transitionend transitionrun transitionstart"),
    (
        "Event",
        "abort afterprint beforematch beforeprint beforetoggle beforeunload beforexrselect \
         beginEvent cancel canplay canplaythrough change close command \
         contentvisibilityautostatechange contextlost contextrestored cuechange durationchange \
         emptied encrypted ended endEvent enterpictureinpicture error formdata fullscreenchange \
         fullscreenerror hashchange invalid languagechange leavepictureinpicture load \
         loadeddata loadedmetadata loadstart message messageerror offline online pagehide \
         pagereveal pageshow pageswap pause play playing popstate progress ratechange \
         rejectionhandled repeatEvent reset resize scroll scrollend scrollsnapchange \
         scrollsnapchanging search securitypolicyviolation seeked seeking select \
         selectionchange selectstart slotchange stalled storage suspend timeupdate toggle \
         unhandledrejection unload visibilitychange volumechange waiting waitingforkey \
         webglcontextcreationerror webglcontextlost webglcontextrestored",
    ),
];

/// The name of the type that handlers of the DOM event `name` receive.
pub fn event_type(name: &str) -> Option<&'static str> {
    let (event_type, _) = EVENTS.iter().find(|(_, events)| has(events, name))?;
    Some(event_type)
}

/// Every DOM event.
pub fn events() -> impl Iterator<Item = &'static str> {
    EVENTS.iter().flat_map(|(_, events)| names(events))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn gives_each_event_its_type() {
        assert_eq!(event_type("click"), Some("MouseEvent"));
        assert_eq!(event_type("input"), Some("InputEvent"));
        assert_eq!(event_type("change"), Some("Event"));
        assert_eq!(event_type("mouse"), None);
        assert!(events().all(|name| event_type(name).is_some()));
    }
}
