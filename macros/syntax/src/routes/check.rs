//! The rules that make every route printable and reachable.

use super::{Destination, PathPattern, Route, RouteField, RouteTable, Segment, UrlPart};
use crate::{diagnostics::Diagnostics, suggest::did_you_mean};
use quote::ToTokens;

pub fn table(table: &RouteTable, diagnostics: &mut Diagnostics) {
    for (position, route) in table.routes.iter().enumerate() {
        let name = &route.name;
        match &route.path {
            Some(pattern) => {
                parameters(route, pattern, diagnostics);
                fields(route, diagnostics);
            }
            None if matches!(
                &route.fields[..],
                [RouteField { place: UrlPart::Path, default: None, .. }]
            ) => {}
            None => diagnostics.error_on(
                name,
                format!(
                    "the not-found route keeps the URL in one field: `{name} {{ url: String }}`"
                ),
            ),
        }
        match (&route.target, route.nested()) {
            (None, None) => diagnostics.error_on(
                name,
                format!("`{name}` shows nothing; give it a `component`, a `view` or a `redirect`"),
            ),
            (Some(Destination::Redirect(to)), Some(_)) => diagnostics
                .error_on(to, "a route with nested ones cannot redirect; redirect one of those"),
            _ => {}
        }
        let own = shape(route);
        if let Some(earlier) = table.routes[..position].iter().find(|other| shape(other) == own) {
            let message = format!("`{name}` is never reached: `{}` takes its URLs", earlier.name);
            diagnostics.error_on(name, message);
        }
    }
}

/// What decides the paths that a route takes.
fn shape(route: &Route) -> Option<Vec<String>> {
    let typed = |sign: char, field: Option<&RouteField>| {
        format!("/{sign}{}", field.map(|field| &field.ty).to_token_stream())
    };
    let segments = route.path.as_ref()?.segments.iter().map(|segment| match segment {
        Segment::Fixed(text) => text.clone(),
        Segment::Parameter(name) => typed(':', route.path_field(name)),
        Segment::Rest(name) => typed('*', route.path_field(name)),
    });
    Some(segments.chain(route.nested().map(|field| typed('/', Some(field)))).collect())
}

fn parameters(route: &Route, pattern: &PathPattern, diagnostics: &mut Diagnostics) {
    let in_path = || route.fields.iter().filter(|field| field.place == UrlPart::Path);
    let names: Vec<_> = in_path().map(RouteField::plain_name).collect();
    let (mut seen, mut is_misspelt) = (Vec::new(), false);
    for segment in &pattern.segments {
        let (Segment::Parameter(name) | Segment::Rest(name)) = segment else { continue };
        if seen.contains(&name) {
            diagnostics.error_on(&pattern.literal, format!("`{name}` is in the path twice"));
        }
        seen.push(name);
        let Some(field) = route.path_field(name) else {
            let hint = did_you_mean(name, names.iter().map(String::as_str));
            is_misspelt |= !hint.is_empty();
            let message = format!("`{}` has no field for the parameter `{name}`{hint}", route.name);
            diagnostics.error_on(&pattern.literal, message);
            continue;
        };
        let message = match segment {
            Segment::Rest(_) if field.inside("Vec").is_none() => {
                format!("`*{name}` takes any number of segments, so its field is a `Vec`")
            }
            Segment::Rest(_) if route.nested().is_some() => {
                format!("`*{name}` leaves no path for the nested routes")
            }
            Segment::Parameter(_) if field.inside("Option").is_some() => {
                format!("`:{name}` is always there; for the path without it, add another route")
            }
            _ => continue,
        };
        diagnostics.error_on(&field.ty, message);
    }
    for field in in_path().filter(|field| !is_misspelt && !seen.contains(&&field.plain_name())) {
        let name = field.plain_name();
        diagnostics.error_on(
            &field.name,
            format!(
                "`{name}` is not in the URL; put `:{name}` in the path, or mark it \
                 `#[route(query)]`"
            ),
        );
    }
}

fn fields(route: &Route, diagnostics: &mut Diagnostics) {
    for (position, field) in route.fields.iter().enumerate() {
        let is_taken = route.fields[..position].iter().any(|other| other.place == field.place);
        match &field.place {
            UrlPart::Query(key) if is_taken => {
                diagnostics.error_on(&field.name, format!("another field has the key `{key}`"));
            }
            UrlPart::Fragment if is_taken => {
                diagnostics.error_on(&field.name, "a URL has one fragment");
            }
            UrlPart::Nested if is_taken => {
                diagnostics.error_on(&field.name, "a route has one field of nested routes");
            }
            UrlPart::Fragment if field.inside("Option").is_none() => {
                diagnostics
                    .error_on(&field.ty, "a URL may have no fragment; make this an `Option`");
            }
            _ => {}
        }
        let is_single = field.inside("Option").or(field.inside("Vec")).is_none();
        if let Some(default) = &field.default
            && !(is_single && matches!(field.place, UrlPart::Query(_)))
        {
            let message =
                "`default` is for a `query` field that is neither an `Option` nor a `Vec`";
            diagnostics.error_on(default, message);
        }
    }
}
