//! An HTTP server on loopback for the page to fetch from.

use std::{
    io::{self, BufRead, BufReader, Read, Write},
    net::{TcpListener, TcpStream},
    sync::mpsc::{Receiver, Sender, channel},
    thread,
};

/// Gives its origin, and tells when a request for `/slow` has `arrived` and when it is `aborted`.
pub fn start() -> (String, Receiver<&'static str>) {
    let listener = TcpListener::bind("127.0.0.1:0").unwrap();
    let origin = format!("http://{}", listener.local_addr().unwrap());
    let (slow, news) = channel();
    thread::spawn(move || {
        for stream in listener.incoming().flatten() {
            let slow = slow.clone();
            thread::spawn(move || answer(&stream, &slow));
        }
    });
    (origin, news)
}

fn answer(mut stream: &TcpStream, slow: &Sender<&'static str>) -> io::Result<()> {
    let mut reader = BufReader::new(stream);
    let head: Vec<_> =
        reader.by_ref().lines().map_while(Result::ok).take_while(|it| !it.is_empty()).collect();
    let header = |name: &str| {
        let found = head
            .iter()
            .filter_map(|line| line.split_once(": "))
            .find(|it| it.0.eq_ignore_ascii_case(name));
        found.map_or("", |(_, value)| value)
    };
    let mut sent = String::new();
    reader
        .by_ref()
        .take(header("content-length").parse().unwrap_or(0))
        .read_to_string(&mut sent)?;
    let words: Vec<_> = head.iter().take(1).flat_map(|line| line.split([' ', '?'])).collect();
    let (status, body) = match words[..] {
        ["OPTIONS", ..] | [_, "/empty", ..] => (204, String::new()),
        [method, "/echo", ..] => {
            let echo = [method, header("x-key"), header("content-type"), &sent].join(" ");
            (200, browser::json!(echo.trim()).to_string())
        }
        [_, "/html", ..] => (200, "<html>".into()),
        [_, "/broken", ..] => (500, "\"sorry\"".into()),
        [_, "/slow", ..] => {
            _ = slow.send("arrived");
            _ = reader.read_to_string(&mut sent);
            _ = slow.send("aborted");
            return Ok(());
        }
        _ => return Ok(()),
    };
    let shared = ["Allow-Origin", "Allow-Methods", "Allow-Headers", "Expose-Headers"]
        .map(|name| format!("Access-Control-{name}: *\r\n"))
        .concat();
    let length = body.len();
    write!(stream, "HTTP/1.1 {status} X\r\n{shared}X-Served-By: test\r\nConnection: close\r\n")?;
    write!(stream, "Content-Length: {length}\r\n\r\n{body}")
}
