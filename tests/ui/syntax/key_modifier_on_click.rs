use motet::prelude::*;

component! {
    App {
        template { <a @click.enter={println!("saved")}>Save</a> }
    }
}

fn main() {}
