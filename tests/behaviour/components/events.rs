use motet::{
    prelude::*,
    testing::{mount, spy},
};

/// It has no `Clone`.
#[derive(Debug, PartialEq)]
struct Draft(String);

component! {
    Editor {
        emits { saved(Draft, revision: u32), closed() }
        setup { let save = || emit.saved(Draft("text".into()), 2); }
        template { <button @click={save} /><a @click={emit.closed()} /> }
    }
}

#[test]
fn a_payload_moves_to_the_listener() {
    let (saved, closed) = (spy(), ref_(0));
    let page = mount(view! { <Editor @saved={saved} @closed.once={closed += 1} /> });
    page.find("button").click();
    page.find("a").click();
    page.find("a").click();
    assert_eq!((saved.take(), closed.get()), (vec![(Draft("text".into()), 2)], 1));
}

#[test]
fn a_closure_may_take_the_start_of_the_payload() {
    let text = ref_(String::new());
    let page = mount(view! { <Editor @saved={|draft| text = draft.0} /> });
    page.find("button").click();
    assert_eq!(text.get(), "text");
}

component! {
    Field {
        models { text: String [upper], open: bool = true }
        setup {
            let write = ||
                text.value = if modifiers.text.upper { " HI " } else { " hi " }.to_owned();
        }
        template { <button @click={write(); open = !open}>{{ text }}:{{ open }}</button> }
    }
}

#[derive(Clone, Default, PartialEq)]
struct Form {
    name: String,
    shown: bool,
}

#[test]
fn models_bind_to_paths_with_modifiers() {
    let form = ref_(Form::default());
    let page = mount(view! { <Field v-model.upper.trim={form.name} v-model:open={form.shown} /> });
    assert_eq!(page.text(), ":false");
    page.find("button").click();
    assert_eq!(page.text(), "HI:true");
    assert_eq!(form.get().name, "HI");
}

#[test]
fn an_unbound_model_is_local_and_still_emits() {
    let seen = ref_(String::new());
    let page = mount(view! { <Field @update:text={|text| seen = text} /> });
    page.find("button").click();
    assert_eq!((page.text().as_str(), seen.get().as_str()), (" hi :false", " hi "));
}

component! {
    Tally {
        expose { count: ReadRef<i32>, add: fn(i32), unit: String }
        setup {
            let count = ref_(0);
            let add = |amount| count.value += amount;
            let unit = String::from("kg");
        }
        template { <i @click={add(1)}>{{ count }}{{ unit }}</i> }
    }
}

#[test]
fn a_parent_reaches_what_is_exposed() {
    let (one, all) = (component_ref::<Tally>(), component_refs::<Tally>());
    let rows = ref_(2);
    let page = mount(view! {
        <Tally ref={one} />
        <Tally v-for={_ in 0..rows} ref={all} />
        <button @click={one.unwrap().add(5); rows = 1} />
    });
    assert_eq!(all.get().len(), 2);
    page.find("button").click();
    assert_eq!(page.text(), "5kg0kg");
    assert_eq!(
        (one.get().unwrap().count.get(), all.get()[0].unit.as_str(), all.get().len()),
        (5, "kg", 1)
    );
    page.unmount();
    assert!(one.get().is_none());
}
