//! Tells the closures in `form.field(name, [rule(|name| ..)])` the type of the field, which rustc
//! learns only after it has needed it.

use super::{
    build::{block, enclosed, generated_call, take, verbatim},
    failures::text,
};
use crate::hygiene::{code, generated};
use proc_macro2::TokenStream;
use syn::{Expr, Pat, Stmt};

pub fn give_types(expr: &mut Expr) {
    let Expr::MethodCall(call) = expr else { return };
    let (at, mut arguments) = (call.paren_token.span.join(), call.args.iter_mut());
    let (Some(value), Some(Expr::Array(rules))) = (arguments.next(), arguments.next()) else {
        return;
    };
    let tests: Vec<_> = rules.elems.iter_mut().filter_map(untyped_test).collect();
    if call.method != "field" || tests.is_empty() {
        return;
    }
    let pass_type = |function: TokenStream, argument: &mut Expr| {
        *argument = generated_call(function, take(argument), at);
        if let Expr::Call(call) = argument {
            call.args.insert(0, Expr::Verbatim(code!(rt => field_type)));
        }
    };
    pass_type(code!(rt @ at => #rt::field_of), value);
    tests.into_iter().for_each(|test| pass_type(code!(rt @ at => #rt::rule_of), test));
    drop(arguments);
    let declaration = verbatim(code!(rt => let field_type = #rt::PhantomData;));
    *expr = enclosed(block(vec![declaration, Stmt::Expr(take(expr), None)], generated(at)), at);
}

/// The closure of a rule, if its parameter has no type.
fn untyped_test(rule: &mut Expr) -> Option<&mut Expr> {
    match rule {
        Expr::MethodCall(call) if call.method == "when" => untyped_test(&mut call.receiver),
        Expr::Call(call) if ["rule", "rules::rule", "Rule::new"].contains(&&*text(&call.func)) => {
            call.args.first_mut().filter(|test| {
                matches!(test, Expr::Closure(it) if !matches!(it.inputs.first(), Some(Pat::Type(_))))
            })
        }
        _ => None,
    }
}
