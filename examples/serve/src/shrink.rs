//! Makes a release build's files smaller.

use std::fs;
use std::path::Path;
use std::process::{self, Command};

use anyhow::{Context, Result, ensure};

use crate::status;

const WASM_OPT_FLAGS: [&str; 9] = [
    "-O3",
    "--strip-debug",
    "--strip-producers",
    "--enable-bulk-memory",
    "--enable-multivalue",
    "--enable-mutable-globals",
    "--enable-nontrapping-float-to-int",
    "--enable-reference-types",
    "--enable-sign-ext",
];

/// Old versions, such as Debian 12's 108, mix up a module's tables: the app then fails as it starts.
const OLDEST_WASM_OPT: u32 = 116;

/// Runs `wasm-opt` if a usable one is on `PATH`, on a scratch file beside `compiled`.
pub(crate) fn wasm(bytes: Vec<u8>, compiled: &Path) -> Result<Vec<u8>> {
    let banner = Command::new("wasm-opt").arg("--version").output();
    if !banner.is_ok_and(|banner| is_usable(&String::from_utf8_lossy(&banner.stdout))) {
        status("Skipping", format_args!("wasm-opt: no version {OLDEST_WASM_OPT} or later on PATH"));
        return Ok(bytes);
    }
    let scratch = compiled.with_extension(format!("{}.wasm", process::id()));
    fs::write(&scratch, bytes)?;
    let mut command = Command::new("wasm-opt");
    let outcome = command.args(WASM_OPT_FLAGS).arg(&scratch).arg("-o").arg(&scratch).status();
    let optimised = fs::read(&scratch);
    fs::remove_file(&scratch)?;
    ensure!(
        outcome.context("cannot run wasm-opt")?.success(),
        "wasm-opt failed; update it, or take it off PATH to build without it"
    );
    Ok(optimised?)
}

fn is_usable(banner: &str) -> bool {
    let version = banner.split_whitespace().find_map(|word| word.parse::<u32>().ok());
    version.is_some_and(|version| version >= OLDEST_WASM_OPT)
}

/// Drops indentation, blank lines and the lines that are only a comment.
///
/// That needs no parser as long as no literal spans lines. A script where one might is kept whole.
pub(crate) fn script(source: &str) -> String {
    let mut shrunk = String::new();
    let mut in_comment = false;
    for line in source.lines() {
        let mut code = line.trim();
        if !in_comment && let Some(comment) = code.strip_prefix("/*") {
            (in_comment, code) = (true, comment);
        }
        if in_comment {
            let Some((_, rest)) = code.split_once("*/") else {
                continue;
            };
            (in_comment, code) = (false, rest.trim());
        }
        if code.is_empty() || code.starts_with("//") {
            continue;
        }
        if may_continue_on_next_line(code) {
            return source.into();
        }
        shrunk.extend([code, "\n"]);
    }
    shrunk
}

fn may_continue_on_next_line(code: &str) -> bool {
    let count = |pattern: &str| code.matches(pattern).count();
    code.ends_with('\\')
        || (count("`") - count("\\`")) % 2 == 1
        || count("${") > count("}")
        || count("/*") > count("*/")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_old_wasm_opt_is_passed_over() {
        assert!(is_usable("wasm-opt version 123 (version_123)\n"));
        assert!(!is_usable("wasm-opt version 108\n"));
        assert!(!is_usable(""));
    }

    #[test]
    fn drops_comments_and_indentation() {
        let source =
            "/**\n * A ` here.\n */\nfunction f() {\n\n  // Why.\n  /* a */ return `//${1}`\n}";
        assert_eq!(script(source), "function f() {\nreturn `//${1}`\n}\n");
    }

    #[test]
    fn keeps_a_script_whose_literals_or_trailing_comments_span_lines() {
        for source in [
            "f(`\n  // text\n`)",
            "f(`\\`\n  text\\``)",
            "f(`${`\n  text\n`}`)",
            "f('a\\\n  b')",
            "f() /* a\n// b */\ng()",
        ] {
            assert_eq!(script(source), source);
        }
    }
}
