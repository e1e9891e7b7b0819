//! Starts the server in this process, on loopback, and sends it 20,000 requests over 100
//! connections. It fails on an error, on a page with another request's data, or if memory grows
//! after the first thousand. It reads the memory from `/proc`, so it needs Linux.

use ssr::Work;
use ssr_server::{
    Site,
    client::{Connection, spawn_server},
    router,
};
use std::{fs, io, process::ExitCode, sync::mpsc::channel, thread, time::Instant};

const CONNECTIONS: usize = 100;
const REQUESTS: usize = 20_000;
const WARM_UP: usize = 1000;
/// Allocators keep some slack. A leak of 120 bytes a request would exceed it.
const ALLOWED_GROWTH_KIB: u64 = 2048;

fn resident_kib() -> io::Result<u64> {
    let status = fs::read_to_string("/proc/self/status")?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmRSS:"));
    let size = line.and_then(|line| line.split_whitespace().next()?.parse().ok());
    size.ok_or_else(|| io::Error::other("the resident size is unknown"))
}

fn check(connection: &mut Connection, number: usize, works: &[Work]) -> io::Result<()> {
    let (singer, work) = (format!("singer-{number}"), &works[number % works.len()]);
    let answer = connection.get(&format!("/works/{}", work.id), &singer)?;
    if answer.is_only_of(&singer, work, works) {
        return Ok(());
    }
    Err(io::Error::other(format!("request {number} got {}{}", answer.head, answer.body)))
}

fn run() -> io::Result<()> {
    let runtime = tokio::runtime::Runtime::new()?;
    let site = Site::of_page(include_str!("../../../index.html"))?;
    let port = spawn_server(&runtime, router(site, runtime.handle().clone()))?;
    let ((report, outcomes), start) = (channel(), Instant::now());
    let works = Connection::open(port)?.works()?;
    for first in 0..CONNECTIONS {
        let (report, mut connection) = (report.clone(), Connection::open(port)?);
        let works = works.clone();
        thread::spawn(move || {
            for number in (first..REQUESTS).step_by(CONNECTIONS) {
                _ = report.send(check(&mut connection, number, &works));
            }
            // Its stack and its connection stay, so that their end hides no growth.
            loop {
                thread::park();
            }
        });
    }
    let mut sizes = Vec::new();
    for (done, outcome) in (1..=REQUESTS).zip(outcomes) {
        outcome?;
        if done % WARM_UP == 0 {
            sizes.push(resident_kib()?);
        }
    }
    let rate = REQUESTS as f64 / start.elapsed().as_secs_f64();
    println!("{REQUESTS} pages, all correct, at {rate:.0} a second");
    println!("KiB resident after each {WARM_UP}: {sizes:?}");
    match sizes.iter().max().map_or(0, |most| most - sizes[0]) {
        0..=ALLOWED_GROWTH_KIB => Ok(()),
        growth => Err(io::Error::other(format!("memory grew by {growth} KiB"))),
    }
}

fn main() -> ExitCode {
    let outcome = run().inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
