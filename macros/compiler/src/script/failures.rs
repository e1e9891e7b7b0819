//! Converts errors in code that fails with `motet::Error`: at each `?`, and where it returns.

use super::build::{
    async_block, awaited, block, enclosed, end_of, generated_call, method_call, statements, take,
    verbatim,
};
use crate::{
    crate_path::runtime_path,
    hygiene::{code, generated},
};
use motet_syntax::rust::{
    bindings::bare_name,
    macro_arguments::{self, Piece, each_name},
    std_methods,
};
use proc_macro2::{TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{
    Expr, GenericArgument, PathArguments, ReturnType, Stmt, Type,
    visit::Visit,
    visit_mut::{self, VisitMut},
};

/// Visits the code that returns from one function, closure or async block.
#[derive(Default)]
pub struct Failures {
    /// The error, if it is only named like motet's.
    declared: Option<Type>,
    /// What a `return` gives is converted too.
    returns: bool,
}

impl Failures {
    /// For a callback, which returns an outcome.
    pub fn of_callback() -> Self {
        Self { declared: None, returns: true }
    }

    /// For code that is declared to give a `Result<_, Error>`.
    pub fn of_declared(output: &ReturnType) -> Option<Self> {
        let ReturnType::Type(_, result) = output else { return None };
        let Type::Path(result) = &**result else { return None };
        let PathArguments::AngleBracketed(parts) = &result.path.segments.last()?.arguments else {
            return None;
        };
        let GenericArgument::Type(error) = parts.args.iter().nth(1)? else { return None };
        let (written, motet) = (text(error), text(runtime_path()));
        (written == "Error" || format!("::{written}").ends_with(&format!("{motet}::Error")))
            .then(|| Self { declared: Some(error.clone()), returns: false })
    }
}

impl VisitMut for Failures {
    fn visit_expr_mut(&mut self, expr: &mut Expr) {
        if matches!(expr, Expr::Closure(_) | Expr::Async(_) | Expr::Const(_)) {
            return;
        }
        visit_mut::visit_expr_mut(self, expr);
        match expr {
            Expr::Try(tried) => {
                let at = tried.question_token.span;
                let function = match &self.declared {
                    Some(error) => code!(rt @ at => #rt::returned_as::<#error, _>),
                    None => code!(rt @ at => #rt::returned),
                };
                let returned = generated_call(function, take(&mut tried.expr), at);
                *tried.expr = method_call(returned, "tried", None, at);
            }
            Expr::Return(syn::ExprReturn { expr: Some(result), .. })
                if self.returns && may_fail(result) =>
            {
                **result = outcome(take(result));
            }
            _ => {}
        }
    }

    fn visit_macro_mut(&mut self, call: &mut syn::Macro) {
        if has_question_mark(call.tokens.clone())
            && let Some(mut pieces) = macro_arguments::parse(call)
        {
            for piece in &mut pieces {
                if let Piece::Expr(expr) = piece {
                    self.visit_expr_mut(expr);
                }
            }
            let written = std::mem::replace(&mut call.tokens, quote!(#(#pieces)*));
            macro_arguments::keep_assertion_message(call, written);
        }
    }

    fn visit_item_mut(&mut self, _: &mut syn::Item) {}
}

fn has_question_mark(tokens: TokenStream) -> bool {
    tokens.into_iter().any(|token| match token {
        TokenTree::Punct(mark) => mark.as_char() == '?',
        TokenTree::Group(group) => has_question_mark(group.stream()),
        _ => false,
    })
}

/// The expression that gives a block its value.
pub fn tail(expr: &mut Expr) -> Option<&mut Expr> {
    match expr {
        Expr::Block(block) => match block.block.stmts.last_mut()? {
            Stmt::Expr(last, None) => tail(last),
            _ => None,
        },
        _ => Some(expr),
    }
}

/// Whether `result` may be a `Result` or a future whose error is yet to be converted.
pub fn may_fail(result: &Expr) -> bool {
    let ends_so = |block: &syn::Block| matches!(block.stmts.last(), Some(Stmt::Expr(last, None)) if may_fail(last));
    match result {
        Expr::Block(block) => ends_so(&block.block),
        Expr::If(branch) => branch
            .else_branch
            .as_ref()
            .is_some_and(|(_, otherwise)| ends_so(&branch.then_branch) || may_fail(otherwise)),
        Expr::Match(choice) => choice.arms.iter().any(|arm| may_fail(&arm.body)),
        Expr::Call(call) => bare_name(&call.func).is_none_or(|name| name != "Ok"),
        Expr::MethodCall(call) => !std_methods::writes_only(&call.method),
        Expr::Paren(paren) => may_fail(&paren.expr),
        Expr::Group(group) => may_fail(&group.expr),
        _ => matches!(result, Expr::Await(_) | Expr::Path(_)),
    }
}

/// `result` as an outcome, or as a future of one.
pub fn outcome(result: Expr) -> Expr {
    let at = end_of(&result);
    method_call(generated_call(code!(rt @ at => #rt::returned), result, at), "outcome", None, at)
}

/// Whether the code returns early by a macro of `anyhow` or its kin, which fixes its error's type.
pub fn bails(code: &Expr) -> bool {
    let mut bails = false;
    each_name(code.to_token_stream(), &mut |name| bails |= name == "bail" || name == "ensure");
    bails
}

/// The body of an async block that has `output` as its type.
pub fn typed_statements(body: Expr, output: &ReturnType) -> Vec<Stmt> {
    let mut all = statements(body);
    if let ReturnType::Type(_, result) = output {
        all.insert(0, verbatim(code!(rt => if false { return #rt::missing::<#result>(); })));
    }
    all
}

/// Converts the errors in the body of a callback, but not what it ends with. Tells whether that needs
/// an [`outcome`]. A body with an error type of its own becomes a closure or a future that keeps it.
pub fn convert_inside(body: &mut Expr, output: ReturnType, is_async: bool) -> bool {
    let at = end_of(body);
    if matches!(output, ReturnType::Default) && !bails(body) {
        Failures::of_callback().visit_expr_mut(body);
        return may_fail(body);
    }
    *body = if is_async {
        awaited(async_block(typed_statements(take(body), &output), at))
    } else {
        let inner =
            syn::ExprClosure { output, body: Box::new(take(body)), ..syn::parse_quote!(|| ()) };
        let caller = Expr::Verbatim(code!(rt @ at => #rt::InPlace));
        method_call(caller, "call", Some(Expr::Closure(inner)), at)
    };
    true
}

/// Has the body of a callback give an outcome.
pub fn convert(body: &mut Expr, output: ReturnType, is_async: bool) {
    let end = end_of(body);
    if convert_inside(body, output, is_async) {
        *body = enclosed(outcome(take(body)), end);
    }
}

/// Visits the statements of an async block as one expression.
pub fn with_body(future: &mut syn::ExprAsync, visit: impl FnOnce(&mut Expr)) {
    let span = generated(future.block.brace_token.span.join());
    let mut body = block(std::mem::take(&mut future.block.stmts), span);
    visit(&mut body);
    future.block.stmts = statements(body);
}

/// Converts the errors of a named closure that is used as a callback, unless they have a type that
/// other code may count on.
pub fn convert_named(closure: &mut syn::ExprClosure) {
    let convert = |body: &mut Expr| {
        let mut own = OwnError(bails(body));
        own.visit_expr(body);
        if !own.0 && tail(body).is_some_and(|last| text(last) == "Ok(())") {
            Failures::of_callback().visit_expr_mut(body);
        }
    };
    match tail(&mut closure.body) {
        Some(Expr::Async(future)) => with_body(future, convert),
        _ => convert(&mut closure.body),
    }
}

/// Finds a `return` of an error that is more than a message.
struct OwnError(bool);

impl Visit<'_> for OwnError {
    fn visit_expr_return(&mut self, early: &syn::ExprReturn) {
        let usual = ["Ok(", "Err(\"", "Err(format!", "Err(Error::", "Err(motet::Error::"];
        let written = text(&early.expr);
        self.0 |= !usual.iter().any(|start| written.starts_with(start));
    }

    fn visit_expr_closure(&mut self, _: &syn::ExprClosure) {}
}

/// Code as it is written, less its spaces.
pub fn text(code: impl ToTokens) -> String {
    code.into_token_stream().to_string().replace(' ', "")
}
