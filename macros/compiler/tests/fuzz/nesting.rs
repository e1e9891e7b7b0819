//! Code that nests too deep gives an error, and never overflows the stack.

use super::{COMPONENTS, errors_in};

const DEPTH: usize = 256;
const TYPE_DEPTH: usize = 64;

/// The error that a component with `section` gives, on a stack as large as rustc's.
fn error_of(section: String) -> Option<String> {
    let name = format!("{:.40} of {} bytes", section, section.len());
    let expand =
        move || errors_in(COMPONENTS(format!("Deep {{ {section} }}").parse().unwrap())).pop_first();
    std::thread::Builder::new()
        .name(name)
        .stack_size(8 << 20)
        .spawn(expand)
        .unwrap()
        .join()
        .unwrap()
}

#[test]
fn nesting_is_fine_up_to_the_limit_and_an_error_past_it() {
    let shapes = [
        ("template { @ }", "<div>", "", "</div>"),
        ("template { @ }", "<div v-if={true}>", "", "</div>"),
        ("template { {{ @ }} }", "(", "1", ")"),
        ("setup { let x = @; }", "{", "1", "}"),
    ];
    for (section, open, inside, close) in shapes {
        let nested =
            |depth| section.replace('@', &(open.repeat(depth) + inside + &close.repeat(depth)));
        assert_eq!(error_of(nested(DEPTH)), None, "{open}");
        for depth in [DEPTH + 5, 2000] {
            assert!(error_of(nested(depth)).unwrap().contains("more than 256 deep"), "{open}");
        }
    }
}

#[test]
fn a_chain_is_fine_up_to_the_limit_and_an_error_past_it() {
    let shapes = [
        ("!", ""),
        ("", " + a"),
        ("", ".b"),
        ("", ".b()"),
        ("|| ", ""),
        ("return ", ""),
        ("if a {} else ", ""),
    ];
    for (before, after) in shapes {
        for section in ["template { {{ @ }} }", "setup { let x = @; }"] {
            let chain = |links| {
                section.replace('@', &(before.repeat(links) + "{ a }" + &after.repeat(links)))
            };
            assert_eq!(error_of(chain(DEPTH)), None, "{before}{after}");
            // The longest of each kind that is let through must fit the stack.
            for links in [510, 1020] {
                assert!(error_of(chain(links)).is_none_or(|error| error.contains("more than 256")));
            }
            assert!(error_of(chain(5000)).unwrap().contains("more than 256"), "{before}{after}");
        }
    }
}

#[test]
fn a_type_is_fine_up_to_its_limit_and_an_error_past_it() {
    for (open, close) in [("(", ",)"), ("Vec<", ">"), ("Map<u8, ", ">"), ("& ", "")] {
        for section in ["props { x: @ }", "setup { let x = 1 as @; }"] {
            let nested =
                |depth| section.replace('@', &(open.repeat(depth) + "u8" + &close.repeat(depth)));
            assert_eq!(error_of(nested(TYPE_DEPTH)), None, "{open}");
            assert!(error_of(nested(DEPTH)).unwrap().contains("more than 64 deep"), "{open}");
        }
    }
}
