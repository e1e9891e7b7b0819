//! Seeded, so that a failure repeats.

use super::urls::{Inner, Wide};
use motet::router::Routes;
use proptest::{
    collection::vec,
    option,
    prelude::*,
    sample::select,
    test_runner::{Config, RngSeed},
};

const PIECES: &[&str] = &[
    "/",
    "/",
    "/",
    "?",
    "#",
    "&",
    "=",
    "%",
    "+",
    ".",
    "..",
    "~",
    "\\",
    " ",
    "\0",
    "\n",
    "%2F",
    "%2e",
    "%ff",
    "%C3",
    "%A9",
    "%7E",
    "é",
    "🎻",
    "0",
    "7",
    "-1",
    "99999999999999999999",
    "files",
    "tags",
    "edit",
    "tag=",
    "type=",
    "max+price=",
    "next=",
    "/login?next=",
];
const STARTS: &[&str] = &["", "/", "/files/", "/tags/", "/tags/a/", "/find?", "/find#", "/login?"];

fn text() -> impl Strategy<Value = String> {
    prop_oneof![
        4 => vec(select(PIECES), 0..5).prop_map(|pieces| pieces.concat()),
        1 => vec(any::<char>(), 0..6).prop_map(String::from_iter),
    ]
}

fn route() -> impl Strategy<Value = Wide> {
    let find = (text(), any::<Option<u16>>(), vec(text(), 0..3), option::of(text()));
    let leaf = prop_oneof![
        vec(text(), 1..4).prop_map(|path| Wide::Files { path }),
        (text(), any::<i64>()).prop_map(|(name, count)| Wide::Tag { name, count }),
        find.prop_map(|(r#type, max, tag, at)| Wide::Find { r#type, max, tag, at }),
        vec(text(), 0..3).prop_map(|rest| Wide::Group { inner: Inner::Missing { rest } }),
    ];
    leaf.prop_recursive(2, 4, 1, |inner| {
        option::of(inner).prop_map(|next| Wide::Login { next: next.map(Box::new) })
    })
}

proptest! {
    #![proptest_config(Config {
        cases: 5000,
        rng_seed: RngSeed::Fixed(7),
        failure_persistence: None,
        ..Config::default()
    })]

    #[test]
    fn a_printed_route_parses_as_itself(route in route()) {
        let url = route.to_url();
        prop_assert!(url.bytes().all(|byte| byte.is_ascii_graphic()), "{url}");
        prop_assert_eq!(Wide::from_url(&url), route);
    }

    #[test]
    fn any_text_gives_a_route_that_round_trips_on_this_origin(
        start in select(STARTS),
        rest in vec(text(), 0..3),
    ) {
        let route = Wide::from_url(&[start, &rest.concat()].concat());
        let url = route.to_url();
        prop_assert!(url.starts_with('/') && !url.starts_with("//"), "{url}");
        prop_assert!(!url.contains('\\'), "{url}");
        prop_assert_eq!(Wide::from_url(&url), route);
    }
}
