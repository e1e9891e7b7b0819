//! The body of a component: its inputs, the user's setup, and the closure of its template.

use super::{builder::default_function, inputs::inputs};
use crate::{
    crate_path::runtime_path,
    expression::{Names, Unwrapper, Variable},
    hygiene::code,
    item_names::{named_after, numbered, plain_name},
    passing::{Passing, declared_type},
    script,
    template::{Expander, Owner},
    write_sites::{keep_handles, may_hold_handles},
};
use motet_syntax::{
    ast::{Attribute, Component, Field, each_element},
    rust::{
        awaits::awaits,
        macro_arguments::each_name,
        setup::{async_closures, variables},
        types::bare,
    },
};
use proc_macro2::{Ident, TokenStream};
use quote::{ToTokens, quote};
use syn::{Expr, Stmt, Type, visit_mut::VisitMut};

pub fn expand(component: &mut Component) -> TokenStream {
    let mut statements = std::mem::take(&mut component.setup);
    end_with_statement(&mut statements);
    let (is_async, guards, variables) =
        (awaits(&statements), guards(&statements), variables(&statements));
    let (component, async_closures) = (&*component, async_closures(&statements));
    let input_names = inputs(component).map(|(field, _)| &field.name);
    let (sites, declared, handed_on) =
        script::setup(&mut statements, input_names, &component.template_uses);

    let (implicit, declarations): (Vec<_>, Vec<_>) =
        implicit_bindings(component).into_iter().unzip();
    let mut names = Names { used: guards, sites, declared, ..Names::default() };
    implicit
        .into_iter()
        .chain(&variables)
        .for_each(|name| names.bindings.bind(name, Variable::Outer));
    let mut inherits_attrs = true;
    each_element(&component.template, &mut |element| {
        inherits_attrs &= !element.attributes.iter().any(Attribute::places_attrs)
    });
    let owner = Owner {
        slots: &component.slots,
        name: &component.name,
        generics: &component.generics,
        inherits_attrs,
        scope: component.sheets.scope.clone(),
        async_closures,
    };

    let mut expander = Expander::new(names, Some(owner));
    let block = expander.styled(&component.sheets, &component.template);
    let loses_attrs = inherits_attrs && component.mentions.iter().all(|name| name != "attrs");
    let no_root = (!expander.has_root).then(|| code!(rt => this.warn_of_no_root(#loses_attrs);));
    let expose = expose(component, &mut expander);
    let is_traced =
        component.mentions.iter().any(|name| name.to_string().starts_with("on_render_"));
    // Each is named by its own token, so that it has the hygiene of its declaration.
    let declared = |used: &Ident| {
        variables.iter().rfind(|name| *name == used).cloned().unwrap_or_else(|| used.clone())
    };
    let keeps = expander.names.used.iter().map(declared).map(|name| {
        let text = plain_name(&name);
        let trace = is_traced.then(|| code!(rt => #rt::Probe(&#name).name_in(this, #text);));
        code!(rt @ name.span() =>
            #[allow(unused_variables)] let #name = #rt::Given(#name).keep(); #trace
        )
    });
    // This is what has cargo rebuild the component when a file changes.
    let files = component.files.iter().map(|path| path.to_string_lossy());
    let sheets = code!(rt => #(const _: &[u8] = ::core::include_bytes!(#files);)*);
    let motet = runtime_path();
    let holders = (component.props.iter().chain(&component.models))
        .filter(|input| may_hold_handles(&input.ty))
        .map(|input| keep_handles(&input.name));
    let (sites, decisions) =
        (expander.names.sites.declarations(), expander.names.sites.decisions());
    let body = code!(rt => {
        #sites
        #(#declarations)*
        #(#holders)*
        #(#statements)*
        #handed_on
        #(#keeps)*
        #expose
        let render: #rt::Render = #rt::Box::new(move |cx| { #sheets #no_root #block });
        #decisions
        #rt::Result::<#rt::Render, #motet::Error>::Ok(render)
    });
    match is_async {
        true => code!(rt => this.render_later(cx, #rt::Box::pin(async move #body))),
        false => code!(rt => this.render(cx, (move || #body)())),
    }
}

/// There is nothing to return, so a last `Ok(())` goes and any other last expression is a
/// statement.
fn end_with_statement(statements: &mut Vec<Stmt>) {
    let is_ok = |result: &Expr| result.to_token_stream().to_string().replace(' ', "") == "Ok(())";
    statements.pop_if(|last| matches!(last, Stmt::Expr(result, None) if is_ok(result)));
    match statements.last_mut() {
        Some(Stmt::Expr(_, semicolon)) => _ = semicolon.get_or_insert_default(),
        Some(Stmt::Macro(call)) => _ = call.semi_token.get_or_insert_default(),
        _ => {}
    }
}

/// The bindings like `_guard`, which are there only to live as long as the component.
fn guards(statements: &[Stmt]) -> Vec<Ident> {
    let mut guards = variables(statements);
    guards.retain(|name| {
        let mut mentions = 0;
        if name.to_string().starts_with('_') {
            each_name(quote!(#(#statements)*), &mut |found| mentions += usize::from(found == name));
        }
        mentions == 1
    });
    guards
}

/// The names that setup starts with, each with its `let`.
fn implicit_bindings(component: &Component) -> Vec<(&Ident, TokenStream)> {
    let mut values = Vec::new();
    for (field, position) in inputs(component) {
        let passing = Passing::of(field, &component.generics);
        let implied =
            passing.has_implied_default().then(|| quote!(::core::default::Default::default));
        let default = default_function(component, field)
            .or(implied)
            .map_or(code!(rt => #rt::None), |f| code!(rt => #rt::Some(#f)));
        let stored = &passing.stored;
        values.push((
            &field.name,
            match passing.handle_of() {
                _ if position as usize >= component.props.len() => {
                    code!(rt @ field.name.span() => this.model::<#stored>(#position, #default))
                }
                Some(value) => code!(rt => this.handle::<#value, #stored>(#position, #default)),
                None => code!(rt @ field.name.span() => this.prop::<#stored>(#position, #default)),
            },
        ));
    }
    let [emit, filled, all_modifiers] =
        ["Emit", "FilledSlots", "Modifiers"].map(|role| named_after(component, role));
    for name in &component.mentions {
        values.push((
            name,
            match name.to_string().as_str() {
                "attrs" => code!(rt => this.attribute_texts()),
                "emit" => code!(rt => tag_of::#emit::<Self>(this, #rt::PhantomData)),
                "slots" => {
                    let slots =
                        component.slots.iter().map(|slot| (&slot.name, plain_name(&slot.name)));
                    let fields = slots.map(|(name, text)| code!(rt => #name: this.has_slot(#text)));
                    code!(rt => tag_of::#filled { #(#fields),* })
                }
                "modifiers" => {
                    let models = inputs(component).skip(component.props.len());
                    let fields = models.map(|(Field { name, .. }, position)| {
 code!(rt => #name: this.modifiers(#position))
});
                    code!(rt => tag_of::#all_modifiers { #(#fields),* })
                }
                _ => continue,
            },
        ));
    }
    values
        .into_iter()
        .map(|(name, value)| (name, code!(rt => #[allow(unused_variables)] let #name = #value;)))
        .collect()
}

/// The statement that hands the exposed bindings to a parent's `ref`.
fn expose(component: &Component, expander: &mut Expander) -> TokenStream {
    let motet = runtime_path();
    let fields: Vec<_> = (component.expose.iter())
        .map(|field @ Field { name, ty, .. }| {
            let mut value = Expr::Path(syn::ExprPath {
                attrs: Vec::new(),
                qself: None,
                path: name.clone().into(),
            });
            let mut unwrapper = Unwrapper::binding(&mut expander.names);
            match bare(ty) {
                Type::FnPtr(function) => {
                    unwrapper.callee(&mut value);
                    let (inputs, callback) =
                        (numbered("input", function.inputs.len()), declared_type(ty));
                    let call = code!(rt @ name.span() => move |#(#inputs),*| #value(#(#inputs),*));
                    code!(rt @ name.span() => <#callback>::from_rc(#rt::Rc::new(#call)))
                }
                _ if Passing::of(field, &component.generics).handle_of().is_some() => {
                    unwrapper.before_last_step(&mut value);
                    code!(rt @ name.span() => ::core::convert::From::from(#value))
                }
                _ => {
                    unwrapper.visit_expr_mut(&mut value);
                    quote!(#value)
                }
            }
        })
        .collect();
    code!(rt =>
        this.expose(move || <Self as #motet::Component>::Exposed::__new(this, (#(#fields,)*)));
    )
}
