use motet::prelude::*;

component! {
    App {
        template { <button @clik={println!("saved")}>Save</button> }
    }
}

fn main() {}
