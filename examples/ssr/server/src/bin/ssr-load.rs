//! Starts the server in this process, on loopback, and sends it 20,000 requests over 100
//! connections, or as many thousands as its argument says. It fails on an error, on a page with
//! another request's data, or if the heap grows after the first thousand.

use cap::Cap;
use ssr::Work;
use ssr_server::{
    Site,
    client::{Connection, spawn_server},
    router,
};
use std::{alloc::System, env, fs, io, process::ExitCode, thread};

/// It counts the bytes in use. The resident size also rises as buffers are first written to.
#[global_allocator]
static HEAP: Cap<System> = Cap::new(System, usize::MAX);

const CONNECTIONS: usize = 100;
const ROUND: usize = 1000;
/// Pools keep the size of the busiest moment so far. Over 20,000 requests, this is 14 bytes each.
const ALLOWED_GROWTH_KIB: usize = 256;

/// Only Linux tells it this way.
fn resident_kib() -> Option<usize> {
    let status = fs::read_to_string("/proc/self/status").ok()?;
    let size = status.lines().find_map(|line| line.strip_prefix("VmRSS:"))?;
    size.split_whitespace().next()?.parse().ok()
}

fn check(connection: &mut Connection, number: usize, works: &[Work]) -> io::Result<()> {
    let (singer, work) = (format!("singer-{number}"), &works[number % works.len()]);
    let answer = connection.get(&format!("/works/{}", work.id), &singer)?;
    if answer.is_only_of(&singer, work, works) {
        return Ok(());
    }
    Err(io::Error::other(format!("request {number} got {}{}", answer.head, answer.body)))
}

/// Sends a round's requests on all the connections at once, and waits for every answer.
fn play_round(connections: &mut [Connection], first: usize, works: &[Work]) -> io::Result<()> {
    thread::scope(|scope| {
        let clients = connections.iter_mut().zip(first..).map(|(connection, own)| {
            let mut numbers = (own..first + ROUND).step_by(CONNECTIONS);
            scope.spawn(move || numbers.try_for_each(|number| check(connection, number, works)))
        });
        let clients: Vec<_> = clients.collect();
        clients.into_iter().try_for_each(|client| client.join().expect("a client panicked"))
    })
}

fn run() -> io::Result<()> {
    let rounds = (env::args().nth(1).map_or(Ok(20), |it| it.parse::<usize>()))
        .map_err(|_| io::Error::other("the argument is a number of thousands of requests"))?;
    let runtime = tokio::runtime::Runtime::new()?;
    let site = Site::of_page(include_str!("../../../index.html"))?;
    let port = spawn_server(&runtime, router(site, runtime.handle().clone()))?;
    let works = Connection::open(port)?.works()?;
    let mut connections =
        (0..CONNECTIONS).map(|_| Connection::open(port)).collect::<io::Result<Vec<_>>>()?;

    println!("correct pages  heap KiB  resident KiB");
    let mut after_first = None;
    for round in 0..rounds {
        play_round(&mut connections, round * ROUND, &works)?;
        let heap = HEAP.allocated() / 1024;
        let resident = resident_kib().map_or("unknown".into(), |size| size.to_string());
        println!("{:13}  {heap:8}  {resident:>12}", (round + 1) * ROUND);
        let growth = heap.saturating_sub(*after_first.get_or_insert(heap));
        if growth > ALLOWED_GROWTH_KIB {
            return Err(io::Error::other(format!("the heap grew by {growth} KiB")));
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let outcome = run().inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
