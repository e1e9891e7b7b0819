//! Parses the markup given to `innerHTML`.
//!
//! It closes what HTML lets one leave open and adds a table's implied `tbody` and `tr`. It does not
//! reopen misnested formatting or move strays out of tables, and it knows the common entities only.

use super::{
    node::{Kind, Node},
    serialize::is_raw_text,
};
use motet_core::host::Namespace;
use motet_formats::is_void;

const ENTITIES: &str = "amp& lt< gt> quot\" apos' nbsp\u{a0} copy© reg® trade™ hellip… mdash— ndash– lsquo‘ rsquo’ \
                        ldquo“ rdquo” laquo« raquo» bull• middot· times× divide÷ deg° plusmn± euro€ pound£ yen¥ \
                        cent¢ sect§ para¶ larr← uarr↑ rarr→ darr↓ hearts♥ check✓ eacuteé egraveè agraveà aumlä \
                        oumlö uumlü szligß shy\u{ad}";
/// The start tags that end a paragraph.
const BLOCKS: &str = "address article aside blockquote dd details div dl dt fieldset figure footer form h1 h2 h3 \
                      h4 h5 h6 header hr li main menu nav ol p pre section table ul";
/// The SVG names that keep their capitals.
const CAMEL_CASE: &str = "clipPath foreignObject linearGradient radialGradient textPath viewBox \
                          preserveAspectRatio gradientUnits gradientTransform patternUnits pathLength";

fn is_among(names: &str, name: &str) -> bool {
    names.split(' ').any(|known| known == name)
}

/// The nodes that `html` stands for as the content of `context`.
pub(super) fn parse_fragment(html: &str, context: &Node) -> Vec<Node> {
    let holder =
        Node::element(context.tag().unwrap_or_default(), context.namespace().unwrap_or_default());
    context.attribute("multiple").inspect(|value| holder.write_attribute("multiple", Some(value)));
    let html = html.replace("\r\n", "\n").replace('\r', "\n");
    let mut parser = Parser { rest: &html, current: holder.clone() };
    parser.read_plain_content();
    while !parser.rest.is_empty() {
        parser.read_next();
    }
    // Last first, so that a select's chosen option is never replaced by one that is about to leave.
    let nodes: Vec<_> = holder.children().collect();
    nodes.iter().rev().for_each(Node::detach);
    nodes
}

struct Parser<'a> {
    rest: &'a str,
    /// The innermost open element.
    current: Node,
}

impl<'a> Parser<'a> {
    fn read_next(&mut self) {
        let starts_name = |text: &str| text.starts_with(|c: char| c.is_ascii_alphabetic());
        if self.eat("<!--") {
            let text = self.take_through("-->");
            self.current.attach(&Node::new(Kind::Comment(text.into())), None);
        } else if self.eat("<!") || self.eat("<?") {
            self.take_through(">");
        } else if self.eat("</") {
            let tag = self.take_name();
            self.take_through(">");
            self.close(|open| open.eq_ignore_ascii_case(&tag), "");
        } else if self.rest.strip_prefix('<').is_some_and(starts_name) {
            self.eat("<");
            self.read_element();
        } else {
            let text = if self.eat("<") { "<" } else { self.take_until(|c| c == '<') };
            self.add_text(&decode(text));
        }
    }

    fn read_element(&mut self) {
        let tag = self.take_name();
        let around = self
            .current
            .namespace()
            .unwrap_or_default()
            .of_content(self.current.tag().unwrap_or_default());
        let namespace = around.of_element(&tag);
        let element = Node::element(cased(&tag, namespace), namespace);
        let Some(closes_itself) = self.read_attributes(&element, namespace) else { return };
        if namespace == Namespace::Html {
            self.make_way_for(&tag);
        }
        self.current.attach(&element, None);
        if !(is_void(element.html_tag()) || closes_itself && namespace != Namespace::Html) {
            if matches!(element.html_tag(), "pre" | "textarea") {
                self.eat("\n");
            }
            self.current = element;
            self.read_plain_content();
        }
    }

    /// Tells whether the tag ends in `/>`, or gives `None` if the input ends first.
    fn read_attributes(&mut self, element: &Node, namespace: Namespace) -> Option<bool> {
        loop {
            let gap = self.take_until(|c| !c.is_ascii_whitespace() && c != '/');
            if self.eat(">") {
                return Some(gap.ends_with('/'));
            } else if self.rest.is_empty() {
                return None;
            }
            let name = self
                .take_until(|c| c.is_ascii_whitespace() || "/>=".contains(c))
                .to_ascii_lowercase();
            self.rest = self.rest.trim_ascii_start();
            let value = if self.eat("=") { self.take_value() } else { "" };
            let name = cased(&name, namespace);
            if !name.is_empty() && !element.has_attribute(name) {
                element.write_attribute(name, Some(&decode(value)));
            }
        }
    }

    fn take_value(&mut self) -> &'a str {
        self.rest = self.rest.trim_ascii_start();
        match ["\"", "'"].into_iter().find(|quote| self.eat(quote)) {
            Some(quote) => self.take_through(quote),
            None => self.take_until(|c| c.is_ascii_whitespace() || c == '>'),
        }
    }

    /// Reads the content of an element that holds only text, up to its end tag.
    fn read_plain_content(&mut self) {
        let tag = self.current.html_tag();
        let is_raw = is_raw_text(tag);
        if is_raw || matches!(tag, "textarea" | "title") {
            let end = self
                .current
                .parent()
                .and_then(|_| self.rest.to_ascii_lowercase().find(&format!("</{tag}")));
            let (text, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
            self.rest = rest;
            self.add_text(&if is_raw { text.to_owned() } else { decode(text) });
        }
    }

    /// Ends the elements that a start tag ends, and starts those that it implies.
    fn make_way_for(&mut self, tag: &str) {
        if is_among(BLOCKS, tag) {
            self.close(|open| open == "p", "button table");
        }
        let (ended, scope) = match tag {
            "li" => ("li", "ul ol menu"),
            "dt" | "dd" => ("dt dd", "dl"),
            "option" => ("option", "select"),
            "optgroup" => ("optgroup option", "select"),
            "td" | "th" => ("td th", "table"),
            "tr" => ("tr", "table"),
            "thead" | "tbody" | "tfoot" => ("thead tbody tfoot", "table"),
            _ => return,
        };
        while self.close(|open| is_among(ended, open), scope) {}
        for (children, parents, implied) in
            [("tr td th", "table", "tbody"), ("td th", "thead tbody tfoot", "tr")]
        {
            if is_among(children, tag) && is_among(parents, self.current.html_tag()) {
                let element = Node::element(implied, Namespace::Html);
                self.current.attach(&element, None);
                self.current = element;
            }
        }
    }

    /// Ends the innermost wanted element, unless one of `scope` is nearer. Tells whether there was one.
    fn close(&mut self, is_wanted: impl Fn(&str) -> bool, scope: &str) -> bool {
        let mut open = self
            .current
            .lineage()
            .take_while(|node| !node.tag().is_some_and(|tag| is_among(scope, tag)));
        let parent =
            open.find(|node| node.tag().is_some_and(&is_wanted)).and_then(|node| node.parent());
        parent.map(|parent| self.current = parent).is_some()
    }

    fn add_text(&self, text: &str) {
        match self.current.last_child().as_ref().map(|last| &last.kind) {
            Some(Kind::Text(earlier)) => earlier.borrow_mut().push_str(text),
            _ if text.is_empty() => {}
            _ => self.current.attach(&Node::text(text), None),
        }
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn take_name(&mut self) -> String {
        self.take_until(|c| c.is_ascii_whitespace() || c == '/' || c == '>').to_ascii_lowercase()
    }

    fn take_until(&mut self, is_end: impl Fn(char) -> bool) -> &'a str {
        let (taken, rest) = self.rest.split_at(self.rest.find(is_end).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn take_through(&mut self, end: &str) -> &'a str {
        let (taken, rest) = self.rest.split_once(end).unwrap_or((self.rest, ""));
        self.rest = rest;
        taken
    }
}

fn cased(name: &str, namespace: Namespace) -> &str {
    let mut known = CAMEL_CASE.split(' ').filter(|_| namespace == Namespace::Svg);
    known.find(|known| known.eq_ignore_ascii_case(name)).unwrap_or(name)
}

fn decode(text: &str) -> String {
    let mut pieces = text.split('&');
    let mut decoded = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once(';').and_then(|(name, rest)| Some((entity(name)?, rest))) {
            Some((character, rest)) => {
                decoded.push(character);
                decoded.push_str(rest);
            }
            None => decoded.extend(["&", piece]),
        }
    }
    decoded
}

fn entity(name: &str) -> Option<char> {
    let Some(number) = name.strip_prefix('#') else {
        return ENTITIES.split(' ').find_map(|entry| entry.strip_prefix(name)?.parse().ok());
    };
    let code = match number.strip_prefix(['x', 'X']) {
        Some(digits) => u32::from_str_radix(digits, 16),
        None => number.parse(),
    };
    Some(char::from_u32(code.ok()?).filter(|c| *c != '\0').unwrap_or(char::REPLACEMENT_CHARACTER))
}
