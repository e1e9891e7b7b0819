use motet::prelude::*;

#[derive(Clone, PartialEq, Reactive)]
struct User {
    name: String,
    age: u32,
}

component! {
    Card {
        props {
            /// What the card is called.
            heading: String,
            elevation: u32 = 1,
        }
        emits { dismissed() }
        template { <h2 @click={emit.dismissed()}>{{ heading }} {{ elevation }}</h2> }
    }
}

component! {
    App {
        setup {
            let user = ref_(User { name: "Ada".into(), age: 36 });
            let author = reactive(User { name: "Grace".into(), age: 45 });
            let years = computed(|| user.value.age + author.age.value);
            watch(years, |_, _| ());
        }
        template {
            <p>{{ user.name }} {{ years }}</p>
            <button @click={user.age += 1}>Older</button>
            <Card heading="Hello" :elevation={2} @dismissed={user.age = 0} />
        }
    }
}

fn main() {
    create_app(App).mount("#app");
}
