use crossterm::event::KeyCode::{self, Backspace, Char, Delete, Down, Enter, Esc};
use motet::{
    prelude::*,
    testing::{advance, flush},
};
use std::{rc::Rc, time::Duration};
use terminal::{Practice, TerminalHost, draw};

const HEIGHT: u16 = 8;

fn press(host: &Rc<TerminalHost>, keys: &[KeyCode]) -> Vec<String> {
    for &key in keys {
        host.press(key.into());
        flush();
    }
    let lines = host.lines(HEIGHT).into_iter();
    lines.map(|line| line.iter().map(|run| run.content().as_str()).collect()).collect()
}

#[test]
fn keys_and_time_change_the_screen() {
    let (host, has_quit) = (TerminalHost::new(), ref_(false));
    let app = create_app(view! { <Practice @quit={has_quit = true} /> }).mount_in(&host.screen());
    assert_eq!(
        press(&host, &[])[..4],
        ["Practice: 2 left, 0 s", "", "> [ ] Ave verum", "  [ ] Spem in alium"]
    );
    assert_eq!(press(&host, &[Char('O'), Char('h'), Char('m'), Backspace])[4], "  new Oh");
    advance(Duration::from_secs(3));
    assert_eq!(
        press(&host, &[Enter, Delete, Down, Down, Enter])[..5],
        ["Practice: 1 left, 3 s", "", "  [ ] Spem in alium", "> [x] Oh", ""]
    );
    assert_eq!(press(&host, &[Delete, Delete, Delete, Enter, Esc])[1..3], ["", ""]);
    assert!(has_quit.get());

    app.unmount();
    assert_eq!((host.lines(HEIGHT).len(), host.live_ids()), (0, 0));
}

#[test]
fn a_long_list_scrolls_to_the_current_row_and_to_the_draft() {
    let host = TerminalHost::new();
    create_app(Practice).mount_in(&host.screen());
    press(&host, &Vec::from_iter(('a'..='j').flat_map(|letter| [Char(letter), Enter])));
    assert_eq!(press(&host, &[Down; 9])[7], "> [ ] h");
    assert_eq!(press(&host, &[Char('k')])[6..], ["  [ ] j", "  new k"]);
}

#[test]
fn styles_become_commands_and_data_does_not() {
    let host = TerminalHost::new();
    create_app(view! { <b>{{ "\x1b[2J" }}</b> }).mount_in(&host.screen());
    let mut output = Vec::new();
    draw(&host.lines(HEIGHT), 1, &mut output).unwrap();
    let output = String::from_utf8(output).unwrap();
    assert!(output.contains("\x1b[1m\u{fffd}[2J"), "{output:?}");
}
