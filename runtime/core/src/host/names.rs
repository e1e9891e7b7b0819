//! The names of the DOM's properties and methods.

/// The name of a property, as the DOM spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Property<'a>(pub &'a str);

/// The name of a method, as the DOM spells it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method<'a>(pub &'a str);

macro_rules! names {
    ($kind:ident: $($constant:ident = $name:literal,)*) => {
        impl $kind<'static> {
            $(
                #[doc = concat!("`", $name, "`")]
                pub const $constant: Self = Self($name);
            )*
        }
    };
}

names! { Property:
    ACTIVE_ELEMENT = "activeElement", ALT_KEY = "altKey", ANIMATION_NAME = "animationName",
    BODY = "body", BUBBLES = "bubbles", BUTTON = "button", BUTTONS = "buttons",
    CANCELABLE = "cancelable", CHANGED_TOUCHES = "changedTouches", CHECKED = "checked",
    CHILD_NODES = "childNodes", CHILDREN = "children", CLASS_LIST = "classList",
    CLASS_NAME = "className", CLIENT_HEIGHT = "clientHeight", CLIENT_WIDTH = "clientWidth",
    CLIENT_X = "clientX", CLIENT_Y = "clientY", CLIPBOARD_DATA = "clipboardData", CODE = "code",
    CTRL_KEY = "ctrlKey", CURRENT_TARGET = "currentTarget", DATA = "data",
    DATA_TRANSFER = "dataTransfer", DEFAULT_PREVENTED = "defaultPrevented",
    DELTA_MODE = "deltaMode", DELTA_X = "deltaX", DELTA_Y = "deltaY", DELTA_Z = "deltaZ",
    DETAIL = "detail", DISABLED = "disabled", DOCUMENT = "document",
    DOCUMENT_ELEMENT = "documentElement", ELAPSED_TIME = "elapsedTime", EVENT_PHASE = "eventPhase",
    FIRST_CHILD = "firstChild", FIRST_ELEMENT_CHILD = "firstElementChild", HEIGHT = "height",
    ID = "id", IDENTIFIER = "identifier", INNER_HTML = "innerHTML", INPUT_TYPE = "inputType",
    IS_COMPOSING = "isComposing", IS_CONNECTED = "isConnected", IS_PRIMARY = "isPrimary",
    KEY = "key", LAST_CHILD = "lastChild", LENGTH = "length", LOCAL_NAME = "localName",
    META_KEY = "metaKey", MOVEMENT_X = "movementX", MOVEMENT_Y = "movementY", MULTIPLE = "multiple",
    NAMESPACE_URI = "namespaceURI", NEXT_ELEMENT_SIBLING = "nextElementSibling",
    NEXT_SIBLING = "nextSibling", NODE_TYPE = "nodeType", OFFSET_HEIGHT = "offsetHeight",
    OFFSET_LEFT = "offsetLeft", OFFSET_TOP = "offsetTop", OFFSET_WIDTH = "offsetWidth",
    OFFSET_X = "offsetX", OFFSET_Y = "offsetY", OPTIONS = "options", OUTER_HTML = "outerHTML",
    PAGE_X = "pageX", PAGE_Y = "pageY", PARENT_ELEMENT = "parentElement",
    PARENT_NODE = "parentNode", POINTER_ID = "pointerId", POINTER_TYPE = "pointerType",
    PRESSURE = "pressure", PREVIOUS_ELEMENT_SIBLING = "previousElementSibling",
    PREVIOUS_SIBLING = "previousSibling", PROPERTY_NAME = "propertyName",
    RELATED_TARGET = "relatedTarget", REPEAT = "repeat", SCREEN_X = "screenX", SCREEN_Y = "screenY",
    SCROLL_HEIGHT = "scrollHeight", SCROLL_LEFT = "scrollLeft", SCROLL_TOP = "scrollTop",
    SCROLL_WIDTH = "scrollWidth", SELECTED = "selected", SELECTED_INDEX = "selectedIndex",
    SELECTION_END = "selectionEnd", SELECTION_START = "selectionStart", SHIFT_KEY = "shiftKey",
    STYLE = "style", SUBMITTER = "submitter", TAG_NAME = "tagName", TARGET = "target",
    TARGET_TOUCHES = "targetTouches", TEXT_CONTENT = "textContent", TITLE = "title",
    TOUCHES = "touches", TYPE = "type", VALUE = "value", WIDTH = "width", X = "x", Y = "y",
}

names! { Property:
    HASH = "hash", HISTORY = "history", HREF = "href", INNER_HEIGHT = "innerHeight",
    INNER_WIDTH = "innerWidth", IS_INTERSECTING = "isIntersecting",
    LOCAL_STORAGE = "localStorage", LOCATION = "location",
    MATCHES = "matches", NEW_VALUE = "newValue", ORIGIN = "origin", PATHNAME = "pathname",
    SCROLL_RESTORATION = "scrollRestoration", SCROLL_X = "scrollX", SCROLL_Y = "scrollY",
    SEARCH = "search", SESSION_STORAGE = "sessionStorage", STATE = "state",
    STORAGE_AREA = "storageArea", VISIBILITY_STATE = "visibilityState",
}

names! { Method:
    ASSIGN = "assign", BACK = "back", CLEAR = "clear", CLOSE = "close", FORWARD = "forward",
    GET_ELEMENT_BY_ID = "getElementById", GET_ITEM = "getItem", GO = "go",
    MATCH_MEDIA = "matchMedia", PUSH_STATE = "pushState", RELOAD = "reload",
    REMOVE_ITEM = "removeItem", REPLACE = "replace", REPLACE_STATE = "replaceState",
    SCROLL_TO = "scrollTo", SET_ITEM = "setItem", SHOW_MODAL = "showModal",
}

names! { Method:
    ADD = "add", BLUR = "blur", CLICK = "click", CLOSEST = "closest", CONTAINS = "contains",
    CREATE_EVENT = "createEvent", DISPATCH_EVENT = "dispatchEvent", FOCUS = "focus",
    GET_ATTRIBUTE = "getAttribute", GET_BOUNDING_CLIENT_RECT = "getBoundingClientRect",
    GET_COMPUTED_STYLE = "getComputedStyle", GET_DATA = "getData",
    GET_PROPERTY_VALUE = "getPropertyValue", HAS_ATTRIBUTE = "hasAttribute",
    INIT_EVENT = "initEvent", ITEM = "item", MATCHES = "matches",
    PREVENT_DEFAULT = "preventDefault", QUERY_SELECTOR = "querySelector",
    QUERY_SELECTOR_ALL = "querySelectorAll", REMOVE = "remove", REQUEST_SUBMIT = "requestSubmit",
    RESET = "reset", SCROLL_INTO_VIEW = "scrollIntoView", SELECT = "select", SET_DATA = "setData",
    SET_SELECTION_RANGE = "setSelectionRange",
    STOP_IMMEDIATE_PROPAGATION = "stopImmediatePropagation", STOP_PROPAGATION = "stopPropagation",
    TOGGLE = "toggle",
}
