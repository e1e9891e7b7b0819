use super::{parsed::Parsed, render};
use motet::{
    current_document,
    host::Property,
    prelude::*,
    ssr::{Shell, SsrContext, use_ssr_context},
};

component! {
    Missing {
        setup {
            use_ssr_context().unwrap().set_status(404);
            current_document().unwrap().set(Property::TITLE, "</title> & co");
        }
        template { <p>"Gone"</p> }
        style { "p { color: red }" }
    }
}

#[test]
fn the_title_the_styles_and_the_status_are_collected() {
    let context = SsrContext::new();
    let html = render(create_app(view! { <Missing /><Missing /> }).plugin(context.clone()));
    assert_eq!((context.status(), context.styles().len()), (404, 1));
    for shell in [
        "<!doctype html><html><head><title>Old</title></head><body><div id=\"app\"></div></body>",
        "<!-- <p id=app> --><script>'<p id=app>'</script><div title='>' ID=app></div>",
    ] {
        let page = Parsed::document(&Shell::new(shell, "#app").unwrap().page(&context, &html));
        assert_eq!(page.find("head").find("title").text, "</title> & co");
        assert!(page.find("head").find("style").text.contains("red"));
        assert_eq!(page.find("div").tags(), ["p", "p"]);
    }
}

#[test]
fn a_redirect_has_its_own_status() {
    let context = SsrContext::new();
    assert_eq!((context.status(), context.redirect()), (200, None));
    context.set_redirect("/there");
    assert_eq!((context.status(), context.redirect().as_deref()), (302, Some("/there")));
}

#[test]
fn a_shell_with_no_place_for_the_app_is_refused() {
    let error = Shell::new("<div id=\"application\"></div><p id=", "#app").unwrap_err();
    assert!(error.to_string().contains("`#app`"), "{error}");
}

#[test]
fn a_nonce_goes_on_each_tag_that_needs_one() {
    let context = SsrContext::new();
    context.set_nonce("a\"b");
    let html = render(create_app(Missing).plugin(context.clone()));
    let shell = "<head><LINK rel=stylesheet><script nonce=own></script></head><div id=app></div>\
        <script>'<script>'</script>";
    let page = Parsed::document(&Shell::new(shell, "#app").unwrap().page(&context, &html));
    let all = page.descendants().into_iter();
    let nonces: Vec<_> = all.filter_map(|it| Some((&*it.tag, it.attr("nonce")?))).collect();
    assert_eq!(
        nonces,
        [("link", "a\"b"), ("script", "own"), ("style", "a\"b"), ("script", "a\"b")]
    );
    assert_eq!(page.find("body").find("script").text, "'<script>'");
}

#[test]
fn a_teleport_reaches_the_body_of_a_shell_that_has_no_such_tag() {
    let context = SsrContext::new();
    let app = create_app(view! { <Teleport to="body"><dialog /></Teleport> });
    let html = render(app.plugin(context.clone()));
    let page = Shell::new("<div id=app></div>", "#app").unwrap().page(&context, &html);
    assert_eq!(Parsed::document(&page).find("body").children[1].tag, "dialog");
}

#[test]
fn the_title_of_a_drawing_or_a_template_is_not_the_pages() {
    component! { Titled { setup { motet::composables::use_title("Mine"); } } }
    let others = "<svg><title>Logo</title></svg><template><title>Row</title></template>";
    let shell = Shell::new(format!("<head></head><body>{others}<div id=app></div>"), "#app");
    let context = SsrContext::new();
    let html = render(create_app(Titled).plugin(context.clone()));
    let page = shell.unwrap().page(&context, &html);
    assert!(page.starts_with(&format!("<head><title>Mine</title></head><body>{others}")), "{page}");
}
