use super::urls::{Inner, Wide};
use fuzz::Random;
use motet::{prelude::*, router::*, testing::mount};
use url::{Position, Url, form_urlencoded};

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

/// Text for one part of a URL, with escapes that are whole, cut off or not UTF-8.
fn escaped(random: &mut Random) -> String {
    let pieces = "%|%|%2|%25|%2F|%26|%23|%3d|%00|%ff|%C3|%A9|%F0%9F|%8E%BB|%ED%A0%80|%EF%BB%BF|\
        4|1|f|g|+|=|;|'|\"| |\t|é|🎻";
    random.text(&Vec::from_iter(pieces.split('|')), 6).replace(['/', '\\', '?', '#', '&'], "")
}

/// The `url` crate decodes only forms, in which three more characters have a meaning.
fn percent_decoded(text: &str) -> String {
    let text = text.replace('+', "%2B").replace('&', "%26").replace('=', "%3D");
    form_urlencoded::parse(text.as_bytes()).map(|pair| pair.0).collect()
}

fn found_by_the_url_crate(query: &str, fragment: &str) -> Wide {
    let values = |key| {
        let pairs = form_urlencoded::parse(query.as_bytes());
        pairs.filter(move |pair| pair.0 == key).map(|pair| pair.1.into_owned())
    };
    Wide::Find {
        r#type: values("type").next().unwrap_or("all".into()),
        max: None,
        tag: values("tag").collect(),
        at: Some(percent_decoded(fragment)),
    }
}

#[test]
fn fuzz_a_query_and_a_fragment_are_decoded_as_by_the_url_crate() {
    let pair = |random: &mut Random| {
        random.pick(&["type=", "tag=", "t%61g=", "tag", "+tag=", "=", ""]).to_owned()
            + &escaped(random)
    };
    let generate = |random: &mut Random| (random.several(5, pair).join("&"), escaped(random));
    fuzz::check(3000, generate, |(query, fragment)| {
        let typed = format!("/find?{query}#{fragment}");
        assert_eq!(Wide::from_url(&typed), found_by_the_url_crate(query, fragment));
        // A browser hands over what its own parser has made of it.
        let url = Url::parse(&format!("https://a.test{typed}")).unwrap();
        assert_eq!(
            Wide::from_url(&url[Position::BeforePath..]),
            found_by_the_url_crate(url.query().unwrap(), url.fragment().unwrap())
        );
    });
}

#[test]
fn fuzz_a_path_is_decoded_as_by_the_url_crate() {
    // The letter keeps a segment from being empty or all dots.
    let segment = |random: &mut Random| format!("/x{}", escaped(random));
    let generate = |random: &mut Random| segment(random) + &random.several(2, segment).concat();
    fuzz::check(3000, generate, |path| {
        let url = Url::parse(&format!("https://a.test/files{path}")).unwrap();
        let path = url.path_segments().unwrap().skip(1).map(percent_decoded).collect();
        assert_eq!(Wide::from_url(url.path()), Wide::Files { path });
    });
}
