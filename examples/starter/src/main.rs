#![forbid(unsafe_code)]

use motet::prelude::*;

component! {
    /// A button that counts its clicks.
    Counter {
        props { label: String }
        setup { let count = ref_(0); }
        template { <button @click={count += 1}>{{ label }}: {{ count }}</button> }
        style scoped { r#"
            button { padding: .6rem 1rem; border: 0; border-radius: .4rem; font: inherit;
                color: white; background: #0b6b5f; cursor: pointer }
        "# }
    }

    App {
        setup { let name = ref_(String::from("world")); }
        template {
            <main>
                <h1>Hello, {{ name }}!</h1>
                <label>Your name <input v-model.trim={name} /></label>
                <Counter label="Clicks" />
                <p>Edit <code>src/main.rs</code> to change this page.</p>
            </main>
        }
        style scoped { r#"
            :global(html) { color-scheme: light dark; font: 1rem/1.5 system-ui, sans-serif }
            main { display: grid; gap: 1rem; max-width: 22rem; margin: 4rem auto }
            h1, p { margin: 0; overflow-wrap: anywhere }
            label { display: grid }
            input { padding: .5rem; font: inherit }
        "# }
    }
}

fn main() {
    create_app(App).mount("#app");
}

#[test]
fn greets_and_counts() {
    let page = motet::testing::mount(App);
    page.find("input").set_value("Ada");
    page.find("button").click();
    assert_eq!(page.find("h1").text(), "Hello, Ada!");
    assert_eq!(page.find("button").text(), "Clicks: 1");
}
