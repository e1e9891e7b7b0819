//! Copies each example's sources into a module. The examples are binaries, as a user's app is, so
//! no package can depend on them.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

const EXAMPLES: [&str; 5] = ["auth", "counter", "gallery", "shop", "todomvc"];

/// What turns an example's `main` into a function that returns the app.
const EDITS: [(&str, &str); 2] =
    [("fn main() {", "pub fn app() -> motet::Application {"), (".mount(\"#app\");", "")];

fn main() -> io::Result<()> {
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets it"));
    let mut index = String::new();
    for name in EXAMPLES {
        let sources = format!("../../../examples/{name}/src");
        println!("cargo::rerun-if-changed={sources}");
        copy(Path::new(&sources), &out.join(name), name)?;

        let root = out.join(name).join("main.rs");
        let edited = EDITS.iter().fold(fs::read_to_string(&root)?, |source, (from, to)| {
            assert!(source.contains(from), "the main.rs of `{name}` lacks `{from}`");
            source.replace(from, to)
        });
        fs::write(&root, edited)?;
        index += &format!("#[path = {root:?}]\nmod {name};\npub use {name}::app as {name};\n");
    }
    fs::write(out.join("examples.rs"), index)
}

fn copy(from: &Path, to: &Path, module: &str) -> io::Result<()> {
    if from.is_file() {
        let source = fs::read_to_string(from)?;
        return fs::write(to, source.replace("crate::", &format!("crate::{module}::")));
    }
    fs::create_dir_all(to)?;
    fs::read_dir(from)?.try_for_each(|entry| {
        let name = entry?.file_name();
        copy(&from.join(&name), &to.join(&name), module)
    })
}
