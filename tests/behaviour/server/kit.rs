//! Composables and stores on a server.

use super::render;
use motet::{
    composables::*,
    prelude::*,
    ssr::SsrContext,
    store,
    testing::{live_nodes, pending_timers, take_console},
};
use std::time::Duration;

const HOUR: Duration = Duration::from_secs(3600);

component! {
    Sensing {
        setup {
            let (size, is_wide) = (use_window_size(), use_media_query("(min-width: 0)"));
            let (theme, failure) = use_local_storage("theme", String::from("light"));
            let (user, clock, mouse) = (use_idle(HOUR), use_interval(HOUR), use_mouse());
            let is_visible = use_element_visibility(Body);
            let found = use_fetch::<u32>("/count").await;
            use_scroll_lock(Window, true);
            on_click_outside(Body, |_| {});
            assert_eq!(pending_timers(), 0);
        }
        template {
            <p>{{ size.width }} {{ is_wide }} {{ theme }} {{ failure.is_none() }} {{ user.idle }}</p>
            <p>{{ clock.counter }} {{ mouse.x }} {{ is_visible }} {{ found.loading }}</p>
        }
    }
}

#[test]
fn with_no_browser_they_keep_their_defaults_in_silence() {
    let before = live_nodes();
    let html = render(view! { <Suspense><Sensing /></Suspense> });
    assert!(html.contains("0 false light true false") && html.contains("0 0 false true"), "{html}");
    assert_eq!((take_console(), live_nodes()), (vec![], before));
}

struct NoJson;

#[store]
fn use_visit() -> Visit {
    let name: Ref<String> = ref_(String::new());
    let _stays = ref_(std::rc::Rc::new(NoJson));
    Visit { name }
}

component! {
    Greeting {
        setup {
            let id = use_fetch::<u32>("/me");
            let name = use_fetch::<String>(|| id.data.get().map(|id| {
                Request::get(format!("/users/{id}")).header("authorization", "secret")
            }));
            use_title(|| name.data.get().unwrap_or_default());
            let visit = use_visit();
            watch_sync_effect(|| visit.name.value = name.data.get().unwrap_or_default());
        }
        template { <p>{{ name.data }}</p> }
    }
}

#[test]
fn fetched_data_and_store_state_travel_in_the_page() {
    let transport = fetch_with(async |request: Request| {
        next_tick().await;
        Ok(Response::new(200, if request.url == "/me" { "7" } else { "\"Ada\"" }))
    });
    let context = SsrContext::new();
    let html = render(create_app(Greeting).plugin(context.clone()).plugin(transport));
    for part in ["<p>Ada</p>", "fetch:GET /users/7", r#"[200,"7"]"#, r#"{"name":"Ada"}"#] {
        assert!(html.contains(part), "{part} is not in {html}");
    }
    assert!(!html.contains("secret"));
    assert_eq!(context.title().as_deref(), Some("Ada"));
}
