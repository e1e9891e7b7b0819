//! CSS and scripts keep their meaning in a page, and cannot leave their elements.

use super::{parsed::Parsed, render};
use motet::{
    prelude::*,
    ssr::{Shell, SsrContext},
};

#[test]
fn a_sign_in_css_stays_a_sign() {
    component! {
        Wide {
            template { <p /> }
            style { r#"@media (600px<width) { .a\<b { content: "</style>"; mask: url(<b) } }"# }
        }
    }
    let context = SsrContext::new();
    let html = render(create_app(Wide).plugin(context.clone()));
    let page = Shell::new("<head></head><div id=app></div>", "#app").unwrap().page(&context, &html);
    assert_eq!(
        Parsed::document(&page).find("style").text,
        r#"@media (600px< width){.a\3c b{content:"\3c /style>";mask:url(\3c b)}}"#
    );
}

#[test]
fn a_script_changes_only_where_it_would_end() {
    let page = Parsed::body(&render(view! {
        <script>"a</b/.c<!d; '</b></SCRIPT><!--<script>'"</script><hr />
    }));
    assert_eq!(page.tags(), ["script", "hr"]);
    assert_eq!(page.find("script").text, r"a</b/.c<!d; '</b></\u0053CRIPT><!--<\u0073cript>'");
}

#[test]
fn bound_json_stays_the_same_json() {
    let value = serde_json::json!({ "name": "</script><!--<script></noscript>&amp;" });
    let json = value.to_string();
    let page = Parsed::body(&render(view! {
        <script type="application/ld+json">{{ json }}</script>
        <script type="application/json" v-text={json} /><hr />
    }));
    assert_eq!(page.tags(), ["script", "script", "hr"]);
    for script in &page.children[..2] {
        assert_eq!(serde_json::from_str::<serde_json::Value>(&script.text).unwrap(), value);
    }
}
