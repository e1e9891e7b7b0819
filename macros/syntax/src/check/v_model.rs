//! The rules for `v-model` on an element.

use crate::{
    ast::{AttributeKind, Control, Element, NoModel},
    diagnostics::Diagnostics,
    suggest::did_you_mean,
};

pub fn on_element(element: &Element, diagnostics: &mut Diagnostics) {
    let Some(model) = element.directive("model") else { return };
    let control = match Control::of(element) {
        Ok(control) => control,
        Err(reason) => return diagnostics.error(model.span, refusal(element, reason)),
    };
    let is_field = matches!(control, Control::Text | Control::AnyField);
    if !model.name.text.is_empty() || model.computed_name.is_some() {
        let at = model.computed_name.as_ref().map_or(model.name.span, |name| name.span);
        let message = "an element has one model, so `v-model` takes no argument here; remove it";
        diagnostics.error(at, message);
    }
    for modifier in &model.modifiers {
        let message = match modifier.text.as_str() {
            "number" => continue,
            "lazy" | "trim" if is_field => continue,
            name @ ("lazy" | "trim") => format!("`.{name}` is for text fields; remove it"),
            name => {
                let hint = did_you_mean(name, ["lazy", "number", "trim"]);
                format!("`v-model` has no modifier `.{name}` on an element{hint}")
            }
        };
        diagnostics.error(modifier.span, message);
    }
    let state = if is_field || control == Control::Select { "value" } else { "checked" };
    if let Some(rival) = element.attribute(state).filter(|it| it.kind == AttributeKind::Bind) {
        let message = format!("`v-model` sets this control's `{state}` already; remove `:{state}`");
        diagnostics.error(rival.span, message);
    }
    let needed = match control {
        Control::Radio => "value",
        Control::Pair => "true-value",
        _ => return,
    };
    if element.attribute(needed).is_none() {
        let message = format!("this input needs a `{needed}`, to store when it is checked");
        diagnostics.error(model.span, message);
    }
}

fn refusal(element: &Element, reason: NoModel) -> String {
    match reason {
        NoModel::File => "a file input cannot be given a value, so it has no `v-model`; \
                          listen with `@change={..}`"
            .into(),
        NoModel::Button => {
            "this input is a button, so it has no `v-model`; listen with `@click={..}`".into()
        }
        NoModel::NoValue => format!(
            "`<{}>` holds no value, so it has no `v-model`; \
             put it on an `<input>`, `<select>`, `<textarea>` or a component",
            element.name.text
        ),
    }
}
