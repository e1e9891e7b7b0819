//! What `run.mjs` expects of an entry that is written in Rust.

use std::{hint::black_box, io::stdin, time::Instant};

#[derive(Clone, PartialEq)]
pub struct Row {
    pub id: u32,
    pub label: String,
}

/// Reads a line of labels joined by tabs and prints their page. Then it answers each line that
/// holds a count with the mean milliseconds of that many renders.
pub fn serve(render: impl Fn(Vec<Row>) -> String) {
    let mut lines = stdin().lines().map_while(Result::ok);
    let labels = lines.next().expect("the first line holds the labels");
    let rows: Vec<_> =
        labels.split('\t').zip(1..).map(|(label, id)| Row { id, label: label.into() }).collect();
    println!("{}", render(rows.clone()));
    for line in lines {
        let inputs = vec![rows.clone(); line.parse().expect("a later line holds a count")];
        let (count, start) = (inputs.len(), Instant::now());
        inputs.into_iter().for_each(|rows| drop(black_box(render(rows))));
        println!("{}", start.elapsed().as_secs_f64() * 1000.0 / count as f64);
    }
}
