use motet::prelude::*;

component! {
    Card {
        props { title: String, size: u32 = 1 }
        template { <h2>{{ title }} {{ size }}</h2> }
    }

    Counter {
        props { step: u32 }
        template { <b>{{ step }}</b> }
    }

    App {
        template {
            <Card />
            <Counter :step={true} />
            <a @click.prevnt={println!("saved")}>Save</a>
        }
    }
}

fn main() {}
