//! Text that Rust's lexer hides, and the places of mistakes in a template file.

use motet_syntax::Errors;
use std::{fs, path::Path};

fn messages(errors: &Errors) -> [Vec<String>; 2] {
    [
        errors.iter().map(ToString::to_string).collect(),
        errors.warnings().map(ToString::to_string).collect(),
    ]
}

/// The errors and the warnings, which a `view!` and a component must agree on.
fn inline(template: &str) -> [Vec<String>; 2] {
    let component = format!("A {{ template {{\n{template}\n}} }}").parse().unwrap();
    let found = messages(&motet_syntax::components(component, None).errors);
    assert_eq!(found, messages(&motet_syntax::view(template.parse().unwrap()).errors));
    found
}

/// `test` names a folder, so that tests share no file.
fn in_file(test: &str, template: &str) -> [Vec<String>; 2] {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(test);
    fs::create_dir_all(&folder).unwrap();
    fs::write(folder.join("a.html"), template).unwrap();
    let component = r#"A { props { label: String } template "a.html" }"#.parse().unwrap();
    let checked = motet_syntax::components(component, Some(&folder.join("a.rs")));
    assert_eq!(checked.tree[0].files, [folder.join("a.html")]);
    messages(&checked.errors)
}

#[test]
fn text_that_rust_takes_for_a_comment_is_an_error() {
    for (template, words) in [
        ("<p>\n{{ a }} // {{ b }}\n</p>", "rest of this text"),
        ("<p>\n{{ a }}/* b */\n</p>", "rest of this text"),
        ("<p>\nfile:///tmp\n</p>", "rest of this text"),
        ("<p><b>a</b> // b</p>\n<hr>", "rest of this text"),
        ("<!-- https://a --> <p>b</p>\n<hr>", "move that to the next line"),
        ("<!-- 5\" --> <p>b</p> <!-- 7\" -->", "inside a Rust string"),
        ("<a href=https://a.org\n>b</a>", "rest of this value"),
    ] {
        let [errors, _] = inline(template);
        assert!(matches!(&errors[..], [only] if only.contains(words)), "{template}: {errors:?}");
    }
}

#[test]
fn what_may_be_meant_gets_a_warning() {
    for (template, words) in [
        ("<p>\n{{ a }} // b\n</p>", "Rust drops the comment"),
        ("<p>\n<b>a</b> // <b>b</b>\n</p>", "Rust drops the comment"),
        ("<pre>\na\n// b\n</pre>", "Rust drops the comment"),
        (r#"<p>"It's {{ a }}!"</p>"#, r#"write `"It's "{{ a }}"!"`"#),
        (r#"<p title="{{ a }}" />"#, "write `:title={a}`"),
        (r#"<a href="/a/{{ b }}" />"#, r#"write `:href={format!("/a/{}", b)}`"#),
    ] {
        let [errors, warnings] = inline(template);
        assert!(errors.is_empty(), "{template}: {errors:?}");
        assert!(matches!(&warnings[..], [it] if it.contains(words)), "{template}: {warnings:?}");
    }
    for meant in [r#"<p v-pre title="{{ a }}">"{{ a }}"</p>"#, r#"r"{{ a }}""#, "<hr> // a\n<hr>"] {
        assert_eq!(inline(meant), [[""; 0]; 2], "{meant}");
    }
}

#[test]
fn a_misspelling_is_still_caught_and_says_how_to_force_it() {
    for (template, words) in [
        ("<buton />", r#"<component is="buton">"#),
        (r#"<p Clas="a" />"#, r#"`Clas.attr=".."`"#),
        ("<p :aria-lable={a} />", "`:aria-lable.attr={..}`"),
        ("<p @clik={a} />", "`@clik.custom`"),
        (r#"<svg xlink:hef="a" />"#, "did you mean `xlink:href`"),
        (r#"<p ONCLICK="a" />"#, "listen with `@click"),
        (r#"<p ID="a" id="b" />"#, "given twice"),
        ("<input disabled=false>", "`:disabled={false}`"),
        (r#"<script type="importmap">{{ a }}</script>"#, "would run as code"),
        (r#"<script type="application/json" v-bind={b}>{{ a }}</script>"#, "would run as code"),
        ("<table><div /></table>", "cannot be inside"),
    ] {
        let [errors, _] = inline(template);
        assert!(matches!(&errors[..], [only] if only.contains(words)), "{template}: {errors:?}");
    }
}

#[test]
fn a_mistake_in_a_file_names_its_line_and_column() {
    for (template, words, place) in [
        ("<p>é</p> <buton></buton>", "did you mean `button`", "1:10"),
        ("\u{feff}<p>\r\n<i\r\n  clas=a></i>", "did you mean `class`", "3:3"),
        ("<p>\n  {{ label.value }}", "is implied", "2:6"),
        ("<p>\n  {{ a. }}", "expected a field", "2:6"),
        ("<p>{{ }}", "needs a value", "1:7"),
        ("<p>{{ a", "never closed", "1:4"),
        ("<p :title='a === b'>", "==", "1:12"),
        ("<p :title='(a'>", "left open", "1:12"),
        ("<p title='a>", "never closed", "1:4"),
        ("<p v-for='a of b'>", "item in items", "1:11"),
        ("<hr>\n<p v-else>", "no branch", "2:1"),
        ("<p @click='label.clear()'>", "is a prop", "1:12"),
        ("<ul>\n <li><b>a</li></ul>", "`<b>` is never closed", "2:6"),
        ("<p><div></div></p>", "a block inside", "1:15"),
        ("<a>\n<a></a></a>", "cannot be inside", "2:1"),
        ("<hr> <!-- a", "never closed", "1:6"),
        ("<p a\"b>", "no attribute's name", "1:4"),
    ] {
        let [errors, _] = in_file("places", template);
        let is_right =
            |it: &String| it.contains(words) && it.ends_with(&format!("\nat a.html:{place}"));
        assert!(matches!(&errors[..], [only] if is_right(only)), "{template}: {errors:?}");
    }
}

#[test]
fn fuzz_any_file_compiles_or_gives_errors_with_places() {
    const FILE: &str = r#"<!-- é --><ul :class="{ 'a-b': c }"><li v-for='a in "b"' @c.d={e}>{{ f }}&amp
        </ul><A<u8> #[g]="h" v-i:j.k /><svg><![CDATA[l]]></svg><style>m{}</style><table><td>n</table>"#;
    let pieces: Vec<_> =
        "<|>|</|/>|<p|<A|<td>|<template>|<!--|-->|{{|}}|{|}|'|\"|\\|=|:|.|[|]|&|é| |\n"
            .split('|')
            .collect();
    let generate = |random: &mut fuzz::Random| random.mutate(FILE, &pieces);
    fuzz::check(500, generate, |template| {
        proc_macro2::extra::invalidate_current_thread_spans();
        let [errors, _] = in_file("fuzz", template);
        assert!(errors.iter().all(|error| error.contains("a.html")), "{errors:?}");
    });
}
