//! JavaScript's operators.

use super::{
    Cure, Habit, Habits, Position, expression_start, is_block, is_joint, is_lone, is_word,
};
use crate::rust::recover::is_punct;
use proc_macro2::{Delimiter, TokenTree};

pub(super) fn find(at: &Position, habits: Habits) -> Option<Habit> {
    let TokenTree::Punct(punct) = &at.rest[0] else { return None };
    match punct.as_char() {
        mark @ ('=' | '!') if at.has(1, "==") && is_joint(&at.rest[0]) && is_joint(&at.rest[1]) => {
            let cure = Cure::Replace(at.rest[..2].iter().cloned().collect());
            Habit::new(3, cure, format!("Rust has no `{mark}==`; write `{mark}=`"))
        }
        '=' if at.has(1, ">") => arrow(at),
        mark @ ('+' | '-') if is_joint(&at.rest[0]) => step(at, mark, habits.in_setup),
        '?' => question(at),
        '$' => dollar(at),
        _ => None,
    }
}

/// `count++`, `++count` and `count--`.
fn step(at: &Position, mark: char, in_setup: bool) -> Option<Habit> {
    let is_last = at.rest.get(2).is_none_or(|next| is_punct(next, ';') || is_punct(next, ','));
    if !is_punct(at.rest.get(1)?, mark) || mark == '-' && !is_last {
        return None;
    }
    let operand = if is_last { &at.before[expression_start(at.before)..] } else { &at.rest[2..] };
    let is_path = |token: &&TokenTree| matches!(token, TokenTree::Ident(_)) || is_punct(token, '.');
    let path: String = operand.iter().take_while(is_path).map(ToString::to_string).collect();
    let is_whole = !path.is_empty() && operand.iter().all(|token| is_path(&token) || !is_last);
    let path = if is_whole { &path } else { ".." };
    let mut message = format!("Rust has no `{mark}{mark}`; write `{path} {mark}= 1`");
    if in_setup && is_whole && !path.contains(".value") {
        message += &format!(", or for a ref `{path}.value {mark}= 1`");
    }
    Habit::new(2, Cure::Cut, message)
}

/// `a ? b : c` and `a ?? b`, neither of which can be Rust's `?`.
fn question(at: &Position) -> Option<Habit> {
    let starts_operand = |ahead: usize| match at.rest.get(ahead) {
        Some(word @ TokenTree::Ident(_)) => !is_word(word, &["as", "else", "Sized"]),
        token => matches!(token, Some(TokenTree::Literal(_))),
    };
    if at.has(1, "?") && starts_operand(2) {
        let message = "Rust has no `??`; give an `Option` a default with `.unwrap_or(default)`";
        return Habit::new(2, Cure::Cut, message);
    }
    let ends = |token: &TokenTree| {
        [';', ',', '|'].iter().any(|mark| is_punct(token, *mark)) || is_block(token)
    };
    let has_colon = (1..at.rest.len())
        .take_while(|&ahead| !ends(&at.rest[ahead]))
        .any(|ahead| is_lone(at.rest, ahead, ':'));
    let is_bound = at.rest.get(1).is_some_and(|next| is_word(next, &["Sized"]));
    let message = "Rust has no `a ? b : c`; write `if a { b } else { c }`";
    Habit::new(1, Cure::Cut, message).filter(|_| has_colon && !is_bound)
}

/// `(a) => b`, where no `match` can have an arm.
fn arrow(at: &Position) -> Option<Habit> {
    let (parameters, earlier) = at.before.split_last()?;
    let start =
        earlier.len() - usize::from(earlier.last().is_some_and(|last| is_word(last, &["async"])));
    let is_assigned = start > 0 && is_lone(earlier, start - 1, '=');
    let list = match parameters {
        _ if at.within == Some(Delimiter::Brace) && !is_assigned => return None,
        TokenTree::Group(group) if group.delimiter() == Delimiter::Parenthesis => {
            group.stream().to_string().replace(" ,", ",")
        }
        TokenTree::Ident(name) => name.to_string(),
        _ => return None,
    };
    Habit::new(2, Cure::Cut, format!("Rust has no `=>` functions; write the closure `|{list}| ..`"))
}

fn dollar(at: &Position) -> Option<Habit> {
    let name = at.word(1)?.to_string();
    let cure = match name.as_str() {
        "event" => "take the event as a closure's parameter: `{|event| ..}`",
        "emit" => "each event is a method of `emit`, as in `emit.saved(todo)`",
        "slots" | "attrs" => &format!("write `{name}`"),
        "props" => "each prop is a name of its own",
        "refs" => "make one with `element_ref()`, and give it to `ref={..}`",
        _ => return None,
    };
    Habit::new(2, Cure::Cut, format!("there is no `${name}`; {cure}"))
}
