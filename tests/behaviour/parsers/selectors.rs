use fuzz::Random;
use motet::{
    host::{Method, Value},
    prelude::*,
    testing::mount,
};

/// Set apart by `~~`.
const PIECES: &str = "a~~p~~*~~#b~~.c~~ ~~ ~~>~~+~~ ~ ~~,~~[~~]~~[title~~=~~|=~~^=~~*=~~\"~~'~~ i~~(~~)~~:~~\\~~é~~-~~\
    n~~2~~2147483647~~-2147483648~~:not(~~:is(~~:nth-child(~~:nth-last-of-type(~~:only-child~~:empty";
const VALID: [&str; 3] = [
    "div > p.c:not(#b, [title^='é' i]) a",
    "p:nth-child(-2n+3) ~ input:checked, :is(a + a):last-of-type",
    "[title|=a]:nth-last-of-type(odd)",
];

#[test]
fn fuzz_a_selector_is_refused_or_is_the_opposite_of_its_negation() {
    let page = mount(view! {
        <div><p id="b" title="a-b" /><p class="c" title="É"><a /><a>a</a></p><input checked /></div>
    });
    let elements: Vec<_> = page.find_all("*").iter().map(|it| it.element()).collect();
    let pieces: Vec<_> = PIECES.split("~~").collect();
    let generate = |random: &mut Random| match random.below(6) {
        sample @ 0..3 => random.mutate(VALID[sample], &pieces),
        _ => random.text(&pieces, 6),
    };
    let matches = |element: &Element, selector: &str| {
        let answer = element.call(Method::MATCHES, &[selector.into()]);
        (!matches!(answer, Value::Thrown(_))).then(|| answer.is_true())
    };
    assert!(VALID.iter().all(|selector| matches(&elements[0], selector).is_some()));
    fuzz::check(3000, generate, |selector| {
        for element in &elements {
            let Some(answer) = matches(element, selector) else { return };
            // A backslash at the end would escape the bracket.
            if !selector.ends_with('\\') {
                assert_eq!(matches(element, &format!(":not({selector})")), Some(!answer));
            }
        }
    });
}
