//! Media queries: sizes in `px`, `em` and `rem`, the orientation, and features that a test sets.

use super::events::EventState;
use super::node::{Kind, Node};
use super::{MemoryHost, TabState};
use motet_core::host::Property;

const MEDIA: Property<'static> = Property("media");

impl MemoryHost {
    pub(super) fn match_media(&self, query: &str) -> Node {
        // All that a list needs of a node is its listeners and its properties.
        let list = Node::new(Kind::Marker);
        list.expandos.set(MEDIA, query);
        list.expandos.set(Property::MATCHES, self.tab.matches(query));
        self.media_lists.borrow_mut().push(list.clone());
        list
    }

    pub(crate) fn update_media(&self) {
        let lists = self.media_lists.borrow().clone();
        for list in lists {
            let matches = self.tab.matches(&list.expandos.get(MEDIA).to_text());
            if list.expandos.get(Property::MATCHES).is_truthy() != matches {
                list.expandos.set(Property::MATCHES, matches);
                let event = EventState::usual("change");
                event.fields.set(Property::MATCHES, matches);
                self.propagate(&list, &event);
            }
        }
    }
}

impl TabState {
    fn matches(&self, query: &str) -> bool {
        let query = query.to_ascii_lowercase();
        query.split(',').any(|query| {
            let query = query.trim();
            let (is_negated, query) =
                query.strip_prefix("not ").map_or((false, query), |it| (true, it));
            let query = query.strip_prefix("only ").unwrap_or(query);
            let holds = |any: &str| any.split(" and ").all(|part| self.holds(part.trim()));
            query.split(" or ").any(holds) != is_negated
        })
    }

    fn holds(&self, part: &str) -> bool {
        let Some(test) = part.strip_prefix('(').and_then(|it| it.strip_suffix(')')) else {
            return matches!(part, "" | "all" | "screen");
        };
        let Some((name, wanted)) = test.split_once(':').map(|(a, b)| (a.trim(), b.trim())) else {
            let is_on = |value: String| !matches!(&*value, "none" | "no-preference");
            return self
                .compare(test)
                .unwrap_or_else(|| self.feature(test.trim()).is_some_and(is_on));
        };
        let comparison = match (name.strip_prefix("min-"), name.strip_prefix("max-")) {
            (Some(side), _) => format!("{side}>={wanted}"),
            (_, Some(side)) => format!("{side}<={wanted}"),
            _ => format!("{name}={wanted}"),
        };
        self.compare(&comparison).unwrap_or_else(|| self.feature(name).as_deref() == Some(wanted))
    }

    /// Evaluates a range such as `400px <= width < 700px`.
    fn compare(&self, range: &str) -> Option<bool> {
        let is_sign = |c: char| "<=>".contains(c);
        let terms = range.split(is_sign).map(str::trim).filter(|term| !term.is_empty());
        let lengths: Vec<f64> = terms.map(|term| self.length(term)).collect::<Option<_>>()?;
        let signs = range.split(|c| !is_sign(c)).filter(|sign| !sign.is_empty());
        Some(lengths.windows(2).zip(signs).all(|(pair, sign)| {
            sign.contains(match pair[0].total_cmp(&pair[1]) {
                std::cmp::Ordering::Less => '<',
                std::cmp::Ordering::Equal => '=',
                std::cmp::Ordering::Greater => '>',
            })
        }))
    }

    fn length(&self, term: &str) -> Option<f64> {
        let in_unit = |unit| term.strip_suffix(unit)?.parse::<f64>().ok();
        match term {
            "width" => Some(self.size.get().0),
            "height" => Some(self.size.get().1),
            "0" => Some(0.0),
            _ => in_unit("px").or_else(|| Some(in_unit("rem").or(in_unit("em"))? * 16.0)),
        }
    }

    fn feature(&self, name: &str) -> Option<String> {
        let (width, height) = self.size.get();
        let usual = match name {
            "orientation" if width > height => Some("landscape"),
            "orientation" => Some("portrait"),
            "prefers-color-scheme" => Some("light"),
            "prefers-reduced-motion" | "prefers-contrast" => Some("no-preference"),
            "hover" | "any-hover" => Some("hover"),
            "pointer" | "any-pointer" => Some("fine"),
            _ => None,
        };
        self.media.borrow().get(name).cloned().or(usual.map(str::to_owned))
    }
}
