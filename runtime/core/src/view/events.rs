//! `@event`: handlers, their modifiers, and listening on an element.

use super::{Nodes, attributes::Bound};
use crate::{
    host::{self, Event, EventKind, ListenOptions, Listener},
    reactive::{
        Error, Outcome, continue_handler, effect_scope, end_tracking, on_scope_dispose,
        render_effect,
    },
};

/// It may act on the event, and tells whether the handler is still to run.
type Guard = fn(&Event) -> bool;

/// All of a `@name.modifiers` on a component's tag, as static data.
pub struct EventSpec {
    pub name: &'static str,
    pub options: ListenOptions,
    pub guards: &'static [Guard],
}

/// What a handler may return. The marker `M` lets the impls overlap; rustc infers it.
#[diagnostic::on_unimplemented(
    message = "this handler returns `{Self}`, but must return `()`, `Result<(), motet::Error>` or a future of one",
    label = "returns `{Self}`",
    note = "put its body in braces and end it with `;`"
)]
pub trait Handled<M> {
    fn settle(self) -> Result<(), Error>;
}

pub struct Now;
pub struct Later;

#[diagnostic::do_not_recommend]
impl<O: Outcome> Handled<Now> for O {
    #[inline]
    fn settle(self) -> Result<(), Error> {
        self.into_result()
    }
}

#[diagnostic::do_not_recommend]
impl<F: Future<Output: Outcome> + 'static> Handled<Later> for F {
    fn settle(self) -> Result<(), Error> {
        continue_handler(Box::pin(async { self.await.into_result() }));
        Ok(())
    }
}

/// Runs the handler if each guard lets it.
#[inline]
pub fn respond<E: EventKind, O: Handled<M>, M>(
    event: Event,
    guards: &[Guard],
    handler: impl Fn((E,)) -> O,
) -> Result<(), Error> {
    if !guards.is_empty() && !passes(&event, guards) {
        return Ok(());
    }
    handler((E::from_event(event),)).settle()
}

fn passes(event: &Event, guards: &[Guard]) -> bool {
    guards.iter().all(|guard| guard(event))
}

impl Nodes<'_> {
    /// Has the instance's handler of this number hear the event `name`.
    #[inline(never)]
    pub fn listen(&self, node: u32, name: &str, options: ListenOptions, number: u32) {
        if let Some(handlers) = self.handlers {
            self.cx.host.listen(self.id(node), name, options, Listener { handlers, number });
        }
    }

    /// As [`listen`](Self::listen), for whichever event `name` gives, if any.
    pub fn listen_to_any(
        &self,
        node: u32,
        name: Box<dyn Fn(&mut Bound)>,
        options: ListenOptions,
        number: u32,
    ) {
        let Some(handlers) = self.handlers else { return };
        let (host, node, owner) = (self.cx.host.clone(), self.id(node), self.cx.owner);
        let (mut heard, mut listening) = (Bound::default(), effect_scope());
        render_effect(move || {
            let mut event = Bound::default();
            name(&mut event);
            end_tracking();
            if event == heard {
                return;
            }
            std::mem::replace(&mut listening, effect_scope()).stop();
            let _scope = listening.enter();
            let relay = Listener::new(owner, move |event| {
                Listener { handlers, number }.dispatch(event);
                Ok(())
            });
            if let Some(event) = event.as_text() {
                let (subscription, host) =
                    (host.subscribe(node, event, options, relay), host.clone());
                on_scope_dispose(move || host.unsubscribe(subscription));
            }
            heard = event;
        });
    }
}

/// Calls a handler that is given by name, with as much of the payload as it takes.
#[diagnostic::on_unimplemented(
    message = "this cannot handle the event, whose payload is `{Payload}`",
    label = "expected a function that takes that payload, or nothing",
    note = "to run a statement, write it in full: `name(argument)`, `flag = true`",
    note = "a closure that awaits is written `|| async {{ .. }}`"
)]
pub trait Invoke<Payload, M> {
    type Output;

    fn invoke(&self, payload: Payload) -> Self::Output;
}

/// A payload's part as a handler's parameter: itself, or a more general kind of event.
#[diagnostic::on_unimplemented(
    message = "the event gives a `{Self}`, but the handler takes a `{T}`"
)]
pub trait Argument<T> {
    fn pass(self) -> T;
}

#[diagnostic::do_not_recommend]
impl<T> Argument<T> for T {
    #[inline]
    fn pass(self) -> T {
        self
    }
}

macro_rules! as_parent {
    ($parent:ident: $($kind:ident)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Argument<host::$parent> for host::$kind {
            fn pass(self) -> host::$parent {
                self.into()
            }
        }
    )*};
}

as_parent!(MouseEvent: PointerEvent WheelEvent DragEvent);
as_parent!(Event: MouseEvent PointerEvent WheelEvent DragEvent TouchEvent KeyboardEvent InputEvent FocusEvent);
as_parent!(Event: CompositionEvent SubmitEvent ClipboardEvent AnimationEvent TransitionEvent CustomEvent);

#[diagnostic::do_not_recommend]
impl<F: Fn() -> O + ?Sized, O, Payload> Invoke<Payload, ()> for F {
    type Output = O;

    #[inline]
    fn invoke(&self, _: Payload) -> O {
        self()
    }
}

macro_rules! invoke_with {
    ($($position:tt $given:ident $taken:ident),*) => {
        #[diagnostic::do_not_recommend]
        impl<F: Fn($($taken),*) -> O + ?Sized, O, $($given: Argument<$taken>, $taken),*>
            Invoke<($($given,)*), ($($taken,)*)> for F
        {
            type Output = O;

            #[inline]
            fn invoke(&self, payload: ($($given,)*)) -> O {
                self($(payload.$position.pass()),*)
            }
        }
    };
}

invoke_with!(0 A P);
invoke_with!(0 A P, 1 B Q);
invoke_with!(0 A P, 1 B Q, 2 C R);
invoke_with!(0 A P, 1 B Q, 2 C R, 3 D S);
invoke_with!(0 A P, 1 B Q, 2 C R, 3 D S, 4 E T);
invoke_with!(0 A P, 1 B Q, 2 C R, 3 D S, 4 E T, 5 G U);

/// The modifiers that are not options of the listener.
pub mod guards {
    use crate::host::{Event, Property};

    pub fn stop(event: &Event) -> bool {
        event.stop_propagation();
        true
    }

    pub fn prevent(event: &Event) -> bool {
        event.prevent_default();
        true
    }

    pub fn is_own(event: &Event) -> bool {
        event.target() == event.current_target()
    }

    /// Whether the system key with this property, such as `ctrlKey`, is down.
    pub fn holds(event: &Event, key: &str) -> bool {
        event.get_bool(Property(key))
    }

    pub fn is_button(event: &Event, button: u8) -> bool {
        event.get(Property("button")).as_number().is_none_or(|pressed| pressed == f64::from(button))
    }

    pub fn is_key(event: &Event, keys: &[&str]) -> bool {
        event
            .get_text(Property("key"))
            .is_some_and(|key| keys.iter().any(|wanted| wanted.eq_ignore_ascii_case(&key)))
    }
}
