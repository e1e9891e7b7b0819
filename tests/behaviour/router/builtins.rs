//! `RouterView` under `KeepAlive` and `Transition`.

use motet::{prelude::*, router::*, testing::mount};
use std::time::Duration;

#[derive(Routes, Clone, Debug, PartialEq)]
enum Route {
    #[route("/a/:id", component = First)]
    First { id: u32 },
    #[route("/b/:id", component = Second)]
    Second { id: u32 },
    #[route(not_found, view = View::default())]
    Other { url: String },
}

static LOG: InjectionKey<Ref<Vec<String>>> = InjectionKey::new("log");

component! {
    First {
        props { id: u32 }
        setup {
            let (clicks, log) = (ref_(0), inject(&LOG).unwrap());
            watch(use_route::<Route>(), |route, _| log.value.push(route.to_url()));
            on_activated(|| log.value.push(format!("activated {id}")));
            on_before_route_leave(|to: Route, _| {
                log.value.push(format!("leave for {to}"));
                true
            });
        }
        template { <p @click={clicks += 1}>a{{ id }}/{{ clicks }}</p> }
    }

    Second {
        props { id: u32 }
        setup { let clicks = ref_(0); }
        template { <p @click={clicks += 1}>b{{ id }}/{{ clicks }}</p> }
    }
}

fn start(root: View) -> (motet::testing::Page, Router<Route>, Ref<Vec<String>>) {
    let (router, log) = (create_router(History::memory("/a/1")), ref_(Vec::new()));
    (mount(create_app(root).provide(&LOG, log).plugin(router)), router, log)
}

#[test]
fn a_kept_page_keeps_its_state_and_hears_of_no_other_route() {
    let (page, router, log) = start(view! { <KeepAlive><RouterView /></KeepAlive> });
    page.find("p").click();
    for url in ["/b/2", "/b/3", "/a/4"] {
        page.batch(|| router.push(Route::from_url(url)));
    }
    assert_eq!(page.text(), "a4/1");
    assert_eq!(log.get(), ["activated 1", "leave for /b/2", "/a/4", "activated 4"]);
}

#[test]
fn include_names_the_pages_own_component() {
    let (page, router, _) = start(view! { <KeepAlive include="First"><RouterView /></KeepAlive> });
    let texts = ["/b/2", "/a/1", "/b/2"].map(|url| {
        page.find("p").click();
        page.batch(|| router.push(Route::from_url(url)));
        page.text()
    });
    assert_eq!(texts, ["b2/0", "a1/1", "b2/0"]);
}

#[test]
fn a_leaving_page_keeps_its_fields() {
    let (page, router, _) =
        start(view! { <Transition><KeepAlive><RouterView /></KeepAlive></Transition> });
    page.batch(|| router.push(Route::Second { id: 2 }));
    assert_eq!(page.find(".v-leave-active").text(), "a1/0");
    assert_eq!(page.find(".v-enter-active").text(), "b2/0");
    page.advance(Duration::from_secs(1));
    assert_eq!(page.text(), "b2/0");
    page.batch(|| router.push(Route::Second { id: 3 }));
    assert_eq!((page.text(), page.exists(".v-enter-active")), ("b3/0".into(), false));
}
