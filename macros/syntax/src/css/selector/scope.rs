//! Writes selectors, tied to a component's elements by an attribute.

use super::{Mistake, Part, PartKind, Selector};

/// How the rule around a selector was scoped.
#[derive(Clone, Copy, PartialEq)]
pub enum Nesting {
    /// There is no such rule.
    None,
    /// It has no attribute, which leaves that to its declarations and its rules.
    Open,
    /// It says for itself which elements it matches, so `&` needs no attribute.
    Settled,
    /// It uses `:deep()`, so nothing inside is scoped.
    Deep,
}

pub struct Scoper<'a> {
    pub attribute: &'a str,
    pub has_slotted: bool,
}

impl Scoper<'_> {
    /// Writes the selectors of a rule, and says what its contents are nested in.
    ///
    /// As in Vue, `.a { .b {} }` means `.a .b`, where only `.b` must belong to the component.
    pub fn rule(
        &mut self,
        selectors: &[Selector],
        outer: Nesting,
        has_rules: bool,
    ) -> Result<(String, Nesting), Mistake> {
        if outer == Nesting::Deep {
            return Ok((print_list(selectors)?, Nesting::Deep));
        }
        let inner = if selectors.iter().all(|selector| is_deep(selector)) {
            Nesting::Deep
        } else if !has_rules
            || [PartKind::Deep, PartKind::Slotted, PartKind::Global, PartKind::PseudoElement]
                .into_iter()
                .any(|kind| uses(selectors, kind))
            || (outer == Nesting::Settled && uses(selectors, PartKind::Parent))
        {
            Nesting::Settled
        } else {
            return Ok((print_list(selectors)?, Nesting::Open));
        };
        Ok((self.list(selectors, outer)?, inner))
    }

    fn list(&mut self, selectors: &[Selector], outer: Nesting) -> Result<String, Mistake> {
        join(selectors, |selector| self.selector(selector, outer))
    }

    fn selector(&mut self, parts: &[Part], outer: Nesting) -> Result<String, Mistake> {
        let is_special = |part: &Part| {
            matches!(part.kind, PartKind::Deep | PartKind::Slotted | PartKind::Global)
        };
        let Some(index) = parts.iter().position(is_special) else {
            return self.mark(parts, outer);
        };
        let (before, special, after) = (&parts[..index], &parts[index], &parts[index + 1..]);
        match special.kind {
            PartKind::Deep => self.deep(before, special, after, outer),
            PartKind::Slotted => self.slotted(before, special, after),
            _ if parts.len() == 1 => print_list(&special.arguments),
            _ => Err(special.start.mistake(
                "`:global()` must hold the whole selector; move the rest inside it, or leave it out: only a selector's last element is scoped",
            )),
        }
    }

    fn deep(
        &mut self,
        before: &[Part],
        deep: &Part,
        after: &[Part],
        outer: Nesting,
    ) -> Result<String, Mistake> {
        let (owner, combinator) = match before {
            [owner @ .., last] if last.kind == PartKind::Combinator => (owner, last.text.as_str()),
            _ => (before, " "),
        };
        let owner = match (owner, outer) {
            ([], Nesting::Open) => format!("&[{}]", self.attribute),
            ([], Nesting::Settled) => "&".into(),
            // Printing reports the other `:deep()`.
            _ if owner.iter().any(|part| uses(&part.arguments, PartKind::Deep)) => print(owner)?,
            _ => self.mark(owner, outer)?,
        };
        let after = print(after)?;
        join(&deep.arguments, |inner| {
            let combinator = match inner.first() {
                Some(first) if first.kind == PartKind::Combinator => "",
                _ => combinator,
            };
            Ok(format!("{owner}{combinator}{}{after}", print(inner)?))
        })
    }

    fn slotted(
        &mut self,
        before: &[Part],
        slotted: &Part,
        after: &[Part],
    ) -> Result<String, Mistake> {
        self.has_slotted = true;
        let mut scoper = Scoper { attribute: &format!("{}-s", self.attribute), has_slotted: true };
        let is_attached = before.last().is_some_and(|part| part.kind != PartKind::Combinator);
        let (before, after) = (print(before)?, print(after)?);
        join(&slotted.arguments, |inner| {
            let starts_with_tag = inner.first().is_some_and(|part| part.start.is_ident());
            let inner = scoper.mark(inner, Nesting::None)?;
            Ok(if is_attached && starts_with_tag {
                format!("{before}:is({inner}){after}")
            } else {
                format!("{before}{inner}{after}")
            })
        })
    }

    /// Adds the attribute after the last part that names an element, or else at the start.
    fn mark(&mut self, parts: &[Part], outer: Nesting) -> Result<String, Mistake> {
        let last = |kind| parts.iter().rposition(|part| part.kind == kind);
        let anchor = last(PartKind::Plain)
            .max(last(PartKind::Parent))
            .or_else(|| parts.iter().position(|part| part.kind == PartKind::Alternatives))
            .or_else(|| last(PartKind::Universal));
        let attribute = format!("[{}]", self.attribute);
        let Some(index) = anchor else {
            let is_relative = parts.first().is_some_and(|part| part.kind == PartKind::Combinator);
            let (combinator, rest) = parts.split_at(usize::from(is_relative));
            return Ok(print(combinator)? + &attribute + &print(rest)?);
        };
        let part = &parts[index];
        let marked = match part.kind {
            PartKind::Alternatives => {
                format!("{}{})", part.text, self.list(&part.arguments, outer)?)
            }
            PartKind::Parent if outer == Nesting::Settled => part.text.clone(),
            PartKind::Universal => attribute,
            _ => part.text.clone() + &attribute,
        };
        Ok(print(&parts[..index])? + &marked + &print(&parts[index + 1..])?)
    }
}

/// Whether all that the selector matches is reached through `:deep()`.
pub fn is_deep(selector: &[Part]) -> bool {
    selector.iter().any(|part| match part.kind {
        PartKind::Alternatives => part.arguments.iter().all(|inner| is_deep(inner)),
        kind => kind == PartKind::Deep,
    })
}

fn uses(selectors: &[Selector], kind: PartKind) -> bool {
    selectors.iter().flatten().any(|part| part.kind == kind || uses(&part.arguments, kind))
}

/// Writes selectors unscoped.
pub fn print_list(selectors: &[Selector]) -> Result<String, Mistake> {
    join(selectors, print)
}

fn print(parts: &[Part]) -> Result<String, Mistake> {
    let mut css = String::new();
    for part in parts {
        if matches!(part.kind, PartKind::Deep | PartKind::Slotted | PartKind::Global) {
            return Err(part.start.mistake(format!(
                "`{})` has no effect here; use it in `style scoped`, once in a selector, and outside other pseudo-classes",
                part.text
            )));
        }
        css += &part.text;
        if !part.arguments.is_empty() {
            css += &print_list(&part.arguments)?;
            css.push(')');
        }
    }
    Ok(css)
}

fn join(
    selectors: &[Selector],
    mut write: impl FnMut(&[Part]) -> Result<String, Mistake>,
) -> Result<String, Mistake> {
    let written: Result<Vec<_>, _> = selectors.iter().map(|selector| write(selector)).collect();
    Ok(written?.join(","))
}
