//! A module per area, and in it a module per case, whose root is `App`.

pub mod attrs;
pub mod bind;
pub mod computed;
pub mod directive;
pub mod dynamic;
pub mod effect;
pub mod emits;
pub mod error;
pub mod event;
pub mod r#for;
pub mod r#if;
pub mod keepalive;
pub mod key;
pub mod lifecycle;
pub mod model;
pub mod props;
pub mod provide;
pub mod reactive;
pub mod r#ref;
pub mod refs;
pub mod root;
pub mod show;
pub mod slots;
pub mod suspense;
pub mod svg;
pub mod teleport;
pub mod text;
pub mod transition;
pub mod watch;

use motet::prelude::*;
use std::fmt::Display;

/// Calls a macro with the modules of all the cases, as `area { case case } area { case }`.
#[macro_export]
macro_rules! with_cases {
    ($receiver:ident) => {
        $receiver! {
            attrs { inherit_false merge through_component }
            bind { attribute_kinds class_forms object_dynamic_name style_forms value_checked }
            computed { branch_deps diamond lazy_cached unchanged_stops writable_previous }
            directive { hooks }
            dynamic { component }
            effect { next_tick scope_stop timing_tracking }
            emits { sync_once }
            error { propagation sources }
            event { exact_buttons key_filters non_bubbling once prevent_order propagation }
            r#for { keyed_identity range_nested row_state same_key_new_item template_fragments }
            r#if { chain_identity guards_content }
            keepalive { hooks left_before_mount max unmount_order }
            key { remount }
            lifecycle {
                branch_swap composable_hooks mount_unmount update_isolation update_order
                write_in_hooks
            }
            model {
                checkbox component_bound_local component_named radio select_late_options
                select_multiple select_single text_ime text_lazy_trim text_number text_textarea
            }
            props { defaults_boolean reactivity watch_order }
            provide { reactive shadow_default }
            reactive { array_tracking map_set nested_fields to_refs }
            r#ref { same_value shallow_trigger }
            refs { component_deactivated component_expose element_v_if in_v_for }
            root { multi_empty }
            show { own_display }
            slots { conditional injection lazy_instances named_fallback scoped }
            suspense { async_setup old_branch_live old_slot_live switch_while_pending }
            svg { namespace }
            teleport { disabled_order logical_parent }
            text { html_text_once whitespace_entities }
            transition { classes }
            watch {
                batch_revert cleanup_stop deep flush_order immediate_once multi_getter pause_resume
                sync_nested trigger_order writes_own_source
            }
        }
    };
}

component! {
    /// The buttons with which several originals choose a tab.
    Tabs {
        props { tab: Ref<&'static str> }
        template {
            <button v-for={name in ["a", "b", "c"]} :id={name} :key={name} @click={tab = name}>go</button>
        }
    }
}

/// JavaScript's `out.value.textContent`, which also fails if the element is not there.
fn text_of(element: Ref<Option<Element>>) -> String {
    element.get().expect("the element is mounted").text_content()
}

/// JavaScript's `join`.
fn join(items: impl IntoIterator<Item: Display>, separator: &str) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(separator)
}
