//! Comments end where HTML says, whatever Rust's lexer makes of them.

use motet::{prelude::*, testing::mount};

#[test]
fn a_comment_with_a_url_hides_nothing_after_it() {
    let page = mount(view! {
        <!-- from https://example.org -->
        <p>first</p>
        <!-- see https://example.org
             and file:///tmp/é -->
        <p>second</p>
        <!-- (https://example.org) is none of Rust's business
        ) -->
        <p>last</p>
    });
    assert_eq!(page.html(), "<p>first</p><p>second</p><p>last</p>");
}

#[test]
fn a_comment_ends_at_its_first_end() {
    let page = mount(view! {
        <!-- :( --><i>a</i><!-- :) -->
        <!--><i>b</i><!---><i>c</i>
        <!-- - -> <i>no</i> --!><i>d</i>
    });
    assert_eq!(page.text(), "abcd");
}

#[test]
fn a_comment_is_found_in_tokens_that_a_macro_passed_on() {
    macro_rules! passed {
        ($($tokens:tt)*) => { view! { $($tokens)* } };
    }
    let page = mount(passed! {
        <!-- https://example.org -->
        <p>kept</p>
        <!-- end -->
    });
    assert_eq!(page.html(), "<p>kept</p>");
}

#[test]
fn rusts_comments_show_nothing() {
    let page = mount(view! {
        /// A doc comment.
        <p>a</p> // After a tag.
        // <p>b</p>
        <p
            id="c" // Among attributes.
        />
    });
    assert_eq!(page.html(), r#"<p>a</p><p id="c"></p>"#);
}
