//! Has each ref that a function writes keep the handles that it is given.
//!
//! Whether a ref's value can hold any is left to method lookup at the end of the function, when its
//! type has been inferred. Writes that plainly store no handle are spared that.
//!
//! The lookup must not meet a type that is only partly known. A `view!` cannot wait for the end of
//! its function, so there only a write that shows the type of what it stores has a site.

use crate::hygiene::{code, local};
use motet_syntax::rust::{
    declarations::Declaration,
    macro_arguments::{self, each_name},
};
use proc_macro2::{Ident, TokenStream};
use quote::ToTokens;
use syn::{Expr, UnOp};

/// The sites of one function, each a variable of no size.
#[derive(Default)]
pub struct WriteSites(Vec<(Ident, &'static str)>);

/// A trait that a write uses if the value has it.
#[derive(Clone, Copy, PartialEq)]
pub enum Bound {
    Clone,
    PartialEq,
}

impl WriteSites {
    pub fn add(&mut self) -> Ident {
        self.asking("keeping")
    }

    fn asking(&mut self, question: &'static str) -> Ident {
        let site = local(&format!("site{}", self.0.len()));
        self.0.push((site.clone(), question));
        site
    }

    /// The call that lets a write do without `bound`. The writes to a `variable` share their site.
    pub fn bound_step(&mut self, bound: Bound, variable: Option<&mut Declaration>) -> TokenStream {
        let mut own = None;
        let number = match variable {
            Some(variable) if variable.holds_scalar => return TokenStream::new(),
            Some(variable) => &mut variable.bound_sites[bound as usize],
            None => &mut own,
        };
        let number = *number.get_or_insert_with(|| {
            self.asking(if bound == Bound::Clone { "cloning" } else { "comparing" });
            self.0.len() - 1
        });
        let site = &self.0[number].0;
        code!(rt => .bounded_at(#site))
    }

    /// A new site, as a call on what is written there.
    pub fn step(&mut self) -> TokenStream {
        let site = self.add();
        code!(rt => .written_at(#site))
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The statements that start the function.
    pub fn declarations(&self) -> TokenStream {
        let sites = self.0.iter().map(|site| &site.0);
        code!(rt => #(let #sites = #rt::WriteSite::OPEN;)*)
    }

    /// The statements that end it. They are there for their types, and need not run.
    pub fn decisions(&self) -> TokenStream {
        let decisions = self.0.iter().map(|(site, question)| {
            let question = local(question);
            code!(rt => #site.decide(#site.value().#question());)
        });
        decisions.collect()
    }
}

/// The statement that has a ref whose type is known keep its handles.
pub fn keep_handles(holder: impl ToTokens) -> TokenStream {
    let mut sites = WriteSites::default();
    let step = sites.step();
    let (declarations, decisions) = (sites.declarations(), sites.decisions());
    code!(rt => { #declarations #rt::Lent(&#holder) #step; #decisions })
}

/// Whether `value` is sure to be a number, a `bool` or text.
pub fn is_scalar(value: &Expr) -> bool {
    match value {
        Expr::Lit(_) | Expr::Binary(_) | Expr::Cast(_) => true,
        Expr::Unary(unary) => !matches!(unary.op, UnOp::Deref(_)),
        Expr::Macro(call) => macro_arguments::name(&call.mac) == "format",
        Expr::MethodCall(call) => call.method == "to_string" || is_scalar(&call.receiver),
        Expr::Call(call) => {
            matches!(&*call.func, Expr::Path(made) if made.path.segments[0].ident == "String")
        }
        _ => false,
    }
}

/// Whether `value` may have a handle in it, which `None` and `Vec::new()` have not.
pub fn may_have_handles(value: &Expr) -> bool {
    match value {
        Expr::Path(name) => !name.path.is_ident("None"),
        Expr::Call(call) if call.args.is_empty() => {
            !matches!(&*call.func, Expr::Path(made) if made.path.segments.len() > 1)
        }
        _ => !is_scalar(value),
    }
}

/// Whether a type is made of more than std's numbers, strings and containers.
pub fn may_hold_handles(ty: &impl ToTokens) -> bool {
    const PLAIN: &str = "bool char str String static u8 u16 u32 u64 u128 usize i8 i16 i32 i64 \
        i128 isize f32 f64 Option Vec VecDeque HashMap HashSet BTreeMap BTreeSet Box Rc";
    let (mut is_plain, mut first) = (true, None);
    each_name(ty.to_token_stream(), &mut |name| {
        first.get_or_insert_with(|| name.clone());
        is_plain &= PLAIN.split_whitespace().any(|plain| name == plain);
    });
    !is_plain && first.is_none_or(|first| first != "fn")
}

/// Whether `method` of one of std's containers can put something in it.
pub fn stores(method: &Ident) -> bool {
    let method = method.to_string();
    let starts = ["push", "insert", "extend", "get_or_insert", "resize", "fill", "append"];
    starts.iter().any(|start| method.starts_with(start))
        || method.ends_with("_mut")
        || ["entry", "replace", "splice", "clone_from"].contains(&method.as_str())
}
