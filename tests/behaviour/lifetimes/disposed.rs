//! The panic of a read after disposal names only the user's lines.

use super::*;
use std::panic::{AssertUnwindSafe, catch_unwind};

fn gone<R>(make: impl FnOnce() -> R) -> R {
    let scope = effect_scope();
    let made = scope.run(make);
    scope.stop();
    flush();
    made
}

/// How many lines the panic of `read` names. All must be in this file.
#[track_caller]
fn lines<R>(read: impl FnOnce() -> R) -> usize {
    let Err(payload) = catch_unwind(AssertUnwindSafe(read)) else { panic!("it did not panic") };
    let message = payload.downcast::<String>().unwrap();
    assert!(message.contains("after its owner was disposed"), "{message}");
    assert_eq!(message.matches(".rs:").count(), message.matches(file!()).count(), "{message}");
    message.matches(file!()).count()
}

#[test]
#[composable]
fn of_a_ref() {
    let (count, list) = gone(|| (ref_(1), ref_(vec![1])));
    assert_eq!(lines(|| count.value), 2);
    assert_eq!(lines(|| count.peek()), 2);
    assert_eq!(lines(|| list.value.pop()), 2);
    assert_eq!(lines(|| to_value(&count)), 2);
    assert_eq!(lines(|| mount(view! { {{ count }} })), 2);
    assert_eq!(lines(|| format!("{count}")), 1);
    assert_eq!(lines(|| watch(count, |_, _| ())), 1);
}

#[test]
fn of_a_collection_and_its_items() {
    let (users, stock) = gone(|| (reactive(vec![user(1, "Ada")]), ReactiveMap::<u32, u32>::new()));
    assert_eq!([lines(|| users.len()), lines(|| users.iter()), lines(|| stock.get(&1))], [2; 3]);
    let users = reactive(vec![user(1, "Ada")]);
    users.push(user(2, "Grace"));
    let items: Vec<_> = users.iter().collect();
    users.clear();
    flush();
    items.iter().for_each(|item| assert_eq!(lines(|| item.name.get()), 2));
}

#[test]
fn of_a_prop_a_model_and_a_callback() {
    type Leaked = Option<(ReadRef<u32>, Ref<u32>, Callback<dyn Fn()>)>;
    thread_local!(static LEAKED: std::cell::Cell<Leaked> = const { std::cell::Cell::new(None) });
    component! {
        Leaking {
            props { size: u32 }
            models { count: u32 }
            setup { LEAKED.set(Some((size, count, Callback::new(|| ())))); }
        }
    }
    let count = ref_(0);
    drop(mount(view! { <Leaking :size={1} v-model={count} /> }));
    let (size, count, callback) = LEAKED.get().unwrap();
    assert_eq!([lines(|| size.get()), lines(|| count.get()), lines(|| callback.call())], [1, 1, 2]);
}
