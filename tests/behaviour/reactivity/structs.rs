use super::{Log, NOTHING};
use motet::prelude::*;
use std::{collections::HashSet, rc::Rc};

#[derive(Clone, Debug, PartialEq, Reactive)]
struct User {
    name: String,
    age: u32,
}

#[derive(Debug, PartialEq, Reactive)]
struct State {
    #[reactive(nested)]
    user: User,
    #[reactive(nested)]
    tags: Vec<String>,
    visits: u32,
}

fn user(name: &str, age: u32) -> User {
    User { name: name.into(), age }
}

fn state() -> State {
    State { user: user("ann", 30), tags: vec!["new".into()], visits: 0 }
}

#[test]
#[composable]
fn tracking_is_per_field_at_any_depth() {
    let (log, state) = (Log::default(), reactive(state()));
    watch_effect(|| log.add(format!("name {}", state.user.name)));
    watch_effect(|| log.add(format!("age {}", state.user.age)));
    log.take();
    state.user.age.value += 1;
    assert_eq!(log.flushed(), ["age 31"]);
    state.visits.value += 1;
    assert_eq!(log.flushed(), NOTHING);
    state.user.set(user("bob", 5));
    assert_eq!(log.flushed(), ["name bob", "age 5"]);
    state.user.set(user("bob", 6));
    assert_eq!(log.flushed(), ["age 6"]);
    state.user.replace(user("bob", 6));
    assert_eq!(log.flushed(), ["name bob", "age 6"]);
}

#[test]
#[composable]
fn destructured_fields_stay_linked() {
    let ann = reactive(user("ann", 30));
    let UserRefs { name, age } = ann;
    age.value += 1;
    ann.name.value.push('e');
    assert_eq!((name.get(), ann.get()), ("anne".into(), user("anne", 31)));
}

#[test]
#[composable]
fn a_sync_watcher_sees_a_set_as_one_change() {
    let (log, ann) = (Log::default(), reactive(user("ann", 30)));
    watch_sync_effect(|| log.add(format!("{} {}", ann.name, ann.age)));
    ann.set(user("bob", 5));
    assert_eq!(log.take(), ["ann 30", "bob 5"]);
}

#[test]
fn handles_compare_by_identity_and_print_their_values() {
    let (first, second) = (reactive(state()), reactive(state()));
    assert_eq!(HashSet::from([first, second, first]).len(), 2);
    assert_eq!(first.get(), second.get());
    assert_eq!(format!("{first:?}"), format!("{:?}", state()));
}

struct Socket(u8);

#[derive(Reactive)]
struct Connection {
    socket: Socket,
    on_close: Rc<dyn Fn() -> u8>,
}

#[derive(Reactive)]
struct Pool {
    #[reactive(nested)]
    main: Connection,
    #[reactive(nested)]
    spare: Vec<Connection>,
}

#[test]
fn fields_need_no_traits() {
    let connection = |id| Connection { socket: Socket(id), on_close: Rc::new(move || id) };
    let (log, pool) = (Log::default(), reactive(Pool { main: connection(1), spare: vec![] }));
    watch(pool, move |pool, _| log.add(pool.main.socket.with(|socket| socket.0)));
    pool.main.replace(connection(2));
    pool.spare.push(connection(3));
    assert_eq!(log.flushed(), ["2"]);
    assert_eq!(pool.spare.at(0).on_close.get()(), 3);
}

#[derive(Debug, PartialEq, Reactive)]
struct Page<T, Extra: Default = (), const N: usize = 2>
where
    T: Clone,
{
    #[reactive(nested)]
    rows: Vec<T>,
    extra: [Extra; N],
}

#[derive(Debug, PartialEq, Reactive)]
struct Tree<T> {
    label: T,
    #[reactive(nested)]
    children: Vec<Self>,
}

#[derive(Debug, PartialEq, Reactive)]
struct Point(i32, #[reactive(nested)] User);

#[test]
fn generic_recursive_and_tuple_structs() {
    let page: PageRefs<User> = reactive(Page { rows: vec![user("ann", 30)], extra: [(); 2] });
    page.rows.at(0).age.set(31);
    assert_eq!(page.get().rows, [user("ann", 31)]);

    let leaf = |label| Tree { label, children: vec![] };
    let tree = reactive(Tree { label: 'a', children: vec![leaf('b')] });
    tree.children.at(0).children.push(leaf('c'));
    assert_eq!(tree.get().children[0].children, [leaf('c')]);

    let point = reactive(Point(1, user("ann", 30)));
    point.0.set(2);
    assert_eq!(format!("{point:?}"), format!("{:?}", Point(2, user("ann", 30))));
}

mod bare {
    #![no_implicit_prelude]

    pub struct Option;
    pub struct Ref;

    /// The fields keep their visibility.
    #[derive(::motet::Reactive)]
    pub struct Odd {
        pub value: Option,
        pub(super) get: Ref,
        pub r#type: u8,
    }
}

#[test]
fn the_derive_needs_no_imports_and_takes_any_field_name() {
    let odd = reactive(bare::Odd { value: bare::Option, get: bare::Ref, r#type: 1 });
    odd.value.replace(bare::Option);
    odd.get.replace(bare::Ref);
    assert_eq!(odd.r#type.get(), 1);
}
