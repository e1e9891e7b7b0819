use super::*;
use motet::{
    store::store_plugin,
    testing::{live_nodes, mount, with_setup, with_setup_in},
};

component! {
    Shelf {
        setup { let basket = use_basket(); }
        template {
            <button id="add" @click={basket.add("tea", 2)}>Add</button>
            <button id="clear" @click={basket.clear()}>Clear</button>
            <button id="named" @click={basket.start_over}>Again</button>
            <input v-model={basket.coupon} />
        }
    }
}

component! {
    Summary {
        setup { let Basket { count, lines, has, .. } = use_basket(); }
        template {
            <p>{{ count }}</p>
            <i v-for={line in lines}>{{ line.name }}</i>
            <b v-if={has("tea")}>!</b>
        }
    }
}

#[test]
fn components_share_state_getters_and_actions() {
    let page = mount(view! { <Shelf /> <Summary /> });
    for emptier in ["#clear", "#named"] {
        page.find("#add").click();
        assert_eq!((page.find("p").text(), page.find("i").text()), ("2".into(), "tea".into()));
        assert!(page.exists("b"));
        page.find(emptier).click();
        assert_eq!(page.find("p").text(), "0");
        assert!(!page.exists("b"));
    }
    assert_eq!(page.find("input").value(), "");
}

#[test]
fn each_app_has_its_own_and_frees_it() {
    let before = live_nodes();
    let [first, second] = [(); 2].map(|()| mount(view! { <Shelf /> <Summary /> }));
    first.find("#add").click();
    assert_eq!((first.find("p").text(), second.find("p").text()), ("2".into(), "0".into()));
    drop((first, second));
    assert_eq!(live_nodes(), before);
}

#[test]
fn a_store_outlives_the_component_that_first_used_it() {
    let is_shopping = ref_(true);
    let page = mount(view! { <Shelf v-if={is_shopping} /> <Summary v-else /> });
    page.find("#add").click();
    is_shopping.set(false);
    page.flush();
    assert_eq!(page.find("p").text(), "2");
}

#[test]
fn it_is_reached_from_a_handler() {
    let page = mount(view! { <a @click={use_basket().add("jam", 1)} /> <Summary /> });
    page.find("a").click();
    assert_eq!(page.find("i").text(), "jam");
}

#[test]
fn stores_use_each_other() {
    let ((basket, account), _page) = with_setup(|| (use_basket(), use_account()));
    basket.add("tea", 3);
    assert_eq!(account.greeting.get(), "3 items");
}

#[store]
fn use_endless() -> Endless {
    let again: bool = use_endless().again;
    Endless { again }
}

#[test]
#[should_panic(expected = "`Endless` was used during its own setup")]
fn a_cycle_of_setups_is_named() {
    with_setup(use_endless);
}

#[test]
#[should_panic(expected = "`Basket` was used outside an app")]
fn there_is_no_store_outside_an_app() {
    use_basket();
}

#[derive(Clone, Debug, PartialEq, Reactive)]
struct Task {
    is_done: bool,
}

static OWNER: InjectionKey<&str> = InjectionKey::new("owner");

#[store]
fn use_tasks() -> Tasks {
    let owner: &'static str = inject_or(&OWNER, "nobody");
    let tasks: ReactiveVec<Task> = reactive(vec![Task { is_done: false }]);
    let edits = ref_(0);
    let add = || -> u32 {
        tasks.push(Task { is_done: false });
        edits.value += 1;
        edits.value
    };
    Tasks { owner, tasks, add }
}

#[test]
fn reset_restores_reactive_and_hidden_state() {
    let (store, _page) = with_setup_in(|app| app.provide(&OWNER, "Ada"), use_tasks);
    store.tasks.at(0).is_done.set(true);
    assert_eq!((store.add(), store.add(), store.owner), (1, 2, "Ada"));
    store.reset();
    assert_eq!(store.tasks.get(), [Task { is_done: false }]);
    assert_eq!(store.add(), 1);
}

#[test]
fn a_plugin_meets_each_store_once_and_can_edit_its_json() {
    let met = ref_(Vec::new());
    let plugin = store_plugin(move |store| {
        let names: Vec<_> = store.state().iter().map(|field| field.name()).collect();
        met.update(|met| met.push(format!("{} {}", store.name(), names.join(","))));
        if store.downcast::<Basket>().is_some() {
            store.state()[1].set_json(&"TEN".into())?;
            assert!(store.state()[1].set_json(&1.into()).is_err());
            assert!(store.state()[2].to_json().is_err());
        }
        Ok(())
    });
    let (basket, _page) = with_setup_in(|app| app.plugin(plugin), || [use_basket(), use_basket()]);
    assert_eq!(met.get(), ["Account name", "Basket lines,coupon,is_paying"]);
    assert_eq!(basket[1].coupon.get(), "TEN");
}
