//! What the macros know of std's methods, by name. A macro sees no types.

use proc_macro2::Ident;

fn among(method: &Ident, names: &str) -> bool {
    let method = method.to_string();
    names.split(' ').any(|name| name == method)
}

/// It writes and returns `()`.
pub fn writes_only(method: &Ident) -> bool {
    among(
        method,
        "push push_str push_back push_front insert_str clear truncate extend extend_from_slice \
         append retain retain_mut sort sort_by sort_by_key sort_by_cached_key sort_unstable \
         sort_unstable_by sort_unstable_by_key reverse swap rotate_left rotate_right dedup \
         dedup_by dedup_by_key fill resize resize_with replace_range make_ascii_uppercase \
         make_ascii_lowercase clone_from",
    )
}

/// It writes, and its result borrows nothing.
pub fn writes_and_returns_owned(method: &Ident) -> bool {
    among(
        method,
        "pop pop_if pop_front pop_back pop_first pop_last remove remove_entry swap_remove insert \
         take take_if replace split_off next next_back",
    )
}

/// It takes `&mut self`.
pub fn writes(method: &Ident) -> bool {
    writes_only(method)
        || writes_and_returns_owned(method)
        || method.to_string().ends_with("_mut")
        || among(
            method,
            "entry drain splice get_or_insert get_or_insert_with get_or_insert_default",
        )
}

/// It only reads, and its result borrows nothing from what it is called on.
pub fn reads_and_returns_owned(method: &Ident) -> bool {
    among(
        method,
        "len is_empty count sum product contains contains_key position any all is_some is_none \
         is_ok is_err starts_with ends_with to_string to_uppercase to_lowercase join",
    )
}

/// It takes `&self`.
pub fn reads(method: &Ident) -> bool {
    reads_and_returns_owned(method)
        || among(
            method,
            "clone to_owned to_vec iter keys values get first last trim trim_start trim_end \
             as_str as_ref as_deref as_slice chars lines split split_whitespace parse find min \
             max abs clamp cmp eq",
        )
}

/// It takes `&self`, and its result borrows from that.
pub fn lends(call: &syn::ExprMethodCall) -> bool {
    // A cell's `get` has no argument.
    call.method == "get" && call.args.len() == 1
        || among(
            &call.method,
            "iter keys values first last chars char_indices bytes lines as_str as_bytes as_slice \
             as_ref as_deref trim trim_start trim_end trim_matches trim_start_matches \
             trim_end_matches strip_prefix strip_suffix split splitn rsplit split_once rsplit_once \
             split_whitespace split_at split_first split_last chunks windows",
        )
}

/// Its result has the borrows of the iterator, the `Option` or the `Result` that it is called on.
pub fn passes_on(method: &Ident) -> bool {
    among(
        method,
        "filter find rev enumerate skip take skip_while take_while peekable next nth min_by \
         max_by min_by_key max_by_key collect unwrap unwrap_or unwrap_or_default unwrap_or_else \
         expect ok_or ok_or_else context with_context",
    )
}

/// It takes `&mut self`, and its result borrows from that and has no destructor.
pub fn lends_mutably(method: &Ident) -> bool {
    among(
        method,
        "iter_mut values_mut get_mut first_mut last_mut front_mut back_mut as_mut as_deref_mut \
         as_mut_slice entry get_or_insert get_or_insert_with get_or_insert_default",
    )
}

/// Its result has the mutable borrow of what it is called on.
pub fn keeps_mutable_borrow(method: &Ident) -> bool {
    passes_on(method) && method != "collect"
        || among(method, "last or_default or_insert or_insert_with")
}

/// It takes an `Option` or a `Result` as `self`, and no other type would write under its name.
pub fn unwraps(method: &Ident) -> bool {
    method.to_string().starts_with("unwrap")
        || among(
            method,
            "expect map_or map_or_else map_err and_then or_else ok_or ok_or_else is_some_and \
             is_none_or is_ok_and",
        )
}

/// It takes `self`.
pub fn consumes(method: &Ident) -> bool {
    unwraps(method)
        || method.to_string().starts_with("into")
        || among(
            method,
            "map and or ok err filter filter_map flatten try_into collect rev enumerate zip \
             for_each",
        )
}

/// It keeps the closure that it is given, as `on` and `on_change` do.
pub fn stores_handler(method: &Ident) -> bool {
    method == "on" || method.to_string().starts_with("on_")
}
