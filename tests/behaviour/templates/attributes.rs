use motet::{
    Trusted,
    prelude::*,
    testing::{mount, take_console},
};

#[test]
fn a_script_url_is_left_out_unless_it_is_trusted() {
    let url = " JaVa\tScript:x";
    let page = mount(view! {
        <a :href={url} /><img :src={url} /><form :action={url}><button :formaction={url} /></form>
        <svg><use :xlink:href={url} /></svg>
        <a :href.prop={url} /><a v-bind={[("HREF", url)]} /><iframe :srcdoc={"<b>"} />
    });
    assert_eq!(
        page.html(),
        "<a></a><img><form><button></button></form><svg><use></use></svg><a></a><a></a><iframe></iframe>"
    );
    assert_eq!(take_console().len(), 8);
    let page =
        mount(view! { <a :href={Trusted("javascript:go()")} /><a :href={"/javascript:"} /> });
    assert_eq!(page.html(), r#"<a href="javascript:go()"></a><a href="/javascript:"></a>"#);
}

#[test]
fn a_style_value_cannot_add_a_declaration() {
    for value in [
        "red; top: 0",
        "red} p {top: 0",
        "url(a'); top: 0; x: ')",
        "red /* */",
        "\"open",
        "rgb(0,0,0",
        "red\\",
    ] {
        let page = mount(view! { <p :style={ color: value, left: "1px" } /> });
        assert_eq!(page.find("p").attr("style").as_deref(), Some("left: 1px;"), "{value}");
    }
    let image = "url(data:image/png;base64,AA==)";
    let page = mount(view! { <p :style={ background_image: image, content: "\"a;b\"" } /> });
    assert_eq!(
        page.find("p").attr("style"),
        Some(format!("background-image: {image}; content: \"a;b\";"))
    );
}

#[test]
fn a_bad_name_is_refused() {
    let page = mount(view! {
        <p :["a b=\"c\""]={1} :["onclick"]={"x"} :["data-ok"]={1} />
        <component :is={"p title=x"} /><component :is={"script"} /><component is="h2"
            id="x">ok</component>
    });
    assert_eq!(page.html(), r#"<p data-ok="1"></p><h2 id="x">ok</h2>"#);
    assert_eq!(take_console().len(), 4);
}

#[test]
fn classes_come_from_strings_options_arrays_and_objects() {
    let (on, kind) = (ref_(true), ref_(Some("big")));
    let page = mount(view! {
        <p class="a" :class={[kind, { "x y": on, is-off: !on }, vec!["v"]]}
            @click={on = false; kind = None} />
    });
    assert_eq!(page.find("p").attr("class").as_deref(), Some("a big x y v"));
    page.find("p").click();
    assert_eq!(page.find("p").attr("class").as_deref(), Some("a is-off v"));
}

#[test]
fn v_once_never_updates() {
    let n = ref_(1);
    let page = mount(view! { <p v-once @click={n += 1}>{{ n }}<i v-for={_ in 0..n} /><b
    v-if={n > 1} /></p>{{ n }} });
    page.find("p").click();
    assert_eq!(page.html(), "<p>1<i></i></p>2");
}
