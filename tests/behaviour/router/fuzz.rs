use super::urls::{Inner, Wide};
use fuzz::Random;
use motet::{prelude::*, router::*, testing::mount};

/// Set apart by `|`.
const PIECES: &str = "/|/|/|?|#|&|=|%|+|.|..|~|\\| |\0|\n|%2F|%2e|%ff|%C3|%A9|%7E|é|🎻|0|7|-1|\
    99999999999999999999|files|tags|edit|tag=|type=|max+price=|next=|/login?next=";
const STARTS: &[&str] = &["", "/", "/files/", "/tags/", "/tags/a/", "/find?", "/find#", "/login?"];

fn text(random: &mut Random) -> String {
    random.text(&Vec::from_iter(PIECES.split('|')), 4)
}

fn url(random: &mut Random) -> String {
    random.pick(STARTS).to_owned() + &random.several(2, text).concat()
}

fn route(random: &mut Random, depth: u8) -> Wide {
    match random.below(if depth < 2 { 5 } else { 4 }) {
        0 => Wide::Files { path: [vec![text(random)], random.several(2, text)].concat() },
        1 => Wide::Tag { name: text(random), count: random.bits() as i64 },
        2 => Wide::Find {
            r#type: text(random),
            max: random.several(1, |random| random.bits() as u16).pop(),
            tag: random.several(2, text),
            at: random.several(1, text).pop(),
        },
        3 => Wide::Group { inner: Inner::Missing { rest: random.several(2, text) } },
        _ => Wide::Login { next: random.several(1, |it| Box::new(route(it, depth + 1))).pop() },
    }
}

#[track_caller]
fn assert_stays_on_this_origin(url: &str) {
    assert!(url.starts_with('/') && !url.starts_with("//"), "{url}");
    assert!(url.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'\\'), "{url}");
}

#[test]
fn fuzz_a_printed_route_parses_as_itself() {
    fuzz::check(
        3000,
        |random| route(random, 0),
        |route| {
            assert_stays_on_this_origin(&route.to_url());
            assert_eq!(Wide::from_url(&route.to_url()), *route);
        },
    );
}

#[test]
fn fuzz_any_text_gives_a_route_that_round_trips_on_this_origin() {
    fuzz::check(3000, url, |url| {
        let route = Wide::from_url(url);
        assert_stays_on_this_origin(&route.to_url());
        assert_eq!(Wide::from_url(&route.to_url()), route);
    });
}

#[test]
fn fuzz_a_router_that_starts_anywhere_links_to_this_origin() {
    let generate = |random: &mut Random| {
        (random.pick(&["", "/shop", "a/b/"]), random.pick(&["", "/shop"]).to_owned() + &url(random))
    };
    fuzz::check(200, generate, |(base, url)| {
        let router = create_router::<Wide>(History::memory(url).base(base));
        let _page = mount(create_app(RouterView).plugin(router));
        assert_stays_on_this_origin(&router.href(&router.route()));
    });
}
