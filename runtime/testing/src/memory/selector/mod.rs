//! CSS selectors, and whether an element matches one.

mod parse;

use super::node::{Kind, Node};

/// A list of alternatives.
pub(crate) struct Selector(Vec<Vec<Step>>);

/// The tests of one element, and how it stands to the element of the step before.
struct Step {
    combinator: Combinator,
    tests: Vec<Test>,
}

#[derive(Clone, Copy)]
enum Combinator {
    Descendant,
    Child,
    Next,
    Later,
}

enum Test {
    Tag(String),
    Id(String),
    Class(String),
    Attribute(String, Option<Comparison>),
    /// Its place among its siblings, counted from 1, is `step * n + offset` for some `n >= 0`.
    Nth {
        step: i64,
        offset: i64,
        from_end: bool,
        of_type: bool,
    },
    Not(Selector),
    Is(Selector),
    Checked,
    Disabled,
    Enabled,
    Empty,
    Focus,
}

struct Comparison {
    operator: Operator,
    value: String,
    ignores_case: bool,
}

#[derive(Clone, Copy)]
enum Operator {
    Equals,
    HasWord,
    HasLanguage,
    StartsWith,
    EndsWith,
    Contains,
}

impl Selector {
    pub(crate) fn matches(&self, node: &Node, focused: Option<&Node>) -> bool {
        self.0.iter().any(|steps| matches_steps(steps, node, focused))
    }

    /// Whether an alternative picks its element by id.
    pub(crate) fn picks_by_id(&self) -> bool {
        self.0
            .iter()
            .filter_map(|steps| steps.last())
            .flat_map(|step| &step.tests)
            .any(|it| matches!(it, Test::Id(_)))
    }
}

fn matches_steps(steps: &[Step], node: &Node, focused: Option<&Node>) -> bool {
    let Some((step, earlier)) = steps.split_last() else { return false };
    if !node.is_element() || !step.tests.iter().all(|test| test.passes(node, focused)) {
        return false;
    }
    let matches_earlier = |other: Node| matches_steps(earlier, &other, focused);
    match step.combinator {
        _ if earlier.is_empty() => true,
        Combinator::Descendant => node.lineage().skip(1).any(matches_earlier),
        Combinator::Child => node.parent().is_some_and(matches_earlier),
        Combinator::Next => node.elements_before().next().is_some_and(matches_earlier),
        Combinator::Later => node.elements_before().any(matches_earlier),
    }
}

impl Test {
    fn passes(&self, node: &Node, focused: Option<&Node>) -> bool {
        match self {
            Self::Tag(tag) => node.tag() == Some(tag) || node.html_tag().eq_ignore_ascii_case(tag),
            Self::Id(id) => node.attribute("id").as_ref() == Some(id),
            Self::Class(class) => node.has_class(class),
            Self::Attribute(name, comparison) => node
                .attribute(name)
                .is_some_and(|value| comparison.as_ref().is_none_or(|it| it.holds(&value))),
            &Self::Nth { step, offset, from_end, of_type } => {
                // With no rising step, counting past the offset cannot change the answer.
                let most = if step > 0 { usize::MAX } else { offset.max(0) as usize };
                let counts = |other: &Node| !of_type || other.tag() == node.tag();
                let others = if from_end {
                    node.elements_after().filter(counts).take(most).count()
                } else {
                    node.elements_before().filter(counts).take(most).count()
                };
                let distance = others as i64 + 1 - offset;
                if step == 0 { distance == 0 } else { distance % step == 0 && distance / step >= 0 }
            }
            Self::Not(selector) => !selector.matches(node, focused),
            Self::Is(selector) => selector.matches(node, focused),
            Self::Checked => {
                node.is_chosen() && (node.is_checkable() || node.html_tag() == "option")
            }
            Self::Disabled => node.is_disabled(),
            Self::Enabled => {
                let can_be_disabled = matches!(node.html_tag(), "option" | "optgroup" | "fieldset");
                (can_be_disabled || node.is_control()) && !node.is_disabled()
            }
            Self::Empty => node.children().all(|child| match &child.kind {
                Kind::Text(text) => text.borrow().is_empty(),
                _ => !child.is_element(),
            }),
            Self::Focus => focused == Some(node),
        }
    }
}

impl Comparison {
    fn holds(&self, actual: &str) -> bool {
        let fold = |text: &str| {
            if self.ignores_case { text.to_ascii_lowercase() } else { text.to_owned() }
        };
        let (actual, wanted) = (fold(actual), fold(&self.value));
        match self.operator {
            Operator::Equals => actual == wanted,
            Operator::HasLanguage => {
                actual.strip_prefix(&wanted).is_some_and(|it| it.is_empty() || it.starts_with('-'))
            }
            _ if wanted.is_empty() => false,
            Operator::HasWord => actual.split_ascii_whitespace().any(|word| word == wanted),
            Operator::StartsWith => actual.starts_with(&wanted),
            Operator::EndsWith => actual.ends_with(&wanted),
            Operator::Contains => actual.contains(&wanted),
        }
    }
}
