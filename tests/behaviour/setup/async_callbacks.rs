use super::*;
use motet::{
    composables::{Request, use_async, use_interval_fn},
    testing::{advance, flush, with_setup},
};

/// A longer query is answered sooner.
async fn search(query: &str) -> String {
    sleep(SECOND * (5 - query.len() as u32)).await;
    query.to_uppercase()
}

component! {
    Hooks {
        props { log: Ref<Vec<String>>, count: u32 }
        setup {
            let note = async |line: &str| {
                log.value.push(format!("{line} begins"));
                sleep(SECOND).await;
                log.value.push(format!("{line} ends"));
            };
            on_before_mount(|| note("before mount"));
            on_mounted(async || note("mounted").await);
            on_updated(|| async { note("updated").await });
            on_unmounted(async || note("unmounted").await);
        }
        template { {{ count }} }
    }
}

#[test]
fn a_hook_may_be_async_and_ends_with_its_component() {
    let (log, count) = (ref_(Vec::new()), ref_(0));
    let page = mount(view! { <Hooks :log :count /> });
    page.advance(SECOND);
    assert_eq!(
        taken(log),
        ["before mount begins", "mounted begins", "before mount ends", "mounted ends"]
    );
    count.set(1);
    page.flush();
    page.unmount();
    page.advance(SECOND);
    assert_eq!(taken(log), ["updated begins", "unmounted begins"]);
}

#[test]
#[composable]
fn a_watchers_new_run_cancels_the_one_before() {
    let (query, log) = (ref_(String::from("a")), ref_(Vec::new()));
    let find = async |query: &String, _: &String| log.value.push(search(query).await + " by name");
    watch(query, async |new, old| log.value.push(format!("{old} to {}", search(new).await)));
    watch(query, |new, _| async { log.value.push(search(new).await + " in a block") });
    watch(query, find);
    watch_immediate(query, async |new, old| {
        log.value.push(format!("{old:?} {}", search(new).await))
    });
    for next in ["ab", "abcd"] {
        query.value = next.into();
        flush();
    }
    advance(SECOND * 9);
    assert_eq!(log.value, ["ab to ABCD", "ABCD in a block", "ABCD by name", "Some(\"ab\") ABCD"]);
}

#[test]
#[composable]
fn an_async_effect_tracks_what_it_reads_before_its_first_await() {
    let (early, late, log) = (ref_(0), ref_(0), ref_(Vec::new()));
    watch_effect(async || {
        let early = early.value;
        sleep(SECOND).await;
        log.value.push((early, late.value));
    });
    advance(SECOND);
    late.value = 1;
    advance(SECOND);
    early.value = 1;
    flush();
    early.value = 2;
    flush();
    advance(SECOND);
    assert_eq!(log.value, [(0, 0), (2, 1)]);
}

#[test]
#[composable]
fn a_watcher_that_runs_once_finishes_that_run() {
    let (query, found) = (ref_("a"), ref_(String::new()));
    watch(query, async |query, _| found.value = search(query).await).once();
    query.value = "abcd";
    flush();
    advance(SECOND);
    assert_eq!(found.value, "ABCD");
}

#[test]
#[composable]
fn a_sync_watcher_that_writes_its_source_keeps_only_the_last_run() {
    let (count, log) = (ref_(0), ref_(Vec::new()));
    watch(count, async |&new, _| {
        count.value = new.min(5);
        sleep(SECOND).await;
        log.value.push(new);
    })
    .flush(Flush::Sync);
    count.value = 9;
    advance(SECOND);
    assert_eq!(log.value, [5]);
}

#[test]
fn plain_code_gives_a_closure_that_returns_a_future() {
    let (query, found) = (ref_("a"), ref_(String::new()));
    watch(query, move |&query, _| async move { found.set(search(query).await) });
    watch::<_, ()>(ref_(0), |_, _| unreachable!());
    query.set("abcd");
    flush();
    advance(SECOND);
    assert_eq!(found.get(), "ABCD");
}

component! {
    Autosave {
        props { text: String }
        setup {
            watch(text, async |text, _| {
                Request::put("/draft").body(text.clone()).send().await?;
                Ok(())
            });
        }
    }

    Loader {
        setup {
            let (total, step) = (ref_(0), String::from("ab"));
            let load = async || total.value += step.len();
            let add = async |by: usize, text: &str| total.value += by + text.len();
            on_mounted(|| {
                spawn(load());
                spawn(add(total.value * 10, &step));
            });
            on_mounted(load);
        }
        template { <button @click={load}>{{ total }}</button> }
    }
}

#[test]
fn the_end_of_a_watchers_scope_does_not_abort_its_write() {
    let text = ref_(String::new());
    let page = mount(view! { <Autosave :text /> });
    text.set("a".into());
    page.flush();
    page.unmount();
    assert!(!page.request("/draft").is_aborted());
}

#[test]
fn the_call_of_an_async_closure_can_be_spawned() {
    let page = mount(view! { <Loader /> });
    click_each(&page);
    assert_eq!(page.text(), "28");
}

#[test]
#[composable]
fn a_timer_or_a_loader_may_be_async() {
    let (log, query) = (ref_(Vec::new()), String::from("abcd"));
    use_interval_fn(async || log.value.push(search(&query).await), SECOND * 2);
    let loaded = use_async(async || -> Result<String, String> { Ok(search(&query).await) });
    advance(SECOND * 3);
    assert_eq!((log.get(), loaded.data.get()), (vec!["ABCD".into()], Some("ABCD".into())));
}

#[motet::store]
fn use_auth() -> Auth {
    let user: Ref<String> = ref_(String::new());
    let (prefix, mut attempts) = (String::from("@"), 0);
    let login = async |name: &str, title: Option<&str>| -> Result<(), motet::Error> {
        attempts += 1;
        sleep(SECOND).await;
        name.chars().next().ok_or("no name")?;
        user.value = format!("{prefix}{}{name} {attempts}", title.unwrap_or_default());
        Ok(())
    };
    let logout = || user.value = format!("{prefix} {attempts}");
    Auth { user, login, logout }
}

#[test]
fn a_stores_async_action_takes_borrowed_text() {
    let (auth, page) = with_setup(use_auth);
    auth.login(&String::from("Ada"), Some(&String::from("Dr ")));
    page.advance(SECOND);
    assert_eq!(auth.user.get(), "@Dr Ada 1");
    auth.logout();
    assert_eq!(auth.user.get(), "@ 1");
}

#[test]
#[composable]
fn a_watcher_may_leave_out_the_old_value_or_both() {
    let (count, log) = (ref_(0), Log::default());
    let named = |new: &i32| log.value.push(format!("named {new}"));
    let bare = || log.value.push("bare".into());
    watch(count, |new| log.value.push(format!("one {new}")));
    watch(count, || log.value.push("none".into()));
    watch(count, named);
    watch(count, bare);
    watch(count, async |new| log.value.push(format!("async {new}")));
    watch_immediate(count, |new| log.value.push(format!("now {new}")));
    count.value = 1;
    flush();
    assert_eq!(taken(log), ["now 0", "one 1", "none", "named 1", "bare", "async 1", "now 1"]);
}
