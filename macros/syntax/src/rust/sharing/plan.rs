//! Decides what to do about each variable.

use super::uses::{Fate, Role, TemplateRole, TemplateUse, Use, Uses};
use proc_macro2::Ident;

/// What becomes of a `let mut` that a stored closure names.
#[derive(Clone, Copy, PartialEq)]
pub enum Mutability {
    Unchanged,
    /// One closure is all that still uses it, and takes it.
    Moved,
    /// Nothing writes it any more.
    Frozen,
    /// It goes in a cell, which each closure can write.
    Cell,
}

pub struct Sharing {
    pub name: Ident,
    pub mutability: Mutability,
    /// Closures take a handle in its place.
    pub is_shared: bool,
    /// The [statement](Use::statement) from which this holds, if not only in the template.
    pub since: Option<usize>,
    /// The template can name it.
    pub is_top_level: bool,
    /// Where the template shows it, though it is written later.
    pub stale_at: Option<Ident>,
}

pub struct Plan {
    /// By the number of the variable.
    pub variables: Vec<Sharing>,
    /// Whether each closure is `move`.
    pub moves: Vec<bool>,
}

impl Sharing {
    pub fn is_needed(&self) -> bool {
        self.is_shared || self.mutability != Mutability::Unchanged
    }
}

/// The uses of one variable, with their numbers.
struct UsesOf<'a> {
    script: Vec<(usize, &'a Use)>,
    template: Vec<&'a TemplateUse>,
}

struct Planner<'a> {
    uses: &'a Uses,
    of: Vec<UsesOf<'a>>,
    fates: Vec<Fate>,
    /// The closures that are used in several places, and so must be `Copy`.
    copied: Vec<bool>,
    plan: Plan,
}

impl Plan {
    /// `None` if nothing needs to change.
    pub fn new(uses: &Uses, template: &[TemplateUse]) -> Option<Self> {
        if uses.defines_macro {
            return None;
        }
        let mut planner = Planner::new(uses, template);
        // Only later code can use a variable, so what becomes of that is known first.
        let variables = (0..uses.variables.len()).rev();
        variables.clone().for_each(|variable| planner.follow_closure(variable));
        variables.clone().for_each(|variable| planner.settle_mutability(variable));
        planner.settle_moves();
        variables.for_each(|variable| planner.settle_sharing(variable));
        planner.plan.variables.iter().any(Sharing::is_needed).then_some(planner.plan)
    }
}

impl<'a> Planner<'a> {
    fn new(uses: &'a Uses, template: &'a [TemplateUse]) -> Self {
        let unused = || UsesOf { script: Vec::new(), template: Vec::new() };
        let mut of: Vec<_> = uses.variables.iter().map(|_| unused()).collect();
        uses.all.iter().enumerate().for_each(|found| of[found.1.variable].script.push(found));
        let last_named = |name: &Ident| {
            uses.top_level.iter().copied().rfind(|&it| uses.variables[it].name == *name)
        };
        for found in template {
            last_named(&found.name).into_iter().for_each(|it| of[it].template.push(found));
        }
        let variables = uses.variables.iter().map(|variable| Sharing {
            name: variable.name.clone(),
            mutability: Mutability::Unchanged,
            is_shared: false,
            since: None,
            is_top_level: false,
            stale_at: None,
        });
        let mut plan = Plan { variables: variables.collect(), moves: Vec::new() };
        for &variable in &uses.top_level {
            plan.variables[variable].is_top_level =
                last_named(&uses.variables[variable].name) == Some(variable);
        }
        let fates = uses.closures.iter().map(|closure| closure.fate).collect();
        Self { uses, of, fates, copied: vec![false; uses.closures.len()], plan }
    }

    /// What becomes of the code around a use.
    fn fate(&self, found: &Use) -> Fate {
        found.closures.iter().map(|&closure| self.fates[closure]).max().unwrap_or(Fate::Local)
    }

    /// A closure that a variable names shares the fate of the code that uses it.
    fn follow_closure(&mut self, variable: usize) {
        let Some(closure) = self.uses.variables[variable].closure else { return };
        let UsesOf { script, template } = &self.of[variable];
        let fate = script.iter().map(|(_, found)| self.fate(found).max(found.fate)).max();
        self.fates[closure] = match fate.unwrap_or(Fate::Local) {
            _ if !template.is_empty() => Fate::Repeated,
            Fate::Stored if script.len() > 1 || script[0].1.is_in_loop => Fate::Repeated,
            fate => fate,
        };
    }

    fn settle_mutability(&mut self, number: usize) {
        let (variable, UsesOf { script, template }) =
            (&self.uses.variables[number], &self.of[number]);
        let says_move = |&closure: &usize| self.uses.closures[closure].says_move;
        if !variable.can_be_shared
            || !variable.declaration.is_mut
            || variable.closure.as_ref().is_some_and(says_move)
        {
            return;
        }
        // The user's own `move` gives a closure its own copy.
        let is_stored = |found: &Use| {
            self.fate(found) > Fate::Local && !found.closures.first().is_some_and(says_move)
        };
        let in_template = |role| template.iter().find(|found| found.role == role);
        let first = script.iter().map(|found| found.1).find(|found| is_stored(found));
        if first.is_none()
            && in_template(TemplateRole::Write).or(in_template(TemplateRole::MayWrite)).is_none()
        {
            return;
        }
        let since = first.map(|first| first.statement);
        let later =
            || script.iter().map(|it| it.1).filter(|it| since.is_some_and(|at| it.statement >= at));
        let has = |role| later().any(|found| found.role == role);
        let is_written = has(Role::Write) || in_template(TemplateRole::Write).is_some();
        let may_be_written = has(Role::MayWrite) || in_template(TemplateRole::MayWrite).is_some();
        let is_sole = first.is_some_and(|first| {
            let is_called_by_name = self.uses.closures[first.closures[0]].variable.is_some();
            template.is_empty()
                && self.fate(first) == Fate::Stored
                && !first.is_in_loop
                && (!is_called_by_name || has(Role::Moved) || has(Role::Consumed))
                && later().all(|found| found.closures.first() == first.closures.first())
                && later().all(|found| self.may_move(found).eq(self.may_move(first)))
        });
        let shown = in_template(TemplateRole::Shown);
        let mutability = match () {
            _ if variable.closure.is_some() => Mutability::Frozen,
            _ if is_sole => Mutability::Moved,
            _ if is_written || may_be_written && shown.is_none() => Mutability::Cell,
            _ if first.is_none() => Mutability::Unchanged,
            _ => Mutability::Frozen,
        };
        let stale_at = shown.filter(|_| mutability == Mutability::Cell).map(|it| it.name.clone());
        let sharing = &mut self.plan.variables[number];
        (sharing.mutability, sharing.since, sharing.stale_at) = (mutability, since, stale_at);
    }

    fn may_move(&self, found: &'a Use) -> impl Iterator<Item = &'a usize> {
        let closures = &self.uses.closures;
        found.closures.iter().filter(|&&it| closures[it].may_move || closures[it].says_move)
    }

    fn settle_moves(&mut self) {
        let closures = &self.uses.closures;
        self.plan.moves = closures.iter().map(|it| it.says_move || it.may_move).collect();
        for found in &self.uses.all {
            let sharing = &self.plan.variables[found.variable];
            let is_settled = sharing.since.is_some_and(|since| found.statement >= since);
            if self.uses.variables[found.variable].declaration.is_mut && !is_settled {
                found.closures.iter().for_each(|&it| self.plan.moves[it] = closures[it].says_move);
            }
        }
    }

    /// The closures around a use, up to the last that takes the variable.
    fn takers(&self, found: &'a Use) -> &'a [usize] {
        let last = found.closures.iter().rposition(|&closure| self.plan.moves[closure]);
        &found.closures[..last.map_or(0, |last| last + 1)]
    }

    /// The later uses that can run too, and need some of the same value.
    fn rivals(&self, number: usize, found: &'a Use) -> impl Iterator<Item = &'a Use> {
        let can_follow = move |later: &usize| {
            let mut alternatives = self.uses.alternatives.iter();
            !alternatives.any(|(one, other)| one.contains(&number) && other.contains(later))
        };
        let overlaps = |later: &Use| later.fields.iter().zip(&found.fields).all(|(a, b)| a == b);
        (self.of[found.variable].script.iter())
            .filter(move |(at, later)| *at > number && overlaps(later) && can_follow(at))
            .map(|later| later.1)
    }

    /// Whether a closure takes the variable for this use, while something else needs it.
    fn is_contested(&self, number: usize, found: &'a Use) -> bool {
        let takers = self.takers(found);
        let Some((_, around)) = takers.split_last() else { return false };
        found.is_in_loop
            || !self.of[found.variable].template.is_empty()
            || around.iter().any(|&closure| self.fates[closure] == Fate::Repeated)
            || takers.iter().any(|&closure| self.copied[closure])
            || self.rivals(number, found).any(|later| !later.closures.starts_with(takers))
    }

    fn settle_sharing(&mut self, number: usize) {
        let (variable, UsesOf { script, template }) =
            (&self.uses.variables[number], &self.of[number]);
        let mutability = self.plan.variables[number].mutability;
        let is_frozen = mutability == Mutability::Frozen;
        let is_last = |at, found| template.is_empty() && self.rivals(at, found).next().is_none();
        if let Some(closure) = variable.closure {
            // Whether a closure is `Copy` is known too late to ask. It is if all that it takes is.
            self.copied[closure] = script.iter().any(|&(at, found)| {
                let is_again = found.is_in_loop || self.fate(found) == Fate::Repeated;
                self.is_contested(at, found)
                    || found.role == Role::Moved && (is_again || !is_last(at, found))
            });
            return;
        }
        if !variable.can_be_shared || variable.declaration.is_mut && !is_frozen {
            return;
        }
        let contested: Vec<_> = script.iter().filter(|it| self.is_contested(it.0, it.1)).collect();
        // Closures that take only fields may copy them, and leave the rest to be moved.
        let may_be_moved = || {
            let is_taken = |found: &Use| {
                matches!(found.role, Role::Moved | Role::Consumed)
                    || found.role == Role::MayWrite
                        && found.fields.is_empty()
                        && found.closures.is_empty()
            };
            script
                .iter()
                .any(|&(at, it)| is_taken(it) && is_last(at, it) && !self.is_contested(at, it))
        };
        let is_shared = contested.iter().any(|it| it.1.fields.is_empty())
            || !contested.is_empty() && !may_be_moved();
        let first = script.iter().find(|it| !self.takers(it.1).is_empty()).map(|it| it.1.statement);
        let sharing = &mut self.plan.variables[number];
        sharing.is_shared = is_shared;
        if !is_frozen {
            sharing.since = first;
        }
    }
}
