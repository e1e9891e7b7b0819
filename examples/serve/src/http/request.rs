use std::io::{self, BufRead, BufReader, Read};

const HEAD_LIMIT: u64 = 64 * 1024;

pub(super) struct Request {
    pub(super) method: String,
    /// Percent-decoded, and without the query.
    pub(super) path: String,
    host: String,
}

impl Request {
    /// Gives `None` for what is not a whole request.
    pub(super) fn read(stream: impl Read) -> io::Result<Option<Self>> {
        let mut head = Vec::new();
        for line in BufReader::new(stream.take(HEAD_LIMIT)).split(b'\n') {
            match String::from_utf8_lossy(&line?).trim_end() {
                "" => return Ok(Self::parse(&head)),
                line => head.push(line.to_owned()),
            }
        }
        Ok(None)
    }

    fn parse(head: &[String]) -> Option<Self> {
        let (start, headers) = head.split_first()?;
        let mut words = start.split(' ');
        let (method, target) = (words.next()?, words.next()?);
        let (_, host) = (headers.iter())
            .filter_map(|header| header.split_once(':'))
            .find(|(name, _)| name.eq_ignore_ascii_case("host"))?;
        Some(Self {
            method: method.into(),
            path: percent_decode(target.split('?').next()?),
            host: host.trim().to_ascii_lowercase(),
        })
    }

    /// Any web page can point a name of its own at 127.0.0.1, and could then read the site.
    pub(super) fn is_for_loopback(&self) -> bool {
        let name = self.host.split(':').next().unwrap_or_default();
        matches!(name, "127.0.0.1" | "localhost") || name.ends_with(".localhost")
    }
}

/// Keeps a malformed escape as it is: the app's router decides what such a path means.
fn percent_decode(text: &str) -> String {
    let digit = |byte: u8| char::from(byte).to_digit(16);
    let mut decoded = Vec::new();
    let mut rest = text.as_bytes();
    while let [byte, tail @ ..] = rest {
        rest = tail;
        if let (b'%', [high, low, tail @ ..]) = (byte, tail)
            && let (Some(high), Some(low)) = (digit(*high), digit(*low))
        {
            decoded.push((high * 16 + low) as u8);
            rest = tail;
        } else {
            decoded.push(*byte);
        }
    }
    String::from_utf8_lossy(&decoded).into_owned()
}
