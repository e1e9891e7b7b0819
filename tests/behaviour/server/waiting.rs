use super::{block_on, render};
use motet::{
    composables::{Response, fetch_with, use_fetch},
    is_server,
    prelude::*,
    ssr::{on_server_prefetch, render_to_stream},
    testing::{live_nodes, pending_timers},
};
use std::time::Duration;

component! {
    Slow {
        props { text: String, delay: u64 = 1 }
        setup { sleep(Duration::from_millis(delay.value)).await; }
        template { <b>{{ text }}<slot /></b> }
    }
}

#[test]
fn nested_async_setups_are_awaited() {
    let html =
        render(view! { <Slow text="a" :delay={5}><Slow text="b" /></Slow><Slow text="c" /> });
    assert_eq!(html, "<b>a<b>b</b></b><b>c</b>");
}

component! {
    Effects {
        props { log: Ref<Vec<&'static str>> }
        setup {
            let (count, element) = (ref_(0), element_ref());
            let note = |line| log.update_untracked(|log| log.push(line));
            on_before_mount(|| note("before mount"));
            on_mounted(|| note("mounted"));
            on_updated(|| note("updated"));
            on_before_unmount(|| note("before unmount"));
            on_unmounted(|| note("unmounted"));
            watch(count, |_, _| note("watch"));
            watch(count, |_, _| note("sync")).flush(Flush::Sync);
            watch_immediate(count, |_, _| note("immediate"));
            watch_post_effect(|| note("post"));
            on_scope_dispose(|| note("disposed"));
            on_server_prefetch(move || async move {
                next_tick().await;
                count.value += 1;
            });
            spawn(sleep(Duration::from_secs(3600)));
            let side = is_server();
        }
        template { <p ref={element}>{{ count }} {{ side }} {{ element.is_some() }}</p> }
    }
}

#[test]
fn only_what_vue_runs_on_a_server_runs() {
    let (log, before) = (ref_(Vec::new()), live_nodes());
    assert_eq!(render(view! { <Effects :log /> }), "<p>1 true false</p>");
    assert_eq!(log.get(), ["immediate", "sync", "disposed"]);
    assert_eq!((live_nodes(), pending_timers(), is_server()), (before, 0, false));
}

component! {
    Gated {
        props { gate: Ref<u8>, opens_at: u8 }
        setup {
            while gate.peek() < opens_at.value {
                sleep(Duration::from_millis(1)).await;
            }
        }
        template { <b>{{ opens_at }}</b> }
    }
}

#[test]
fn a_stream_sends_what_precedes_each_wait() {
    let gate = ref_(0);
    let mut stream = render_to_stream(view! {
        <main>
            <h1>"Top"</h1><Gated :gate :opens_at={1} /><hr /><Gated :gate :opens_at={2} />
            <Gated :gate :opens_at={1} />
        </main>
    });
    for chunk in ["<main><h1>Top</h1>", "<b>1</b><hr>", "<b>2</b><b>1</b></main>"] {
        assert_eq!(block_on(stream.next_chunk()).as_deref(), Some(chunk));
        gate.update(|gate| *gate += 1);
    }
    assert_eq!(block_on(stream.next_chunk()), None);
}

#[test]
fn a_stream_closes_what_it_has_opened_even_if_the_app_drops_it() {
    let gate = ref_(0);
    let mut stream = render_to_stream(view! {
        <main v-if={gate == 0}>"Top"<Gated :gate :opens_at={9} /></main>
    });
    assert_eq!(block_on(stream.next_chunk()).as_deref(), Some("<main>Top"));
    gate.set(1);
    assert_eq!(block_on(stream.next_chunk()).as_deref(), Some("</main>"));
}

component! {
    Fetching {
        props { is_awaited: bool }
        setup {
            let number = use_fetch::<u8>("/number");
            if is_awaited.value {
                number.await;
            }
        }
        template { <b>{{ number.data }}</b> }
    }
}

#[test]
fn a_stream_goes_up_to_an_awaited_fetch_but_any_other_could_change_it_all() {
    for (is_awaited, start) in [(true, "<h1>Top</h1>"), (false, "<h1>Top</h1><b>7</b><script")] {
        let transport = fetch_with(async |_| {
            sleep(Duration::from_millis(200)).await;
            Ok(Response::new(200, "7"))
        });
        let app = create_app(view! { <h1>"Top"</h1><Fetching :is_awaited /> }).plugin(transport);
        let first = block_on(render_to_stream(app).next_chunk()).unwrap();
        assert!(first.starts_with(start) && first.contains('7') != is_awaited, "{first}");
    }
}
