//! The macros never panic or hang, whatever they are given.

mod nesting;
mod samples;

use fuzz::Random;
use proc_macro2::{Group, TokenStream, TokenTree};
use std::fmt;

type Macro = fn(TokenStream) -> TokenStream;

struct Input(TokenStream);

impl fmt::Debug for Input {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", self.0)
    }
}

fn size(token: &TokenTree) -> usize {
    match token {
        TokenTree::Group(group) => 1 + group.stream().into_iter().map(|t| size(&t)).sum::<usize>(),
        _ => 1,
    }
}

/// Deletes, repeats, swaps, replaces or adds a token. Each token, at any depth, is as likely as any other.
fn mutate(stream: TokenStream, pieces: &[&str], random: &mut Random) -> TokenStream {
    let mut tokens: Vec<_> = stream.into_iter().collect();
    let (mut left, mut at) = (random.below(tokens.iter().map(size).sum::<usize>().max(1)), 0);
    while let Some(size) = tokens.get(at).map(size).filter(|&size| left >= size) {
        (left, at) = (left - size, at + 1);
    }
    match (tokens.get(at).cloned(), random.below(5)) {
        (None, _) => {}
        (Some(TokenTree::Group(group)), _) if left > 0 => {
            let mut mutated = Group::new(group.delimiter(), mutate(group.stream(), pieces, random));
            mutated.set_span(group.span());
            tokens[at] = mutated.into();
        }
        (_, 0) => drop(tokens.remove(at)),
        (Some(token), 1) => tokens.insert(at, token),
        (_, kind @ (2 | 3)) => {
            let piece: TokenStream = random.pick(pieces).parse().unwrap();
            tokens.splice(at..at + kind - 2, piece);
        }
        _ => {
            let other = random.below(tokens.len());
            tokens.swap(at, other);
        }
    }
    tokens.into_iter().collect()
}

fn error_in(expansion: TokenStream) -> Option<String> {
    let text = expansion.to_string();
    Some(text.split_once("compile_error")?.1.chars().take(200).collect())
}

/// Damage to the text reaches into strings; damage to the tokens leaves their spans out of order.
fn never_panics(rounds: u64, samples: &[(Macro, &str)]) {
    for (expand, source) in samples {
        assert_eq!(error_in(expand(source.parse().unwrap())), None, "in {source}");
    }
    let pieces: Vec<_> = samples::PIECES.split_whitespace().collect();
    let generate = |random: &mut Random| {
        // Or the text of every round would be kept.
        proc_macro2::extra::invalidate_current_thread_spans();
        let (expand, source) = random.pick(samples);
        let retyped = (random.below(2) == 0).then(|| random.mutate(source, &pieces).parse().ok());
        let input = retyped.flatten().unwrap_or_else(|| {
            let whole = source.parse().unwrap();
            (0..=random.below(4)).fold(whole, |input, _| mutate(input, &pieces, random))
        });
        (expand, Input(input))
    };
    fuzz::check(rounds, generate, |(expand, input)| drop(expand(input.0.clone())));
}

#[test]
fn fuzz_components_and_templates() {
    let components = samples::COMPONENTS.iter();
    let components = components.map(|source| (crate::components as Macro, *source));
    never_panics(500, &Vec::from_iter(components.chain([(crate::view as Macro, samples::VIEW)])));
}

#[test]
fn fuzz_route_tables() {
    never_panics(300, &[(crate::routes, samples::ROUTES)]);
}

#[test]
fn fuzz_composables_stores_and_reactive_structs() {
    never_panics(
        300,
        &[
            (|item| crate::composable(TokenStream::new(), item), samples::COMPOSABLE),
            (|item| crate::store(TokenStream::new(), item), samples::STORE),
            (crate::reactive, samples::STRUCT),
        ],
    );
}
