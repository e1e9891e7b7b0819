use super::{parsed::Parsed, render};
use motet::{
    Error, Trusted,
    prelude::*,
    ssr::{use_server_data, use_server_state},
    testing::take_console,
};

const HOSTILE: &str = "</textarea></title></style></script></noscript><!--<b a=\"'&amp;\r\n>";

#[test]
fn adjacent_texts_are_exact() {
    for length in [0, 70_000] {
        let (a, b) = (ref_("x".repeat(length)), ref_("<y>"));
        let page = Parsed::body(&render(view! { <p>{{ a }}{{ b }}</p> }));
        assert_eq!(page.text, "x".repeat(length) + "<y>");
    }
}

#[test]
fn data_parses_back_as_the_same_text() {
    let html = render(view! {
        <p :title={HOSTILE}>{{ HOSTILE }}</p>
        <textarea>{{ HOSTILE }}</textarea>
        <title>{{ HOSTILE }}</title>
        <i>{{ '<' }}</i>
    });
    let page = Parsed::body(&html);
    assert_eq!(page.tags(), ["p", "textarea", "title", "i"]);
    for tag in ["p", "textarea", "title"] {
        assert_eq!(page.find(tag).text, HOSTILE, "{tag}");
    }
    assert_eq!(page.find("p").attr("title"), Some(HOSTILE));
    assert_eq!(page.find("i").text, "<");
    assert!(html.starts_with("<p title=\"&lt;/textarea&gt;"), "{html}");
}

#[test]
fn data_cannot_leave_a_style_or_a_noscript() {
    let page = Parsed::body(&render(view! {
        <style>"a > b { content: '"{{ "<" }}{{ "/style><b>" }}"' } @media (1px < width) {}"</style>
        <noscript><p>{{ HOSTILE }}</p><style>{{ HOSTILE }}</style></noscript>
    }));
    assert_eq!(page.tags(), ["style", "noscript"]);
    assert_eq!(
        page.find("style").text,
        r"a > b { content: '\3c /style>\3c b>' } @media (1px < width) {}"
    );
}

#[test]
fn a_leading_line_break_survives() {
    let page = Parsed::body(&render(view! {
        <div><pre>"\nfixed"</pre><textarea :value={"\nbound"} /></div>
    }));
    assert_eq!(page.find("pre").text, "\nfixed");
    assert_eq!(page.find("textarea").text, "\nbound");
}

component! {
    Carrier {
        setup {
            let state = use_server_state("a \"key\"", String::new);
            let failed = use_server_data::<u8>("b", async { Err(Error::msg(HOSTILE)) }).await;
            state.value = HOSTILE.to_owned();
            let has_failed = failed.is_err();
        }
        template { <p>{{ has_failed }}</p> }
    }
}

#[test]
fn state_and_errors_travel_as_the_same_text() {
    let page = Parsed::body(&(render(Carrier) + "<hr>"));
    assert_eq!(page.tags(), ["p", "script", "script", "hr"]);
    let json = |at: usize| serde_json::from_str::<serde_json::Value>(&page.children[at].text);
    assert_eq!(json(1).unwrap()["Err"], HOSTILE);
    assert_eq!(json(2).unwrap(), HOSTILE);
    assert_eq!(page.children[2].attr("data-motet-state"), Some("state:a \"key\""));
}

#[test]
fn names_that_would_be_markup_are_refused() {
    let (tag, name) = (ref_("p title=x"), ref_("a b=\"c\""));
    let page = Parsed::body(&render(view! { <component :is={tag} /><p :[name]={1} /> }));
    assert_eq!(page.children, [Parsed { tag: "p".into(), ..Parsed::default() }]);
    let console = take_console();
    assert!(console[0].contains("p title=x") && console[1].contains("a b="), "{console:?}");
}

#[test]
fn a_script_url_is_left_out_unless_it_is_trusted() {
    let url = ref_(" JaVa\tScript:x");
    let page = Parsed::body(&render(view! {
        <a :href={url} /><svg><use :xlink:href={url} /></svg><img :src={url} />
        <form :action={url}><button :formaction={url} /></form>
    }));
    assert_eq!(page.tags(), ["a", "svg", "use", "img", "form", "button"]);
    assert!(page.descendants().iter().all(|element| element.attributes.is_empty()), "{page:?}");
    let trusted = render(view! { <a :href={Trusted("javascript:x")} /> });
    assert_eq!(Parsed::body(&trusted).find("a").attr("href"), Some("javascript:x"));
}
