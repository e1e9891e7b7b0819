//! Takes a navigation through its redirects and guards into the history. It knows routes only as
//! locations, so it is compiled once.

use super::{
    guard::{Guard, Verdict},
    history::History,
    location::Location,
    navigation::{Ending, Navigation, NavigationFailure},
    scroll::{Offset, Scroll, is_new_page},
    served_scroll,
};
use motet_core::{Error, extend::is_hydrating, host::Object, prelude::*, report_error};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};

const REDIRECT_LIMIT: u32 = 20;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Move {
    Push,
    Replace,
    /// The history is there already: the user went back or forward, or opened the app.
    Follow,
}

/// When a hook is called.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Phase {
    Leave,
    Each,
    Update,
    After,
}

type ScrollBehavior = Rc<dyn Fn(&Location, Option<&Location>, Scroll) -> Scroll>;

pub(super) struct Navigator {
    pub history: History,
    pub resolve: fn(&str) -> Location,
    /// Until a navigation has arrived, it is what was asked for, and nothing shows it.
    pub location: Ref<Location>,
    pub has_arrived: Ref<bool>,
    pub is_navigating: Ref<bool>,
    pub redirected_from: Ref<Option<Location>>,
    pub ready: Navigation,
    pub scroll_behavior: RefCell<Option<ScrollBehavior>>,
    /// The app's scope, once the router is installed.
    app: Cell<Option<EffectScope>>,
    /// Where `push` asked to go before then.
    first_url: Cell<Option<String>>,
    hooks: RefCell<Vec<(Phase, Guard)>>,
    /// The latest navigation.
    latest: RefCell<Option<Navigation>>,
    /// Owns its guards' work, and then its scrolling.
    work: Cell<Option<EffectScope>>,
    /// The position of the entry that is shown. While guards decide on a move through the history,
    /// another is current.
    position: Cell<i32>,
    offsets: RefCell<Vec<(i32, Offset)>>,
}

impl Navigator {
    pub fn new(history: History, resolve: fn(&str) -> Location) -> Self {
        Self {
            location: ref_(resolve(&history.url_of(&history.stack.current()))),
            history,
            resolve,
            has_arrived: ref_(false),
            is_navigating: ref_(false),
            redirected_from: ref_(None),
            ready: Navigation::new(),
            scroll_behavior: RefCell::default(),
            app: Cell::default(),
            first_url: Cell::default(),
            hooks: RefCell::default(),
            latest: RefCell::default(),
            work: Cell::default(),
            position: Cell::default(),
            offsets: RefCell::default(),
        }
    }

    /// The hook lasts as long as the current scope.
    pub fn add_hook(self: &Rc<Self>, phase: Phase, hook: Guard) {
        self.hooks.borrow_mut().push((phase, hook.clone()));
        if current_scope().is_some() {
            let this = self.clone();
            on_scope_dispose(move || {
                this.hooks.borrow_mut().retain(|(_, other)| !Rc::ptr_eq(other, &hook));
            });
        }
    }

    fn hooks(&self, phase: Phase) -> Vec<Guard> {
        let hooks = self.hooks.borrow();
        hooks.iter().filter(|hook| hook.0 == phase).map(|hook| hook.1.clone()).collect()
    }

    /// Begins the first navigation, in the app's scope.
    pub fn start(self: &Rc<Self>) {
        self.app.set(current_scope());
        let (this, weak) = (self.clone(), Rc::downgrade(self));
        on_scope_dispose(move || {
            this.supersede();
            this.ready.end(Err(NavigationFailure::Superseded));
            this.hooks.take();
        });
        let follow = move || weak.upgrade().iter().for_each(Self::follow);
        self.history.stack.listen(Box::new(follow));
        let entry = self.history.stack.current();
        self.position.set(entry.position);
        let (url, how) = match self.first_url.take() {
            Some(url) => (url, Move::Replace),
            None => (self.history.url_of(&entry), Move::Follow),
        };
        self.location.set((self.resolve)(&url));
        self.navigate(url, how);
    }

    fn follow(self: &Rc<Self>) {
        let entry = self.history.stack.current();
        let url = self.history.url_of(&entry);
        if self.has_arrived.peek()
            && entry.position == self.position.get()
            && self.location.peek().url() == url
        {
            // The history is back at what is shown, as after a cancelled move.
            self.supersede();
            self.note_progress();
        } else {
            self.navigate(url, Move::Follow);
        }
    }

    fn supersede(&self) {
        self.latest
            .take()
            .iter()
            .for_each(|earlier| earlier.end(Err(NavigationFailure::Superseded)));
        self.work.take().into_iter().for_each(EffectScope::stop);
    }

    pub fn navigate(self: &Rc<Self>, url: String, how: Move) -> Navigation {
        let Some(app) = self.app.get() else {
            self.first_url.set(Some(url));
            return self.ready.clone();
        };
        self.supersede();
        if !app.is_active() {
            return Navigation::superseded();
        }
        let (this, navigation) = (self.clone(), Navigation::new());
        let (work, own) = (app.run(effect_scope), navigation.clone());
        self.work.set(Some(work));
        self.latest.replace(Some(own.clone()));
        untracked(|| work.run(|| spawn(async move { this.carry_out(&url, how, &own).await })));
        self.note_progress();
        navigation
    }

    async fn carry_out(&self, url: &str, how: Move, navigation: &Navigation) {
        let _server_and_hydration_wait = motet_core::extend::pending_work();
        let (asked, from) =
            ((self.resolve)(url), self.has_arrived.peek().then(|| self.location.peek()));
        let decided = self.decide(asked.clone(), from.as_ref(), how, navigation).await;
        if navigation.is_over() {
            return;
        }
        let ending: Ending = decided.clone().map(drop);
        navigation.end(ending.clone());
        self.ready.end(ending);
        match decided {
            Ok(to) => self.arrive(asked, to, from, how),
            Err(failure) => {
                let steps = self.position.get().wrapping_sub(self.history.stack.current().position);
                if let NavigationFailure::Failed(error) = failure {
                    report_error(error);
                }
                if steps != 0 {
                    self.history.stack.go(steps);
                }
            }
        }
        self.note_progress();
    }

    fn note_progress(&self) {
        let is_navigating = self.latest.borrow().as_ref().is_some_and(|latest| !latest.is_over());
        self.is_navigating.set(is_navigating);
    }

    /// Where the redirects and the guards let a navigation go.
    async fn decide(
        &self,
        mut to: Location,
        from: Option<&Location>,
        how: Move,
        navigation: &Navigation,
    ) -> Result<Location, NavigationFailure> {
        let phases = [Phase::Leave, Phase::Each, Phase::Update];
        'redirected: for _ in 0..=REDIRECT_LIMIT {
            if let Some(url) = to.redirect() {
                to = (self.resolve)(url);
                continue;
            }
            if how != Move::Follow && Some(&to) == from {
                return Err(NavigationFailure::Duplicated);
            }
            for guard in phases.iter().flat_map(|phase| self.hooks(*phase)).collect::<Vec<_>>() {
                let verdict = guard(&to, from).await.map_err(NavigationFailure::Failed)?;
                match verdict {
                    // The guard itself may have begun another navigation.
                    _ if navigation.is_over() => return Err(NavigationFailure::Superseded),
                    Verdict::Allow => {}
                    Verdict::Cancel => return Err(NavigationFailure::Cancelled),
                    Verdict::Redirect(url) => {
                        to = (self.resolve)(&url);
                        continue 'redirected;
                    }
                }
            }
            return Ok(to);
        }
        let message = ["the redirects have no end; the last was to `", to.url(), "`"].concat();
        Err(NavigationFailure::Failed(Error::msg(message)))
    }

    fn arrive(&self, asked: Location, to: Location, from: Option<Location>, how: Move) {
        let (stack, is_redirected) = (&self.history.stack, asked != to);
        let window = stack.window();
        if let (Some(window), Some(_)) = (&window, &from) {
            let mut offsets = self.offsets.borrow_mut();
            offsets.retain(|(position, _)| *position != self.position.get());
            offsets.push((self.position.get(), Offset::of(window)));
        }
        let address = self.history.with_base(to.url());
        match how {
            Move::Push if from.is_some() => stack.push(&address),
            Move::Follow if !is_redirected => {}
            _ => stack.replace(&address),
        }
        let entry = stack.current();
        self.position.set(entry.position);

        if let Some(window) = window {
            let left = self.offsets.borrow().iter().find(|left| left.0 == entry.position).copied();
            // A new entry may have the position of one that it has cut off.
            let is_revisit = how == Move::Follow && !is_redirected && !entry.is_new;
            let saved = left.map(|left| left.1).or(entry.offset).filter(|_| is_revisit);
            self.scroll(window, &to, from.as_ref(), saved);
        }
        self.redirected_from.set(is_redirected.then_some(asked));
        self.location.set(to.clone());
        self.has_arrived.set(true);
        // What a hook makes or spawns outlives this navigation.
        if let Some(app) = self.app.get() {
            app.run(|| {
                self.hooks(Phase::After).iter().for_each(|hook| drop(hook(&to, from.as_ref())))
            });
        }
    }

    fn scroll(
        &self,
        window: Object,
        to: &Location,
        from: Option<&Location>,
        saved: Option<Offset>,
    ) {
        let mut scroll = Scroll::usual(to.url(), from.map(Location::url), saved);
        let is_served = is_hydrating() && from.is_none();
        if is_served && served_scroll::is_done(&scroll, &window) {
            scroll = Scroll::Stay;
        }
        // Not borrowed during the call, which may set another.
        let behavior = self.scroll_behavior.borrow().clone();
        if let Some(behavior) = behavior {
            scroll = behavior(to, from, scroll);
        }
        if is_served && served_scroll::would_disturb(&scroll, &window) {
            return;
        }
        let is_new_page = is_new_page(to.url(), from.map(Location::url));
        spawn(scroll.carry_out(window, to.url().into(), is_new_page));
    }
}
