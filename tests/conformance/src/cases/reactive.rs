//! Reactive structs and collections.

use super::join;
use crate::console::log;
use motet::prelude::*;

pub mod array_tracking {
    use super::*;

    component! {
        pub App {
            setup {
                let list = reactive(vec![3, 1, 2]);
                watch(|| list.len(), |now, _| log!("length {now}"));
                watch_post_effect(|| log!("head {}", list.at(0)));
                let total = computed(|| list.iter().map(|item| item.value).sum::<i32>());
            }
            template {
                <p>{{ join(list.iter(), "-") }}={{ total }}</p>
                <button id="push" @click={list.push(4)}>push</button>
                <button id="set" @click={list[1] = 9}>set</button>
                <button id="sort" @click={list.sort_by_key(|item| item)}>sort</button>
                <button id="splice" @click={list.splice(0..2, [])}>splice</button>
            }
        }
    }
}

pub mod map_set {
    use super::*;

    component! {
        pub App {
            setup {
                let stock = ReactiveMap::from([("a", 1)]);
                let seen = ReactiveSet::from(["x"]);
                watch_effect(|| log!("keys {}", join(stock.keys(), ",")));
                watch_post_effect(|| log!("b {}", stock.get("b").map_or(-1, |count| count.value)));
                watch_effect(|| log!("seen {}", seen.len()));
            }
            template {
                <p v-for={((name, count), _) in stock} :key={name}>{{ name }}={{ count }}</p>
                <button id="a" @click={stock.insert("a", 2)}>a</button>
                <button id="b" @click={stock.insert("b", 5)}>b</button>
                <button id="drop" @click={stock.remove("b");}>drop</button>
                <button id="x" @click={seen.insert("x");}>x</button>
                <button id="y" @click={seen.insert("y");}>y</button>
            }
        }
    }
}

pub mod nested_fields {
    use super::*;

    #[derive(Reactive)]
    struct State {
        #[reactive(nested)]
        user: User,
        visits: u32,
    }

    #[derive(Reactive)]
    struct User {
        name: &'static str,
        age: u32,
    }

    component! {
        pub App {
            setup {
                let state = reactive(State { user: User { name: "ann", age: 30 }, visits: 0 });
                watch_effect(|| log!("name {}", state.user.name));
                watch_effect(|| log!("age {}", state.user.age));
            }
            template {
                <p>{{ state.user.name }},{{ state.user.age }},{{ state.visits }}</p>
                <button id="age" @click={state.user.age += 1}>age</button>
                <button id="visit" @click={state.visits += 1}>visit</button>
                <button
                    id="replace"
                    @click={state.user = User { name: "bob", age: 5 }}
                >replace</button>
            }
        }
    }
}

pub mod to_refs {
    use super::*;

    #[derive(Reactive)]
    struct State {
        x: i32,
        y: i32,
    }

    component! {
        pub App {
            setup {
                let state = reactive(State { x: 1, y: 10 });
                let StateRefs { x, .. } = state;
                let y = state.y;
                let sum = to_ref(|| state.x.value + state.y.value);
                let copy = state.x.value;
                watch(x, |now, before| log!("x {before}->{now}"));
            }
            template {
                <p>{{ x }},{{ y }},{{ state.x }},{{ state.y }},{{ sum }},{{ copy }}</p>
                <button id="refs" @click={x += 1; y += 1}>refs</button>
                <button id="state" @click={state.x += 1}>state</button>
            }
        }
    }
}
