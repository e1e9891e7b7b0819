//! A program that only checks sees each mistake, once and in its place.

use motet_syntax::Errors;
use proc_macro2::TokenStream;
use std::path::Path;

/// The message of the one error, and the source text that it underlines.
#[track_caller]
fn only(errors: Errors, source: &str) -> (String, String) {
    let errors: Vec<_> = errors.iter().collect();
    let [error] = errors[..] else { panic!("{source} gives {errors:?}") };
    (error.to_string(), error.span().source_text().unwrap_or_default())
}

#[track_caller]
fn assert_each(check: impl Fn(TokenStream) -> Errors, around: &str, cases: &[(&str, &str, &str)]) {
    for (source, underlined, message) in cases {
        let (found, text) = only(check(around.replace('$', source).parse().unwrap()), source);
        assert!(found.contains(message), "{source} gives: {found}");
        assert_eq!(text, *underlined, "in {source}");
    }
}

fn component(input: TokenStream) -> Errors {
    motet_syntax::components(
        input,
        Some(Path::new(env!("CARGO_MANIFEST_DIR")).join("app.rs")).as_deref(),
    )
    .errors
}

const TEMPLATE: &str = "Card {
    props { label: String }
    setup {
        let count = ref_(0);
        let double = computed(|| count.value * 2);
        let late = || on_mounted(|| ());
        let save = async |_| ();
    }
    template { $ }
}";

#[test]
fn a_mistake_on_a_tag_is_found() {
    let cases = [
        ("<p v-for={a of b} />", "of", "takes `item in items`"),
        ("<p v-for={(a, b, c) in d} />", "(a, b, c)", "an item and its index"),
        ("<p v-for />", "v", "takes a value and nothing else"),
        ("<p v-show />", "v", "needs a value"),
        ("<p v-shw={a} />", "v", "did you mean `v-show`"),
        ("<p :class={a: b c} />", "c", "expected `,`"),
        ("<p :title=1 />", "1", "after `=`"),
        (r#"<p :title="(" />"#, r#""(""#, "left open"),
        ("<p v-model={count} />", "v", "holds no value"),
        (r#"<input type="file" v-model={count} />"#, "v", "a file input"),
        (r#"<input type="radio" v-model={count} />"#, "v", "needs a `value`"),
        ("<input v-model:a={count} />", "a", "takes no argument"),
        ("<input v-model.lazi={count} />", "lazi", "did you mean `lazy`"),
        ("<input v-model={count} :value={1} />", "value", "remove `:value`"),
        ("<input v-model={count + 1} />", "count + 1", "a name or a path"),
        ("<input v-model={label} />", "label", "is a prop"),
        ("<A :self={1} />", "self", "no component can declare"),
        ("<component :is={A} @crate={f} />", "crate", "no component can declare"),
        ("<A v-model:[a]={count} />", "[a]", "a model's name is fixed"),
        ("<A #row={1}>a</A>", "1", "bound by name"),
    ];
    assert_each(component, TEMPLATE, &cases);
}

#[test]
fn a_mistake_in_an_expression_of_a_template_is_found() {
    let cases = [
        ("{{ }}", "{{ }}", "needs a value to show"),
        ("{{ a b }}", "b", "unexpected token"),
        ("{{ count.value }}", "value", "is implied"),
        (r#"{{ format!("{}", count.value) }}"#, "value", "is implied"),
        ("<p :style={[{ top: count.value }]} />", "value", "is implied"),
        ("<p v-if={count = 1} />", "=", "to compare"),
        ("{{ a.map(|_| count += 1) }}", "+=", "only a handler may"),
        ("{{ inject() }}", "inject", "in a template"),
        ("<p @click={double += 1} />", "double", "is a computed"),
        ("<p @click={label.clear()} />", "label", "is a prop"),
        ("<p @click={late} />", "on_mounted", "in a handler"),
        ("<p @click={save(&mut count)} />", "count", "held over an `.await`"),
        ("<p v-for={a in b} @click={let c = &mut a; d.await} />", "a", "held over an `.await`"),
    ];
    assert_each(component, TEMPLATE, &cases);
}

#[test]
fn a_name_that_a_template_binds_hides_that_of_setup() {
    for source in [
        "<p v-for={label in a} @click={label.clear()} />",
        "<p v-if={let Some(count) = a}>{{ count.value }}</p>",
        "<A #default={count}>{{ count.value }}</A>",
        "<A><template #row={item: count}>{{ count.value }}</template></A>",
        "<p v-for={v_shw in a} v-shw />",
        "{{ a.map(|count| count.value) }} {{ { let mut label = 1; label += 1; label } }}",
        r#"<A :done={|| count += 1} v-cloak="" />"#,
    ] {
        assert!(component(TEMPLATE.replace('$', source).parse().unwrap()).is_empty(), "{source}");
    }
}

/// The name may be the user's own component, so `tests/ui` has the error that the built-in gives.
#[test]
fn the_mode_of_a_transition_is_left_to_its_type() {
    let source = TEMPLATE.replace('$', r#"<Transition mode="out" />"#);
    assert!(component(source.parse().unwrap()).is_empty());
}

#[test]
fn a_mistake_in_a_style_is_found() {
    let cases = [
        (r#"{ "p { top: v-bind('1 1') }" }"#, r#""p { top: v-bind('1 1') }""#, "a Rust expression"),
        (r#"{ "p {" }"#, r#""p {""#, "at line 1"),
        (r#""missing.css""#, r#""missing.css""#, "cannot read"),
    ];
    assert_each(component, "Card { style $ }", &cases);
}

#[test]
fn a_mistake_is_found_in_a_setup_a_composable_and_a_store_alike() {
    let cases = [
        ("let a = ref_(1); a += 1;", "a", "`a.value`"),
        ("let a = ref_(1); dbg!(a + 1);", "a", "`a.value`"),
        ("let a = computed(b); a.value = 1;", "a", "is a computed"),
        ("let a = computed(b); (c.value, a.value) = d;", "a", "is a computed"),
        ("watch(a, || provide(b));", "provide", "in a watcher"),
        ("a.on_click(|| provide(b));", "provide", "in a handler"),
        ("let a = b(); spawn(async { c(&mut a.value).await });", "a.value", "held over"),
        (
            "let a = b(); spawn(async { let c = a.value.last_mut()?; d.await; c.go() });",
            "a.value",
            "held over",
        ),
    ];
    assert_each(component, "Card { setup { $ } }", &cases);
    assert_each(
        |it| motet_syntax::composable(TokenStream::new(), it).errors,
        "fn f() { $ }",
        &cases,
    );
    assert_each(
        |it| motet_syntax::store(TokenStream::new(), it).errors,
        "fn f() -> S { $ S {} }",
        &cases,
    );
}

#[test]
fn a_mistake_under_a_derive_is_found() {
    let reactive = [("enum A {}", "enum", "derived for a struct")];
    assert_each(|it| motet_syntax::reactive(it).errors, "$", &reactive);
    let routes = [(r#"#[route("a", component = A)] A"#, r#""a""#, "starts with a slash")];
    assert_each(|it| motet_syntax::routes(it).errors, "enum Route { $ }", &routes);
}

#[test]
fn each_mistake_in_a_store_gives_one_error_that_names_the_fix() {
    for (source, message) in [
        ("struct S;", "goes on a function"),
        ("fn f() { }", "returns a new name"),
        ("fn f(id: u32) -> S { S {} }", "takes no arguments"),
        ("async fn f() -> S { S {} }", "cannot be async"),
        ("fn f() -> S { let a = ref_(1); }", "ends by listing"),
        ("fn f() -> S { let a = ref_(1); S { a } }", "`let a: Ref<u32>`"),
        ("fn f() -> S { S { a: ref_(1) } }", "one of the store's own"),
        ("fn f() -> S { let a = |id| (); S { a } }", "type of an action's parameter"),
        ("fn f() -> S { let a: A = reactive(b); S { a: readonly(a) } }", "`readonly` needs"),
        ("fn f() -> S { #[persist] let a = computed(b); S {} }", "goes on state"),
        ("fn f() -> S { #[persist(key)] let a = ref_(1); S {} }", "the key goes to"),
    ] {
        let errors = motet_syntax::store(TokenStream::new(), source.parse().unwrap()).errors;
        let (found, _) = only(errors, source);
        assert!(found.contains(message), "{source}: {found}");
    }
}
