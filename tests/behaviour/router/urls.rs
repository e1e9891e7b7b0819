use motet::{prelude::*, router::*};

/// Every kind of field, with patterns that overlap.
#[derive(Routes, Clone, Debug, PartialEq)]
pub enum Wide {
    #[route("/files/*path", view = View::default())]
    Files { path: Vec<String> },
    #[route("/files", view = View::default())]
    Root,
    #[route("/tags/:name/:count", view = View::default())]
    Tag { name: String, count: i64 },
    #[route("/tags/new/:count", view = View::default())]
    NewTag { count: i64 },
    #[route("/über uns", view = View::default())]
    About,
    #[route("/find", view = View::default())]
    Find {
        #[route(query, default = "all")]
        r#type: String,
        #[route(query = "max price")]
        max: Option<u16>,
        #[route(query)]
        tag: Vec<String>,
        #[route(fragment)]
        at: Option<String>,
    },
    #[route("/login", view = View::default())]
    Login {
        #[route(query)]
        next: Option<Box<Wide>>,
    },
    #[route("/:slug/edit", view = View::default())]
    Edit { slug: u8 },
    #[route("/")]
    Group {
        #[route(nested)]
        inner: Inner,
    },
    #[route(not_found, view = View::default())]
    Lost { url: String },
}

#[derive(Routes, Clone, Debug, PartialEq)]
pub enum Inner {
    #[route("/0/edit", view = View::default())]
    Zero,
    #[route("/docs/*rest", not_found, view = View::default())]
    Missing { rest: Vec<String> },
}

fn tag(name: &str) -> Wide {
    Wide::Tag { name: name.into(), count: -1 }
}

fn find(kind: &str, max: Option<u16>, tags: &[&str], at: Option<&str>) -> Wide {
    let tag = tags.iter().map(|&tag| tag.into()).collect();
    Wide::Find { r#type: kind.into(), max, tag, at: at.map(Into::into) }
}

#[test]
fn each_route_has_one_url() {
    let cases = [
        (Wide::Root, "/files"),
        (Wide::Files { path: vec!["a b".into(), "c/d".into()] }, "/files/a%20b/c%2Fd"),
        (Wide::About, "/%C3%BCber%20uns"),
        (tag("100%?#"), "/tags/100%25%3F%23/-1"),
        (tag(""), "/tags/~/-1"),
        (tag(".."), "/tags/~../-1"),
        (tag("~"), "/tags/~~/-1"),
        (tag("~ada"), "/tags/~ada/-1"),
        (find("all", None, &[], None), "/find"),
        (
            find("", Some(9), &["a&b", "c+d"], Some("é")),
            "/find?type=&max%20price=9&tag=a%26b&tag=c%2Bd#%C3%A9",
        ),
        (
            Wide::Login { next: Some(Box::new(find("x", None, &[], None))) },
            "/login?next=/find%3Ftype%3Dx",
        ),
    ];
    for (route, url) in cases {
        assert_eq!((route.to_string().as_str(), Wide::from_url(url)), (url, route));
    }
}

#[test]
fn other_spellings_are_understood() {
    assert_eq!(Wide::from_url("/files/"), Wide::Root);
    assert_eq!(Wide::from_url("/über uns?utm=1#top"), Wide::About);
    assert_eq!(
        Wide::from_url("/find?type=a+b&&type=c&max+price=&tag"),
        find("a b", None, &[""], None)
    );
}

#[test]
fn decoding_never_fails() {
    for (written, read) in
        [("100%", "100%"), ("%zz%4", "%zz%4"), ("%%41", "%A"), ("caf%e9!", "caf\u{fffd}!")]
    {
        assert_eq!(Wide::from_url(&format!("/tags/{written}/-1")), tag(read));
        assert_eq!(
            Wide::from_url(&format!("/find?type={written}&tag={written}#{written}")),
            find(read, None, &[read], Some(read))
        );
    }
}

#[test]
fn a_key_or_a_fragment_that_the_route_lacks_cannot_lose_the_page() {
    for rest in ["?utm_content=50%off", "?%ff=%e9&=&%", "#100%", "?a#%ff#b", "#:~:text=%"] {
        assert_eq!(Wide::from_url(&format!("/files{rest}")), Wide::Root, "{rest}");
    }
}

#[test]
fn a_blank_value_of_a_repeated_key_is_absent() {
    #[derive(Routes, Clone, Debug, PartialEq)]
    enum Route {
        #[route("/", view = View::default())]
        Pick {
            #[route(query)]
            id: Vec<u32>,
        },
        #[route(not_found, view = View::default())]
        Lost { url: String },
    }
    assert_eq!(Route::from_url("/?id=1&id=&id&id=2"), Route::Pick { id: vec![1, 2] });
    assert!(Route::from_url("/?id=1&id=x").is_not_found());
}

#[test]
fn the_most_specific_route_wins_wherever_it_is_declared() {
    assert_eq!(Wide::from_url("/tags/new/2"), Wide::NewTag { count: 2 });
    assert_eq!(Wide::from_url("/1/edit"), Wide::Edit { slug: 1 });
    assert_eq!(Wide::from_url("/0/edit"), Wide::Group { inner: Inner::Zero });
}

#[test]
fn a_malformed_url_is_not_found_and_is_kept() {
    let urls = [
        "/nowhere",
        "/FILES",
        "/256/edit",
        "/tags/a/b",
        "/tags/a/%",
        "/tags//1",
        "/files/../x",
        "/files/%2e",
        "/find?max%20price=-1",
        "/find?max%20price=1%",
    ];
    for url in urls {
        let route = Wide::from_url(url);
        assert!(route.is_not_found(), "{url}");
        assert_eq!((route.to_url().as_str(), route), (url, Wide::Lost { url: url.into() }));
    }
}

#[test]
fn a_nested_route_can_count_as_not_found() {
    let route = Wide::from_url("/docs/x");
    assert_eq!(route, Wide::Group { inner: Inner::Missing { rest: vec!["x".into()] } });
    assert!(route.is_not_found() && !Wide::from_url("/0/edit").is_not_found());
}

#[test]
fn no_route_leads_off_the_site() {
    let printed = ["//a.test", "\\\\a.test", "/\t/a.test", "javascript:x", "/a\r\nb: c"]
        .map(|url| Wide::Lost { url: url.into() }.to_url());
    assert_eq!(
        printed,
        ["/.//a.test", "/%5C%5Ca.test", "/%09/a.test", "/javascript:x", "/a%0D%0Ab:%20c"]
    );
}

#[test]
fn routes_in_routes_take_bounded_stack() {
    let mut route = Wide::from_url(&"/login?next=".repeat(20_000));
    let mut depth = 0;
    while let Wide::Login { next: Some(next) } = route {
        (route, depth) = (*next, depth + 1);
    }
    assert_eq!((depth, route.is_not_found()), (4, true));
}
