//! What travels in a page arrives whole, or the server says why it cannot.

use super::{parsed::Parsed, render};
use motet::{
    Error,
    composables::{Request, Response, fetch_with, use_fetch},
    prelude::*,
    ssr::{extend::unpack, use_server_data, use_server_state},
    testing::take_console,
};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use std::{collections::BTreeMap, fmt::Debug, net::Ipv4Addr, rc::Rc};

component! {
    Running {
        props { run: Rc<dyn Fn()> }
        setup { run.get()(); }
        template { <p /> }
    }
}

fn page_with<T: Clone + Serialize + DeserializeOwned + 'static>(value: T) -> Parsed {
    let run: Rc<dyn Fn()> = Rc::new(move || _ = use_server_state("value", || value.clone()));
    Parsed::body(&render(view! { <Running :run={run.clone()} /> }))
}

#[track_caller]
fn assert_travels<T: Clone + Debug + Serialize + DeserializeOwned + 'static>(value: T) {
    let json = serde_json::from_str(&page_with(value.clone()).find("script").text).unwrap();
    assert_eq!(format!("{:?}", unpack::<T>(json).unwrap()), format!("{value:?}"));
}

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Shape {
    Dot,
    Circle(f32),
    Line(f64, f64),
    Box { width: f64, label: Option<()> },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "kind")]
enum Reading {
    Mean {
        value: f64,
        #[serde(flatten)]
        rest: BTreeMap<String, Option<f64>>,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Name(String);

#[test]
fn a_value_that_json_would_change_travels_whole() {
    assert_travels([f64::NAN, f64::INFINITY, f64::NEG_INFINITY, -0.0, 0.1 + 0.2, 5e-324]);
    assert_travels((Some(f32::NAN), 7.038531e-26_f32, u128::MAX, i128::MIN, 1_u128, 'é'));
    assert_travels([None, Some(None), Some(Some(None)), Some(Some(Some(1)))]);
    assert_travels(BTreeMap::from([((1, 2), 'a')]));
    assert_travels(BTreeMap::from([(10, Ipv4Addr::LOCALHOST), (9, Ipv4Addr::BROADCAST)]));
    assert_travels(Some(BTreeMap::from([(Name("$some".into()), Name("$float".into()))])));
    assert_travels(BTreeMap::from([(Name("a".into()), ())]));
    let boxed = Shape::Box { width: f64::NAN, label: Some(()) };
    assert_travels(vec![Shape::Dot, Shape::Circle(f32::NAN), Shape::Line(1.0, f64::NAN), boxed]);
    let rest = BTreeMap::from([("low".into(), Some(f64::NAN)), ("high".into(), None)]);
    assert_travels(Reading::Mean { value: f64::INFINITY, rest });
    assert_eq!(take_console(), [""; 0]);
}

#[test]
fn the_server_says_why_a_value_cannot_travel() {
    #[derive(Clone, Serialize, Deserialize)]
    struct Account {
        #[serde(skip_serializing)]
        _password: String,
    }
    assert_eq!(page_with(Account { _password: String::new() }).tags(), ["p"]);
    let deep = (0..200).fold(serde_json::json!(1), |inner, _| serde_json::json!([inner]));
    assert_eq!(page_with(deep).tags(), ["p"]);
    let console = take_console();
    assert!(console[0].contains("`state:value` is left out") && console[0].contains("_password"));
    assert!(console[1].contains("recursion limit"), "{console:?}");
}

component! {
    Failing {
        setup { use_server_data::<()>("data", async { Err(Error::msg("no luck")) }).await?; }
        template { <p>Loaded</p> }
    }

    Boundary {
        setup {
            let has_failed = ref_(false);
            on_error_captured(|_| {
                has_failed.value = true;
                false
            });
        }
        template { <p v-if={has_failed}>Sorry</p><Failing v-else /> }
    }

    TwoLanguages {
        setup {
            let word = |language| Request::get("/word").header("accept-language", language);
            let (one, other) = (use_fetch::<u8>(word("english")), use_fetch::<u8>(word("french")));
        }
        template { <p>{{ one.data }} {{ other.data }}</p> }
    }
}

#[test]
fn an_error_travels_though_a_boundary_has_removed_its_component() {
    let page = Parsed::body(&render(Boundary));
    assert_eq!(
        [&page.find("p").text, &page.find("script").text],
        ["Sorry", r#"{"Err":"no luck"}"#]
    );
}

#[test]
fn answers_that_differ_by_header_both_travel_and_the_headers_do_not() {
    let count = fetch_with(async |request: Request| {
        Ok(Response::new(200, request.headers[0].1.len().to_string()))
    });
    let html = render(create_app(TwoLanguages).plugin(count));
    assert!(html.contains(r#"[200,"7"]"#) && html.contains(r#"[200,"6"]"#), "{html}");
    assert!(!html.contains("english") && !html.contains("french"), "{html}");
}
