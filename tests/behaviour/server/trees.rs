//! Whatever tree an app renders, html5ever reads that tree from the server's page.

use super::render;
use fuzz::Random;
use html5ever::{parse_document, tendril::TendrilSink};
use markup5ever_rcdom::{Handle, NodeData, RcDom};
use motet::prelude::*;

/// Set apart by `|`.
const PIECES: &str = "a|<|>|</|<!--|-->|</script>|</title>|</textarea>|</template>|<b>|<![CDATA[|]]>|&|\
    &amp|&lt;|&#10|\"|'|=| |\n|\r|\t|\\|\u{a0}|\u{2028}|é|🎵";

/// What an element may hold.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Model {
    Flow,
    Text,
    Nothing,
    Svg,
    MathMl,
    Options,
}

impl Model {
    /// Each tag that it allows, with its namespace and its own model.
    fn tags(self) -> &'static [(&'static str, &'static str, Self)] {
        use Model::*;
        match self {
            Flow => &[
                ("div", "xhtml", Flow),
                ("span", "xhtml", Flow),
                ("pre", "xhtml", Flow),
                ("my-box", "xhtml", Flow),
                ("template", "xhtml", Flow),
                ("textarea", "xhtml", Text),
                ("title", "xhtml", Text),
                ("br", "xhtml", Nothing),
                ("input", "xhtml", Nothing),
                ("select", "xhtml", Options),
                ("svg", "svg", Svg),
                ("math", "MathML", MathMl),
            ],
            Svg => &[
                ("a", "svg", Svg),
                ("linearGradient", "svg", Svg),
                ("style", "svg", Text),
                ("title", "svg", Flow),
                ("desc", "svg", Flow),
                ("foreignObject", "svg", Flow),
            ],
            MathMl => {
                &[("mrow", "MathML", MathMl), ("mi", "MathML", Flow), ("mtext", "MathML", Flow)]
            }
            Options => &[("option", "xhtml", Text)],
            Text | Nothing => &[],
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
enum Tree {
    Text(String),
    Element {
        tag: String,
        namespace: String,
        title: Option<String>,
        children: Vec<Tree>,
    },
    /// What the compiler, not the app, gives its shape: a table with these rows, and this JSON.
    Listing(Vec<String>),
}

fn generate(random: &mut Random, model: Model, depth: usize) -> Vec<Tree> {
    let pieces = Vec::from_iter(PIECES.split('|'));
    // HTML has no way to write a NUL.
    let text = |random: &mut Random| random.text(&pieces, 4).replace('\0', "");
    random.several(if model == Model::Nothing { 0 } else { 4 }, |random| match random.below(8) {
        0 if model == Model::Flow => Tree::Listing(random.several(2, text)),
        kind if kind < 3 || depth == 0 || model.tags().is_empty() => Tree::Text(text(random)),
        _ => {
            let (tag, namespace, model) = random.pick(model.tags());
            let title = (random.below(2) == 0).then(|| text(random));
            let children = generate(random, model, depth - 1);
            Tree::Element { tag: tag.into(), namespace: namespace.into(), title, children }
        }
    })
}

component! {
    Trees {
        props { trees: Vec<Tree> }
        template {
            <template v-for={tree in trees}>
                <template v-if={let Tree::Text(text) = tree}>{{ text }}</template>
                <component v-else-if={let Tree::Element { tag, title, children, .. } = tree} :is={tag} :title>
                    <Trees :trees={children} />
                </component>
                <template v-else-if={let Tree::Listing(rows) = tree}>
                    <table><tr v-for={row in rows}><td>{{ row }}</td></tr></table>
                    <script type="application/ld+json">{{ serde_json::json!(rows.clone()) }}</script>
                </template>
            </template>
        }
    }
}

/// An outline, in which neighbouring texts are one.
fn expected(trees: &[Tree]) -> String {
    let outline = |tree: &Tree| match tree {
        Tree::Text(text) => text.clone(),
        Tree::Element { tag, namespace, title, children } => {
            element(namespace, tag, title.as_deref(), &expected(children))
        }
        Tree::Listing(rows) => {
            let html = |tag, content: &str| element("xhtml", tag, None, content);
            let cells: String = rows.iter().map(|row| html("tr", &html("td", row))).collect();
            html("table", &html("tbody", &cells)) + &html("script", &format!("{rows:?}"))
        }
    };
    trees.iter().map(outline).collect()
}

fn element(namespace: &str, tag: &str, title: Option<&str>, content: &str) -> String {
    format!("⟦{namespace} {tag} {title:?}: {content}⟧")
}

fn found(parent: &Handle) -> String {
    let outline = |node: &Handle| match &node.data {
        NodeData::Text { contents } => contents.borrow().to_string(),
        NodeData::Element { name, attrs, template_contents, .. } => {
            let mut content = found(template_contents.borrow().as_ref().unwrap_or(node));
            if &*name.local == "script" {
                content = format!("{:?}", serde_json::from_str::<Vec<String>>(&content).unwrap());
            }
            let attrs = attrs.borrow();
            let title = attrs.iter().find(|it| &*it.name.local == "title").map(|it| &*it.value);
            element(name.ns.rsplit('/').next().unwrap(), &name.local, title, &content)
        }
        other => format!("{other:?}"),
    };
    parent.children.borrow().iter().map(outline).collect()
}

#[test]
fn fuzz_any_tree_parses_back_as_it_was() {
    fuzz::check(
        500,
        |random| generate(random, Model::Flow, 4),
        |trees| {
            let scope = effect_scope();
            let html = scope.run(|| {
                let trees = ref_(trees.clone());
                render(view! { <Trees :trees /> })
            });
            scope.stop();
            let page = parse_document(RcDom::default(), Default::default())
                .one(format!("<!doctype html><body>{html}"));
            let last = |node: &Handle| node.children.borrow().last().unwrap().clone();
            assert_eq!(found(&last(&last(&page.document))), expected(trees), "in {html}");
        },
    );
}
