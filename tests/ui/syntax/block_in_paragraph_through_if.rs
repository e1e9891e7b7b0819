use motet::prelude::*;

component! {
    App {
        template { <p><template v-if={true}><div>Hello</div></template></p> }
    }
}

fn main() {}
