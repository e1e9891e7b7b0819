//! Whatever the macros are given, they never panic or hang, and the check alone finds every error.

mod nesting;
mod samples;

use fuzz::Random;
use motet_compiler as compiler;
use motet_syntax::{self as syntax, Checked};
use proc_macro2::{Group, TokenStream, TokenTree};
use std::{collections::BTreeSet, fmt};

type Macro = fn(TokenStream) -> TokenStream;

/// Expands, and asserts that the expansion has the check's errors and no others.
fn expanded<T>(checked: Checked<T>, expand: fn(Checked<T>) -> TokenStream) -> TokenStream {
    let found: BTreeSet<_> = checked.errors.iter().map(ToString::to_string).collect();
    let expansion = expand(checked);
    assert_eq!(errors_in(expansion.clone()), found);
    expansion
}

const COMPONENTS: Macro = |input| expanded(syntax::components(input, None), compiler::components);
const VIEW: Macro = |input| expanded(syntax::view(input), compiler::view);
const ROUTES: Macro = |input| expanded(syntax::routes(input), compiler::routes);
const REACTIVE: Macro = |input| expanded(syntax::reactive(input), compiler::reactive);
const STORE: Macro = |item| expanded(syntax::store(TokenStream::new(), item), compiler::store);
const COMPOSABLE: Macro =
    |item| expanded(syntax::composable(TokenStream::new(), item), compiler::composable);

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

/// The message of each `compile_error!`.
fn errors_in(expansion: TokenStream) -> BTreeSet<String> {
    let (mut errors, mut streams) = (BTreeSet::new(), vec![expansion]);
    while let Some(stream) = streams.pop() {
        let tokens: Vec<_> = stream.into_iter().collect();
        for (at, token) in tokens.iter().enumerate() {
            let TokenTree::Group(group) = token else { continue };
            match &tokens[..at] {
                [.., TokenTree::Ident(name), _] if name == "compile_error" => {
                    errors.insert(syn::parse2::<syn::LitStr>(group.stream()).unwrap().value());
                }
                _ => streams.push(group.stream()),
            }
        }
    }
    errors
}

/// Damage to the text reaches into strings; damage to the tokens leaves their spans out of order.
fn never_panics(rounds: u64, samples: &[(Macro, &str)]) {
    for (expand, source) in samples {
        assert_eq!(errors_in(expand(source.parse().unwrap())), BTreeSet::new(), "in {source}");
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
    let components = components.map(|source| (COMPONENTS, *source));
    never_panics(500, &Vec::from_iter(components.chain([(VIEW, samples::VIEW)])));
}

#[test]
fn fuzz_route_tables() {
    never_panics(300, &[(ROUTES, samples::ROUTES)]);
}

#[test]
fn fuzz_composables_stores_and_reactive_structs() {
    never_panics(
        300,
        &[(COMPOSABLE, samples::COMPOSABLE), (STORE, samples::STORE), (REACTIVE, samples::STRUCT)],
    );
}
