use super::{super::panic_message, entry};
use serde_json::json;
use std::fmt::Write;

macro_rules! declare {
    ($name:ident = $start:expr) => {
        let mut $name = $start;
    };
}

macro_rules! largest {
    ($only:expr) => { $only };
    ($first:expr, $($rest:expr),+) => { $first.max(largest!($($rest),+)) };
}

macro_rules! pairs {
    ($($key:expr => $value:expr),*) => { [$(($key, $value)),*] };
}

same_result! {
    fn formats() {
        let (a, value, width) = (entry(String::from("a")), 1.25, 6);
        format!("{} {value:width$.1} {named:?} {}", a.value, a.value.len(), named = a.value)
    }

    fn writes_into_a_field() {
        let (mut out, n) = (entry(String::new()), entry(1));
        write!(out.value, "{}", n.value).unwrap();
        writeln!(&mut out.value, "!").unwrap();
        out
    }

    fn asserts_and_matches() {
        let (a, limit) = (entry(Some(String::from("ab"))), entry(1));
        assert_eq!(a.value, Some("ab".into()), "{:?}", a.value);
        assert!(a.value.is_some());
        let long = matches!(&a.value, Some(text) if text.len() > limit.value);
        (long, matches!(limit.value, 1 | 2), vec![limit.value; limit.value + 1])
    }

    fn a_failed_assertion_quotes_its_source() {
        let a = entry(1);
        panic_message(|| assert!(a.value > 1 && { a.name }.is_empty()))
    }

    fn stringifies() {
        (stringify!(a.value += 1), stringify!(|| a), concat!("a", ".value"))
    }

    fn third_party_macros() {
        let (a, b) = (entry(1), entry("b"));
        let object = json!({ "a": a.value, "list": [b.value, null] });
        (object, json!([a.value, b.value]), json!(a.value + 1))
    }

    fn macros_with_expressions_and_with_their_own_syntax() {
        let (a, b) = (entry(1_u8), entry(5));
        (largest!(a.value, b.value, 3), pairs!(a.name => a.value, b.name => b.value))
    }

    fn a_closure_mutates_inside_a_macro() {
        let (mut text, mut count) = (String::new(), 0);
        let mut note = || write!(text, "{}", largest!({ count += 1; count }, 0));
        (note(), note(), text, count)
    }

    fn a_local_macro_mutates_a_variable() {
        let mut count = 0;
        macro_rules! bump {
            () => { count += 1 };
        }
        let mut twice = || {
            bump!();
            bump!();
        };
        twice();
        count
    }

    fn a_macro_declares_a_mutable_variable() {
        declare!(count = 0);
        let mut bump = || count += 1;
        bump();
        count
    }
}
