//! The macros work whatever is around them.

use motet::testing::mount;

#[allow(dead_code, reason = "they are here to get in the way")]
mod shadowed {
    use motet::component;

    struct Option;
    struct Box;
    struct Ref;
    struct Result;
    struct Vec;
    struct Some;
    struct None;
    struct Ok;

    component! {
        pub Lone {
            props { label: String, size: u32 = 1, on: bool }
            models { count: u32 }
            emits { done(u32) }
            slots { row(n: u32) }
            expose { reset: fn() }
            setup {
                let (cx, this, nodes, out, tag) = (1, 2, 3, 4, 5);
                let reset = || count.value = 0;
            }
            template {
                <p v-if={!on} :class={ big: size > 1 }
                    @click.prevent={count += 1; emit.done(count)}>
                    <slot v-for={n in 0..size} name="row"
                        :n>{{ label }}{{ cx + this + nodes + out + tag }}</slot>
                </p>
            }
        }
    }
}

#[test]
fn with_std_names_shadowed_and_only_the_macro_imported() {
    assert_eq!(mount(motet::view! { <shadowed::Lone label="x" /> }).html(), "<p>x15</p>");
}

macro_rules! counter {
    ($name:ident, $count:ident: $type:ty, $start:expr, $title:literal) => {
        motet::component! {
            $name {
                props { step: $type = 1 }
                emits { changed($type) }
                setup { let $count = motet::ref_($start); }
                template { <button title=$title
                    @click={$count += step; emit.changed($count)}>{{ $count }}</button> }
            }
        }
    };
}

counter!(Generated, total: i64, 2 + 3, "count");

#[test]
fn in_a_macro_rules() {
    let page = mount(Generated);
    page.find("button").click();
    assert_eq!(page.html(), r#"<button title="count">6</button>"#);
}
