use super::*;
use serde_json::json;

macro_rules! pairs {
    ($($key:expr => $value:expr),*) => { vec![$(($key, $value)),*] };
}

macro_rules! spelled {
    ($name:ident . value => $other:ident) => {
        format!("{} {} {}", stringify!($name), $name.get(), stringify!($other))
    };
    ($name:ident => $other:ident) => {
        format!("{} {}", stringify!($name), stringify!($other))
    };
}

#[derive(Reactive)]
struct User {
    name: String,
}

component! {
    Form {
        props { id: u32 }
        setup {
            let (user, count) = (reactive(User { name: "Ada".into() }), ref_(1));
            let (tags, title) = (ref_(vec![ref_("a")]), String::from("Dr"));
            let body = || json!({
                "id": id.value,
                "user": { "name": user.name.value, "more": [count.value + 1, null, { "title": title }] },
                "tags": tags.value.iter().map(|tag| tag.value).collect::<Vec<_>>(),
            });
        }
        template {
            <button @click={count += 1} />
            <p>{{ body().to_string() }}</p>
            <i>{{ json!({ "a": [count + 1, null], "b": user.name, "c": count.get(), "d": title }).to_string() }}</i>
            <b>{{ format!("{:?} {}", pairs!(count * 2 => count), spelled!(count => title)) }}</b>
        }
    }
}

#[test]
fn value_and_a_templates_names_are_seen_in_a_macros_tokens() {
    let page = mount(view! { <Form :id={7} /> });
    click_each(&page);
    let user = json!({ "name": "Ada", "more": [3, null, { "title": "Dr" }] });
    assert_eq!(page.find("p").text(), json!({ "id": 7, "user": user, "tags": ["a"] }).to_string());
    assert_eq!(page.find("i").text(), r#"{"a":[3,null],"b":"Ada","c":2,"d":"Dr"}"#);
    assert_eq!(page.find("b").text(), "[(4, 2)] count title");
}

#[test]
#[composable]
fn a_macro_that_matches_tokens_gets_them_as_written() {
    let count = ref_(1);
    assert_eq!(pairs!(count.value => count.value + 1), [(1, 2)]);
    assert_eq!(spelled!(count.value => count), "count 1 count");
    assert_eq!(stringify!(count.value), "count.value");
}
