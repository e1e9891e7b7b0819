//! What HTML allows compiles, and means what it does there.

use motet::{
    host::Namespace,
    prelude::*,
    testing::{TestEvent, mount},
};

#[test]
fn every_kind_of_reference_is_decoded() {
    let page = mount(view! {
        <a href="?a&copy=1&amp;b" title="&NotEqualTilde;">&Lstrok;&oacute;d&zacute; &copy 1</a>
    });
    assert_eq!(page.html(), "<a href=\"?a&amp;copy=1&amp;b\" title=\"≂\u{338}\">Łódź © 1</a>");
}

#[test]
fn names_are_read_in_any_case() {
    let page = mount(view! {
        <video controlsList="nodownload" :autoPlay={false} CLASS="a" :class={"b"} data-itemId="1" />
        <svg viewbox="0 0 1 1"><lineargradient :gradientunits={"userSpaceOnUse"} /></svg>
    });
    assert_eq!(
        page.html(),
        "<video controlslist=\"nodownload\" data-itemid=\"1\" class=\"a b\"></video>\
         <svg viewBox=\"0 0 1 1\"><linearGradient gradientUnits=\"userSpaceOnUse\"></linearGradient></svg>"
    );
}

#[test]
fn any_data_name_will_do() {
    let page =
        mount(view! { <i data-a--b="1" data-c.d="2" data-e:f="3" data-g-="4" :data-2--x={5} /> });
    assert_eq!(
        page.html(),
        r#"<i data-a--b="1" data-c.d="2" data-e:f="3" data-g-="4" data-2--x="5"></i>"#
    );
}

#[test]
fn a_value_needs_no_quotes() {
    let page = mount(view! {
        <input type=text maxlength=8 min=-1.5 disabled :title={1}><a href=/a/b.html?c class=x-y/>
    });
    assert_eq!(
        page.html(),
        "<input type=\"text\" maxlength=\"8\" min=\"-1.5\" disabled=\"\" title=\"1\">\
         <a href=\"/a/b.html?c\" class=\"x-y\"></a>"
    );
}

#[test]
fn an_event_may_have_any_name() {
    let heard = ref_(Vec::new());
    let page = mount(view! {
        <shop-cart @cart:changed={heard.push(1)} />
        <div @frame:after-load.once={heard.push(2)} v-on:a:b:c={heard.push(3)} @ping.custom={heard.push(4)} />
    });
    page.find("shop-cart").trigger(TestEvent::new("cart:changed"));
    for name in ["frame:after-load", "frame:after-load", "a:b:c", "ping"] {
        page.find("div").trigger(TestEvent::new(name));
    }
    assert_eq!(heard.get(), [1, 2, 3, 4]);
}

#[test]
fn a_name_that_the_tables_lack_can_be_forced() {
    let page = mount(view! { <p novel.attr="a" focusgroup="toolbar" /><component is="novel" /> });
    assert_eq!(page.html(), r#"<p novel="a" focusgroup="toolbar"></p><novel></novel>"#);
}

#[test]
fn false_removes_every_boolean_attribute() {
    let page = mount(view! {
        <input :webkitdirectory={false} :switch={false} :spellcheck={false} />
        <video :disablepictureinpicture={false} :disableremoteplayback={true} />
    });
    assert_eq!(
        page.html(),
        r#"<input spellcheck="false"><video disableremoteplayback=""></video>"#
    );
}

#[test]
fn a_table_gets_the_parts_that_it_implies() {
    component! { Total { template { <tr><th>sum</th></tr> } } }
    let rows = ref_(vec![1]);
    let page = mount(view! {
        <table>
            <col /><col />
            <tr v-for={row in rows} :key={row}><td>{{ row }}</td></tr>
            <Total />
            <tfoot><td>end</td></tfoot>
        </table>
    });
    rows.set(vec![2, 1]);
    page.flush();
    assert_eq!(
        page.html(),
        "<table><colgroup><col><col></colgroup>\
         <tbody><tr><td>2</td></tr><tr><td>1</td></tr><tr><th>sum</th></tr></tbody>\
         <tfoot><tr><td>end</td></tr></tfoot></table>"
    );
}

#[test]
fn a_template_with_plain_attributes_is_an_inert_element() {
    let page = mount(view! { <template id="row"><p>{{ 1 }}<slot name="a" /></p></template> });
    assert_eq!(page.html(), r#"<template id="row"><p>1<slot name="a"></slot></p></template>"#);
    assert_eq!((page.text().as_str(), page.find_all("p").len()), ("", 0));
}

#[test]
fn css_and_scripts_keep_their_braces_and_strings() {
    let page = mount(view! {
        <svg><style>.a{fill:red} /* b */ [c="d"]{content:"e"}</style></svg>
        <script type="application/json">{"a": ["b", {{ 1 + 1 }}]}</script>
    });
    let css = page.find("style").text().replace(' ', "");
    assert_eq!(css, r#".a{fill:red}[c="d"]{content:"e"}"#);
    assert_eq!(page.find("script").text(), r#"{"a": ["b", 2]}"#);
}

#[test]
fn other_namespaces_and_rdfa_compile() {
    let page = mount(view! {
        <svg xmlns:editor="urn:e"><editor:view zoom="2" /><g editor:label="a" :editor:z={1} /></svg>
        <span property="name" content="b" />
    });
    assert_eq!(
        page.html(),
        "<svg xmlns:editor=\"urn:e\"><editor:view zoom=\"2\"></editor:view>\
         <g editor:label=\"a\" editor:z=\"1\"></g></svg><span property=\"name\" content=\"b\"></span>"
    );
}

#[test]
fn html_inside_mathml_text_and_svg_text_is_html() {
    let page = mount(view! {
        <math><mtext><b>x</b><b v-if={true} /></mtext></math>
        <svg><desc><b v-if={true} /></desc></svg>
    });
    let namespaces: Vec<_> = page.find_all("b").iter().map(|it| it.namespace()).collect();
    assert_eq!(namespaces, [Namespace::Html; 3]);
}

#[test]
fn built_ins_may_be_written_in_lower_case() {
    component! { Plain { template { <i /> } } }
    let page = mount(view! {
        <keep-alive><Plain /></keep-alive>
        <transition><b /></transition>
        <transition-group tag="p"><u v-for={n in 0..1} :key={n} /></transition-group>
    });
    assert_eq!(page.html(), "<i></i><b></b><p><u></u></p>");
}

#[test]
fn a_style_attribute_may_hold_comments_and_escapes() {
    let page = mount(view! {
        <p v-show={true} style=r"color: red; /* a; b: 'c */ float/**/: left; font-family: \5FAE a\;b; clear: both" />
        <i style="/* a */ top: 0" :style={ left: "1px", right: r"u\72l(a')" } />
    });
    let (p, i) = (page.find("p"), page.find("i"));
    let styles = ["float", "font-family", "clear"].map(|name| p.style(name).unwrap_or_default());
    assert_eq!(styles, ["left", r"\5FAE a\;b", "both"]);
    assert_eq!(i.attr("style").unwrap(), "top: 0; left: 1px;");
    assert_eq!(motet::testing::take_console().len(), 1);
}
