#![forbid(unsafe_code)]

use motet::prelude::*;

#[composable]
pub fn use_counter(start: i32) -> (Ref<i32>, impl Fn() + Copy) {
    let count = ref_(start);
    (count, || count.value = start)
}

component! {
    /// A button that counts its clicks.
    pub Counter {
        props { label: String, step: i32 = 1 }
        emits { changed(i32) }

        setup {
            let (count, reset) = use_counter(0);
            let doubled = computed(|| count.value * 2);
            let increment = || count.value += step.value;
            watch(count, |new, _old| emit.changed(*new));
        }

        template {
            <button @click={increment} :class={ big: count > 9 }>{{ label }}: {{ count }}</button>
            <p v-if={doubled > 10}>Twice that is {{ doubled }}. <a @click.prevent={reset}>Reset</a></p>
            <p v-else>"Don't stop."</p>
        }

        style scoped { ".big { font-weight: bold }" }
    }
}

component! { App { template { <Counter label="Clicks" :step={2} /> } } }

fn main() {
    create_app(App).mount("#app");
}

#[test]
fn counts() {
    let page = motet::testing::mount(view! { <Counter label="Clicks" /> });
    page.find("button").click();
    assert_eq!(page.find("button").text(), "Clicks: 1");
}
