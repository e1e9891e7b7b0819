//! Custom directives: `v-name:argument.modifier={value}`.

use super::{Compared, Cx, attributes::Action};
use crate::{
    host::{Element, NodeId},
    reactive::{
        EffectScope, Outcome, Stage, check, is_server, on_stop, queue_post, queue_when_shown,
        render_effect,
    },
};
use std::{cell::RefCell, fmt, rc::Rc};

/// Code that works on an element directly. A template's `v-mark={value}` uses the `v_mark` that is
/// in scope, with a value of type `T`, which is `()` if there is none.
///
/// A function or a closure is a directive that runs when `mounted` and `updated` would. What a hook
/// makes, such as a watcher or a listener, stops when the element goes. No hook runs on a server.
///
/// ```
/// # use motet::prelude::*;
/// struct Highlight;
///
/// impl Directive<String> for Highlight {
///     fn mounted(&self, element: &Element, binding: &DirectiveBinding<String>) {
///         element.style().set_property("background", binding.value());
///     }
/// }
///
/// component! {
///     Note {
///         setup { let v_highlight = Highlight; }
///         template { <p v-highlight={"gold"}>Mind the gap</p> }
///     }
/// }
///
/// let page = motet::testing::mount(Note);
/// assert_eq!(page.find("p").style("background").as_deref(), Some("gold"));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is no directive for a value of `{T}`",
    note = "implement `Directive<{T}>`, or write `|element: &Element, binding: \
            &DirectiveBinding<{T}>| ..`"
)]
#[allow(unused_variables, reason = "editors copy the names into an implementation")]
#[deny(missing_docs, missing_debug_implementations)]
pub trait Directive<T = ()> {
    /// The element has its content and attributes, and none of its `@` listeners yet.
    fn created(&self, element: &Element, binding: &DirectiveBinding<T>) {}

    /// The element is about to be put in the page.
    fn before_mount(&self, element: &Element, binding: &DirectiveBinding<T>) {}

    /// The element is in the page.
    fn mounted(&self, element: &Element, binding: &DirectiveBinding<T>) {}

    /// The value or the argument has changed, and the element is not updated yet.
    fn before_update(&self, element: &Element, binding: &DirectiveBinding<T>) {}

    /// The value or the argument has changed, and the page is up to date.
    fn updated(&self, element: &Element, binding: &DirectiveBinding<T>) {}

    /// The element is about to be removed.
    fn before_unmount(&self, element: &Element, binding: &DirectiveBinding<T>) {}

    /// The element has left the page.
    fn unmounted(&self, element: &Element, binding: &DirectiveBinding<T>) {}
}

#[diagnostic::do_not_recommend]
impl<F: Fn(&Element, &DirectiveBinding<T>) -> O, O: Outcome, T> Directive<T> for F {
    fn mounted(&self, element: &Element, binding: &DirectiveBinding<T>) {
        check(self(element, binding));
    }

    fn updated(&self, element: &Element, binding: &DirectiveBinding<T>) {
        check(self(element, binding));
    }
}

/// What a template gives a [`Directive`]: all of `v-name:argument.modifier={value}`.
#[deny(missing_docs, missing_debug_implementations)]
pub struct DirectiveBinding<T = ()> {
    value: Rc<T>,
    old_value: Option<Rc<T>>,
    arg: Option<String>,
    modifiers: &'static [&'static str],
}

impl<T> DirectiveBinding<T> {
    /// The value in braces.
    pub fn value(&self) -> &T {
        &self.value
    }

    /// The value before the last update, if there has been one.
    pub fn old_value(&self) -> Option<&T> {
        self.old_value.as_deref()
    }

    /// The word after the colon.
    pub fn arg(&self) -> Option<&str> {
        self.arg.as_deref()
    }

    /// The words after the dots, in order.
    pub fn modifiers(&self) -> &[&str] {
        self.modifiers
    }

    /// Whether `modifier` is among them.
    pub fn has_modifier(&self, modifier: &str) -> bool {
        self.modifiers.contains(&modifier)
    }
}

impl<T: fmt::Debug> fmt::Debug for DirectiveBinding<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        (formatter.debug_struct("DirectiveBinding"))
            .field("value", &self.value)
            .field("old_value", &self.old_value)
            .field("arg", &self.arg)
            .field("modifiers", &self.modifiers)
            .finish()
    }
}

#[derive(Clone, Copy)]
pub enum Hook {
    Created,
    BeforeMount,
    Mounted,
    BeforeUpdate,
    Updated,
    BeforeUnmount,
    Unmounted,
}

/// A [`Directive`], or a function of the element alone. The marker `M` lets the impls overlap.
#[diagnostic::on_unimplemented(
    message = "this is no directive for a value of `{T}`",
    label = "it is `{Self}`",
    note = "implement `Directive<{T}>`, or write `|element: &Element, binding: \
            &DirectiveBinding<{T}>| ..`"
)]
pub trait Hooks<T, M> {
    fn call_hook(&self, hook: Hook, element: &Element, binding: &DirectiveBinding<T>);
}

#[diagnostic::do_not_recommend]
impl<D: Directive<T> + ?Sized, T> Hooks<T, ()> for D {
    fn call_hook(&self, hook: Hook, element: &Element, binding: &DirectiveBinding<T>) {
        match hook {
            Hook::Created => self.created(element, binding),
            Hook::BeforeMount => self.before_mount(element, binding),
            Hook::Mounted => self.mounted(element, binding),
            Hook::BeforeUpdate => self.before_update(element, binding),
            Hook::Updated => self.updated(element, binding),
            Hook::BeforeUnmount => self.before_unmount(element, binding),
            Hook::Unmounted => self.unmounted(element, binding),
        }
    }
}

#[diagnostic::do_not_recommend]
impl<F: Fn(&Element) -> O + ?Sized, O: Outcome> Hooks<(), (O,)> for F {
    fn call_hook(&self, hook: Hook, element: &Element, _: &DirectiveBinding) {
        if let Hook::Mounted | Hook::Updated = hook {
            check(self(element));
        }
    }
}

/// Gives a string literal to a directive as a `String`, if it takes one.
pub struct TextFor<'a, D: ?Sized>(pub &'a D);

impl<D: Directive<String> + ?Sized> TextFor<'_, D> {
    pub fn literal(self, text: &str) -> String {
        text.into()
    }
}

pub trait PlainTextFor: Sized {
    fn literal(self, text: &'static str) -> &'static str {
        text
    }
}

impl<D: ?Sized> PlainTextFor for TextFor<'_, D> {}

/// One `v-name` of a template, of any type.
trait Use {
    /// Reads the value and the argument, and tells whether either has changed.
    fn refresh(&self) -> bool;
    fn call(&self, hook: Hook, element: &Element);
}

struct Typed<T, Call, Read> {
    call: Call,
    read: Read,
    modifiers: &'static [&'static str],
    binding: RefCell<Option<Rc<DirectiveBinding<T>>>>,
}

impl<T, Call, Read> Use for Typed<T, Call, Read>
where
    Call: Fn(Hook, &Element, &DirectiveBinding<T>),
    Read: Fn() -> (Compared<T>, Option<String>),
{
    fn refresh(&self) -> bool {
        let ((Compared { value, equal }, arg), old) =
            ((self.read)(), self.binding.borrow().clone());
        if old.as_ref().is_some_and(|old| equal(&old.value, &value) && old.arg == arg) {
            return false;
        }
        let (value, old_value) = (Rc::new(value), old.map(|old| old.value.clone()));
        let binding = DirectiveBinding { value, old_value, arg, modifiers: self.modifiers };
        self.binding.replace(Some(Rc::new(binding)));
        true
    }

    fn call(&self, hook: Hook, element: &Element) {
        let binding = self.binding.borrow().clone();
        binding.iter().for_each(|binding| (self.call)(hook, element, binding));
    }
}

/// An element that a directive is on. One on a component meets each root that the component has.
#[derive(Clone)]
struct Target {
    directive: Rc<dyn Use>,
    element: Element,
    scope: EffectScope,
}

impl Target {
    fn call(&self, hook: Hook) {
        let _scope = self.scope.enter();
        self.directive.call(hook, &self.element);
    }

    /// Calls the hook once the page is up to date, unless the element is gone by then.
    fn queue(self, hook: Hook) {
        let scope = self.scope;
        let call = move || {
            if scope.is_active() {
                self.call(hook);
            }
        };
        queue_when_shown(scope, Box::new(call));
    }
}

/// Starts to follow a directive's value, ahead of the bindings of the element that is then given to
/// the result.
pub fn directive<T: 'static>(
    read: impl Fn() -> (Compared<T>, Option<String>) + 'static,
    modifiers: &'static [&'static str],
    call: impl Fn(Hook, &Element, &DirectiveBinding<T>) + 'static,
) -> Action {
    start(Rc::new(Typed { call, read, modifiers, binding: RefCell::new(None) }))
}

#[inline(never)]
fn start(directive: Rc<dyn Use>) -> Action {
    if is_server() {
        return Rc::new(|_, _| {});
    }
    let targets = Rc::new(RefCell::new(Vec::<Target>::new()));
    let (followed, to_update) = (directive.clone(), targets.clone());
    render_effect(move || {
        if followed.refresh() {
            let targets = to_update.borrow().clone();
            for target in targets {
                target.call(Hook::BeforeUpdate);
                target.queue(Hook::Updated);
            }
        }
    });
    Rc::new(move |cx: &Cx, node: NodeId| {
        let (element, scope) = (Element::of(&cx.host, node), EffectScope::current());
        let target = Target { directive: directive.clone(), element, scope };
        target.call(Hook::Created);
        target.call(Hook::BeforeMount);
        target.clone().queue(Hook::Mounted);
        targets.borrow_mut().push(target.clone());
        let (targets, leaving) = (targets.clone(), target.clone());
        on_stop(Stage::First, move || {
            targets.borrow_mut().retain(|other| other.scope != leaving.scope);
            leaving.call(Hook::BeforeUnmount);
        });
        on_stop(Stage::Last, move || queue_post(Box::new(move || target.call(Hook::Unmounted))));
    })
}
