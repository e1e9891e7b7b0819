//! In-place writes to a bound model add up within a tick.

use motet::{prelude::*, testing::mount};

component! {
    Tags {
        models { tags: Vec<u8> }
        template {
            <button id="push" @click={tags.push(1); tags.push(2)} />
            <button id="pop" @click={tags.pop()} />
            <button id="swap" @click={tags = vec![7]; tags.push(8)} />
            <input v-for={n in 3..5} type="checkbox" v-model={tags} :value={n} />
        }
    }

    Wrapped { models { tags: Vec<u8> } template { <Tags v-model={tags} /> } }
}

#[test]
fn edits_add_up_however_the_model_is_bound() {
    let tags = ref_(Vec::<u8>::new());
    for bound in [
        view! { <Tags v-model={tags} /> },
        view! { <Wrapped v-model:tags={tags} /> },
        view! { <Tags :tags @update:tags={|new| tags = new} /> },
    ] {
        tags.set(Vec::new());
        let page = mount(bound);
        page.find("#push").click();
        assert_eq!(tags.get(), [1, 2]);
        page.batch(|| page.find_all("#swap, input").iter().for_each(|control| control.click()));
        assert_eq!(tags.get(), [7, 8, 3, 4]);
    }
}

#[test]
fn an_edit_starts_from_what_a_sibling_or_the_parent_wrote_in_its_tick() {
    let tags = ref_(Vec::<u8>::new());
    let page = mount(view! { <p><Tags v-model={tags} /></p><div><Wrapped v-model={tags} /></div> });
    page.batch(|| ["p #push", "div #pop", "div #pop"].map(|button| page.find(button).click()));
    assert!(tags.get().is_empty());
    page.batch(|| {
        page.find("p #push").click();
        tags.update(|tags| tags.push(9));
        page.find("p #push").click();
    });
    assert_eq!(tags.get(), [1, 2, 9, 1, 2]);
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Span {
    from: u32,
    to: u32,
}

#[test]
fn writes_to_a_models_fields_add_up() {
    component! {
        Ends { models { from: u32, to: u32 } template { <a @click={from += 1; from += 1; to = 5} /> } }
        Preset {
            models { span: Span }
            template {
                <button @click={span.from = 3; span.to = 9} />
                <Ends v-model:from={span.from} v-model:to={span.to} />
            }
        }
    }
    let span = ref_(Span::default());
    let page = mount(view! { <Preset v-model={span} /> });
    page.find("button").click();
    assert_eq!(span.get(), Span { from: 3, to: 9 });
    page.find("a").click();
    assert_eq!(span.get(), Span { from: 5, to: 5 });
}

#[test]
fn a_read_gives_the_parents_value_and_a_refused_edit_is_forgotten_at_the_flush() {
    component! {
        Adder {
            models { tags: Vec<u8> }
            emits { counted(usize) }
            setup {
                let count = computed(|| tags.value.len());
                let add = || {
                    tags.value.push(1);
                    tags.update(|tags| tags.push(2));
                    emit.counted(tags.value.len() + count.value);
                };
            }
            template { <button @click={add} /> }
        }
    }
    let (asked, counts) = (ref_(Vec::new()), ref_(Vec::new()));
    let page = mount(view! {
        <Adder :tags={Vec::new()} @update:tags={|new| asked.push(new)} @counted={|n| counts.push(n)} />
    });
    (0..2).for_each(|_| page.find("button").click());
    assert_eq!(asked.get(), [vec![1], vec![1, 2], vec![1], vec![1, 2]]);
    assert_eq!(counts.get(), [0, 0]);
}
