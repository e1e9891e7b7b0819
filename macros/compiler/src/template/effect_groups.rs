//! What binds an instance of a skeleton, and which of its bindings share an effect.

use crate::hygiene::code;
use motet_formats::GROUP_LIMIT;
use motet_syntax::ast::Value;
use proc_macro2::{TokenStream, TokenTree};

pub enum Statement {
    /// Writes one text or attribute to `group`. If it `is_plain`, it may run for another's sake.
    Step {
        code: TokenStream,
        is_plain: bool,
    },
    /// Attaches a listener, which may as well come after the steps around it.
    Listen(TokenStream),
    Other(TokenStream),
}

/// Whether an expression only reads names and fields, and joins them with operators.
pub fn is_plain(value: &Value) -> bool {
    // A call, an index and a macro all have brackets, and so has whatever branches or loops.
    !value.tokens.clone().into_iter().any(|token| matches!(token, TokenTree::Group(_)))
}

#[derive(Default)]
struct Sequence {
    code: TokenStream,
    steps: Vec<TokenStream>,
    listeners: Vec<TokenStream>,
}

impl Sequence {
    fn end_group(&mut self) {
        if !self.steps.is_empty() {
            let steps = self.steps.drain(..);
            self.code.extend(code!(rt => nodes.group(move |group| { #(#steps)* });));
        }
        self.code.extend(self.listeners.drain(..));
    }
}

/// The statements in their order, with neighbouring plain steps in one group.
pub fn sequence(statements: impl IntoIterator<Item = Statement>) -> TokenStream {
    let mut sequence = Sequence::default();
    for statement in statements {
        match statement {
            Statement::Step { code, is_plain } => {
                if !is_plain || sequence.steps.len() == GROUP_LIMIT {
                    sequence.end_group();
                }
                sequence.steps.push(code);
                if !is_plain {
                    sequence.end_group();
                }
            }
            Statement::Listen(code) => sequence.listeners.push(code),
            Statement::Other(code) if code.is_empty() => {}
            Statement::Other(code) => {
                sequence.end_group();
                sequence.code.extend(code);
            }
        }
    }
    sequence.end_group();
    sequence.code
}
