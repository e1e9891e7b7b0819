//! As much of HTTP/1.1 as a browser needs to load a site from loopback: a request per connection.

mod request;
mod response;

use std::io::{self, ErrorKind};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::sync::Arc;
use std::thread;
use std::time::Duration;

use anyhow::{Context, Result, bail};

use request::Request;
pub use response::Response;

/// Browsers open connections ahead of need, and may never use them.
const IDLE_LIMIT: Duration = Duration::from_secs(60);

/// A port on 127.0.0.1.
pub struct Server {
    listener: TcpListener,
    url: String,
}

impl Server {
    /// Takes the port, or a free one for 0.
    pub fn bind(port: u16) -> Result<Self> {
        let listener = match TcpListener::bind((Ipv4Addr::LOCALHOST, port)) {
            Err(error) if error.kind() == ErrorKind::AddrInUse => {
                bail!("port {port} is in use; pick another with `--port N`, or any with `--port 0`")
            }
            bound => bound.with_context(|| format!("cannot listen on port {port}"))?,
        };
        let url = format!("http://{}", listener.local_addr()?);
        Ok(Self { listener, url })
    }

    pub(crate) fn port(&self) -> Result<u16> {
        Ok(self.listener.local_addr()?.port())
    }

    /// Answers each decoded path with `respond` until the process ends. Returns the server's URL.
    pub fn spawn(self, respond: impl Fn(&str) -> Response + Send + Sync + 'static) -> String {
        let respond = Arc::new(respond);
        thread::spawn(move || {
            for stream in self.listener.incoming().flatten() {
                let respond = respond.clone();
                // An error here means that the client went away, which is no news.
                thread::spawn(move || answer(stream, &*respond).ok());
            }
        });
        self.url
    }
}

fn answer(mut stream: TcpStream, respond: &dyn Fn(&str) -> Response) -> io::Result<()> {
    stream.set_read_timeout(Some(IDLE_LIMIT))?;
    stream.set_nodelay(true)?;
    let Some(request) = Request::read(&stream)? else {
        return Response::error(400, "Bad Request").send(&mut stream);
    };
    match request.method.as_str() {
        _ if !request.is_for_loopback() => Response::error(403, "Forbidden").send(&mut stream),
        "GET" => respond(&request.path).send(&mut stream),
        "HEAD" => respond(&request.path).send_head(&mut stream),
        _ => (Response::error(405, "Method Not Allowed"))
            .with_header("Allow", "GET, HEAD")
            .send(&mut stream),
    }
}
