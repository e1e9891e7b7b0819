use motet::prelude::*;

component! {
    App {
        template { <a @click.prevnt={println!("saved")}>Save</a> }
    }
}

fn main() {}
