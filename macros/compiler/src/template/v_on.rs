//! `@event`: its modifiers as static data, and its handler as a closure over the payload.

use super::Expander;
use crate::{
    crate_path::runtime_path,
    expression::{Unwrapper, Variable},
    hygiene::{code, generated, local},
    script::failures::{self, Failures},
};
use motet_syntax::{
    ast::{Attribute, Value},
    event_modifiers::{self, Modifier},
    html,
    rust::{awaits::awaits, bindings::bare_name, macro_arguments::each_name, places::is_path},
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Pat, ReturnType, Stmt, spanned::Spanned, visit_mut::VisitMut};

/// The path of the type that a DOM event of this name has.
pub fn event_type(name: &str) -> TokenStream {
    let unknown = if name.is_empty() { "Event" } else { "CustomEvent" };
    let (motet, kind) = (runtime_path(), local(html::event_type(name).unwrap_or(unknown)));
    quote!(#motet::host::#kind)
}

/// The `&'static EventSpec`.
pub fn spec(attribute: &Attribute) -> TokenStream {
    let Modifiers { event, options, guards } = modifiers_of(attribute);
    code!(rt => &const { #rt::EventSpec { name: #event, options: #options, guards: #guards } })
}

/// What the modifiers of an event come to.
struct Modifiers<'a> {
    event: &'a str,
    options: TokenStream,
    guards: TokenStream,
}

fn modifiers_of(attribute: &Attribute) -> Modifiers<'_> {
    let event = attribute.name.text.as_str();
    let all: Vec<_> = attribute
        .modifiers
        .iter()
        .filter_map(|name| event_modifiers::meaning(event, &name.text))
        .collect();
    // The browser fires no `click` for the other buttons.
    let event = match event {
        "click" if all.contains(&Modifier::Button(2)) => "contextmenu",
        "click" if all.contains(&Modifier::Button(1)) => "mouseup",
        _ => event,
    };
    let keys: Vec<_> = all
        .iter()
        .flat_map(|m| {
            if let Modifier::Key(key) = m { event_modifiers::key_values(key) } else { Vec::new() }
        })
        .collect();
    // As in Vue, keys are tested first, and the rest from left to right.
    let key_guard =
        (!keys.is_empty()).then(|| code!(rt => |event| #rt::guards::is_key(event, &[#(#keys),*])));
    let guards = key_guard.into_iter().chain(all.iter().filter_map(|modifier| {
        Some(match modifier {
            Modifier::Stop => code!(rt => #rt::guards::stop),
            Modifier::Prevent => code!(rt => #rt::guards::prevent),
            Modifier::Own => code!(rt => #rt::guards::is_own),
            Modifier::Held(key) => code!(rt => |event| #rt::guards::holds(event, #key)),
            Modifier::Button(button) => code!(rt => |event| #rt::guards::is_button(event, #button)),
            Modifier::Exact => {
                let others = event_modifiers::SYSTEM_KEYS
                    .into_iter()
                    .filter(|key| !all.contains(&Modifier::Held(key)));
                code!(rt => |event| true #(&& !#rt::guards::holds(event, #others))*)
            }
            _ => return None,
        })
    }));
    let [capture, once, passive] =
        [Modifier::Capture, Modifier::Once, Modifier::Passive].map(|option| all.contains(&option));
    let motet = runtime_path();
    let options = code!(rt =>
        #motet::host::ListenOptions { capture: #capture, once: #once, passive: #passive }
    );
    Modifiers { event, options, guards: code!(rt => &[#(#guards),*]) }
}

impl Expander<'_> {
    pub(super) fn listen(&mut self, attribute: &Attribute, number: u32) -> TokenStream {
        let Modifiers { event: name, options, guards } = modifiers_of(attribute);
        let (kind, handler) = (event_type(&attribute.name.text), self.handler(attribute));
        let (position, event) = (self.handlers.len() as u32, code!(rt => event));
        let at = attribute.span;
        self.handlers
            .push(code!(rt @ at => #rt::respond::<#kind, _, _>(#event, #guards, #handler)));
        let Some(name) = attribute.computed_name.as_ref().map(Value::expression) else {
            return code!(rt => nodes.listen(#number, #name, #options, #position););
        };
        let at = name.span();
        let name = self.borrowing(name, |name| code!(rt @ at => out.set(&(#name));));
        code!(rt => nodes.listen_to_any(#number, #rt::Box::new(move |out| #name), #options, #position);)
    }

    /// A closure that takes the payload as a tuple.
    pub(super) fn handler(&mut self, attribute: &Attribute) -> TokenStream {
        let Some(value) = &attribute.value else { return code!(rt => |_| ()) };
        let mut statements = value.handler().to_vec();
        match &mut statements[..] {
            [Stmt::Expr(Expr::Closure(closure), None)] => self.closure_handler(closure),
            [Stmt::Expr(name, None)] if is_path(name) => self.named_handler(name),
            _ => self.statement_handler(statements, value),
        }
    }

    fn named_handler(&mut self, name: &mut Expr) -> TokenStream {
        let (at, async_parameters) = (name.span(), self.async_parameters(name));
        Unwrapper::handler(&mut self.names, false).callee(name);
        let Some(count) = async_parameters else {
            let call = code!(rt @ at => #rt::Invoke::invoke(&#name, payload));
            return code!(rt @ at => move |payload| #rt::returned(#call).outcome());
        };
        let parts: Vec<_> = (0..count).map(|position| local(&format!("part{position}"))).collect();
        let call = code!(rt @ at => #name(#(#rt::Argument::pass(#parts)),*).await);
        code!(rt @ at => move |(#(#parts,)* ..)| async move { #rt::returned(#call).outcome() })
    }

    /// How many parameters `callee` has, if it is an `async ||` closure of setup. The future of one
    /// borrows from the closure, so it must be called inside the task.
    fn async_parameters(&self, callee: &Expr) -> Option<usize> {
        let name = bare_name(callee)
            .filter(|name| self.names.bindings.get(name) == Some(&Variable::Outer))?;
        let closures = &self.owner.as_ref()?.async_closures;
        closures.iter().find(|(closure, _)| closure == name).map(|(_, count)| *count)
    }

    fn closure_handler(&mut self, closure: &mut syn::ExprClosure) -> TokenStream {
        let (mark, rows) = (self.names.bindings.mark(), self.names.rows.len());
        closure.inputs.iter().for_each(|parameter| self.names.bind(parameter, Variable::Owned));
        let (output, is_async) = (closure.output.clone(), closure.asyncness.is_some());
        if let Some(mut failures) = Failures::of_declared(&output) {
            failures.visit_expr_mut(&mut closure.body);
        }
        if let Some(Expr::Async(future)) = failures::tail(&mut closure.body) {
            failures::with_body(future, |body| failures::convert(body, ReturnType::Default, true));
        }
        let is_typed = !matches!(output, ReturnType::Default) || failures::bails(&closure.body);
        let may_fail =
            is_typed || failures::convert_inside(&mut closure.body, ReturnType::Default, is_async);
        Unwrapper::handler(&mut self.names, false).statement(&mut closure.body);
        if is_typed {
            failures::convert_inside(&mut closure.body, output, is_async);
        }
        self.names.bindings.leave(mark);

        let parts: Vec<_> = (closure.inputs.iter().enumerate())
            .map(|(position, parameter)| {
                Ident::new(&format!("part{position}"), generated(parameter.span()))
            })
            .collect();
        let parameters =
            closure.inputs.iter().zip(&parts).map(|(parameter, part)| match parameter {
                Pat::Type(_) => {
                    code!(rt @ parameter.span() => let #parameter = #rt::Argument::pass(#part);)
                }
                _ => code!(rt @ parameter.span() => let #parameter = #part;),
            });
        let (at, body) = (closure.inputs_begin.span, &closure.body);
        let body = match may_fail {
            true => failures::outcome(Expr::clone(body)).into_token_stream(),
            false => quote!(#body),
        };
        match closure.asyncness {
            Some(_) => {
                let pins = self.names.pin_rows(rows);
                code!(rt @ at => move |(#(#parts,)* ..)| async move { #pins #(#parameters)* #body })
            }
            None => code!(rt @ at => move |(#(#parts,)* ..)| { #(#parameters)* #body }),
        }
    }

    fn statement_handler(&mut self, statements: Vec<Stmt>, value: &Value) -> TokenStream {
        let (is_async, rows) = (awaits(&statements), self.names.rows.len());
        let mut block = syn::Block { brace_token: Default::default(), stmts: statements };
        Failures::of_callback().visit_block_mut(&mut block);
        let is_call =
            matches!(block.stmts.last(), Some(Stmt::Expr(it, None)) if failures::may_fail(it));
        Unwrapper::handler(&mut self.names, true).visit_block_mut(&mut block);
        // A last call may give a result to report or a future to spawn.
        let last = match block.stmts.pop_if(|last| matches!(last, Stmt::Expr(it, None) if ends(it)))
        {
            Some(last) if is_call => {
                code!(rt @ value.span => #rt::Given(#rt::returned(#last).outcome()).settle())
            }
            Some(last) => code!(rt @ value.span => #rt::Given(#last).settle()),
            None => code!(rt => #rt::Ok(())),
        };
        if let Some(Stmt::Expr(_, semicolon)) = block.stmts.last_mut() {
            semicolon.get_or_insert_default();
        }
        let (statements, motet) = (block.stmts, runtime_path());
        let pins = is_async.then(|| self.names.pin_rows(rows));
        let body = code!(rt => {
            #pins
            #(#statements)*
            #[allow(unreachable_code)]
            let outcome: #rt::Result<(), #motet::Error> = #last;
            outcome
        });
        match is_async {
            true => code!(rt @ value.span => move |_| async move #body),
            false => code!(rt @ value.span => move |_| -> #rt::Result<(), #motet::Error> #body),
        }
    }
}

/// Whether `last` can give a value, which an endless loop or a `return` cannot.
fn ends(last: &Expr) -> bool {
    let mut breaks = false;
    each_name(quote!(#last), &mut |name| breaks |= name == "break");
    breaks || !matches!(last, Expr::Loop(_) | Expr::Return(_))
}
