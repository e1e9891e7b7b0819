use motet::{
    prelude::*,
    testing::{mount, take_console},
};

component! {
    Table<T: Clone + PartialEq> {
        props { rows: Vec<T> }
        slots { row(item: T, index: usize, remove: fn()) }
        emits { removed(usize) }
        template {
            <h1 v-if={slots.title}><slot name="title" /></h1>
            <p v-for={(item, index) in rows}>
                <slot name="row" :item :index :remove={|| emit.removed(index)}>?</slot>
            </p>
        }
    }

    Names {
        props { names: Vec<String> }
        slots { name(text: String) }
        template {
            <Table :rows={names}>
                <template #row={item}><slot name="name" :text={item}>no name</slot></template>
            </Table>
        }
    }
}

#[test]
fn arguments_bind_by_name() {
    let rows = ref_(vec!['a', 'b']);
    let page = mount(view! {
        <Table :rows @removed={|index| { rows.remove(index); }}>
            <template #title>Letters</template>
            <template #row={index, remove, item: letter}><a
                @click={remove}>{{ index }}{{ letter }}</a></template>
        </Table>
    });
    assert_eq!(page.html(), "<h1>Letters</h1><p><a>0a</a></p><p><a>1b</a></p>");
    page.find("a").click();
    assert_eq!(page.html(), "<h1>Letters</h1><p><a>0b</a></p>");
}

#[test]
fn a_slot_is_forwarded_with_its_own_fallback() {
    let page = mount(view! {
        <Names :names={vec!["Ada".to_owned()]} #name={text}>{{ text.len() }}</Names>
        <Names :names={vec!["Bob".to_owned()]} />
    });
    assert_eq!(page.html(), "<p>3</p><p>no name</p>");
}

component! {
    Frame { template { <div><slot /></div> } }

    Twice {
        setup {
            let on = ref_(true);
            let word = String::from("w");
        }
        template {
            <button @click={on = !on} />
            <template v-if={on}>
                <Frame v-for={n in 0..2} :key={n}>{{ word }}<slot />{{ word }}<slot /></Frame>
            </template>
        }
    }
}

#[test]
fn a_slot_and_a_string_serve_any_number_of_closures() {
    let page = mount(view! { <Twice>s</Twice> });
    assert_eq!(page.text(), "wswswsws");
    page.find("button").click();
    assert_eq!(page.text(), "");
    page.find("button").click();
    assert_eq!(page.text(), "wswswsws");
}

#[test]
fn a_slot_that_is_named_at_run_time_is_checked_then() {
    let name = ref_("default");
    let page = mount(
        view! { <Frame><template #[name]>here</template></Frame><a @click={name = "side"} /> },
    );
    assert_eq!(page.text(), "here");
    page.find("a").click();
    assert_eq!(page.text(), "");
    assert_eq!(take_console(), ["motet: `<Frame>` has no slot `side`"]);
}
