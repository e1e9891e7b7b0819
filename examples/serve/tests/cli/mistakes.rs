use std::net::TcpListener;

use crate::project::{Project, complaint};

#[track_caller]
fn assert_refused(project: &Project, arguments: &[&str], message: &str) {
    let complaint = complaint(&mut project.serve(arguments));
    assert!(complaint.contains(message), "{complaint}");
}

#[test]
fn help_needs_no_app() {
    let output = Project::new().serve(&["--help"]).output().unwrap();
    assert!(output.status.success());
    assert!(output.stdout.starts_with(b"Usage: cargo serve"));
}

#[test]
fn an_unknown_package_lists_the_apps() {
    assert_refused(&Project::new(), &["ap"], "no package `ap`; try one of: app\n");
}

#[test]
fn a_library_is_not_an_app() {
    assert_refused(&Project::new(), &["helper"], "`helper` has no binary");
}

#[test]
fn several_binaries_need_a_default() {
    let project = Project::new();
    project.write("app/src/bin/other.rs", "fn main() {}");
    assert_refused(&project, &["app"], "name the app in `default-run`");
}

#[test]
fn a_broken_manifest_is_named() {
    let project = Project::new();
    project.write("app/Cargo.toml", "[package");
    assert_refused(&project, &["app"], "Cargo.toml:1");
}

#[test]
fn a_busy_port_is_reported_before_any_building() {
    let holder = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = holder.local_addr().unwrap().port().to_string();
    assert_refused(&Project::new(), &["app", "--port", &port], &format!("port {port} is in use"));
}

#[test]
fn the_site_is_not_written_over_its_sources() {
    for folder in ["app", "helper/../app/", "app/public", "app/public/site"] {
        assert_refused(&Project::new(), &["app", "--out", folder], "holds the sources of `app`");
    }
}

#[test]
fn an_unknown_toolchain_route_is_refused() {
    assert_refused(&Project::new(), &["app", "--out", "site"], "MOTET_WASM_FROM is `nowhere`");
}
