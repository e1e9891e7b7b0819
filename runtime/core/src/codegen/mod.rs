//! What generated code calls. None of it is part of motet's API.

#![allow(missing_docs, missing_debug_implementations)]

mod bounds;
mod capture;
mod class_name;
mod dot_value;
mod lent_argument;
mod map_entry;
mod outcome;
mod pattern_variable;
mod prop_hint;
mod reactive_model;
mod read_path;
mod row_selector;
mod row_variable;
mod rule_type;
mod shared_binding;
mod tag_sections;
mod write_path;
mod write_site;

pub use crate::component::root::{directive_on_root, on_root};
pub use crate::reactive::{derive, reentrant, untracked, variable};
pub use crate::view::attributes::StyleVariables;
pub use crate::view::directive::{Hooks, TextFor, directive};
pub use crate::view::forms::{
    Offered, OptionScope, Selection, Shown, checkbox, checkbox_pair, follow_options, offer, radio,
};
pub use crate::{
    component::{
        ANY_SLOT, AttributeKey, Call, Checked, Complete, DomKey, EmitSetter, Follow,
        Given as PropIsGiven, Missing, ModelGiven, ModelSetter, Names, PropSetter, Render,
        SlotSetter, Tag, This, open_tag,
        props::{
            AsAttribute, AsCallback, AsClass, AsExact, AsHandle, AsStyle, AsValue, IntoProp,
            Passed, PropKey, SlotArgument,
        },
        render_component, slot_choice, with_fallback,
    },
    view::{
        Block, Cx, IntoDynamic, Key, Nodes, Selector,
        attributes::{
            Bare, Binding, Bound, Source, apply_attribute, apply_for, apply_html, apply_property,
            apply_text, apply_to_custom_element,
        },
        branches, dynamic, each, element_to_ref,
        events::{Argument, EventSpec, Invoke, guards, respond},
        keyed, marker, root_text, view,
    },
};
pub use dot_value::{Given, Lent, skipped_write};
pub use lent_argument::LentArgument;
pub use outcome::{InPlace, completed, returned, returned_as};
pub use pattern_variable::Matched;
pub use read_path::Probe;
pub use row_selector::Comparison;
pub use row_variable::{as_of_now, is_keyed, keyed_argument};
pub use rule_type::{field_of, rule_of};
pub use std::{
    boxed::Box,
    marker::PhantomData,
    option::Option::{self, None, Some},
    rc::Rc,
    result::Result::{self, Ok},
    string::String,
    vec::Vec,
};
pub use write_site::WriteSite;

// Only errors name these. rustc prints the whole path of an item that no crate can reach.
pub use crate::{
    component::{
        DomEvent, HasDefaultSlot, HasModel, HasSlotOfAnyName, NoDefaultSlot, NoModel,
        NoSlotOfAnyName, TagExt,
    },
    reactive::{
        Access, AnyError, Completion, ReadOnly, RefsStayOnTheirThread, Slot, Snapshot, StoredValue,
    },
    view::{
        Interpolate, RefTarget,
        events::Handled,
        forms::{FromText, Parsed, ParsedOption, Syntax, TextModel},
    },
};
pub use dot_value::{Assignable, CopyOutOfRef, Writable};
pub use prop_hint::{HasThisWord, Hinted, hinted};
pub use read_path::CloneToPass;
pub use shared_binding::{CopyOfShared, SharedBinding};
pub use tag_sections::*;
pub use write_path::*;

/// Stands for a value that the template lacks. The macro has reported that, so this never runs.
pub fn missing<T>() -> T {
    crate::reactive::broken()
}

pub mod traits {
    pub use super::reactive_model::PlainModel as _;
    pub use super::{
        bounds::{HasClone as _, HasPartialEq as _, LacksBound as _, Unbounded as _},
        capture::{
            Callee as _, PlainGiven as _, SettleFailure as _, SettleLater as _, SettleNothing as _,
        },
        class_name::PlainClass as _,
        dot_value::{
            LendExclusive as _, LendShared as _, LendSource as _, PlainBase as _, Unconsumed as _,
        },
        outcome::{
            AlreadyOutcome as _, ForeignFuture as _, ForeignOutcome as _, TriedForeign as _,
        },
        prop_hint::{OwnLink as _, Unhinted as _},
        read_path::{ModeProbe as _, NeverEqual as _, PlainProbe as _},
        row_selector::PlainComparison as _,
        shared_binding::{PlainBinding as _, ShareBinding as _},
        write_path::PlainCursor as _,
        write_site::{ListedValue as _, MapValue as _, OpaqueValue as _, PlainWrite as _},
    };
    pub use crate::component::{Names as _, TagExt as _, props::PassFunction as _};
    pub use crate::view::directive::PlainTextFor as _;
    pub use crate::view::forms::fallbacks::*;
}
