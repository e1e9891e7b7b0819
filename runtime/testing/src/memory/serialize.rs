//! Writes nodes as Chromium's `outerHTML` does, but without markers.

use super::node::{Kind, Node};
use motet_formats::is_void;

/// Whether the element's content is text in which `&` means nothing.
fn is_raw_text(tag: &str) -> bool {
    matches!(
        tag,
        "script" | "style" | "noscript" | "iframe" | "xmp" | "noembed" | "noframes" | "plaintext"
    )
}

impl Node {
    pub(crate) fn outer_html(&self) -> String {
        let mut html = String::new();
        self.write_html(&mut html);
        html
    }

    pub(crate) fn inner_html(&self) -> String {
        let mut html = String::new();
        self.children().for_each(|child| child.write_html(&mut html));
        html
    }

    fn write_html(&self, html: &mut String) {
        match &self.kind {
            Kind::Element { tag, .. } => {
                html.extend(["<", tag]);
                for (name, value) in &*self.attributes.borrow() {
                    html.extend([" ", name, "=\"", &escape(value).replace('"', "&quot;"), "\""]);
                }
                html.push('>');
                if !is_void(self.html_tag()) {
                    self.children().for_each(|child| child.write_html(html));
                    html.extend(["</", tag, ">"]);
                }
            }
            Kind::Text(text)
                if self.parent().is_some_and(|parent| is_raw_text(parent.html_tag())) =>
            {
                html.push_str(&text.borrow());
            }
            Kind::Text(text) => html.push_str(&escape(&text.borrow())),
            Kind::Comment(text) => html.extend(["<!--", text, "-->"]),
            Kind::Marker | Kind::Document | Kind::Window => {}
        }
    }
}

fn escape(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('\u{a0}', "&nbsp;")
}
