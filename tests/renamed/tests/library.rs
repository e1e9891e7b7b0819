use renamed::Tally;
use std::{fs, path::Path, process::Command};
use ui::{testing::mount, view};

#[test]
fn the_macros_work_under_another_name() {
    let page = mount(view! { <Tally label="Sum" :step={2} #unit={total}>/{{ total }}</Tally> });
    page.find("button").click();
    assert_eq!(page.text(), "Sum: 2/2");
}

#[test]
fn rustdoc_shows_the_comments_of_a_component_and_its_parts() {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let output = Command::new(env!("CARGO"))
        .args(["doc", "--offline", "--no-deps", "--package", "renamed", "--target-dir"])
        .arg(target)
        .env("RUSTDOCFLAGS", "-D warnings")
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let read = |file| fs::read_to_string(target.join("doc/renamed").join(file)).unwrap();
    let page = read("struct.Tally.html").replace('\n', " ");
    for expected in [
        "A button that adds up its clicks.",
        "<code>label: String</code>: What stands before the total.",
        "<code>step: u32 = 1</code>: How much a click is worth.",
        "<code>used: bool</code>: Whether it has been clicked.",
        "<code>changed(total: u32)</code>: Comes after each click.",
        "<code>unit(total: u32)</code>: Follows the total.",
        "<code>total: ReadRef&lt;u32&gt;</code>: The sum so far.",
    ] {
        assert!(page.contains(expected), "the page lacks `{expected}`:\n{page}");
    }
    assert!(!read("all.html").contains("__"), "generated helpers are listed");
}
