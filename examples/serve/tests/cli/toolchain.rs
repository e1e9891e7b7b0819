//! The routes to the wasm target, with nothing but stand-ins on `PATH`.

use std::fs;
use std::os::unix::fs::symlink;
use std::path::Path;

use crate::project::{Project, complaint};

const RUSTUP: &str = "rustup target add wasm32-unknown-unknown";

struct Machine {
    project: Project,
    route: &'static str,
}

impl Machine {
    /// Has no wasm target. See `stand-in` for the meaning of `facts`.
    fn with(facts: &[&str]) -> Self {
        let project = Project::new();
        let stand_in = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/stand-in");
        for folder in ["bin", "debian", "libraries"] {
            fs::create_dir(project.path(folder)).unwrap();
        }
        for program in ["bin/bash", "bin/cargo", "bin/rustc", "bin/rustup", "debian/cargo"] {
            symlink(&stand_in, project.path(program)).unwrap();
        }
        for fact in facts {
            project.write(fact, "");
        }
        Self { project, route: "" }
    }

    /// Returns the steps that `cargo serve` took, and its last words.
    fn serve(&self) -> (Vec<String>, String) {
        let complaint = complaint(
            (self.project.serve(&["app", "--out", "site"]))
                .env("PATH", self.project.path("bin"))
                .env("MOTET_WASM_FROM", self.route)
                .env("MACHINE", self.project.path(""))
                .env("REAL_CARGO", env!("CARGO"))
                .env_remove("RUSTC"),
        );
        let steps = fs::read_to_string(self.project.path("steps")).unwrap();
        (steps.lines().map(String::from).collect(), complaint)
    }

    fn steps(&self) -> Vec<String> {
        self.serve().0
    }
}

#[test]
fn a_target_that_is_present_is_used() {
    let machine = Machine::with(&["libraries/libstd-0.rlib"]);
    assert_eq!(machine.steps(), ["default cargo build"]);
}

#[test]
fn rustup_adds_a_missing_target() {
    let machine = Machine::with(&["rustup-works", "debian-works"]);
    assert_eq!(machine.steps(), [RUSTUP, "default cargo build"]);
}

#[test]
fn debian_follows_a_failed_rustup() {
    let machine = Machine::with(&["debian-works"]);
    assert_eq!(machine.steps(), [RUSTUP, "debian-toolchain", "debian cargo build"]);
}

#[test]
fn debian_stands_in_for_an_absent_rustup() {
    let machine = Machine::with(&["debian-works"]);
    fs::remove_file(machine.project.path("bin/rustup")).unwrap();
    assert_eq!(machine.steps(), ["debian-toolchain", "debian cargo build"]);
}

#[test]
fn the_variable_picks_debian_at_once() {
    let mut machine = Machine::with(&["rustup-works", "debian-works"]);
    machine.route = "debian";
    assert_eq!(machine.steps(), ["debian-toolchain", "debian cargo build"]);
}

#[test]
fn a_debian_toolchain_is_built_only_once() {
    let machine = Machine::with(&["debian-cached"]);
    assert_eq!(machine.steps(), ["debian cargo build"]);
}

#[test]
fn with_no_route_left_it_says_what_to_run() {
    let (steps, complaint) = Machine::with(&[]).serve();
    assert_eq!(steps, [RUSTUP, "debian-toolchain"]);
    assert!(complaint.ends_with(&format!("run: {RUSTUP}\n")), "{complaint}");
}
