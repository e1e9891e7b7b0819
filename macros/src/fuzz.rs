//! The macros never panic or hang, whatever they are given.

use crate::{expand, limits, script};
use proc_macro2::{Group, TokenStream, TokenTree};

type Macro = fn(TokenStream) -> TokenStream;

const COMPONENTS: &[&str] = &[
    r#"pub Counter {
        props { label: String, step: i32 = 1, format: Option<fn(i32) -> String> }
        emits { changed(i32) }
        setup {
            let count = ref_(0);
            let add = || count.value += step.value;
            watch(count, |new, _| emit.changed(*new));
        }
        template {
            <button @click.stop={add} :class={ big: count > 9 }>{{ label }}: {{ count }}</button>
            <p v-if={count > 1}>Twice (or more)</p> <p v-else>"Don't stop."</p>
        }
    }"#,
    r#"List<T: Clone> where T: PartialEq {
        props { items: Vec<T> }
        slots { row(item: T, index: usize) }
        template {
            <ul><li v-for={(item, index) in items} :key={index}>
                <slot name="row" :item :index>none</slot>
            </li></ul>
        }
        style scoped { "li { color: red }" }
    }"#,
    r#"Form {
        models { text: String [upper] = "a" }
        expose { reset: fn() }
        setup { let reset = || text.value.clear(); }
        template {
            <input v-model.trim="text" ref={field} :[name]={v} v-bind={attrs} v-focus:a.b={1} />
            <ui::List::<u8> v-model:open={a.b[0]} @saved={|x: u8| n = x}>
                <template #row={item, index: i}>{{ item }}</template>
            </ui::List>
        }
    }"#,
];

const VIEW: &str = r#"<!-- note --> <component :is={if a { A } else { B }} v-show={on} />
    <svg v-once><a :style={[{ color: c }, s]} @keyup.enter={m.entry(k).or_default().push(1); save()?} /></svg>
    <pre v-pre>{{ raw }} &amp;</pre>"#;

const COMPOSABLE: &str = r#"async fn use_items(items: Ref<Vec<u8>>) {
    (a.value, b.value) = (1, items.value[0]);
    for item in &items.value { assert!(matches!(item, 1 | 2 if b.value > 0), "{item}"); }
    if let Some(last) = items.value.pop() { spawn(async { save(last).await }); }
}"#;

/// SplitMix64.
struct Random(u64);

impl Random {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let mixed = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((mixed ^ (mixed >> 31)) % limit as u64) as usize
    }
}

fn size(token: &TokenTree) -> usize {
    match token {
        TokenTree::Group(group) => 1 + group.stream().into_iter().map(|t| size(&t)).sum::<usize>(),
        _ => 1,
    }
}

/// Deletes, repeats or swaps one token. Each token, at any depth, is as likely as any other.
fn mutate(stream: TokenStream, random: &mut Random) -> TokenStream {
    let mut tokens: Vec<_> = stream.into_iter().collect();
    let (mut left, mut at) = (random.below(tokens.iter().map(size).sum::<usize>().max(1)), 0);
    while let Some(size) = tokens.get(at).map(size).filter(|&size| left >= size) {
        (left, at) = (left - size, at + 1);
    }
    match (tokens.get(at).cloned(), random.below(3)) {
        (None, _) => {}
        (Some(TokenTree::Group(group)), _) if left > 0 => {
            let mut mutated = Group::new(group.delimiter(), mutate(group.stream(), random));
            mutated.set_span(group.span());
            tokens[at] = mutated.into();
        }
        (_, 0) => drop(tokens.remove(at)),
        (Some(token), 1) => tokens.insert(at, token),
        _ => {
            let other = random.below(tokens.len());
            tokens.swap(at, other);
        }
    }
    tokens.into_iter().collect()
}

fn composable(item: TokenStream) -> TokenStream {
    script::composable(TokenStream::new(), item)
}

fn error_in(expansion: TokenStream) -> Option<String> {
    let text = expansion.to_string();
    Some(text.split_once("compile_error")?.1.chars().take(200).collect())
}

#[test]
fn ten_thousand_mutations_never_panic() {
    let components =
        COMPONENTS.iter().map(|source| (expand::component::components as Macro, *source));
    let inputs: Vec<(Macro, TokenStream)> = components
        .chain([(expand::view as Macro, VIEW), (composable as Macro, COMPOSABLE)])
        .map(|(expand, source)| (expand, source.parse().unwrap()))
        .collect();
    for (expand, input) in &inputs {
        assert_eq!(error_in(expand(input.clone())), None, "in {input}");
    }
    let mut random = Random(6);
    for round in 0..10_000 {
        let (expand, input) = &inputs[round % inputs.len()];
        let mutated =
            (0..=random.below(3)).fold(input.clone(), |input, _| mutate(input, &mut random));
        let outcome =
            std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| expand(mutated.clone())));
        assert!(outcome.is_ok(), "round {round} panicked on {mutated}");
    }
}

/// The error that a component with `section` gives, on a stack as large as rustc's.
fn error_of(section: String) -> Option<String> {
    let name = format!("{:.40} of {} bytes", section, section.len());
    let expand = move || {
        error_in(expand::component::components(format!("Deep {{ {section} }}").parse().unwrap()))
    };
    std::thread::Builder::new()
        .name(name)
        .stack_size(8 << 20)
        .spawn(expand)
        .unwrap()
        .join()
        .unwrap()
}

#[test]
fn nesting_is_fine_up_to_the_limit_and_an_error_past_it() {
    let shapes = [
        ("template { @ }", "<div>", "", "</div>"),
        ("template { @ }", "<div v-if={true}>", "", "</div>"),
        ("template { {{ @ }} }", "(", "1", ")"),
        ("setup { let x = @; }", "{", "1", "}"),
    ];
    for (section, open, inside, close) in shapes {
        let nested =
            |depth| section.replace('@', &(open.repeat(depth) + inside + &close.repeat(depth)));
        assert_eq!(error_of(nested(limits::DEPTH)), None, "{open}");
        for depth in [limits::DEPTH + 5, 2000] {
            assert!(error_of(nested(depth)).unwrap().contains("more than 256 deep"), "{open}");
        }
    }
}

#[test]
fn a_chain_is_fine_up_to_the_limit_and_an_error_past_it() {
    let shapes = [
        ("!", ""),
        ("", " + a"),
        ("", ".b"),
        ("", ".b()"),
        ("|| ", ""),
        ("return ", ""),
        ("if a {} else ", ""),
    ];
    for (before, after) in shapes {
        for section in ["template { {{ @ }} }", "setup { let x = @; }"] {
            let chain = |links| {
                section.replace('@', &(before.repeat(links) + "{ a }" + &after.repeat(links)))
            };
            assert_eq!(error_of(chain(limits::DEPTH)), None, "{before}{after}");
            // The longest of each kind that is let through must fit the stack.
            for links in [510, 1020] {
                assert!(error_of(chain(links)).is_none_or(|error| error.contains("more than 256")));
            }
            assert!(error_of(chain(5000)).unwrap().contains("more than 256"), "{before}{after}");
        }
    }
}

#[test]
fn a_type_is_fine_up_to_its_limit_and_an_error_past_it() {
    for (open, close) in [("(", ",)"), ("Vec<", ">"), ("Map<u8, ", ">"), ("& ", "")] {
        for section in ["props { x: @ }", "setup { let x = 1 as @; }"] {
            let nested =
                |depth| section.replace('@', &(open.repeat(depth) + "u8" + &close.repeat(depth)));
            assert_eq!(error_of(nested(limits::TYPE_DEPTH)), None, "{open}");
            assert!(
                error_of(nested(limits::DEPTH)).unwrap().contains("more than 64 deep"),
                "{open}"
            );
        }
    }
}
