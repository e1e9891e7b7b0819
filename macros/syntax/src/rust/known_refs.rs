//! The variables that syntax shows to be refs, and the mistakes that can be told from that.

use super::{
    bindings::bare_name,
    places::{assigned_places, is_compound_assignment},
    recover::is_failed,
    setup_only::function_name,
    std_methods,
};
use proc_macro2::Ident;
use syn::{BinOp, Expr, Member, Type, UnOp};

#[derive(Clone, Copy, PartialEq)]
pub enum RefKind {
    State,
    Computed,
    Prop,
    /// It is declared with a type named `Ref`, which could be std's.
    Typed,
}

#[derive(Clone, Copy)]
pub struct KnownRef {
    pub kind: RefKind,
    /// Its value is one of std's types, so neither a handle nor a struct with a `value` field.
    pub holds_std: bool,
}

const STD_TYPES: &str = "bool char String Vec VecDeque Option HashMap HashSet BTreeMap BTreeSet \
    u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64";
/// Methods of std's types that no ref has.
const VALUE_METHODS: &str = "pop remove insert len is_empty iter iter_mut contains trim is_some \
    is_none unwrap as_str as_ref starts_with ends_with to_uppercase to_lowercase join";

fn is_among(name: &Ident, list: &str) -> bool {
    let name = name.to_string();
    list.split_whitespace().any(|listed| listed == name)
}

fn type_name(ty: &Type) -> Option<&Ident> {
    match ty {
        Type::Group(group) => type_name(&group.elem),
        Type::Path(path) if path.path.segments.len() == 1 => Some(&path.path.segments[0].ident),
        _ => None,
    }
}

impl KnownRef {
    /// A prop or a model that is declared as `ty`.
    pub fn input(kind: RefKind, ty: &Type) -> Self {
        Self { kind, holds_std: type_name(ty).is_some_and(|name| is_among(name, STD_TYPES)) }
    }

    pub fn of_type(ty: &Type) -> Option<Self> {
        let is_ref = is_among(type_name(ty)?, "Ref ReadRef");
        is_ref.then_some(Self { kind: RefKind::Typed, holds_std: false })
    }

    /// `is_variable` tells whether a name is a variable, rather than motet's function.
    pub fn of_value(value: &Expr, is_variable: impl Fn(&Ident) -> bool) -> Option<Self> {
        let Expr::Call(call) = value else { return None };
        let name = function_name(&call.func).filter(|name| !is_variable(name))?;
        let kind = match name.to_string().as_str() {
            "ref_" | "writable_computed" => RefKind::State,
            "computed" | "computed_always" | "computed_with_previous" => RefKind::Computed,
            _ => return None,
        };
        let holds_std = match call.args.first()? {
            Expr::Macro(list) => list.mac.path.is_ident("vec"),
            Expr::Call(inner) => {
                matches!(&*inner.func, Expr::Path(made) if made.path.segments.len() == 2
                && is_among(&made.path.segments[0].ident, "String Vec"))
            }
            value => matches!(value, Expr::Lit(_)),
        };
        Some(Self { kind, holds_std })
    }

    /// The error for a write to it, if it is read-only.
    pub fn refuse_write(self, name: &Ident) -> Option<syn::Error> {
        let message = match self.kind {
            RefKind::Prop => format!(
                "`{name}` is a prop, so it is read-only; emit an event for the parent to change \
                 it, or declare it in `models`"
            ),
            RefKind::Computed => format!(
                "`{name}` is a computed, so it is read-only; write to the refs that it reads, or \
                 make it a `writable_computed`"
            ),
            RefKind::State | RefKind::Typed => return None,
        };
        Some(syn::Error::new(name.span(), message))
    }
}

/// Whether `method` changes one of std's types in place.
pub fn changes_std(method: &Ident) -> bool {
    std_methods::writes_only(method)
        || is_among(method, "pop remove insert take drain entry iter_mut")
}

/// The operands of `expr` that are refs, where only a ref's value can stand.
pub fn lacking_value(
    expr: &mut Expr,
    known: impl Fn(&Ident) -> Option<KnownRef>,
) -> Vec<&mut Expr> {
    let kind = |operand: &Expr| Some(known(bare_name(operand)?)?.kind);
    // std's `Ref` lends its value's methods, fields and items.
    let is_certain = |operand: &Expr| kind(operand).is_some_and(|kind| kind != RefKind::Typed);
    let operands: Vec<&mut Expr> = match expr {
        Expr::Binary(binary) => match binary.op {
            // Two refs compare as handles.
            BinOp::Eq(_) | BinOp::Ne(_)
                if !is_literal(&binary.left) && !is_literal(&binary.right) =>
            {
                Vec::new()
            }
            // The user's own type may have an operator that takes a ref.
            op if is_compound_assignment(&op)
                || !is_literal(&binary.left) && kind(&binary.left).is_none() =>
            {
                vec![&mut binary.left]
            }
            _ => vec![&mut binary.left, &mut binary.right],
        },
        Expr::Assign(assign) => assigned_places(&mut assign.left),
        Expr::Unary(unary) if !matches!(unary.op, UnOp::Deref(_)) => vec![&mut unary.expr],
        Expr::Cast(cast) => vec![&mut cast.expr],
        Expr::If(branch) => vec![&mut branch.cond],
        Expr::While(repeat) => vec![&mut repeat.cond],
        Expr::ForLoop(each) => match &mut *each.expr {
            Expr::Reference(reference) => vec![&mut reference.expr],
            items => vec![items],
        },
        Expr::Index(index) if is_certain(&index.expr) && !is_failed(&index.index) => {
            vec![&mut index.expr]
        }
        Expr::Field(field)
            if is_certain(&field.base)
                && !matches!(&field.member, Member::Named(name)
                    if is_among(name, "value r#value")) =>
        {
            vec![&mut field.base]
        }
        Expr::MethodCall(call)
            if is_certain(&call.receiver)
                && (std_methods::writes_only(&call.method) && call.method != "clone_from"
                    || is_among(&call.method, VALUE_METHODS)) =>
        {
            vec![&mut call.receiver]
        }
        _ => Vec::new(),
    };
    operands.into_iter().filter(|operand| kind(operand).is_some()).collect()
}

fn is_literal(expr: &Expr) -> bool {
    matches!(expr, Expr::Lit(_))
}
