use motet::prelude::*;

#[derive(Clone, PartialEq)]
struct Todo {
    done: bool,
}

component! {
    App {
        setup {
            let todos = ref_(vec![Todo { done: false }]);
        }
        template { <li v-for={todo in todos} @click={todo.done = true}>Finish</li> }
    }
}

fn main() {}
