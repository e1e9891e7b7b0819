//! Walks from a place, such as `user.tags[0]`, to what it starts at.

use syn::{BinOp, Expr, UnOp};

/// One step outwards from a place, through `&` or through `&mut`.
macro_rules! outer {
    ($place:ident, $($borrow:tt)+) => {
        match $place {
            Expr::Field(field) => Some($($borrow)+ *field.base),
            Expr::Index(index) => Some($($borrow)+ *index.expr),
            Expr::Paren(paren) => Some($($borrow)+ *paren.expr),
            Expr::Group(group) => Some($($borrow)+ *group.expr),
            Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => Some($($borrow)+ *unary.expr),
            _ => None,
        }
    };
}

/// The place that `place` is a part of.
pub fn outer(place: &Expr) -> Option<&Expr> {
    outer!(place, &)
}

/// As [`outer`], to change it.
pub fn outer_mut(place: &mut Expr) -> Option<&mut Expr> {
    outer!(place, &mut)
}

/// What `place` starts at.
pub fn root(place: &Expr) -> &Expr {
    outer(place).map_or(place, root)
}

/// Puts `new` where `place` starts.
pub fn replace_root(place: &mut Expr, new: Expr) {
    match outer_mut(place) {
        Some(outer) => replace_root(outer, new),
        None => *place = new,
    }
}

/// Whether `expr` names something, rather than computes it.
pub fn is_path(expr: &Expr) -> bool {
    match expr {
        Expr::Paren(paren) => is_path(&paren.expr),
        Expr::Group(group) => is_path(&group.expr),
        _ => matches!(expr, Expr::Path(_) | Expr::Field(_) | Expr::Index(_)),
    }
}

/// As [`root`], for a template's path, which a `*` ends.
pub fn path_root(path: &Expr) -> &Expr {
    outer(path).filter(|_| !matches!(path, Expr::Unary(_))).map_or(path, path_root)
}

pub fn is_compound_assignment(op: &BinOp) -> bool {
    use BinOp::*;
    matches!(
        op,
        AddAssign(_)
            | SubAssign(_)
            | MulAssign(_)
            | DivAssign(_)
            | RemAssign(_)
            | BitXorAssign(_)
            | BitAndAssign(_)
            | BitOrAssign(_)
            | ShlAssign(_)
            | ShrAssign(_)
    )
}

/// The places that the left of an assignment writes: itself, or those that it takes a value apart to.
pub fn assigned_places(left: &mut Expr) -> Vec<&mut Expr> {
    let parts: Vec<_> = match left {
        Expr::Tuple(tuple) => tuple.elems.iter_mut().collect(),
        Expr::Array(array) => array.elems.iter_mut().collect(),
        Expr::Call(call) => call.args.iter_mut().collect(),
        Expr::Struct(literal) => (literal.fields.iter_mut())
            .map(|field| {
                // What takes the place of a shorthand is no longer the field's name.
                field.colon_token.get_or_insert_default();
                &mut field.expr
            })
            .collect(),
        Expr::Infer(_) | Expr::Range(_) => Vec::new(),
        place => return vec![place],
    };
    parts.into_iter().flat_map(assigned_places).collect()
}
