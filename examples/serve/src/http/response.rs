use std::io::{self, Write};
use std::sync::Arc;

pub struct Response {
    /// The status line and the headers so far.
    head: String,
    body: Body,
}

enum Body {
    Bytes(Arc<[u8]>),
    Events(Box<dyn Iterator<Item = String>>),
}

impl Response {
    /// A file, whose type is told from its name.
    pub fn file(name: &str, contents: Arc<[u8]>) -> Self {
        Self::new(200, "OK", content_type(name), Body::Bytes(contents))
    }

    pub fn error(status: u16, reason: &str) -> Self {
        Self::new(status, reason, "text/plain", Body::Bytes(reason.as_bytes().into()))
    }

    /// Server-sent events, of one line each.
    pub(crate) fn events(events: impl Iterator<Item = String> + 'static) -> Self {
        Self::new(200, "OK", "text/event-stream", Body::Events(Box::new(events)))
    }

    fn new(status: u16, reason: &str, content_type: &str, body: Body) -> Self {
        let mut head = format!("HTTP/1.1 {status} {reason}\r\n");
        if let Body::Bytes(bytes) = &body {
            head += &format!("Content-Length: {}\r\n", bytes.len());
        }
        Self { head, body }
            .with_header("Content-Type", content_type)
            .with_header("Cache-Control", "no-store")
            .with_header("X-Content-Type-Options", "nosniff")
            .with_header("Connection", "close")
    }

    /// Sets a header, in the place of any that has this name.
    pub fn with_header(mut self, name: &str, value: &str) -> Self {
        let is_other = |line: &&str| line.split_once(':').is_none_or(|(other, _)| other != name);
        self.head = self.head.split_inclusive('\n').filter(is_other).collect();
        self.head.extend([name, ": ", value, "\r\n"]);
        self
    }

    pub(super) fn send_head(&self, stream: &mut impl Write) -> io::Result<()> {
        stream.write_all(format!("{}\r\n", self.head).as_bytes())
    }

    pub(super) fn send(self, stream: &mut impl Write) -> io::Result<()> {
        self.send_head(stream)?;
        match self.body {
            Body::Bytes(bytes) => stream.write_all(&bytes),
            Body::Events(mut events) => events
                .try_for_each(|event| stream.write_all(format!("data: {event}\n\n").as_bytes())),
        }
    }
}

fn content_type(name: &str) -> &'static str {
    let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
    match extension.to_ascii_lowercase().as_str() {
        "html" => "text/html; charset=utf-8",
        "css" => "text/css; charset=utf-8",
        "js" | "mjs" => "text/javascript; charset=utf-8",
        "txt" | "md" => "text/plain; charset=utf-8",
        "wasm" => "application/wasm",
        "json" | "map" => "application/json",
        "webmanifest" => "application/manifest+json",
        "xml" => "application/xml",
        "pdf" => "application/pdf",
        "svg" => "image/svg+xml",
        "png" => "image/png",
        "jpg" | "jpeg" => "image/jpeg",
        "gif" => "image/gif",
        "webp" => "image/webp",
        "avif" => "image/avif",
        "ico" => "image/x-icon",
        "woff" => "font/woff",
        "woff2" => "font/woff2",
        "ttf" => "font/ttf",
        "mp3" => "audio/mpeg",
        "mp4" => "video/mp4",
        "webm" => "video/webm",
        _ => "application/octet-stream",
    }
}
