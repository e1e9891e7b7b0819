//! A handle that is still held stays readable, and is freed with its last holder.

use super::*;
use std::collections::{BTreeMap, HashMap, HashSet, VecDeque};

fn users() -> ReactiveVec<User> {
    reactive(vec![user(1, "Ada")])
}

/// Has Ada leave, and checks that she is held until `release` is called.
#[track_caller]
fn assert_held(users: ReactiveVec<User>, release: impl FnOnce()) {
    let ada = users.at(0);
    for name in ["Grace", "Alan"] {
        users.set(vec![user(2, name)]);
        flush();
    }
    assert_eq!(ada.name.try_get().as_deref(), Some("Ada"));
    release();
    flush();
    assert_eq!(ada.name.try_get(), None);
}

#[derive(Clone, PartialEq, Reactive)]
struct Selection {
    label: Label,
    picked: Option<UserRefs>,
}

#[derive(Clone, PartialEq)]
struct Label;

#[test]
#[composable]
fn a_ref_holds_an_item_directly_and_in_containers() {
    macro_rules! in_each {
        ($($ada:ident => $held:expr;)*) => {$({
            #[composable]
            fn check() {
                let (users, holder) = (users(), ref_(None));
                let $ada = users.at(0);
                holder.value = Some($held);
                assert_held(users, || holder.value = None);
            }
            leaving_nothing(check);
        })*};
    }
    in_each! {
        ada => ada;
        ada => ada.name;
        ada => vec![(1, String::new(), ada)];
        ada => [Box::new(ada)];
        ada => VecDeque::from([ada]);
        ada => HashSet::from([ada]);
        ada => BTreeMap::from([(1, ada)]);
        ada => HashMap::from([(1, vec![ada])]);
        ada => Selection { label: Label, picked: Some(ada) };
    }
}

#[test]
#[composable]
fn a_map_holds_its_keys() {
    let (users, counts) = (users(), ref_(HashMap::new()));
    *counts.value.entry(users.at(0)).or_default() += 1;
    assert_eq!(counts.value.values().sum::<u32>(), 1);
    assert_held(users, || counts.value.clear());
}

/// Refs that no macro has seen being made.
struct Plain {
    one: Ref<Option<UserRefs>>,
    many: Ref<Vec<UserRefs>>,
}

impl Plain {
    fn new() -> Self {
        Self { one: Ref::default(), many: Ref::default() }
    }
}

#[test]
#[composable]
fn each_way_to_write_in_a_script_holds() {
    let (users, plain) = (users(), Plain::new());
    plain.one.value = users.first();
    assert_held(users, || plain.one.set(None));

    let (users, plain) = (self::users(), Plain::new());
    plain.one.set(users.first());
    assert_held(users, || plain.one.set(None));

    let (users, plain) = (self::users(), Plain::new());
    plain.many.value.push(users.at(0));
    assert_held(users, || plain.many.value.clear());

    let (users, plain) = (self::users(), Plain::new());
    plain.many.update(|many| many.extend(users));
    assert_held(users, || plain.many.update_untracked(Vec::clear));

    let users = self::users();
    let first = ref_(users.first());
    assert_held(users, || first.value = None);
}

#[test]
fn each_way_to_write_in_a_template_holds() {
    component! {
        Picker {
            props { users: ReactiveVec<User> }
            models { picked: Vec<UserRefs> }
            template { <input v-for={user in users} type="checkbox" :value={user} v-model={picked}> }
        }
    }
    type Form = fn(ReactiveVec<User>, Ref<Option<UserRefs>>, Ref<Vec<UserRefs>>) -> View;
    let views: [Form; 3] = [
        |users, one, _| view! { <input v-for={user in users} @click={one = Some(user)}> },
        |users, _, many| view! { <input v-for={user in users} @click={many.push(user)}> },
        |users, _, many| view! { <Picker :users v-model={many} /> },
    ];
    for view in views {
        leaving_nothing(|| {
            let (users, Plain { one, many }) = (users(), Plain::new());
            let page = mount(view(users, one, many));
            page.find("input").click();
            assert_held(users, || _ = (one.set(None), many.set(Vec::new())));
        });
    }
}

#[test]
fn a_field_of_a_reactive_struct_holds() {
    let (users, selection) = (users(), reactive(Selection { label: Label, picked: None }));
    selection.picked.set(users.first());
    assert_held(users, || selection.picked.set(None));
}

#[test]
fn a_stores_state_holds() {
    #[motet::store]
    fn use_picks() -> Picks {
        let picked: Ref<Option<UserRefs>> = ref_(None);
        let pick = |user: Option<UserRefs>| picked.value = user;
        Picks { pick }
    }
    let ((users, picks), _page) = motet::testing::with_setup(|| (users(), use_picks()));
    picks.pick(users.first());
    assert_held(users, || picks.pick(None));
}

#[test]
fn a_ref_whose_type_is_inferred_after_the_write_may_hold_anything() {
    component! {
        Late {
            setup {
                let (label, picked) = (ref_(None), ref_(None));
                let put = |new| label.value = new;
                let pick = |new| picked.value = new;
                let users = users();
            }
            template {
                <b @click={put(Some(Label)); pick(users.first()); users.clear()} />
                <i v-if={label.is_some()}>{{ picked.map(|it: UserRefs| it.name).unwrap() }}</i>
                <u @click={label.take();} /><s @click={put(Some(Label))} />
            }
        }
    }
    let page = mount(Late);
    ["b", "u", "s"].into_iter().for_each(|tag| page.find(tag).click());
    assert_eq!(page.text(), "Ada");
}

#[test]
fn a_prop_holds() {
    component! { Card { props { user: UserRefs } } }
    component! { Name { props { name: Ref<String> } } }
    let views: [fn(UserRefs, Ref<bool>) -> View; 2] = [
        |ada, is_shown| view! { <Card v-if={is_shown} :user={ada} /> },
        |ada, is_shown| view! { <Name v-if={is_shown} :name={ada.name} /> },
    ];
    for view in views {
        let (users, is_shown) = (users(), ref_(true));
        let _page = mount(view(users.at(0), is_shown));
        assert_held(users, || is_shown.set(false));
    }
}

#[test]
fn a_handler_holds_what_it_took_before_any_of_its_awaits() {
    component! {
        Mailer {
            props { users: ReactiveVec<User> }
            setup {
                let (first, said) = (computed(|| users.value.first()), ref_(String::new()));
                let mail = async || {
                    let early = users.value.at(0);
                    _ = post().await;
                    let late = first.value.unwrap();
                    _ = post().await;
                    said.value = format!("{} {}", early.name, late.name);
                };
            }
            template { <button @click={mail}>{{ first.is_some() }} {{ said }}</button> }
        }
    }
    leaving_nothing(|| {
        let users = users();
        let page = mount(view! { <Mailer :users /> });
        page.find("button").click();
        for name in ["Grace", "Alan"] {
            page.batch(|| users.set(vec![user(2, name)]));
            answer(&page);
        }
        assert_eq!(page.text(), "true Ada Grace");
    });
}

#[test]
fn a_task_that_a_handler_spawns_holds_what_the_handler_did() {
    component! {
        Mailer {
            props { users: ReactiveVec<User> }
            setup {
                let mail = |user: UserRefs| {
                    spawn(async { post().await.map(|()| user.id.value += 1) });
                };
            }
            template { <button v-for={user in users} @click={mail(user)} /> }
        }
    }
    let users = users();
    let page = mount(view! { <Mailer :users /> });
    page.find("button").click();
    assert_held(users, || answer(&page));
}

#[test]
fn handlers_that_wait_or_poll_do_not_gather_what_leaves_later() {
    let users = users();
    let page = mount(view! {
        <b v-for={user in users} :key={user.id} @click={post().await?; user.id += 1} />
        <i @click={loop { sleep(SECOND).await; users.set(vec![self::user(users.len() as u32 + 1, "Grace")]) }} />
    });
    page.find("b").click();
    page.find("i").click();
    let counts = [3, 30].map(|rounds| {
        page.advance(SECOND * rounds);
        live_nodes()
    });
    assert_eq!(counts[0], counts[1]);
}

#[test]
fn a_picked_row_is_shown_after_a_reload_and_in_a_view_that_reopens() {
    leaving_nothing(|| {
        let (users, picked, is_open) = (users(), ref_(None::<UserRefs>), ref_(true));
        let page = mount(view! {
            <b v-for={user in users} @click={picked = Some(user)} />
            <p v-if={is_open && let Some(user) = picked}>{{ user.name }}</p>
        });
        page.find("b").click();
        page.batch(|| is_open.set(false));
        page.batch(|| users.set(vec![user(2, "Grace")]));
        page.batch(|| is_open.set(true));
        assert_eq!(page.text(), "Ada");
    });
}

#[test]
fn what_a_child_stores_in_its_parents_state_outlives_it() {
    type Fields = Vec<(Ref<Label>, ReadRef<u32>, Callback<dyn Fn() -> u32>)>;
    component! {
        Field {
            props { fields: Ref<Fields>, size: u32 }
            setup {
                let extra = ref_(1);
                let total = computed(|| size.value + extra.value);
                fields.value.push((ref_(Label), total, Callback::new(|| extra.value)));
            }
        }
    }
    let (fields, is_shown) = (ref_(Fields::new()), ref_(false));
    let page = mount(view! { <Field v-if={is_shown} :fields :size={2} /> });
    let before = live_nodes();
    page.batch(|| is_shown.set(true));
    page.batch(|| is_shown.set(false));
    let (label, total, extra) = fields.get()[0];
    assert_eq!((label.try_get().is_some(), total.get(), extra.call()), (true, 3, 1));
    page.batch(|| fields.set(Vec::new()));
    assert_eq!(live_nodes(), before);
}

#[test]
#[composable]
fn a_cycle_is_held_whole_and_freed_whole() {
    #[derive(Reactive)]
    struct Person {
        friend: Option<PersonRefs>,
        #[reactive(nested)]
        scores: Vec<u32>,
    }
    let (people, picked) = (ReactiveVec::new(), ref_(None));
    let before = live_nodes();
    people.extend([1, 2].map(|score| Person { friend: None, scores: vec![score] }));
    people.at(0).friend.value = people.last();
    people.at(1).friend.value = people.first();
    picked.value = people.first();
    people.clear();
    flush();
    assert_eq!(picked.value.unwrap().friend.value.unwrap().scores.get(), [2]);
    picked.value = None;
    flush();
    assert_eq!(live_nodes(), before);
}

#[test]
#[composable]
fn a_value_that_has_left_a_map_is_held_too() {
    let (stock, picked) = (ReactiveMap::from([("pears", 1)]), ref_(None));
    picked.value = stock.get("pears");
    stock.clear();
    flush();
    assert_eq!(picked.value.unwrap().value, 1);
}

#[test]
fn finding_holders_asks_nothing_of_a_functions_shape() {
    type Write = fn(Ref<Option<Label>>);
    #[composable]
    fn typed_by_its_result() -> (Ref<Vec<Label>>, impl Fn() -> usize, Write) {
        let labels = ref_(Vec::new());
        #[cfg(any())]
        let removed = ref_(None);
        let coerced: Ref<Box<dyn Fn() -> usize>> = ref_(Box::new(|| 2));
        (labels, || coerced.with(|count| count()), |label| label.value = Some(Label))
    }
    let ((labels, count, write), label) = (typed_by_its_result(), ref_(None));
    write(label);
    assert_eq!((labels.get().len(), count(), label.get().is_some()), (0, 2, true));
}
