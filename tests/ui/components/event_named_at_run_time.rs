use motet::prelude::*;

component! {
    Card { template { <p /> } }
    App { template { <Card @["saved"]={println!("saved")} /> } }
}

fn main() {}
