//! The command line.

use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use crate::Profile;

pub const USAGE: &str = "\
Usage: cargo serve [PACKAGE] [--port N] [--release] [--out DIR]

Builds an app for the browser, serves it on 127.0.0.1 and rebuilds it when a file is saved.

  PACKAGE     a package of this workspace with a binary [default: todomvc]
  --port N    the port to listen on; 0 picks a free one [default: 8080]
  --release   optimise the app
  --out DIR   write the static site to DIR and exit";

#[derive(Debug, PartialEq)]
pub struct Options {
    pub package: String,
    pub port: u16,
    pub profile: Profile,
    pub out: Option<PathBuf>,
    pub help: bool,
}

impl Options {
    pub fn parse(arguments: impl IntoIterator<Item = String>) -> Result<Self> {
        let mut options = Self {
            package: "todomvc".into(),
            port: 8080,
            profile: Profile::Debug,
            out: None,
            help: false,
        };
        let mut has_package = false;
        let mut arguments = arguments.into_iter();
        while let Some(argument) = arguments.next() {
            let (name, attached) = match argument.split_once('=') {
                Some((name @ ("--port" | "--out"), value)) => (name, Some(value.to_owned())),
                _ => (argument.as_str(), None),
            };
            let value = || {
                attached
                    .or_else(|| arguments.next())
                    .filter(|value| !value.is_empty() && !value.starts_with("--"))
                    .with_context(|| format!("`{name}` needs a value"))
            };
            match name {
                "--port" => options.port = parse_port(&value()?)?,
                "--out" => options.out = Some(value()?.into()),
                "--release" => options.profile = Profile::Release,
                "--help" | "-h" => options.help = true,
                _ if name.starts_with('-') || has_package => {
                    bail!("unexpected argument `{name}`\n\n{USAGE}")
                }
                _ => (options.package, has_package) = (name.into(), true),
            }
        }
        Ok(options)
    }
}

fn parse_port(text: &str) -> Result<u16> {
    let port = text.parse().ok();
    port.with_context(|| format!("`--port` takes a number from 0 to 65535, not `{text}`"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(line: &str) -> Result<Options> {
        Options::parse(line.split_whitespace().map(String::from))
    }

    #[test]
    fn serves_a_debug_todomvc_by_default() {
        let options = parse("").unwrap();
        assert_eq!((options.package.as_str(), options.port), ("todomvc", 8080));
        assert_eq!((options.profile, options.out), (Profile::Debug, None));
    }

    #[test]
    fn takes_options_in_any_order_and_either_form() {
        let expected = Options {
            package: "shop".into(),
            port: 90,
            profile: Profile::Release,
            out: Some("a=b".into()),
            help: false,
        };
        assert_eq!(parse("shop --port 90 --release --out a=b").unwrap(), expected);
        assert_eq!(parse("--out=a=b --release --port=90 shop").unwrap(), expected);
    }

    #[test]
    fn names_the_mistake() {
        for (line, message) in [
            ("--port", "`--port` needs a value"),
            ("--out --release", "`--out` needs a value"),
            ("--out=", "`--out` needs a value"),
            ("--port 70000", "not `70000`"),
            ("--fast", "unexpected argument `--fast`"),
            ("one two", "unexpected argument `two`"),
        ] {
            let error = parse(line).unwrap_err().to_string();
            assert!(error.contains(message), "{line}: {error}");
        }
    }
}
