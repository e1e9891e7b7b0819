//! No module needs a sibling that needs it back, directly or by way of others.
//!
//! A module needs a sibling if it, or a module inside it, names a path there, or calls a method that
//! the sibling adds to a type of their parent. A recursion over a tree goes through the parent.

use crate::project::{files, root};
use std::{
    collections::{BTreeMap, BTreeSet},
    fs,
};

/// The source folders that the rule holds in. The test DOM is left out, as its objects refer to each
/// other as a browser's do.
const CRATES: [&str; 8] = [
    "macros/syntax/src",
    "macros/compiler/src",
    "runtime/core/src",
    "runtime/composables/src",
    "runtime/router/src",
    "runtime/server/src",
    "runtime/store/src",
    "runtime/transition/src",
];

/// Siblings that are one recursive structure, and so may need each other.
const RECURSIVE: [(&str, &[&str]); 7] = [
    // The graph holds the queues, which run effects, which own scopes, which are nodes of the graph.
    (
        "reactive",
        &[
            "effect",
            "error",
            "event_loop",
            "graph",
            "links",
            "ownership",
            "pending_work",
            "propagate",
            "retain",
            "scheduler",
            "scope",
        ],
    ),
    // A ref gives guards, and a guard names its ref.
    ("reactive", &["access", "refs"]),
    // An element gives events and objects, and those give elements.
    ("host::dom", &["element", "event", "object", "styling"]),
    // A control enlists for resets, and a reset visits the controls.
    ("view::forms", &["control", "reset"]),
    // A request is sent through a transport, which takes requests.
    ("fetch", &["browser", "request", "transport"]),
    // A route is read and written by its parameters, and a parameter may be a route.
    ("", &["location", "reader", "routes", "writer"]),
    // The router knows which view it is used in, and a view follows the router.
    ("", &["handle", "view"]),
];

type ModulePath = Vec<String>;
/// The words and marks of each module's code.
type Modules = BTreeMap<ModulePath, Vec<String>>;

fn is_word(token: &str) -> bool {
    token.starts_with(|first: char| first.is_alphanumeric() || first == '_')
}

/// Leaves out comment lines, the tests at the end, and an inline module's imports from its own file.
fn tokens(source: &str) -> Vec<String> {
    let lines = source.lines().take_while(|line| *line != "mod tests {");
    let lines = lines.filter(|line| !line.starts_with("    use super::"));
    let mut tokens = Vec::<String>::new();
    for line in lines.filter(|line| !line.trim_start().starts_with("//")) {
        let mut rest = line.trim_start();
        while let Some(first) = rest.chars().next() {
            let length = match rest.find(|letter: char| !letter.is_alphanumeric() && letter != '_')
            {
                Some(0) if rest.starts_with("::") => 2,
                Some(0) => first.len_utf8(),
                end => end.unwrap_or(rest.len()),
            };
            tokens.push(rest[..length].into());
            rest = rest[length..].trim_start();
        }
    }
    tokens
}

/// Every path in `tokens`, with the groups of a `use` spelt out.
fn paths(tokens: &[String]) -> Vec<ModulePath> {
    let (mut paths, mut path, mut groups) = (Vec::new(), Vec::new(), Vec::<ModulePath>::new());
    let mut previous = "";
    for token in tokens {
        match (previous, token.as_str()) {
            (_, "::") => {}
            ("::", "{") => groups.push(path.clone()),
            ("::", word) if is_word(word) => path.push(word.into()),
            (_, other) => {
                groups.pop_if(|_| other == "}");
                paths
                    .push(std::mem::replace(&mut path, groups.last().cloned().unwrap_or_default()));
                path.extend(is_word(other).then(|| other.into()));
            }
        }
        previous = token;
    }
    paths.retain(|path| path.len() > 1);
    paths
}

/// `path` from the crate's root, if it leads into the crate.
fn absolute(from: &[String], path: &[String], modules: &Modules) -> Option<ModulePath> {
    let (first, rest) = path.split_first()?;
    match first.as_str() {
        "crate" => Some(rest.to_vec()),
        "self" => Some([from, rest].concat()),
        "super" => {
            let parent = from.split_last()?.1;
            absolute(parent, rest, modules).or(Some([parent, rest].concat()))
        }
        _ => modules.contains_key(&[from, &path[..1]].concat()).then(|| [from, path].concat()),
    }
}

/// The module that defines what `path` names, which the one in the path may only import.
fn definer(path: &[String], modules: &Modules) -> ModulePath {
    let depth = (0..=path.len()).rfind(|&depth| modules.contains_key(&path[..depth])).unwrap_or(0);
    let (module, item) = (&path[..depth], path.get(depth));
    let statements =
        modules.get(module).into_iter().flat_map(|code| code.split_inclusive(|it| it == ";"));
    let import = (statements.filter(|statement| statement.iter().any(|word| word == "use")))
        .flat_map(paths)
        .filter(|import| import.last() == item)
        .find_map(|import| absolute(module, &import, modules).filter(|import| import != path));
    import.map_or(module.to_vec(), |import| definer(&import, modules))
}

/// The methods that `code` offers its siblings, if it has an `impl` of a type of their `parent`.
fn added_methods<'a>(code: &'a [String], parent: &[String]) -> Vec<&'a String> {
    let is_parents =
        |name: &String| parent.windows(2).any(|it| it[0] == "struct" && it[1] == *name);
    let is_extension = code.windows(2).any(|it| it[0] == "impl" && is_parents(&it[1]));
    let offered = code
        .windows(3)
        .filter(|it| is_extension && (it[0] == "pub" || it[0] == ")") && it[1] == "fn");
    offered.map(|it| &it[2]).collect()
}

/// Each module, with the siblings that it needs.
fn needs(modules: &Modules) -> BTreeMap<ModulePath, BTreeSet<ModulePath>> {
    let mut needs = BTreeMap::<_, BTreeSet<_>>::new();
    for (module, code) in modules {
        let named = paths(code).into_iter().filter_map(|path| absolute(module, &path, modules));
        let mut needed: BTreeSet<_> = named.map(|path| definer(&path, modules)).collect();
        if let Some((_, parent)) = module.split_last() {
            let calls: Vec<_> = (code.windows(4))
                .filter(|it| (it[0] == "self" || it[0] == "this") && it[1] == "." && it[3] == "(")
                .map(|it| &it[2])
                .filter(|name| !code.windows(2).any(|it| it[0] == "fn" && it[1] == **name))
                .collect();
            let siblings =
                modules.iter().filter(|(it, _)| it.len() == module.len() && it.starts_with(parent));
            let called = siblings.filter(|(_, code)| {
                added_methods(code, &modules[parent]).iter().any(|method| calls.contains(method))
            });
            needed.extend(called.map(|(sibling, _)| sibling.clone()));
        }
        for other in needed {
            if let Some(fork) = module.iter().zip(&other).position(|(own, other)| own != other) {
                needs.entry(module[..=fork].to_vec()).or_default().insert(other[..=fork].to_vec());
            }
        }
    }
    needs
}

fn are_recursive(from: &[String], to: &[String]) -> bool {
    let ([parent @ .., from], [.., to]) = (from, to) else { return false };
    let has_both = |names: &[&str]| names.contains(&&**from) && names.contains(&&**to);
    RECURSIVE.iter().any(|(folder, names)| *folder == parent.join("::") && has_both(names))
}

/// Each need that lies on a circle.
fn circles(modules: &Modules) -> Vec<String> {
    let mut needs = needs(modules);
    // A layer's thread state names the types of all who keep something there.
    needs.retain(|module, _| module.last().is_none_or(|name| name != "thread_state"));
    let leads_to = |start: &ModulePath, end: &ModulePath| {
        let (mut seen, mut left) = (BTreeSet::new(), vec![start]);
        while let Some(module) = left.pop() {
            left.extend(needs.get(module).into_iter().flatten().filter(|next| seen.insert(*next)));
        }
        seen.contains(end)
    };
    let pairs = needs.iter().flat_map(|(from, all)| all.iter().map(move |to| (from, to)));
    (pairs.filter(|(from, to)| leads_to(to, from) && !are_recursive(from, to)))
        .map(|(from, to)| format!("{} -> {}", from.join("::"), to.join("::")))
        .collect()
}

/// `file` is a path from the crate's source folder.
fn module(file: &str, source: &str) -> (ModulePath, Vec<String>) {
    let names = file.trim_end_matches(".rs").split(['/', '\\']);
    (
        names.filter(|name| !["lib", "mod"].contains(name)).map(String::from).collect(),
        tokens(source),
    )
}

#[test]
fn no_module_needs_a_sibling_that_needs_it() {
    for folder in CRATES.map(|folder| root().join(folder)) {
        let mut sources = files(&folder);
        sources.retain(|file| file.extension().is_some_and(|extension| extension == "rs"));
        let modules = sources.iter().map(|file| {
            let name = file.strip_prefix(&folder).unwrap().to_str().unwrap();
            module(name, &fs::read_to_string(file).unwrap())
        });
        let modules = modules.filter(|(path, _)| path.iter().all(|name| name != "tests")).collect();
        let circles = circles(&modules);
        assert!(circles.is_empty(), "in {}: {circles:#?}", folder.display());
    }
}

#[test]
fn a_circle_is_found_however_it_is_written() {
    let found = |first: &str| {
        circles(&Modules::from([
            module("lib.rs", "pub use b::Item; struct Walker;"),
            module("a/mod.rs", first),
            module("a/inner.rs", ""),
            module("b.rs", "use super::c::Other; impl Walker { pub(super) fn step(&self) {} }"),
            module("c.rs", "use crate::{a::inner::{self, Deep}, Walker};"),
        ]))
    };
    for closing in ["use super::b;", "fn f() { crate::b::g() }", "use crate::Item;", "self.step();"]
    {
        assert_eq!(found(closing), ["a -> b", "b -> c", "c -> a"], "{closing}");
    }
    for open in ["use super::Walker;", "// crate::b::g", "use other::b;", "use inner::Deep;"] {
        assert!(found(open).is_empty(), "{open}");
    }
}
