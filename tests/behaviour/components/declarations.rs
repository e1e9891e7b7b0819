//! What a declaration gives to a tag: its type, its `#[cfg]`, and the defaults of generics.

use motet::{prelude::*, testing::mount};
use std::{any::type_name, collections::BTreeSet};

component! {
    Chart {
        props {
            title: String = "none",
            values: Vec<f64> = Vec::new(),
            tags: Option<BTreeSet<u8>>,
            size: u32 = 9,
        }
        template { {{ format!("{title} {values:?} {tags:?} {size}") }} }
    }
}

#[test]
fn a_prop_gives_its_type_to_what_has_none() {
    let ticks = ref_(vec![2u8, 1]);
    let page = mount(view! {
        <Chart :title={"Load".into()} :values={ticks.iter().map(|it| f64::from(*it)).collect()}
            :tags={ticks.iter().copied().collect()} :size={ticks.iter().map(|it| u32::from(*it)).sum()} />
    });
    assert_eq!(page.text(), "Load [2.0, 1.0] Some({1, 2}) 3");
    ticks.set(vec![7]);
    page.flush();
    assert_eq!(page.text(), "Load [7.0] Some({7}) 7");
}

#[test]
fn default_is_that_of_the_declared_type() {
    let page = mount(view! {
        <Chart :title={Default::default()} :tags={Default::default()} :size={Default::default()} />
    });
    assert_eq!(page.html(), " [] None 0");
}

#[test]
fn a_value_with_a_type_of_its_own_is_still_converted() {
    let (text, small, name) = ("x", 4u8, ref_("Ada"));
    let page = mount(view! {
        <p><Chart :size={text.parse().ok()} :title={String::from("a b").split(' ').next().unwrap()} /></p>
        <p><Chart :size={text.parse().unwrap_or(5)} :title={name.into()} :id={"c".into()} /></p>
        <p><Chart :size={if small > 3 { small.into() } else { Default::default() }} /></p>
    });
    assert_eq!(page.html(), "<p>a [] None 9</p><p>Ada [] None 5</p><p>none [] None 4</p>");
    motet::testing::take_console();
}

#[test]
fn a_slot_gives_its_type_to_an_argument() {
    component! {
        Letters {
            slots { default(word: String) }
            template { <slot :word={['o', 'k'].iter().collect()} /> }
        }
    }
    assert_eq!(mount(view! { <Letters #default={word}>{{ word }}</Letters> }).text(), "ok");
}

component! {
    Label {
        props {
            #[cfg(any())]
            absent: NoSuchType,
            text: String,
            /// It has a type for each build.
            #[cfg(test)]
            size: u8 = 1,
            #[cfg(not(test))]
            size: String,
        }
        models { #[cfg(any())] lost: NoSuchType, #[cfg(all(test, not(any())))] open: bool }
        emits { #[cfg(any())] lost(NoSuchType), #[cfg(test)] picked(u8) }
        slots { #[cfg(any())] lost(item: NoSuchType), end(#[cfg(any())] item: u8, size: u8) }
        expose { #[cfg(any())] lost: u8 }
        setup { let pick = || { open.value = true; emit.picked(size.value); }; }
        template { <b @click={pick}>{{ text }}<slot name="end" :size /></b> }
    }

    AfterLabel { template { <Label text="after" /> } }
}

#[test]
fn a_declaration_exists_only_where_its_cfg_holds() {
    let (open, picked) = (ref_(false), ref_(0));
    let page = mount(view! {
        <Label text="Name" :size={2} v-model={open} @picked={|size| picked = size} #end={size}>{{ size }}</Label>
    });
    page.find("b").click();
    assert_eq!((page.text().as_str(), open.get(), picked.get()), ("Name2", true, 2));
    assert_eq!(mount(AfterLabel).text(), "after");
}

component! {
    Stars<const COUNT: usize = 5> {
        template { <template v-for={_ in 0..COUNT}>*</template> }
    }

    Kinds<A: Clone, B: Clone = char, C: Clone = (B, A), const N: usize = 2> {
        props { a: A, b: Option<Vec<B>>, c: Option<Vec<C>>, n: Option<[u8; N]> }
        template { {{ type_name::<(A, B, C)>() }}{{ N }} }
    }
}

#[test]
fn a_generic_parameter_that_nothing_settles_has_its_default() {
    assert_eq!(mount(view! { <Stars />/<Stars<2> /> }).text(), "*****/**");
    let text = |view: View| mount(view).text();
    assert_eq!(text(view! { <Kinds :a={true} /> }), "(bool, char, (char, bool))2");
    assert_eq!(text(view! { <Kinds :a={true} :b={Some(vec![1u8])} /> }), "(bool, u8, (u8, bool))2");
    assert_eq!(
        text(view! { <Kinds :a={true} :c={Some(vec![()])} :n={Some([0; 3])} /> }),
        "(bool, char, ())3"
    );
}

#[test]
fn a_component_of_the_users_may_be_called_transition() {
    component! {
        Transition { props { mode: String } template { <p>{{ mode }}</p> } }
    }
    let page = mount(view! { <Transition mode="out-in" /><Transition mode="fade" /> });
    assert_eq!(page.html(), "<p>out-in</p><p>fade</p>");
}

#[test]
fn a_component_of_the_users_may_be_called_router_link() {
    component! {
        RouterLink { props { to: String } template { {{ to }} } }
    }
    let id = ref_(2);
    let page = mount(view! { <RouterLink to="/a" /><RouterLink :to={format!("/{id}")} /> });
    assert_eq!(page.text(), "/a/2");
}
