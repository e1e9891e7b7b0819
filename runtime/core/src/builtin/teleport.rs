//! `<Teleport>`.

use super::prop_conversions;
use crate::{
    component,
    component::{Hook, add_hook, render_with},
    host::{Element, Namespace, NodeId, Position, Property, query},
    reactive::{
        EffectScope, ReadRef, Stage, SuspenseBoundary, end_tracking, is_server, on_stop,
        queue_post_first, queue_when_shown, render_effect, warn,
    },
    view::{Block, Cx, Region},
};
use std::{
    cell::{Cell, OnceCell, RefCell},
    rc::Rc,
};

/// Where [`Teleport`] puts its content. Its `to` also takes a string, an [`Element`], or the value
/// of an element ref.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TeleportTarget {
    /// The first element of the page that this selector matches.
    Selector(String),
    /// This element. The content is not shown while there is none.
    Element(Option<Element>),
}

prop_conversions! { TeleportTarget:
    [] &str => |selector| TeleportTarget::Selector(selector.into());
    [] String => TeleportTarget::Selector;
    [] Element => |element| TeleportTarget::Element(Some(element));
    [] Option<Element> => TeleportTarget::Element;
}

component! {
    /// Puts its content at the end of another element of the page.
    ///
    /// The content still injects from and emits to the components around the `Teleport`.
    pub Teleport {
        props {
            /// A selector or an element.
            to: TeleportTarget,
            /// Shows the content in place.
            disabled: bool,
            /// Looks for the target only after the rest of this update is in the page.
            defer: bool,
        }
        slots {
            /// The content.
            default(),
        }

        setup {
            render_with(|this, cx| {
                let content = |cx: &Cx| this.plain_slot(cx, "default");
                Port::new(cx, to, disabled).open(defer.get(), &content)
            });
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Nowhere,
    Inline,
    Target,
}

struct Port {
    cx: Cx,
    to: ReadRef<TeleportTarget>,
    disabled: ReadRef<bool>,
    inline: Rc<Region>,
    /// Keeps the content's place among the target's children, also while it is disabled.
    anchor: NodeId,
    target: RefCell<Option<Element>>,
    content: OnceCell<Block>,
    place: Cell<Place>,
    /// `<KeepAlive>` has taken it out of the page.
    is_away: Cell<bool>,
}

impl Port {
    fn new(cx: &Cx, to: ReadRef<TeleportTarget>, disabled: ReadRef<bool>) -> Rc<Self> {
        let inline = Region::at(Region::new(cx).anchor, true);
        let (anchor, place) = (Region::new(cx).anchor, Cell::new(Place::Nowhere));
        let (cx, (target, content, is_away)) = (cx.clone(), Default::default());
        Rc::new(Self { cx, to, disabled, inline, anchor, target, content, place, is_away })
    }

    fn open(self: Rc<Self>, defer: bool, render: &dyn Fn(&Cx) -> Block) -> Block {
        let scope = EffectScope::current();
        let is_late = !is_server()
            && (defer || SuspenseBoundary::over(scope).is_some())
            && self.draft().is_none();
        // Before the content renders, so that a teleport inside this one comes after it.
        if is_late || !self.aim() {
            self.aim_later(scope);
        }
        self.content.get_or_init(|| render(&Cx { namespace: self.namespace(), ..self.cx.clone() }));

        let (port, mut aimed_at) = (self.clone(), self.to.get());
        render_effect(move || {
            let (to, _) = (port.to.get(), port.disabled.get());
            end_tracking();
            if to != std::mem::replace(&mut aimed_at, to.clone()) && !port.aim() {
                port.aim_later(scope);
            }
            port.place();
        });
        for (hook, is_away) in [(Hook::Activated, false), (Hook::Deactivated, true)] {
            let port = self.clone();
            add_hook(hook, move || {
                port.is_away.set(is_away);
                port.place();
            });
        }
        let block = Block::Region(self.inline.clone());
        on_stop(Stage::Last, move || {
            if self.place.get() == Place::Target {
                self.move_to(Place::Nowhere);
            }
            self.cx.host.remove(self.anchor);
        });
        block
    }

    /// The target's stand-in during hydration. It is out of sight, so nothing need wait to fill it.
    fn draft(&self) -> Option<Element> {
        #[cfg(all(feature = "hydrate", target_arch = "wasm32"))]
        if let TeleportTarget::Selector(selector) = self.to.get() {
            return crate::hydrate::draft_of(&selector);
        }
        None
    }

    /// Moves the anchor to the target, if there is one.
    fn aim(&self) -> bool {
        let found = self.draft().or_else(|| match self.to.get() {
            TeleportTarget::Selector(selector) => query(&self.cx.host, &selector),
            TeleportTarget::Element(element) => element,
        });
        let Some(found) = found else { return false };
        if self.target.borrow().as_ref() != Some(&found) {
            if self.place.get() == Place::Target {
                self.move_to(Place::Nowhere);
            }
            self.cx.host.insert(self.anchor, Position::End(found.id()));
            self.cx.sheets.extend_to(&found);
            self.target.replace(Some(found));
        }
        true
    }

    /// The target may be part of the update in progress. Mounted hooks still come after this.
    fn aim_later(self: &Rc<Self>, scope: EffectScope) {
        let port = self.clone();
        let aim = Box::new(move || {
            if !scope.is_active() {
                return;
            }
            if !port.aim() {
                port.target.take();
                if let (TeleportTarget::Selector(to), false) = (port.to.get(), port.disabled.get())
                {
                    warn(
                        &["motet: `<Teleport>` has no target: nothing matches `", &to, "`"]
                            .concat(),
                    );
                }
            }
            port.place();
        });
        if SuspenseBoundary::over(scope).is_some() {
            queue_when_shown(scope, aim)
        } else {
            queue_post_first(aim)
        }
    }

    fn namespace(&self) -> Namespace {
        let Some(target) = &*self.target.borrow() else { return self.cx.namespace };
        match target.get_text(Property::NAMESPACE_URI).unwrap_or_default() {
            _ if self.disabled.get() => self.cx.namespace,
            uri if uri.ends_with("/svg") => Namespace::Svg.of_content(&target.local_name()),
            uri if uri.ends_with("/MathML") => Namespace::MathMl.of_content(&target.local_name()),
            _ => Namespace::Html,
        }
    }

    fn place(&self) {
        self.move_to(if self.disabled.get() {
            Place::Inline
        } else if self.is_away.get() || self.target.borrow().is_none() {
            Place::Nowhere
        } else {
            Place::Target
        });
    }

    fn move_to(&self, place: Place) {
        let (host, former) = (&*self.cx.host, self.place.replace(place));
        let Some(content) = self.content.get().filter(|_| place != former) else { return };
        if former != Place::Nowhere {
            self.inline.replace(Vec::new());
            content.remove(host);
        }
        match place {
            Place::Nowhere => {}
            Place::Inline => self.inline.append(host, content.clone()),
            Place::Target => content.insert(host, Position::Before(self.anchor)),
        }
    }
}
