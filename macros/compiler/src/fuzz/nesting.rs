//! Code that nests too deep gives an error, and never overflows the stack.

use super::error_in;
use motet_syntax::limits;

/// The error that a component with `section` gives, on a stack as large as rustc's.
fn error_of(section: String) -> Option<String> {
    let name = format!("{:.40} of {} bytes", section, section.len());
    let expand =
        move || error_in(crate::components(format!("Deep {{ {section} }}").parse().unwrap()));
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
        assert_eq!(error_of(nested(limits::DEPTH)), None, "{open}");
        for depth in [limits::DEPTH + 5, 2000] {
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
            assert_eq!(error_of(chain(limits::DEPTH)), None, "{before}{after}");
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
            assert_eq!(error_of(nested(limits::TYPE_DEPTH)), None, "{open}");
            assert!(
                error_of(nested(limits::DEPTH)).unwrap().contains("more than 64 deep"),
                "{open}"
            );
        }
    }
}
