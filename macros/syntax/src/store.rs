//! Finds a store's state, getters and actions among the `let`s of its function.

use crate::{diagnostics::Diagnostics, rust::types::argument_of};
use proc_macro2::{Ident, Span, TokenStream};
use quote::format_ident;
use syn::{
    Attribute, Expr, ExprClosure, FieldValue, ItemFn, Local, Member, Pat, ReturnType, Stmt, Type,
    parse_quote, spanned::Spanned,
};

/// What `#[store]` is put on.
pub enum StoreItem {
    Store(Box<Store>),
    /// It is no store, and is to stay as these tokens.
    Refused(TokenStream),
}

pub struct Store {
    /// Its body has moved to `steps`.
    pub function: ItemFn,
    pub name: Ident,
    pub steps: Vec<StoreStatement>,
    /// `None` if the function does not end as it must.
    pub members: Option<Vec<StoreMember>>,
}

pub struct StoreStatement {
    pub statement: Stmt,
    pub binding: Option<StoreBinding>,
}

/// A top-level `let name`.
pub struct StoreBinding {
    pub name: Ident,
    pub written_type: Option<Type>,
    pub docs: Vec<Attribute>,
    pub role: BindingRole,
}

pub enum BindingRole {
    State { is_ref: bool, persist: Option<Span> },
    Closure(Box<ExprClosure>),
    Other,
}

/// A field of the struct that the function ends with.
pub struct StoreMember {
    pub name: Ident,
    pub value: Expr,
    /// Where its `let` is among the steps.
    pub step: usize,
    pub docs: Vec<Attribute>,
    pub kind: MemberKind,
}

pub enum MemberKind {
    Value(Type),
    /// `readonly(name)`, with the type of the ref's value.
    ReadOnly(Type),
    Action(ActionSignature),
}

pub struct ActionSignature {
    pub parameters: Vec<(Ident, Type)>,
    pub output: Type,
    pub is_async: bool,
}

pub(crate) fn store(mut function: ItemFn, diagnostics: &mut Diagnostics) -> Option<Store> {
    let signature = &function.sig;
    if !signature.inputs.is_empty() {
        diagnostics.error_on(
            &signature.inputs,
            "a store takes no arguments, as all its users share it; `inject` what it needs",
        );
    }
    if !signature.generics.params.is_empty() {
        diagnostics.error_on(&signature.generics, "a store cannot be generic");
    }
    if let Some(keyword) = &signature.asyncness {
        diagnostics.error_on(keyword, "a store cannot be async; its actions can");
    }
    let name = match &signature.output {
        ReturnType::Type(_, written) => match &**written {
            Type::Path(written) => written.path.get_ident().cloned(),
            _ => None,
        },
        ReturnType::Default => None,
    };
    let Some(name) = name else {
        diagnostics.error_on(
            &signature.ident,
            "a store's function returns a new name for `#[store]` to declare, as in `-> Basket`",
        );
        return None;
    };
    let mut statements = std::mem::take(&mut function.block.stmts);
    let last = statements.pop_if(|last| match last {
        Stmt::Expr(Expr::Struct(literal), None) => {
            literal.path.is_ident(&name) && literal.dot2_token.is_none()
        }
        _ => false,
    });
    let steps: Vec<_> = statements.into_iter().map(|it| step(it, diagnostics)).collect();
    let members = match last {
        Some(Stmt::Expr(Expr::Struct(literal), _)) => {
            let members: Vec<_> =
                literal.fields.into_iter().map(|it| exposed(it, &steps, diagnostics)).collect();
            Some(members.into_iter().flatten().collect())
        }
        _ => {
            let message = format!("a store ends by listing what it offers: `{name} {{ a, b }}`");
            diagnostics.error(function.block.brace_token.span.close(), message);
            None
        }
    };
    Some(Store { function, name, steps, members })
}

/// The name of the function that `expr` calls, and its arguments.
fn call(expr: &Expr) -> Option<(String, Vec<&Expr>)> {
    let Expr::Call(call) = expr else { return None };
    let Expr::Path(callee) = &*call.func else { return None };
    Some((callee.path.segments.last()?.ident.to_string(), call.args.iter().collect()))
}

fn step(mut statement: Stmt, diagnostics: &mut Diagnostics) -> StoreStatement {
    let Stmt::Local(local) = &mut statement else {
        return StoreStatement { statement, binding: None };
    };
    let mark = local.attrs.extract_if(.., |it| it.path().is_ident("persist")).last();
    let docs = local.attrs.extract_if(.., |it| it.path().is_ident("doc")).collect();
    let binding = binding(local, docs, mark.as_ref().map(|mark| mark.path().span()));
    match (&mark, &binding) {
        (Some(mark), _) if mark.meta.require_path_only().is_err() => diagnostics.error_on(
            mark,
            "`#[persist]` takes no arguments; the key goes to the `persist` plugin",
        ),
        (None, _) | (_, Some(StoreBinding { role: BindingRole::State { .. }, .. })) => {}
        (Some(mark), _) => diagnostics
            .error_on(mark, "`#[persist]` goes on state: `let name = ref_(..)` or `reactive(..)`"),
    }
    StoreStatement { statement, binding }
}

fn binding(local: &Local, docs: Vec<Attribute>, persist: Option<Span>) -> Option<StoreBinding> {
    let (pattern, written_type) = match &local.pat {
        Pat::Type(typed) => (&*typed.pat, Some((*typed.ty).clone())),
        pattern => (pattern, None),
    };
    let Pat::Ident(pattern) = pattern else { return None };
    let value = &*local.init.as_ref()?.expr;
    let role = match (value, call(value)) {
        (Expr::Closure(closure), _) => BindingRole::Closure(Box::new(closure.clone())),
        (_, Some((callee, _))) if callee == "ref_" || callee == "reactive" => {
            BindingRole::State { is_ref: callee == "ref_", persist }
        }
        _ => BindingRole::Other,
    };
    Some(StoreBinding { name: pattern.ident.clone(), written_type, docs, role })
}

fn exposed(
    field: FieldValue,
    steps: &[StoreStatement],
    diagnostics: &mut Diagnostics,
) -> Option<StoreMember> {
    let (is_readonly, source) = match call(&field.expr) {
        Some((callee, given)) if callee == "readonly" && given.len() == 1 => (true, given[0]),
        _ => (false, &field.expr),
    };
    let found = match (source, &field.member) {
        (Expr::Path(source), Member::Named(name)) => source.path.get_ident().and_then(|source| {
            let mut bindings = steps.iter().enumerate().rev();
            bindings.find_map(|(place, step)| {
                Some((name, place, step.binding.as_ref().filter(|it| it.name == *source)?))
            })
        }),
        _ => None,
    };
    let Some((name, step, binding)) = found else {
        diagnostics.error_on(
            &field.expr,
            "expected the name of one of the store's own `let name = ..`, or `readonly(name)`",
        );
        return None;
    };
    let kind = match (&binding.role, &binding.written_type) {
        (BindingRole::Closure(closure), _) if !is_readonly => {
            MemberKind::Action(signature(closure, diagnostics)?)
        }
        (_, Some(written)) if !is_readonly => MemberKind::Value(written.clone()),
        (_, Some(written)) => MemberKind::ReadOnly(
            argument_of(written, &["Ref", "ReadRef"]).cloned().or_else(|| {
                diagnostics.error_on(source, "`readonly` needs a variable whose type is `Ref<..>`");
                None
            })?,
        ),
        (role, None) => {
            let (name, is_ref) =
                (&binding.name, matches!(role, BindingRole::State { is_ref: true, .. }));
            let example = if is_ref { "Ref" } else { "ReadRef" };
            diagnostics.error_on(
                name,
                format!("the store offers `{name}`, so write its type, as in `let {name}: {example}<u32>`"),
            );
            return None;
        }
    };
    let own_docs = field.attrs.iter().filter(|it| it.path().is_ident("doc"));
    let docs = binding.docs.iter().chain(own_docs).cloned().collect();
    Some(StoreMember { name: name.clone(), value: field.expr.clone(), step, docs, kind })
}

fn signature(closure: &ExprClosure, diagnostics: &mut Diagnostics) -> Option<ActionSignature> {
    let mut parameters = Vec::new();
    for (place, input) in closure.inputs.iter().enumerate() {
        let Pat::Type(typed) = input else {
            diagnostics
                .error_on(input, "write the type of an action's parameter, as in `|id: u32|`");
            return None;
        };
        let name = match &*typed.pat {
            Pat::Ident(named) => named.ident.clone(),
            _ => format_ident!("argument{place}"),
        };
        parameters.push((name, (*typed.ty).clone()));
    }
    let output = match &closure.output {
        ReturnType::Type(_, written) => (**written).clone(),
        ReturnType::Default => parse_quote!(()),
    };
    let is_async = closure.asyncness.is_some() || matches!(*closure.body, Expr::Async(_));
    Some(ActionSignature { parameters, output, is_async })
}
