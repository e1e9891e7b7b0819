//! Walks from a place, such as `user.tags[0]`, to what it starts at.

use syn::{BinOp, Expr, UnOp};

/// The place that `place` is a part of.
pub fn outer(place: &Expr) -> Option<&Expr> {
    match place {
        Expr::Field(field) => Some(&field.base),
        Expr::Index(index) => Some(&index.expr),
        Expr::Paren(paren) => Some(&paren.expr),
        Expr::Group(group) => Some(&group.expr),
        Expr::Unary(unary) if matches!(unary.op, UnOp::Deref(_)) => Some(&unary.expr),
        _ => None,
    }
}

pub fn root(place: &Expr) -> &Expr {
    outer(place).map_or(place, root)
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
