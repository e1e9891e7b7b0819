use motet::prelude::*;

component! {
    App {
        template { <template v-if={true} class="note">Hello</template> }
    }
}

fn main() {}
