//! A tiny wasm-bindgen app in a workspace of its own, with a path dependency outside it.

use std::fs;
use std::path::{Path, PathBuf};

use serve::App;

const MAIN: &str = r#"
use wasm_bindgen::prelude::wasm_bindgen;

#[wasm_bindgen(module = "/src/show.js")]
extern "C" {
    fn show(text: &str);
}

#[wasm_bindgen(inline_js = "export function mark() { return '!' }")]
extern "C" {
    fn mark() -> String;
}

fn main() {
    show(&format!("{}{}", words::GREETING, mark()));
}
"#;

const SHOW: &str = "
// A comment for release builds to drop.
export function show(text) {
    document.querySelector('#app').textContent = text
}";

pub struct Fixture {
    folder: PathBuf,
    name: String,
}

impl Fixture {
    /// The app shows "Hello!". Each test gives another `name`.
    pub fn new(name: &str) -> Self {
        // With this workspace's target folder, profiles and lock file, wasm-bindgen is built once.
        let scratch = Path::new(env!("CARGO_TARGET_TMPDIR"));
        let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
        let read = |file: &str| fs::read_to_string(root.join(file)).unwrap();
        let manifest = read("Cargo.toml");
        let profiles = &manifest[manifest.find("[profile.").unwrap()..];

        let fixture = Self { folder: scratch.join(name), name: name.into() };
        if fixture.folder.exists() {
            fs::remove_dir_all(&fixture.folder).unwrap();
        }
        let config = format!("build.target-dir = {:?}", scratch.parent().unwrap());
        fixture.write(".cargo/config.toml", &config);
        fixture.write("app/Cargo.lock", &read("Cargo.lock"));
        fixture.write(
            "app/Cargo.toml",
            &format!(
                "package = {{ name = '{name}', edition = '2024' }}
                dependencies = {{ wasm-bindgen = '0.2', words = {{ path = '../words', package = '{name}-words' }} }}
                [workspace]
                {profiles}"
            ),
        );
        fixture.write("app/src/main.rs", MAIN);
        fixture.write("app/src/show.js", SHOW);
        fixture.write(
            "words/Cargo.toml",
            &format!("package = {{ name = '{name}-words', edition = '2024' }}\n[workspace]"),
        );
        fixture.write("words/src/lib.rs", r#"pub const GREETING: &str = "Hello";"#);
        fixture
    }

    pub fn app(&self) -> App {
        App::find(&self.path("app"), &self.name).unwrap()
    }

    pub fn path(&self, relative: &str) -> PathBuf {
        self.folder.join(relative)
    }

    pub fn read(&self, relative: &str) -> String {
        fs::read_to_string(self.path(relative)).unwrap()
    }

    pub fn write(&self, relative: &str, contents: &str) {
        let path = self.path(relative);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
    }

    pub fn edit(&self, relative: &str, from: &str, to: &str) {
        self.write(relative, &self.read(relative).replace(from, to));
    }
}
