//! The style sheets of well-known frameworks compile, scoped.

use cssparser::{Parser, ParserInput, Token};
use std::path::Path;

const SHEETS: [&str; 9] = [
    "bootstrap/dist/css/bootstrap.css",
    "bootstrap/dist/css/bootstrap.min.css",
    "bulma/css/bulma.css",
    "@picocss/pico/css/pico.css",
    "@picocss/pico/css/pico.classless.min.css",
    "open-props/open-props.min.css",
    "open-props/normalize.min.css",
    "open-props/buttons.min.css",
    "leaflet/dist/leaflet.css",
];

/// All before the `{` of each style rule that no other is around.
fn selectors(parser: &mut Parser, found: &mut Vec<String>) {
    let mut start = parser.position();
    while let Ok(token) = parser.next().cloned() {
        if let Token::CurlyBracketBlock | Token::Semicolon = token {
            let head = parser.slice_from(start).trim();
            if token == Token::CurlyBracketBlock {
                found.extend((!head.starts_with('@')).then(|| head.into()));
                let holds_rules = head.starts_with('@') && !head.contains("keyframes");
                let _ = parser.parse_nested_block(|inner| {
                    holds_rules.then(|| selectors(inner, found));
                    Ok::<_, cssparser::ParseError<()>>(())
                });
            }
            start = parser.position();
        }
    }
}

fn rules(css: &str) -> Vec<String> {
    let (mut found, css) = (Vec::new(), motet_formats::css::without_comments(css));
    selectors(&mut Parser::new(&mut ParserInput::new(&css)), &mut found);
    found
}

#[test]
#[ignore = "needs the packages that tests/standards/run installs"]
fn each_sheet_keeps_its_rules_and_scopes_them() {
    let packages = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../tests/standards/node_modules");
    for path in SHEETS {
        let input = format!("A {{ style scoped {path:?} }}").parse().unwrap();
        let checked = motet_syntax::components(input, Some(&packages.join("a.rs")));
        let remarks: Vec<_> = checked.errors.iter().chain(checked.errors.warnings()).collect();
        assert!(remarks.is_empty(), "{path}: {remarks:?}");
        let sheets = &checked.tree[0].sheets;
        let (scoped, scope) = (rules(&sheets.css[0]), sheets.scope.as_ref().unwrap());
        let source = std::fs::read_to_string(packages.join(path)).unwrap();
        assert!(!scoped.is_empty() && scoped.len() == rules(&source).len(), "{path}");
        assert_eq!(scoped.iter().find(|head| !head.contains(scope)), None, "{path}");
    }
}
