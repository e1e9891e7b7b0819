use std::fs;
use std::io::{Read, Write};
use std::net::TcpStream;

use serve::Bundle;
use serve::http::Server;

use crate::project::Project;

/// A server for a small site, beside which lies a file that is no part of it.
struct Served {
    address: String,
}

impl Served {
    fn new() -> Self {
        let project = Project::new();
        project.write("private.txt", "private");
        project.write("site/index.html", "home");
        project.write("site/help/index.html", "help");
        project.write("site/pkg/app.wasm", "wasm");
        project.write("site/é 1.txt", "text");
        #[cfg(unix)]
        std::os::unix::fs::symlink("../private.txt", project.path("site/link.txt")).unwrap();
        let bundle = Bundle::read(&project.path("site")).unwrap();
        let url = Server::bind(0).unwrap().spawn(move |path| bundle.respond(path));
        Self { address: url.replace("http://", "") }
    }

    fn exchange(&self, request: &str) -> String {
        let mut stream = TcpStream::connect(&self.address).unwrap();
        stream.write_all(format!("{request}\r\n\r\n").as_bytes()).unwrap();
        let mut response = String::new();
        stream.read_to_string(&mut response).unwrap();
        response
    }

    /// Returns the status and the body, as in "200 home".
    fn get(&self, path: &str) -> String {
        let response = self.exchange(&format!("GET {path} HTTP/1.1\r\nHost: {}", self.address));
        let (head, body) = response.split_once("\r\n\r\n").unwrap();
        format!("{} {body}", head.split(' ').nth(1).unwrap())
    }
}

#[test]
fn serves_files_on_loopback() {
    let site = Served::new();
    assert!(site.address.starts_with("127.0.0.1:"));
    assert_eq!(site.get("/"), "200 home");
    assert_eq!(site.get("/help/"), "200 help");
    assert_eq!(site.get("/pkg/app.wasm?v=1"), "200 wasm");
    assert_eq!(site.get("/%C3%A9%201.txt"), "200 text");
}

#[test]
fn head_gives_the_type_and_no_body() {
    let response = Served::new().exchange("HEAD /pkg/app.wasm HTTP/1.1\r\nhost: localhost");
    assert!(response.contains("Content-Type: application/wasm\r\n"));
    assert!(response.contains("Content-Length: 4\r\n"));
    assert!(response.ends_with("\r\n\r\n"));
}

#[test]
fn a_deep_link_gets_the_page_and_a_missing_file_does_not() {
    let site = Served::new();
    for path in ["/items/7", "/items/7/", "/v1.2/items?q=a.b", "/%zz/%ff/%"] {
        assert_eq!(site.get(path), "200 home", "{path}");
    }
    assert_eq!(site.get("/items/7.png"), "404 Not Found");
}

#[test]
fn nothing_outside_the_site_is_served() {
    let site = Served::new();
    for path in [
        "/../private.txt",
        "/%2e%2e/private.txt",
        "/pkg/..%2f..%2fprivate.txt",
        "/..\\private.txt",
        "/link.txt",
    ] {
        assert_eq!(site.get(path), "404 Not Found", "{path}");
    }
}

#[test]
fn other_requests_are_refused() {
    let site = Served::new();
    for (request, status) in [
        ("nonsense", "HTTP/1.1 400"),
        ("GET / HTTP/1.1\r\nHost: localhost.invalid", "HTTP/1.1 403"),
        ("POST / HTTP/1.1\r\nHost: localhost", "HTTP/1.1 405"),
    ] {
        assert!(site.exchange(request).starts_with(status), "{request}");
    }
}

#[test]
fn writing_a_site_keeps_unrelated_files() {
    let project = Project::new();
    project.write("out/notes.txt", "mine");
    project.write("out/index.html", "old");
    Bundle::from_page("new").write(&project.path("out")).unwrap();
    let read = |path: &str| fs::read_to_string(project.path(path)).unwrap();
    assert_eq!([read("out/notes.txt"), read("out/index.html")], ["mine", "new"]);
}
