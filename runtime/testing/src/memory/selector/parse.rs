//! Reads a selector.

use super::{Combinator, Comparison, Operator, Selector, Step, Test};

const MAX_NESTING: usize = 32;
const PSEUDO_CLASSES: &str = ":checked, :disabled, :empty, :enabled, :focus, :is(), :not(), :where(), and the \
                              first, last, only and nth forms of -child and -of-type";

/// The error says what is wrong, without naming the selector.
type Parsed<T> = Result<T, String>;

impl Selector {
    /// The error is a whole message.
    pub(crate) fn parse(source: &str) -> Result<Self, String> {
        let mut parser = Parser { rest: source, nesting: 0 };
        parser
            .list()
            .and_then(|list| {
                if parser.rest.is_empty() {
                    Ok(list)
                } else {
                    parser.expected("a comma or the end")
                }
            })
            .map_err(|fault| format!("cannot use the selector `{source}`: {fault}"))
    }
}

struct Parser<'a> {
    rest: &'a str,
    nesting: usize,
}

impl Parser<'_> {
    fn list(&mut self) -> Parsed<Selector> {
        let mut alternatives = vec![self.steps()?];
        while self.eat(",") {
            alternatives.push(self.steps()?);
        }
        Ok(Selector(alternatives))
    }

    fn steps(&mut self) -> Parsed<Vec<Step>> {
        let mut steps = Vec::new();
        let mut combinator = Combinator::Descendant;
        loop {
            self.skip_space();
            steps.push(Step { combinator, tests: self.tests()? });
            let has_space = self.skip_space();
            let symbols =
                [(">", Combinator::Child), ("+", Combinator::Next), ("~", Combinator::Later)];
            combinator = match self.eat_one_of(symbols) {
                Some(combinator) => combinator,
                None if has_space && self.rest.starts_with(|c| c != ',' && c != ')') => {
                    Combinator::Descendant
                }
                None => return Ok(steps),
            };
        }
    }

    fn tests(&mut self) -> Parsed<Vec<Test>> {
        let mut tests = Vec::new();
        if !self.eat("*") && !self.rest.starts_with(['#', '.', '[', ':']) {
            tests.push(Test::Tag(self.name("a tag, `#id`, `.class` or `[attribute]`")?));
        }
        loop {
            tests.push(if self.eat("#") {
                Test::Id(self.name("an id")?)
            } else if self.eat(".") {
                Test::Class(self.name("a class name")?)
            } else if self.eat("[") {
                self.attribute()?
            } else if self.eat(":") {
                self.pseudo_class()?
            } else {
                return Ok(tests);
            });
        }
    }

    fn attribute(&mut self) -> Parsed<Test> {
        self.skip_space();
        let name = self.name("an attribute's name")?;
        self.skip_space();
        let operator = self.eat_one_of([
            ("=", Operator::Equals),
            ("~=", Operator::HasWord),
            ("|=", Operator::HasLanguage),
            ("^=", Operator::StartsWith),
            ("$=", Operator::EndsWith),
            ("*=", Operator::Contains),
        ]);
        let comparison = operator.map(|operator| self.comparison(operator)).transpose()?;
        self.skip_space();
        self.expect("]")?;
        Ok(Test::Attribute(name, comparison))
    }

    fn comparison(&mut self, operator: Operator) -> Parsed<Comparison> {
        self.skip_space();
        let value = match self.eat_one_of([("\"", "\""), ("'", "'")]) {
            Some(quote) => {
                let value = self.take_while(|c| !quote.contains(c));
                self.expect(quote)?;
                value
            }
            None => self.name("a name or a quoted value")?,
        };
        self.skip_space();
        Ok(Comparison { operator, value, ignores_case: self.eat("i") })
    }

    fn pseudo_class(&mut self) -> Parsed<Test> {
        let name = self.name("a pseudo-class")?.to_ascii_lowercase();
        let of_type = name.ends_with("-of-type");
        let nth = |(step, offset), from_end| Test::Nth { step, offset, from_end, of_type };
        Ok(match &*name {
            "checked" => Test::Checked,
            "disabled" => Test::Disabled,
            "enabled" => Test::Enabled,
            "empty" => Test::Empty,
            "focus" => Test::Focus,
            "not" => Test::Not(self.nested()?),
            "is" | "where" => Test::Is(self.nested()?),
            "first-child" | "first-of-type" => nth((0, 1), false),
            "last-child" | "last-of-type" => nth((0, 1), true),
            "only-child" | "only-of-type" => {
                let tests = vec![nth((0, 1), false), nth((0, 1), true)];
                Test::Is(Selector(vec![vec![Step { combinator: Combinator::Descendant, tests }]]))
            }
            "nth-child" | "nth-of-type" => nth(self.formula()?, false),
            "nth-last-child" | "nth-last-of-type" => nth(self.formula()?, true),
            _ => {
                return Err(format!(
                    "the memory host does not know `:{name}`; it knows {PSEUDO_CLASSES}"
                ));
            }
        })
    }

    fn nested(&mut self) -> Parsed<Selector> {
        self.expect("(")?;
        self.nesting += 1;
        if self.nesting > MAX_NESTING {
            return Err(format!("it nests deeper than {MAX_NESTING} brackets"));
        }
        let list = self.list()?;
        self.nesting -= 1;
        self.expect(")")?;
        Ok(list)
    }

    fn formula(&mut self) -> Parsed<(i64, i64)> {
        self.expect("(")?;
        let written = self.take_while(|c| c != ')');
        self.expect(")")?;
        parse_formula(&written.replace(' ', "").to_ascii_lowercase())
            .map(|(step, offset)| (step.into(), offset.into()))
            .ok_or_else(|| format!("`{written}` is not a position such as `2`, `odd` or `3n+1`"))
    }

    fn name(&mut self, what: &str) -> Parsed<String> {
        let is_part = |c: char| c.is_ascii_alphanumeric() || c == '-' || c == '_' || !c.is_ascii();
        if self.rest.starts_with(|c: char| (is_part(c) || c == '\\') && !c.is_ascii_digit()) {
            Ok(self.take_while(is_part))
        } else {
            self.expected(what)
        }
    }

    /// A backslash makes the character after it a part.
    fn take_while(&mut self, is_part: impl Fn(char) -> bool) -> String {
        let mut taken = String::new();
        let mut characters = self.rest.chars();
        while let Some(c) = characters.next().filter(|c| *c == '\\' || is_part(*c)) {
            taken.push(if c == '\\' {
                characters.next().unwrap_or(char::REPLACEMENT_CHARACTER)
            } else {
                c
            });
            self.rest = characters.as_str();
        }
        taken
    }

    fn skip_space(&mut self) -> bool {
        let length = self.rest.len();
        self.rest = self.rest.trim_ascii_start();
        self.rest.len() < length
    }

    fn eat(&mut self, prefix: &str) -> bool {
        self.rest.strip_prefix(prefix).map(|rest| self.rest = rest).is_some()
    }

    fn eat_one_of<T, const N: usize>(&mut self, meanings: [(&str, T); N]) -> Option<T> {
        meanings.into_iter().find(|(symbol, _)| self.eat(symbol)).map(|(_, meaning)| meaning)
    }

    fn expect(&mut self, symbol: &str) -> Parsed<()> {
        if self.eat(symbol) { Ok(()) } else { self.expected(&format!("`{symbol}`")) }
    }

    fn expected<T>(&self, what: &str) -> Parsed<T> {
        Err(match self.rest {
            "" => format!("expected {what} at the end"),
            rest => format!("expected {what} at `{rest}`"),
        })
    }
}

fn parse_formula(formula: &str) -> Option<(i32, i32)> {
    Some(match (formula, formula.split_once('n')) {
        ("odd", _) => (2, 1),
        ("even", _) => (2, 0),
        (_, None) => (0, formula.parse().ok()?),
        (_, Some((step, offset))) => {
            let step = if matches!(step, "" | "+" | "-") {
                format!("{step}1").parse()
            } else {
                step.parse()
            };
            let is_signed = offset.starts_with(['+', '-']);
            (
                step.ok()?,
                if offset.is_empty() { 0 } else { offset.parse().ok().filter(|_| is_signed)? },
            )
        }
    })
}
