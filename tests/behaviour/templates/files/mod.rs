//! `template "file.html"`.

use motet::{prelude::*, testing::mount};

component! {
    Card {
        props { title: String }
        emits { opened }
        setup {
            let count = ref_(0);
            let is_open = computed(|| count.value > 0);
        }
        template "card.html"
    }

    Windows {
        props { title: String }
        emits { opened }
        setup {
            let count = ref_(0);
            let is_open = computed(|| count.value > 0);
        }
        template "windows.html"
    }
}

#[test]
fn a_file_holds_any_text_and_rust_in_its_expressions() {
    let opened = ref_(0);
    let page = mount(view! {
        <Card title="A" @opened={opened += 1}><template #more>more</template></Card>
    });
    assert_eq!(
        page.html(),
        "<article><h2 title=\"Say &quot;hi&quot;\">It's A — 5 € 🎵 // https://example.org</h2>\
         <ul><li>0: one</li><li>1: two</li></ul><p>{0}</p><pre> a\n  b</pre>\
         <button>More</button></article>"
    );
    page.find("button").click();
    assert_eq!((opened.get(), page.find(".is-open p").text().as_str()), (1, "more"));
}

#[test]
fn a_byte_order_mark_and_crlf_change_nothing() {
    assert!(
        include_str!("windows.html")
            .starts_with("\u{feff}<!-- From https://example.org/it's -->\r\n")
    );
    assert_eq!(
        mount(view! { <Windows title="A" /> }).html(),
        mount(view! { <Card title="A" /> }).html()
    );
}

#[test]
fn a_file_is_read_as_html_is() {
    component! { Pasted { template "pasted.html" } }
    assert_eq!(
        mount(Pasted).html(),
        "<div id=\"a\" data-x=\"1/2\" hidden=\"\">a &lt; b &amp; c</div>\
         <table><tbody><tr><td>a</td><td><p>b</p></td></tr><tr><td>c</td></tr></tbody></table>\
         <select><option>a</option><optgroup label=\"b\"><option>b</option></optgroup></select>\
         <textarea>&lt;b&gt;&lt;</textarea><style>a > b::after { content: \"</b>&amp;\" }</style>\
         <svg><style> a &gt; b {} </style><title>a</title></svg>\
         <template><td>inert</td></template><code>{{ a }}</code>"
    );
}

#[test]
fn a_value_in_a_json_string_cannot_end_it() {
    component! { Listing { props { name: String, tags: String } template "listing.html" } }
    let name = "a\", \"b\": \"\\\n";
    let page = mount(view! { <Listing :name tags="[1]" /> });
    let json: serde_json::Value = serde_json::from_str(&page.find("script").text()).unwrap();
    assert_eq!(json, serde_json::json!({ "name": format!("\"{name}\""), "tags": [1] }));
}
