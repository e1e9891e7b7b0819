use motet::{prelude::*, testing::mount};

/// A view of 20 nests of 50 elements, with `$inside` in the innermost of each.
macro_rules! nests {
    ([] $($nest:tt)*) => {
        nests!(@five $($nest)* $($nest)* $($nest)* $($nest)*)
    };
    ([$shown:ident $($rest:ident)*] $($inside:tt)*) => {
        nests!([$($rest)*]
            <div v-if={$shown}><div><div :title={$shown}><div><div>
                $($inside)*
            </div></div></div></div></div>
        )
    };
    (@five $($nests:tt)*) => {
        view! { $($nests)* $($nests)* $($nests)* $($nests)* $($nests)* }
    };
}

#[test]
fn a_thousand_elements_fifty_deep_build_at_the_default_recursion_limit() {
    let on = ref_(true);
    let page = mount(nests!([on on on on on on on on on on] "leaf"));
    assert_eq!(page.find_all("div").len(), 1000);
    assert_eq!(page.html().matches(&"</div>".repeat(50)).count(), 20);
}
