use super::{Sheet, compile, tokens::MAX_DEPTH};

fn scoped(source: &str) -> Sheet {
    compile(source, Some("data-v-1"), "p").expect(source)
}

/// In `expected`, `[v]` and `[v-s]` stand for the scope's attributes.
fn assert_scoped(cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(scoped(source).css.replace("[data-v-1", "[v"), *expected);
    }
}

#[test]
fn unscoped_css_is_only_compacted() {
    let source = "@charset \"utf-8\"; /* note */ a > b ,c { margin : 0/**/1px ; --e: ; --b: { a: b };\n\
                  width: calc( 1px + 2% ) !important; background: url(//a/b;c) , red; }";
    assert_eq!(
        compile(source, None, "p").unwrap().css,
        "a>b,c{margin:0 1px;--e: ;--b:{a: b};width:calc(1px + 2%) !important;background:url(//a/b;c),red}"
    );
}

#[test]
fn the_last_element_of_a_selector_is_scoped() {
    assert_scoped(&[
        (".a .b, h1 > #c {}", ".a .b[v],h1>#c[v]{}"),
        ("a:hover::after, ::selection {}", "a[v]:hover::after,[v]::selection{}"),
        ("*, *::before, .a * {}", "[v],[v]::before,.a[v] *{}"),
        ("li:nth-child(2n + 1):not(.a) {}", "li[v]:nth-child(2n + 1):not(.a){}"),
        (":where(a, b):hover {}", ":where(a[v],b[v]):hover{}"),
        (r".sm\:a[b='c' i] {}", r".sm\:a[b='c' i][v]{}"),
    ]);
}

#[test]
fn deep_slotted_and_global_move_the_attribute() {
    assert_scoped(&[
        (".a :deep(.b) c, :deep(.b) {}", ".a[v] .b c,[v] .b{}"),
        (".a > :deep(b, c), .a:deep(> b) {}", ".a[v]>b,.a[v]>c,.a[v]>b{}"),
        (":is(.a :deep(.b)) {}", ":is(.a[v] .b){}"),
        (".a :slotted(p:hover) {}", ".a p[v-s]:hover{}"),
        (":global(.a b), c {}", ".a b,c[v]{}"),
    ]);
    assert!(scoped(":slotted(p) {}").has_slotted);
    assert!(!scoped("::slotted(p) {}").has_slotted);
}

#[test]
fn nested_rules_are_scoped() {
    assert_scoped(&[
        ("a { x: 1; b { x: 2 } &:hover { x: 3 } }", "a{&[v]{x:1}b[v]{x:2}&[v]:hover{x:3}}"),
        ("a { @media print { x: 1 } }", "a[v]{@media print{x:1}}"),
        ("a { @media print { x: 1; > b {} } }", "a{@media print{&[v]{x:1}>b[v]{}}}"),
        ("a { :deep(b) { c { x: 1 } } }", "a{&[v] b{c{x:1}}}"),
        (":global(a) { x: 1; &:hover {} b {} }", "a{x:1;&:hover{}b[v]{}}"),
    ]);
}

#[test]
fn at_rules_are_kept() {
    assert_scoped(&[
        ("@layer a, b; @layer a { p {} }", "@layer a,b;@layer a{p[v]{}}"),
        ("@scope (a) to (b) { x: 1; p {} }", "@scope (a) to (b){&[v]{x:1}p[v]{}}"),
        (
            "@font-face { unicode-range: U+0025-00FF, u+4?? }",
            "@font-face{unicode-range:U+0025-00FF,u+4??}",
        ),
        ("@page :first { @top-left { x: 1 } }", "@page :first{@top-left{x:1}}"),
        (
            "a { animation: 1s go, other; x: go } @media print { @keyframes go { from, 50% { x: 1 } } }",
            "a[v]{animation:1s go-1,other;x:go}@media print{@keyframes go-1{from,50%{x:1}}}",
        ),
    ]);
}

#[test]
fn a_rule_nested_beside_a_deep_selector_stays_scoped() {
    assert_scoped(&[
        (".a, .b :deep(.c) { x: 1; i { x: 2 } }", ".a{&[v]{x:1}i[v]{x:2}}.b[v] .c{x:1;i{x:2}}"),
        (".a, .b :deep(.c) { x: 1 }", ".a[v],.b[v] .c{x:1}"),
        (":is(.a, :deep(.c)) { i { x: 1 } }", ":is(.a[v],[v] .c){i[v]{x:1}}"),
    ]);
}

#[test]
fn an_unknown_at_rule_passes_through_with_its_rules_scoped() {
    assert_scoped(&[
        ("@-moz-document url-prefix() { p { x: 1 } }", "@-moz-document url-prefix(){p[v]{x:1}}"),
        (
            "@custom-media --a (width > 1px); a { @b c; }",
            "@custom-media --a (width > 1px);a[v]{@b c;}",
        ),
        ("@-ms-viewport { width: auto }", "@-ms-viewport{width:auto}"),
        ("a { @new { x: 1; b { x: 2 } } }", "a{@new{&[v]{x:1}b[v]{x:2}}}"),
        ("@new { 1 2 3 }", "@new{1 2 3}"),
        ("@-ms-keyframes a { to { x: 1 } }", "@-ms-keyframes a-1{to{x:1}}"),
    ]);
    assert!(scoped("@-ms-viewport {} @tailwind base; @media print {}").warnings.is_empty());
    assert!(scoped("@meida print {}").warnings[0].message.contains("did you mean `@media`"));
}

#[test]
fn a_declaration_for_another_browser_passes_through() {
    assert_scoped(&[
        ("a { filter: progid:A.B(c=1) progid:D() }", "a[v]{filter:progid:A.B(c=1) progid:D()}"),
        (r"a { *zoom: 1; _top: 0\9; top: 0 !ie }", r"a[v]{*zoom: 1;_top:0\9;top: 0 !ie;}"),
        ("<!-- a {} -->", "a[v]{}"),
    ]);
}

#[test]
fn keyframes_keep_their_name_through_a_custom_property() {
    assert_scoped(&[(
        "a { --name: go; --animation-a: go 1s; --b: go; animation: var(--name) } @keyframes go {}",
        "a[v]{--name:go-1;--animation-a:go-1 1s;--b:go;animation:var(--name)}@keyframes go-1{}",
    )]);
}

#[test]
fn v_bind_becomes_a_variable() {
    let source = "a { x: v-bind(c); y: calc(v-bind(\"a.b\") * v-bind('c')); z: 'v-bind(d)' }";
    let sheet = compile(source, None, "p").unwrap();
    assert_eq!(sheet.css, "a{x:var(--p-0);y:calc(var(--p-1) * var(--p-0));z:'v-bind(d)'}");
    let variables: Vec<_> =
        sheet.variables.iter().map(|v| (&*v.expression, &*v.property)).collect();
    assert_eq!(variables, [("c", "--p-0"), ("a.b", "--p-1")]);
}

#[test]
fn mistakes_are_placed_and_explained() {
    for (source, place, words) in [
        ("a { b { x: 1 }", (1, 3), "`{` is never closed"),
        ("a { x: rgb(1; }", (1, 8), "`rgb(` is never closed"),
        ("é { x: 'b\n}", (1, 8), "string is never closed"),
        ("/* a", (1, 1), "comment is never closed"),
        ("a { color red }", (1, 5), "expected `:`"),
        ("a { color: ; }", (1, 5), "no value"),
        ("a {\r\n x: 1\r\n y: 2 }", (3, 2), "missing `;`"),
        ("a { --x: 1 --y: 2 }", (1, 12), "missing `;`"),
        ("a { x: 1\n b {} }", (1, 5), "missing `;`"),
        ("a { x: 1 !importnt }", (1, 10), "`!important`"),
        ("color: red;", (1, 1), "expected a rule"),
        ("{}", (1, 1), "expected a selector"),
        ("a, {}", (1, 2), "expected a selector"),
        ("a > {}", (1, 3), "expected a selector"),
        ("a..b {}", (1, 2), "expected a name"),
        ("a { &-b {} }", (1, 6), "in full"),
        ("a >>> b {}", (1, 3), ":deep("),
        (":global(a) b {}", (1, 1), "whole selector"),
        (":is(:deep(a)) :deep(b) {}", (1, 5), "once in a selector"),
        ("a {} }", (1, 6), "closes nothing"),
        ("// it's\na {}", (1, 1), "/* .. */"),
        ("@layer url(a", (1, 8), "close it with `)`"),
        (r"@layer url(a\)", (1, 8), "close it with `)`"),
        (r"@layer 'a\'", (1, 8), "never closed"),
        (r"@layer a\", (1, 9), "escapes nothing"),
        (":global(--a) {}", (1, 9), "not a tag"),
        ("@new { 1 { x: 1 } }", (1, 1), "cannot be scoped"),
        ("@import 'a.css';", (1, 1), "ignored"),
        ("@keyframes a { b {} }", (1, 16), "percentage"),
        ("a { x: v-bind() }", (1, 8), "needs a value"),
        ("@media (width: v-bind(w)) {}", (1, 16), "works only"),
    ] {
        let error = compile(source, Some("data-v-1"), "p").expect_err(source);
        assert_eq!((error.line, error.column), place, "{source}");
        assert!(error.message.contains(words), "{source}: {}", error.message);
    }
    let error = compile(":deep(a) {}", None, "p").unwrap_err();
    assert!(error.message.contains("`style scoped`"));
}

#[test]
fn nesting_has_a_limit() {
    let rules = |depth| "a{".repeat(depth) + &"}".repeat(depth);
    let selectors = |depth| ":is(".repeat(depth) + "a" + &")".repeat(depth) + "{}";
    for source in [rules, selectors] {
        assert!(scoped(&source(MAX_DEPTH)).css.contains("a[data-v-1]"));
        let error = compile(&source(100_000), None, "p").unwrap_err();
        assert!(error.message.contains("deep"));
    }
}

#[test]
fn fuzz_any_css_gives_an_error_or_css_that_compiles_again() {
    const SHEET: &str = r#"a > .b:not(c, [d="e" i])::after, :deep(f) g { h: v-bind("i.j") url(k) !important;
        &:hover, l { --m: { n } } @media (width > 1px) { animation: o 1s } }
        @keyframes o { from, 50% { p: "q" } } :global(r), :slotted(u), :is(s + t):nth-child(2n + 1) {}"#;
    let pieces: Vec<_> =
        "a|é|.b|{|}|{}|{x:1}|(|)|[|]|:|;|,| |\n|&|*|>|+|#|'|\"|\\|/*|*/|/**/|!|--c|1|url(|:is(|:deep(|\
         :deep(a)|:slotted(a)|:global(a)|v-bind(|@media |@keyframes |@layer |@page|@scope |@new "
            .split('|')
            .collect();
    scoped(SHEET);
    let generate = |random: &mut fuzz::Random| {
        if random.below(4) == 0 {
            return random.mutate(SHEET, &pieces);
        }
        let (before, after) = random.pick(&[("", ""), ("", "{}"), ("a{", "}"), ("a{x:", "}")]);
        [before, &random.text(&pieces, 6), after].concat()
    };
    fuzz::check(5000, generate, |source| match compile(source, Some("data-v-1"), "p") {
        Ok(sheet) => drop(compile(&sheet.css, None, "p").expect(&sheet.css)),
        Err(error) => assert!(error.line as usize <= source.split(['\n', '\r']).count()),
    });
}
