use motet::{
    prelude::*,
    testing::{advance, mount, take_console},
};
use std::{collections::BTreeMap, rc::Rc, time::Duration};

#[derive(Clone, Debug, Default, PartialEq, Reactive)]
struct User {
    age: u32,
    tags: Vec<String>,
    value: u8,
}

#[test]
fn a_path_is_written_alike_in_a_ref_and_in_a_reactive_struct() {
    let (plain, fine) = (ref_(User::default()), reactive(User::default()));
    let page = mount(view! {
        <a
            @click={plain.age += 1; plain.tags.push(plain.tags.len().to_string());
                plain.value = 2} />
        <b @click={fine.age += 1; fine.tags.push(fine.tags.len().to_string()); fine.value = 2} />
        {{ plain.age }}{{ plain.tags[..].join("") }}{{ plain.value }}/{{ fine.age }}{{
            fine.tags.join("") }}{{ fine.value }}
    });
    page.find("a").click();
    page.find("b").click();
    assert_eq!(page.text().trim(), "102/102");
}

#[derive(Clone, PartialEq)]
struct Item {
    n: u32,
    done: Ref<bool>,
}

#[test]
fn a_write_wakes_only_the_last_ref_on_its_path() {
    let items = ref_(vec![Item { n: 0, done: ref_(false) }, Item { n: 0, done: ref_(false) }]);
    let runs = ref_(0);
    watch_sync_effect(move || items.with(|_| runs.update(|runs| *runs += 1)));
    let page = mount(view! {
        <a @click={items[items.len() - 1].n += 1} />
        <b @click={items[0].done = true} />
        <i v-for={item in items} @click={item.done = !item.done}>{{ item.n }}{{ item.done }}</i>
    });
    page.find("a").click();
    page.find("b").click();
    page.find_all("i")[1].click();
    assert_eq!((page.text().as_str(), runs.get()), ("0true1true", 2));
}

#[test]
fn handlers_are_ordinary_rust() {
    let (users, plain) = (reactive(vec![User::default(); 2]), ref_(vec![1, 2]));
    let (counts, log) = (ref_(BTreeMap::new()), ref_(String::new()));
    let config = Rc::new(User { tags: vec!["t".into()], ..User::default() });
    let page = mount(view! {
        <a @click={
            for user in users.iter() {
                user.age += 1;
            }
            users[1].age *= 5;
            plain.iter_mut().for_each(|n| *n *= 2);
            *counts.entry("a").or_insert(0) += 1;
            let mut words = Vec::new();
            while let Some(n) = plain.pop() {
                words.push(format!("{n}{}", config.tags.concat()));
            }
            log = words.join(" ");
            if users.len() == 2 {
                return;
            }
            log = "never";
        }>{{ users.iter().map(|user| user.age).sum::<u32>() }} {{ log }} {{
            format!("{counts:?}") }}</a>
    });
    page.find("a").click();
    assert_eq!(page.text(), r#"6 4t 2t {"a": 1}"#);
}

#[test]
fn a_block_may_borrow_from_a_ref() {
    let (name, user) =
        (ref_(String::from(" Ada ")), ref_(Some(User { age: 3, ..User::default() })));
    let page = mount(view! {
        <p :title={if name.is_empty() { "nobody" } else { name.trim() }}>
            {{ match user { Some(user) if user.age > 1 => user.age,
                _ => 0 } }}{{ matches!(user, Some(User { age, .. }) if age == 3) }}
        </p>
    });
    assert_eq!(page.html(), r#"<p title="Ada">3true</p>"#);
}

async fn load(target: Ref<u32>, text: &'static str) -> Result<(), motet::Error> {
    sleep(Duration::from_secs(1)).await;
    target.set(text.parse()?);
    Ok(())
}

component! {
    Loader {
        setup {
            let n = ref_(0);
            let fetch = |text| load(n, text);
            let report = |event: Event| n.value = event.type_().len() as u32;
        }
        template {
            <a @click={fetch("7")} />
            <b @click={|| async { next_tick().await; n += 1 }} />
            <i @click={fetch("1").await?; fetch("x").await?; n = 9} />
            <u @click={report} @keyup={|event| n = event.key().len() as u32} />
            {{ n }}
        }
    }
}

#[test]
fn a_handlers_future_is_spawned_and_its_error_reported() {
    let page = mount(Loader);
    let shown = || page.text().trim().to_owned();
    page.find("a").click();
    advance(Duration::from_secs(1));
    page.find("b").click();
    assert_eq!(shown(), "8");
    page.find("i").click();
    advance(Duration::from_secs(2));
    assert_eq!((shown().as_str(), take_console().len()), ("1", 1));
    page.find("u").click();
    assert_eq!(shown(), "5");
}

#[test]
fn a_write_goes_through_what_a_call_lends() {
    let counts = ref_(BTreeMap::<String, u32>::new());
    let groups = ref_(BTreeMap::<usize, Vec<usize>>::new());
    let (users, name) = (ref_(vec![User::default()]), ref_(String::from("a")));
    let page = mount(view! {
        <a @click={
            *counts.entry(name).or_default() += 1;
            users.get_mut(users.len() - 1).unwrap().age = 7;
            groups.entry(groups.len()).or_default().push(groups.len())
        } />
    });
    page.find("a").click();
    page.find("a").click();
    assert_eq!((counts.get()["a"], users.get()[0].age), (2, 7));
    assert_eq!(groups.get(), BTreeMap::from([(0, vec![0]), (1, vec![1])]));
}

#[test]
fn a_ref_that_holds_a_handle_is_given_another() {
    let (first, second) = (reactive(User::default()), reactive(User { age: 2, ..User::default() }));
    let chosen = ref_(first);
    let page = mount(view! { <a @click={chosen = second}>{{ chosen.age }}</a> });
    page.find("a").click();
    assert_eq!((page.text().as_str(), first.age.get()), ("2", 0));
}

#[test]
fn a_macro_can_supply_a_tags_name() {
    macro_rules! empty {
        ($tag:ident) => {
            view! { <$tag /> }
        };
    }
    assert_eq!(mount(empty!(hr)).html(), "<hr>");
}

/// Rust that looks like a habit from JavaScript, or like a forgotten `.value`.
#[test]
fn lookalikes_of_mistakes_compile() {
    component! {
        #[allow(clippy::needless_late_init, clippy::redundant_guards)]
        Lookalikes {
            props { user: UserRefs }
            setup {
                let this = User { age: 1, ..User::default() };
                let (count, other) = (ref_(1), ref_(1));
                let same = count == other;
                let later: Ref<i32>;
                if same { later = other } else { later = count }
                let shadowed = ref_(1);
                let shadowed = shadowed.value;
                let parse = |text: &str| -> Option<i32> {
                    let number: i32 = text.parse::<i32>().ok()? - -shadowed;
                    Some(match number { n if n == 0 => 1, 1..=9 => number, _ => 0 })
                };
                let _pointer: *const u8 = std::ptr::null();
                let sum = parse("2").unwrap_or(0) + later.value;
            }
            template { <a @click={user = User::default()}>{{ this.age }} {{ same }} {{ sum }}</a> }
        }
    }
    let user = reactive(User { age: 5, ..User::default() });
    let page = mount(view! { <Lookalikes :user /> });
    page.find("a").click();
    assert_eq!((page.text().as_str(), user.age.get()), ("1 false 4", 0));
}
