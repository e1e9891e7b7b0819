//! A cursor over the text of a template file.

use crate::ast::Place;

pub struct Scanner<'a> {
    pub rest: &'a str,
    /// Where `rest` starts.
    place: Place,
}

impl<'a> Scanner<'a> {
    pub fn new(text: &'a str, file: &str) -> Self {
        Self { rest: text, place: Place { file: file.into(), line: 1, column: 1 } }
    }

    pub fn place(&self) -> Option<Place> {
        Some(self.place.clone())
    }

    pub fn take(&mut self, length: usize) -> &'a str {
        let (taken, rest) = self.rest.split_at(length);
        let Place { line, column, .. } = &mut self.place;
        for character in taken.chars() {
            (*line, *column) =
                if character == '\n' { (*line + 1, 1) } else { (*line, *column + 1) };
        }
        self.rest = rest;
        taken
    }

    /// Takes `text`, if that is what comes.
    pub fn eat(&mut self, text: &str) -> bool {
        let found = self.rest.starts_with(text);
        self.take(if found { text.len() } else { 0 });
        found
    }

    pub fn take_until(&mut self, ends: impl FnMut(char) -> bool) -> &'a str {
        self.take(self.rest.find(ends).unwrap_or(self.rest.len()))
    }

    /// Takes the text before `end`, and `end` too. If there is none, it takes all that is left.
    pub fn take_through(&mut self, end: &str) -> Option<&'a str> {
        let text = self.take(self.rest.find(end).unwrap_or(self.rest.len()));
        self.eat(end).then_some(text)
    }

    pub fn take_space(&mut self) -> &'a str {
        self.take_until(|character| !character.is_ascii_whitespace())
    }

    /// The name of the tag that comes next, if one does after `mark`, which is `<` or `</`.
    pub fn tag_name(&self, mark: &str) -> Option<&'a str> {
        let rest = self.rest.strip_prefix(mark)?;
        let mut depth = 0;
        // A component's generic arguments may hold anything.
        let ends = |character: char| {
            let is_outside = depth == 0;
            depth += i32::from(character == '<') - i32::from(character == '>');
            is_outside && (character.is_ascii_whitespace() || "/>".contains(character))
        };
        let starts_name =
            rest.starts_with(|it: char| it.is_ascii_alphabetic()) || rest.starts_with("::");
        starts_name.then(|| &rest[..rest.find(ends).unwrap_or(rest.len())])
    }
}
