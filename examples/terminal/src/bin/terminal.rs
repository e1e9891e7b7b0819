use crossterm::{
    cursor::{Hide, Show},
    event::{self, Event, KeyCode, KeyModifiers},
    execute,
    terminal::{
        self as screen, DisableLineWrap, EnableLineWrap, EnterAlternateScreen, LeaveAlternateScreen,
    },
};
use motet::{host::EventLoop, prelude::*};
use std::{
    io::{self, IsTerminal, stdout},
    process::ExitCode,
    sync::{
        Arc,
        mpsc::{Sender, channel},
    },
    task::Wake,
    thread,
};
use terminal::{Practice, TerminalHost, draw};

/// Carries the terminal's events, and `None` when a task or a timer is due.
struct Bell(Sender<Option<io::Result<Event>>>);

impl Wake for Bell {
    fn wake(self: Arc<Self>) {
        _ = self.0.send(None);
    }
}

/// Gives the terminal back as it was, also after a panic.
struct FullScreen;

impl FullScreen {
    fn enter() -> io::Result<Self> {
        screen::enable_raw_mode()?;
        let entered = Self;
        execute!(stdout(), EnterAlternateScreen, DisableLineWrap, Hide)?;
        Ok(entered)
    }
}

impl Drop for FullScreen {
    fn drop(&mut self) {
        _ = execute!(stdout(), Show, EnableLineWrap, LeaveAlternateScreen);
        _ = screen::disable_raw_mode();
    }
}

fn run() -> io::Result<()> {
    if !stdout().is_terminal() {
        return Err(io::Error::other("the output is not a terminal"));
    }
    let _screen = FullScreen::enter()?;
    let (sender, events) = channel();
    let event_loop = EventLoop::new(Arc::new(Bell(sender.clone())).into());
    thread::spawn(move || while sender.send(Some(event::read())).is_ok() {});

    let (host, has_quit) = (TerminalHost::new(), ref_(false));
    let app = create_app(view! { <Practice @quit={has_quit = true} /> });
    let app = event_loop.run(|| app.mount_in(&host.screen()));
    while !has_quit.get() {
        let (_, height) = screen::size()?;
        draw(&host.lines(height), height, &mut stdout().lock())?;
        let event = events.recv().ok().flatten().transpose()?;
        event_loop.run(|| match event.and_then(|event| event.as_key_press_event()) {
            Some(key)
                if (key.code, key.modifiers) == (KeyCode::Char('c'), KeyModifiers::CONTROL) =>
            {
                has_quit.set(true);
            }
            Some(key) => host.press(key),
            None => {}
        });
    }
    event_loop.run(|| app.unmount());
    Ok(())
}

fn main() -> ExitCode {
    run()
        .inspect_err(|error| eprintln!("error: {error}"))
        .map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
