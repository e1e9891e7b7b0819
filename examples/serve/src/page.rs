//! The app's HTML page.

use std::{fs, io::ErrorKind};

use anyhow::{Context, Result};

use crate::App;

/// The app's own `index.html`, or the default page.
pub(crate) fn read(app: &App) -> Result<String> {
    let path = app.folder.join("index.html");
    match fs::read_to_string(&path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(default(&app.name)),
        page => page.with_context(|| format!("cannot read {}", path.display())),
    }
}

/// The empty icon keeps the browser from asking for `/favicon.ico`.
pub(crate) fn default(package: &str) -> String {
    format!(
        r#"<!doctype html>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width,initial-scale=1">
<title>{package}</title>
<link rel="icon" href="data:,">
<div id="app"></div>"#
    )
}

/// Adds the module at `path` in the site. Its URL starts at the root, so that deep links find it.
pub(crate) fn with_script(page: &str, path: &str) -> String {
    let lowercase = page.to_ascii_lowercase();
    let end = (lowercase.rfind("</body>")).or_else(|| lowercase.rfind("</html>"));
    let (content, closing) = page.split_at(end.unwrap_or(page.len()));
    format!(r#"{content}<script type="module" src="/{path}"></script>{closing}"#)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_script_ends_the_body() {
        let script = r#"<script type="module" src="/a.js"></script>"#;
        assert_eq!(with_script("<p>é</p>", "a.js"), format!("<p>é</p>{script}"));
        assert_eq!(
            with_script("<BODY>é</BODY></html>", "a.js"),
            format!("<BODY>é{script}</BODY></html>")
        );
    }
}
