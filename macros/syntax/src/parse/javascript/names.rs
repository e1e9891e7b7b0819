//! JavaScript's keywords, and Vue's names as JavaScript spells them.

use super::{Cure, Habit, Habits, Position, is_block, is_lone, is_word, renamed};
use crate::{diagnostics::stand_in, rust::recover::is_punct};
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use quote::quote;

const CAMEL_CASE: &str = "onBeforeMount onMounted onBeforeUpdate onUpdated onBeforeUnmount \
    onUnmounted onActivated onDeactivated onErrorCaptured onRenderTracked onRenderTriggered \
    onScopeDispose onWatcherCleanup watchEffect watchPostEffect watchSyncEffect nextTick \
    effectScope customRef toRef toValue";

/// The names of JavaScript that a component's `body` never declares, nor uses as a Rust value.
pub fn undeclared(body: &TokenStream) -> Vec<&'static str> {
    fn rule_out(code: TokenStream, names: &mut Vec<&'static str>) {
        let tokens: Vec<_> = code.into_iter().collect();
        for (position, token) in tokens.iter().enumerate() {
            let (before, next) = (&tokens[..position], tokens.get(position + 1));
            let is_followed_by = |mark| next.is_some_and(|next| is_punct(next, mark));
            let is_declared =
                || before.last().is_some_and(|last| is_word(last, &["let", "mut", "fn"]));
            match token {
                TokenTree::Group(group) => rule_out(group.stream(), names),
                TokenTree::Ident(word) => {
                    let word = word.to_string();
                    let stays = match word.as_str() {
                        "null" | "undefined" | "emit" => !is_declared() && !is_followed_by(':'),
                        "this" | "props" | "console" => is_followed_by('.'),
                        _ => true,
                    };
                    if !stays {
                        names.retain(|name| *name != word);
                    }
                }
                _ => {}
            }
        }
    }
    let mut names = vec!["this", "props", "console", "null", "undefined", "emit"];
    for token in body.clone() {
        if let TokenTree::Group(section) = token {
            rule_out(section.stream(), &mut names);
        }
    }
    names
}

pub(super) fn find(at: &Position, habits: Habits) -> Option<Habit> {
    let word = at.word(0)?.to_string();
    let is_member = at.follows('.')
        || at.before.last().is_some_and(|last| is_word(last, &["fn"]))
        || at.follows(':') && !is_lone(at.before, at.before.len() - 1, ':');
    let arguments = at.group(1, Delimiter::Parenthesis);
    match word.as_str() {
        _ if is_member => None,
        "ref" if arguments.is_some() || at.has(1, "::<") => {
            Habit::new(1, renamed(at, "ref_"), "`ref` is a keyword in Rust; write `ref_(..)`")
        }
        "const" | "var" if at.starts_statement() && is_lone(at.rest, 2, '=') && !at.has(1, ".") => {
            let message = format!("a variable is declared with `let`, not with `{word}`");
            Habit::new(1, renamed(at, "let"), message)
        }
        "function" if at.group(2, Delimiter::Parenthesis).is_some() => function(at, at.word(1)?),
        "await" => Habit::new(1, Cure::Cut, "in Rust, `await` comes last: write `future.await`"),
        "return" if habits.in_setup && at.within.is_none() && at.starts_statement() => {
            let object = at.group(1, Delimiter::Brace)?.stream().to_string();
            let message = "`setup` has nothing to `return`, as the template sees all of its \
                           bindings; remove this";
            let cure = Cure::Restate(2, TokenStream::new());
            Habit::new(1, cure, message).filter(|_| !object.contains('(') || object.contains(" :"))
        }
        "emit" if habits.undeclared.contains(&"emit") => emit_by_name(arguments?),
        _ if arguments.is_some() => call(at, &word),
        name if habits.undeclared.contains(&name) => global(at, name, habits.in_setup),
        _ => None,
    }
}

fn function(at: &Position, name: &Ident) -> Option<Habit> {
    let message = format!("Rust has no `function`; write the closure `let {name} = || ..;`");
    let closure = stand_in(&syn::Error::new(at.span(), &message));
    let length = 3 + usize::from(at.rest.get(3).is_some_and(is_block));
    let cure = Cure::Restate(length, quote!(let #name = #closure;));
    Habit::new(1, cure, message).filter(|_| at.starts_statement() && !is_word(&at.rest[1], &["as"]))
}

fn emit_by_name(arguments: &Group) -> Option<Habit> {
    let event: syn::LitStr = syn::parse2(arguments.stream().into_iter().take(1).collect()).ok()?;
    let method = event.value().replace(['-', ':'], "_");
    Habit::new(1, Cure::Cut, format!("each event is a method of `emit`; write `emit.{method}(..)`"))
}

fn call(at: &Position, function: &str) -> Option<Habit> {
    if !function.contains(char::is_uppercase) {
        return None;
    }
    if CAMEL_CASE.split_whitespace().any(|name| name == function) {
        let lower = |letter: char| {
            letter.is_uppercase().then_some('_').into_iter().chain([letter.to_ascii_lowercase()])
        };
        let name: String = function.chars().flat_map(lower).collect();
        return Habit::new(
            1,
            renamed(at, &name),
            format!("`{function}` is spelt `{name}` in Rust"),
        );
    }
    let section = match function {
        "defineProps" => "props { title: String }",
        "defineEmits" => "emits { saved(u32) }",
        "defineModel" => "models { text: String }",
        "defineSlots" => "slots { row(item: Todo) }",
        "defineExpose" => "expose { count: Ref<u32> }",
        _ => return None,
    };
    let message = format!("there is no `{function}`; write a section beside `setup`: `{section}`");
    Habit::new(1, Cure::Cut, message)
}

fn global(at: &Position, name: &str, in_setup: bool) -> Option<Habit> {
    let member = at.word(2).filter(|_| at.has(1, "."));
    let message = match name {
        "null" | "undefined" if at.has(1, "!") => return None,
        "null" | "undefined" => format!("Rust has no `{name}`; use an `Option`, and write `None`"),
        "console"
            if ["log", "warn", "error"]
                .iter()
                .any(|method| member.is_some_and(|m| m == method)) =>
        {
            "there is no `console`; use `println!` in tests, and a logging crate in the browser"
                .into()
        }
        "console" => return None,
        _ => {
            let (member, suffix) =
                (member?, if in_setup { ", with `.value` if it is a ref" } else { "" });
            format!("there is no `{name}`; write `{member}` alone{suffix}")
        }
    };
    Habit::new(1, Cure::Cut, message)
}
