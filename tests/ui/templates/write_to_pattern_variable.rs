use motet::prelude::*;

component! {
    Score {
        setup { let best = ref_(Some(1)); }
        template { <button v-if={let Some(score) = best} @click={score += 1} /> }
    }
}

fn main() {}
