//! For the tests and the load test: runs a server on loopback, and asks it for pages.

use axum::Router;
use ssr::Work;
use std::{
    io::{self, BufRead, BufReader, Read, Write},
    net::{Ipv4Addr, TcpStream},
    time::Duration,
};
use tokio::{net::TcpListener, runtime::Runtime};

/// Serves `router` on a free port of 127.0.0.1, until `runtime` is dropped.
pub fn spawn_server(runtime: &Runtime, router: Router) -> io::Result<u16> {
    let listener = runtime.block_on(TcpListener::bind((Ipv4Addr::LOCALHOST, 0)))?;
    let port = listener.local_addr()?.port();
    runtime.spawn(axum::serve(listener, router).into_future());
    Ok(port)
}

/// A connection that is kept alive.
#[derive(Debug)]
pub struct Connection(BufReader<TcpStream>);

#[derive(Debug)]
pub struct Answer {
    /// The status line and the headers.
    pub head: String,
    pub body: String,
}

impl Connection {
    pub fn open(port: u16) -> io::Result<Self> {
        let stream = TcpStream::connect((Ipv4Addr::LOCALHOST, port))?;
        stream.set_read_timeout(Some(Duration::from_secs(60)))?;
        Ok(Self(BufReader::new(stream)))
    }

    pub fn send(&mut self, path: &str, singer: &str) -> io::Result<()> {
        let head = format!("GET {path} HTTP/1.1\r\nHost: localhost\r\nCookie: singer={singer}");
        self.0.get_mut().write_all((head + "\r\n\r\n").as_bytes())
    }

    pub fn receive(&mut self) -> io::Result<Answer> {
        let (mut head, mut body) = (String::new(), String::new());
        while !head.ends_with("\r\n\r\n") {
            if self.0.read_line(&mut head)? == 0 {
                return Err(io::ErrorKind::UnexpectedEof.into());
            }
        }
        let length = head.lines().find_map(|it| it.strip_prefix("content-length: ")?.parse().ok());
        self.0.by_ref().take(length.unwrap_or(0)).read_to_string(&mut body)?;
        Ok(Answer { head, body })
    }

    pub fn get(&mut self, path: &str, singer: &str) -> io::Result<Answer> {
        self.send(path, singer)?;
        self.receive()
    }

    pub fn works(&mut self) -> io::Result<Vec<Work>> {
        Ok(serde_json::from_str(&self.get("/api/works", "")?.body)?)
    }
}

impl Answer {
    pub fn has_status(&self, status: u16) -> bool {
        self.head.starts_with(&format!("HTTP/1.1 {status} "))
    }

    /// Whether it is the page of `work` for `singer`, with nothing of another singer or of the rest
    /// of `works`. Every singer's name must start with `singer-`.
    pub fn is_only_of(&self, singer: &str, work: &Work, works: &[Work]) -> bool {
        let count = |text: &str| self.body.matches(text).count();
        // The name is in the greeting and in the store's state.
        let has_own_singer = [format!(">{singer}<"), format!("\"{singer}\"")].map(|it| count(&it));
        // The title is in the head, in the heading and in the fetched data.
        let has_own_work =
            works.iter().all(|it| count(&it.title) == if it == work { 3 } else { 0 });
        self.has_status(200) && has_own_singer == [1, 1] && count("singer-") == 2 && has_own_work
    }
}
