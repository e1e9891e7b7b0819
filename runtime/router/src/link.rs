//! `RouterLink`, and its logic for links of other shapes.

use super::{escape::path_of, handle::use_router, routes::Routes};
use motet_core::prelude::*;

component! {
    /// A link to a route. A click with a modifier key or another button, or on a link with a
    /// `target` or `download`, is left to the browser.
    pub RouterLink<R: Routes> {
        props {
            /// Where it leads.
            to: R,
            /// Whether it takes the place of the history's current entry.
            replace: bool,
            /// Its class while it is [active](Link::is_active).
            active_class: String = "router-link-active",
            /// Its further class while it leads to the very route that is shown.
            exact_active_class: String = "router-link-exact-active",
        }
        setup {
            let Link { href, is_active, is_exact_active, .. } = use_link(to);
            let router = use_router();
            let follow = |event: MouseEvent| {
                if takes_over(&event) {
                    if replace.value { router.replace(to.get()) } else { router.push(to.get()) };
                }
            };
            let classes = computed(|| {
                let classes = [(is_active, active_class), (is_exact_active, exact_active_class)];
                let classes = classes.into_iter().filter(|(is_on, _)| is_on.get());
                classes.map(|(_, class)| class.get()).reduce(|all, class| all + " " + &class)
            });
        }
        template {
            <a :href :class={classes} :aria-current={is_exact_active.then_some("page")}
                @click={follow}><slot /></a>
        }
    }
}

/// No type has it: it is there for its message.
#[diagnostic::on_unimplemented(
    message = "`to` takes a route, not the text of a URL",
    label = "name a variant, as in `:to={{Route::Home}}`, or read a URL with `Route::from_url`"
)]
pub trait IsRoute {}

impl<R: Routes> RouterLink<R> {
    /// A template passes text for `to` through this. Taken for the routes, it would fail each bound.
    #[doc(hidden)]
    pub fn link_target(_: impl IsRoute) -> R {
        unreachable!()
    }
}

/// The state of a link: the result of [`use_link`].
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Link {
    /// Its URL, with the base.
    pub href: ReadRef<String>,
    /// Whether the current path is its path or lies under it. Nothing lies under `/`.
    pub is_active: ReadRef<bool>,
    /// Whether the current route equals its route.
    pub is_exact_active: ReadRef<bool>,
    /// Follows it for a click, unless that click is the browser's.
    pub navigate: Callback<dyn Fn(MouseEvent)>,
}

/// What [`RouterLink`] is made of, to mark a list item as active or to make a link of your own.
///
/// # Panics
/// If the app has no router of `R`.
#[track_caller]
pub fn use_link<R: Routes>(to: impl MaybeRefOrGetter<R>) -> Link {
    let (router, to) = (use_router::<R>(), to_ref(to));
    Link {
        href: computed(move || to.with(|to| router.href(to))),
        is_active: computed(move || is_within(&router.route().to_url(), &to.with(R::to_url))),
        is_exact_active: computed(move || to.with(|to| *to == router.route())),
        navigate: Callback::new(move |event| {
            if takes_over(&event) {
                router.push(to.get());
            }
        }),
    }
}

fn is_within(current: &str, link: &str) -> bool {
    let below = path_of(current).strip_prefix(path_of(link));
    below.is_some_and(|below| below.is_empty() || below.starts_with('/'))
}

/// Keeps the browser from following a plain click, and tells whether it was one.
fn takes_over(click: &MouseEvent) -> bool {
    let is_modified = click.ctrl_key() || click.meta_key() || click.shift_key() || click.alt_key();
    let opens_elsewhere = click.current_target().is_some_and(|link| {
        let target = link.get_attribute("target").unwrap_or_default();
        link.has_attribute("download")
            || !(target.is_empty() || target.eq_ignore_ascii_case("_self"))
    });
    let is_plain =
        !(is_modified || opens_elsewhere || click.button() != 0 || click.default_prevented());
    if is_plain {
        click.prevent_default();
    }
    is_plain
}
