//! Tells CSS's comments, strings and escapes from the rest, for those who only pass it on.

/// What a part of some CSS is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// A whole comment. One that is never closed counts as [`Plain`](Self::Plain).
    Comment,
    /// A backslash, and the character after it.
    Escape,
    /// One character of a string, or of an address in `url(` with no quotes.
    Quoted,
    /// Any other character.
    Plain,
}

/// The parts of `css`, in order.
pub fn parts(css: &str) -> impl Iterator<Item = (Part, &str)> {
    let (mut at, mut closer) = (0, None);
    std::iter::from_fn(move || {
        let (before, rest) = css.split_at_checked(at)?;
        let mut characters = rest.chars();
        let first = characters.next()?;
        let comment = || rest.strip_prefix("/*")?.as_bytes().windows(2).position(|it| it == b"*/");
        let (part, length) = match (first, closer) {
            ('\\', _) => (Part::Escape, 1 + characters.next().map_or(0, char::len_utf8)),
            (_, Some(end)) => {
                closer = closer.filter(|_| first != end && (first != '\n' || end == ')'));
                (Part::Quoted, first.len_utf8())
            }
            ('/', None) if let Some(length) = comment() => (Part::Comment, length + "/**/".len()),
            _ => {
                let is_quote = |byte: &u8| b"\"'".contains(byte);
                let name = before.as_bytes().last_chunk::<3>();
                let starts_url = first == '('
                    && name.is_some_and(|name| name.eq_ignore_ascii_case(b"url"))
                    && !characters
                        .as_str()
                        .trim_ascii_start()
                        .as_bytes()
                        .first()
                        .is_some_and(is_quote);
                closer = matches!(first, '"' | '\'').then_some(first).or(starts_url.then_some(')'));
                (Part::Plain, first.len_utf8())
            }
        };
        at += length;
        Some((part, rest.get(..length)?))
    })
}

/// `css` with a space for each comment.
pub fn without_comments(css: &str) -> std::borrow::Cow<'_, str> {
    if !css.as_bytes().contains(&b'*') {
        return css.into();
    }
    let kept = parts(css).map(|(part, text)| if part == Part::Comment { " " } else { text });
    kept.collect::<String>().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_real_comments_go() {
        assert_eq!(without_comments("a/* ' */b/**/"), "a b ");
        for kept in ["'/* a */'", r#""\"/* a */""#, "URL(/*a*/)", r"\/* a */", "a /* b", "/*/"] {
            assert_eq!(without_comments(kept), kept);
        }
        assert_eq!(without_comments("url( 'a)' /**/)"), "url( 'a)'  )");
    }
}
