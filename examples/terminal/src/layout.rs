//! Turns the tree into styled lines, and draws them.

use crate::node::Node;
use crossterm::{
    cursor::MoveTo,
    queue,
    style::{Color, ContentStyle, PrintStyledContent, StyledContent, Stylize},
    terminal::{Clear, ClearType},
};
use std::io::{self, Write};

/// One row of the screen, in runs of one style.
pub type Line = Vec<StyledContent<String>>;

/// The lines that fit in `height`, scrolled to keep the last `aria-current` element among them.
pub fn lines(screen: &Node, height: u16) -> Vec<Line> {
    let (mut lines, mut current) = (vec![Line::new()], 0);
    lay_out(screen, ContentStyle::new(), &mut lines, &mut current);
    lines.pop();
    lines
        .into_iter()
        .skip((current + 1).saturating_sub(height.into()))
        .take(height.into())
        .collect()
}

fn lay_out(node: &Node, inherited: ContentStyle, lines: &mut Vec<Line>, current: &mut usize) {
    let declared = node.style.borrow();
    if declared.get("display").is_some_and(|display| display == "none") {
        return;
    }
    let mut style = match node.tag {
        "b" | "h1" => inherited.bold(),
        "s" => inherited.crossed_out(),
        "small" => inherited.dim(),
        _ => inherited,
    };
    let color = declared.get("color").and_then(|name| Color::try_from(name.as_str()).ok());
    style.foreground_color = color.or(style.foreground_color);
    let end_line = |lines: &mut Vec<Line>| {
        let is_block = matches!(node.tag, "div" | "h1" | "li" | "p" | "ul");
        if is_block && lines.last().is_some_and(|line| !line.is_empty()) {
            lines.push(Line::new());
        }
    };
    end_line(lines);
    if node.attributes.borrow().get("aria-current").is_some_and(|value| value == "true") {
        *current = lines.len() - 1;
    }
    // Data stays text here too: a control character would be a command to the terminal.
    let text = node.text.borrow().replace(char::is_control, "\u{fffd}");
    match lines.last_mut() {
        _ if node.tag == "br" => lines.push(Line::new()),
        Some(line) if !text.is_empty() => line.push(style.apply(text)),
        _ => {}
    }
    node.children.borrow().iter().for_each(|child| lay_out(child, style, lines, current));
    end_line(lines);
}

/// Replaces what a terminal of that `height` shows with `lines`.
pub fn draw(lines: &[Line], height: u16, terminal: &mut impl Write) -> io::Result<()> {
    for row in 0..height {
        queue!(terminal, MoveTo(0, row))?;
        for run in lines.get(usize::from(row)).into_iter().flatten() {
            queue!(terminal, PrintStyledContent(run.clone()))?;
        }
        queue!(terminal, Clear(ClearType::UntilNewLine))?;
    }
    terminal.flush()
}
