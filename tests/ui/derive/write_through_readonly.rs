use motet::prelude::*;

#[derive(Reactive)]
struct User {
    age: u32,
}

component! {
    App {
        setup { let user = readonly(reactive(User { age: 36 })); }
        template { <button @click={user.age += 1} /> }
    }
}

fn main() {}
