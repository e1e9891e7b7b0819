//! A handler that has begun outlives its component.

use super::*;
use motet::{
    Error,
    composables::{until, use_fetch},
    testing::{pending_timers, take_console},
};
use std::rc::Rc;

component! {
    Dialog {
        props { title: String, said: Ref<String> }
        emits { close(), saved() }
        setup {
            let (draft, tags, unit) = (ref_(2), reactive(vec![1, 2]), String::from("kg"));
            let doubled = computed(|| draft.value * 2);
            let loaded = use_fetch::<u32>(|| None::<String>);
            let save = async || {
                emit.close();
                post().await?;
                draft.value += 1;
                tags.push(3);
                said.value = format!("{title} {doubled} {tags:?} {:?}", loaded.data.value);
                emit.saved();
                Ok::<_, Error>(())
            };
        }
        template {
            <button id="save" @click={save} />
            <button id="unit" @click={emit.close(); post().await?; said = unit} />
            <button id="twice" @click={emit.close(); post().await?; post().await?; said = "twice"} />
            <button id="spawn" @click={emit.close(); post().await?; spawn(post());} />
            <button id="tick" @click={emit.close(); next_tick().await; until(true).await; said = "on"} />
            <button id="sleep" @click={loop { sleep(SECOND).await; said = "late" }} />
            <button id="frame" @click={next_frame().await; said = "late"} />
            <button id="until" @click={until(|| !said.is_empty()).await; said = "late"} />
            <button id="get" @click={Request::get("/read").send().await?; said = "late"} />
            <button id="after" @click={post().await?; sleep(SECOND).await; said = "late"} />
            <button id="timeout" @click={
                emit.close();
                let failed = Request::put("/write").timeout(SECOND).send().await.is_err();
                said = format!("{failed}");
            } />
        }
    }

    Editor {
        props { is_open: Ref<bool>, said: Ref<String> }
        setup {
            on_error_captured(|_| {
                said.value = "captured".into();
                false
            });
        }
        template { <Dialog v-if={is_open} title="Edit" :said @close={is_open = false} @saved={said = "emitted"} /> }
    }
}

struct Opened {
    page: Page,
    said: Ref<String>,
    is_open: Ref<bool>,
    errors: Ref<Vec<String>>,
}

fn after_clicking(button: &str, test: impl FnOnce(&Opened)) {
    leaving_nothing(|| {
        let (is_open, said) = (ref_(false), ref_(String::new()));
        let (page, errors) = mount_with_errors(view! { <Editor :is_open :said /> });
        let closed = live_nodes();
        page.batch(|| is_open.set(true));
        page.find(button).click();
        let opened = Opened { page, said, is_open, errors };
        test(&opened);
        assert_eq!(live_nodes(), closed, "the dialog is kept");
    });
}

#[test]
fn all_that_it_names_stays_usable_and_its_emits_are_dropped() {
    after_clicking("#save", |it| {
        answer(&it.page);
        assert_eq!(it.said.get(), "Edit 6 [1, 2, 3] None");
    });
    after_clicking("#unit", |it| {
        answer(&it.page);
        assert_eq!(it.said.get(), "kg");
    });
}

#[test]
fn it_can_start_more_writes() {
    for button in ["#twice", "#spawn"] {
        after_clicking(button, |it| {
            answer(&it.page);
            assert!(!it.page.request("/write").is_aborted());
            answer(&it.page);
        });
    }
}

#[test]
fn it_goes_on_past_what_does_not_make_it_wait_for_long() {
    after_clicking("#tick", |it| assert_eq!(it.said.get(), "on"));
}

#[test]
fn its_error_goes_to_the_app() {
    after_clicking("#save", |it| {
        it.page.request("/write").respond(500, "");
        assert_eq!(
            (it.errors.get(), it.said.get()),
            (vec!["the server answered 500".into()], "".into())
        );
    });
}

#[test]
fn it_ends_where_it_waits_for_a_read_or_a_timer() {
    for button in ["#sleep", "#frame", "#until", "#get"] {
        after_clicking(button, |it| {
            it.page.batch(|| it.is_open.set(false));
            assert!(it.page.requests().iter().all(|request| request.is_aborted()));
            assert_eq!(pending_timers(), 0);
            it.page.batch(|| it.said.set("closed".into()));
            it.page.advance(SECOND * 2);
            assert_eq!((it.said.get(), take_console()), ("closed".into(), vec![]));
        });
    }
}

#[test]
fn it_ends_at_a_timer_that_it_reaches_later() {
    after_clicking("#after", |it| {
        it.page.batch(|| it.is_open.set(false));
        answer(&it.page);
        it.page.advance(SECOND * 2);
        assert_eq!(it.said.get(), "");
    });
}

#[test]
fn a_writes_timeout_does_not_end_it() {
    after_clicking("#timeout", |it| {
        it.page.advance(SECOND);
        assert_eq!((it.said.get(), it.page.requests()[0].is_aborted()), ("true".into(), true));
    });
}

#[test]
fn it_outlives_its_app() {
    leaving_nothing(|| {
        let (is_open, said) = (ref_(true), ref_(String::new()));
        let page = mount(view! { <Editor :is_open :said /> });
        page.find("#unit").click();
        page.unmount();
        answer(&page);
        assert_eq!(said.get(), "kg");
    });
}

#[test]
fn it_keeps_what_a_child_exposed() {
    component! {
        Field {
            expose { text: Ref<String> }
            setup { let text = ref_(String::from("typed")); }
        }

        Form {
            setup {
                let (field, is_shown, said) = (component_ref::<Field>(), ref_(true), ref_(String::new()));
                let save = async || {
                    let text = field.get().unwrap().text;
                    is_shown.value = false;
                    _ = post().await;
                    said.value = text.get();
                };
            }
            template { <Field v-if={is_shown} ref={field} /><button @click={save}>{{ said }}</button> }
        }
    }
    leaving_nothing(|| {
        let page = mount(Form);
        page.find("button").click();
        answer(&page);
        assert_eq!(page.text(), "typed");
    });
}

#[test]
fn it_does_not_keep_other_components() {
    component! {
        Guarded {
            props { token: Rc<()> }
            setup { let _guard = token.get(); }
        }
    }
    let (token, is_shown) = (Rc::new(()), ref_(true));
    let given = Rc::downgrade(&token);
    let page = mount(view! {
        <Guarded v-if={is_shown} :token={given.upgrade().unwrap()} />
        <button @click={post().await?} />
    });
    page.find("button").click();
    page.batch(|| is_shown.set(false));
    assert_eq!(Rc::strong_count(&token), 1);
    answer(&page);
}

#[test]
fn an_async_listeners_error_takes_the_way_of_a_sync_ones() {
    component! {
        Emitter { emits { ping() } template { <button @click={emit.ping()} /> } }

        Listening {
            setup {
                let (heard, is_shown) = (ref_(Vec::new()), ref_(true));
                on_error_captured(|error| {
                    heard.value.push(error.to_string());
                    false
                });
                let now = || Err(Error::msg("now"));
                let later = async || {
                    is_shown.value = false;
                    next_tick().await;
                    Err(Error::msg("later"))
                };
            }
            template { <Emitter @ping={now} /><Emitter @ping={later} /><Emitter v-if={is_shown} @ping={later} />{{ heard.join(" ") }} }
        }
    }
    let page = mount(Listening);
    page.find_all("button").iter().rev().for_each(|button| button.click());
    assert_eq!(page.text(), "later later now");
}

#[test]
fn the_error_of_a_detached_scope_climbs_from_the_component_that_made_it() {
    component! {
        Detaching {
            setup {
                let scope = detached_scope();
                scope.run(|| watch_immediate(ref_(0), |_, _| Err(Error::msg("watcher"))));
                scope.run(|| detached_scope().run(|| spawn(async { Err(Error::msg("task")) })));
            }
        }

        Catching {
            setup {
                let heard = ref_(Vec::new());
                on_error_captured(|error| {
                    heard.value.push(error.to_string());
                    false
                });
            }
            template { <Detaching />{{ heard.join(" ") }} }
        }
    }
    assert_eq!(mount(Catching).text(), "watcher task");
}

#[test]
#[composable]
fn an_effect_tracks_what_its_task_reads_before_the_first_await() {
    let (page, size, shown) = (ref_(1), ref_(10), ref_(Vec::new()));
    let load = async || {
        let wanted = page.value;
        next_tick().await;
        shown.value.push((wanted, size.value));
    };
    watch_effect(|| {
        spawn(async { load().await });
    });
    flush();
    size.value = 20;
    flush();
    page.value = 2;
    flush();
    assert_eq!(shown.value, [(1, 10), (2, 20)]);
}
