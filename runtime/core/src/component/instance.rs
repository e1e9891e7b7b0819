//! A live component, and which one is being set up.

use super::{
    call::{Call, Content, Render, This},
    depth::Depth,
    thread_state::IN_SETUP,
};
use crate::{
    host::{Host, Object},
    reactive::{EffectScope, Error, broken, message},
    view::Place,
};
use std::{
    any::Any,
    cell::{Cell, RefCell},
    fmt,
    panic::Location,
    rc::Rc,
};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hook {
    BeforeMount,
    Mounted,
    BeforeUpdate,
    Updated,
    BeforeUnmount,
    Unmounted,
    Activated,
    Deactivated,
    /// `is_away` has changed. Unlike the two above, it is called at once.
    Moved,
    ErrorCaptured,
    RenderTracked,
    RenderTriggered,
}

pub(super) type StoredHook = Rc<dyn Fn(&dyn Any) -> Result<bool, Error>>;

/// It is attached to its scope. The app is an instance too, with no parent and no name, and so is
/// a view that provides, with no name.
pub(crate) struct Instance {
    pub(super) call: Call,
    pub(super) scope: EffectScope,
    pub(super) parent: Option<Rc<Instance>>,
    pub(super) depth: Depth,
    /// An app has none until it is mounted.
    pub(super) host: RefCell<Option<Rc<dyn Host>>>,
    pub(super) hooks: RefCell<Vec<(Hook, StoredHook)>>,
    /// Values by the address of their key.
    pub(super) provided: RefCell<Vec<(usize, Rc<dyn Any>)>>,
    /// What a built-in renders in the place of a template.
    pub(super) render: Cell<Option<Render>>,
    /// What `<KeepAlive>` has told it last.
    pub(super) is_activated: Cell<Option<bool>>,
    /// It is the one that a `<KeepAlive>` has taken out of the page.
    pub(super) is_away: Cell<bool>,
    /// Its async setup has not ended.
    pub(super) is_awaited: Cell<bool>,
    /// Where it is, and a step further for each id that it has taken.
    pub(super) place: Cell<Place>,
}

/// Whether a setup, a hook or a plugin is running, so that hooks can be added and `inject` works.
#[must_use]
pub fn in_setup() -> bool {
    IN_SETUP.get().is_some()
}

/// Restores the component that was being set up before.
pub(super) struct InSetup(Option<EffectScope>);

impl InSetup {
    pub fn enter(scope: Option<EffectScope>) -> Self {
        Self(IN_SETUP.replace(scope))
    }
}

impl Drop for InSetup {
    fn drop(&mut self) {
        IN_SETUP.set(self.0);
    }
}

impl Instance {
    /// Makes an instance in a new scope, below the current one.
    pub(super) fn new(
        call: Call,
        parent: Option<Rc<Self>>,
        host: Option<Rc<dyn Host>>,
    ) -> Rc<Self> {
        let scope = EffectScope::for_instance(parent.is_none());
        let depth = Depth::below(parent.as_ref().map(|parent| &parent.depth));
        let (hooks, provided, render, is_activated, is_away, is_awaited) = Default::default();
        let instance = Rc::new(Self {
            call,
            scope,
            parent,
            depth,
            host: host.into(),
            hooks,
            provided,
            render,
            is_activated,
            is_away,
            is_awaited,
            place: Cell::default(),
        });
        scope.attach(instance.clone());
        instance
    }

    /// The instance that is being set up, for a call that works only then.
    #[track_caller]
    pub(super) fn in_setup(function: &str) -> Rc<Self> {
        let caller = Location::caller();
        IN_SETUP.get().and_then(EffectScope::attached).unwrap_or_else(|| {
            panic!(
                "`{function}` was called at {caller}, outside a component's setup; it works \
                    only during setup"
            )
        })
    }

    pub(super) fn ancestors(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(self.parent.as_deref(), |instance| instance.parent.as_deref())
    }

    /// Whether its bindings evaluate expressions of its parent's template. Props do not count, as
    /// the parent evaluates those.
    pub(crate) fn renders_for_parent(&self) -> bool {
        let Call { slots, attrs, root, .. } = &self.call;
        slots.iter().any(Content::has_expressions)
            || attrs.has_expressions()
            || root.has_expressions()
    }

    /// Whether it is neither an app nor a view that provides.
    pub(crate) fn is_component(&self) -> bool {
        !self.call.name.is_empty()
    }

    /// The components from the root down to this one, as `<App> <List> <Row>`.
    pub(super) fn path(&self) -> String {
        let mut path = String::new();
        for instance in
            std::iter::once(self).chain(self.ancestors()).filter(|instance| instance.is_component())
        {
            let (name, gap) = (instance.call.name, if path.is_empty() { "" } else { " " });
            path = message(format_args!("<{name}>{gap}{path}"));
        }
        path
    }
}

impl This {
    pub(super) fn try_instance(self) -> Option<Rc<Instance>> {
        self.0.attached()
    }

    pub(super) fn instance(self) -> Rc<Instance> {
        self.try_instance().unwrap_or_else(|| broken())
    }
}

/// A handle to a live component.
#[derive(Clone)]
pub struct ComponentInstance(Rc<Instance>);

/// The component whose setup, hook, handler, watcher or task is running.
#[must_use]
pub fn current_instance() -> Option<ComponentInstance> {
    ComponentInstance::of(EffectScope::current().find())
}

impl ComponentInstance {
    fn of(instance: Option<Rc<Instance>>) -> Option<Self> {
        let mut lineage = std::iter::successors(instance, |instance| instance.parent.clone());
        lineage.find(|instance| instance.is_component()).map(Self)
    }

    /// The name that it was declared with.
    pub fn name(&self) -> &'static str {
        self.0.call.name
    }

    /// The component that rendered it. The root has none.
    pub fn parent(&self) -> Option<Self> {
        Self::of(self.0.parent.clone())
    }

    /// The scope that owns its refs and watchers.
    pub fn scope(&self) -> EffectScope {
        self.0.scope
    }

    /// The window of the host that it is rendered on.
    pub fn window(&self) -> Object {
        Object::window(self.0.host.borrow().as_ref().unwrap_or_else(|| broken()))
    }
}

impl PartialEq for ComponentInstance {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for ComponentInstance {}

impl fmt::Debug for ComponentInstance {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0.path())
    }
}
