use motet::prelude::*;

component! {
    App {
        template { <div><template #header>Hello</template></div> }
    }
}

fn main() {}
