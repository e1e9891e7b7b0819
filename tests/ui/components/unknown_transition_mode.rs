use motet::prelude::*;

component! {
    Fade {
        template { <Transition mode="outin"><slot /></Transition> }
    }
}

fn main() {}
