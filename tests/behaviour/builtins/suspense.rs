use super::*;

#[test]
fn the_fallback_stays_until_every_setup_has_ended_and_hooks_wait() {
    let view = view! {
        <Suspense @pending={log("pending")} @fallback={log("fallback")} @resolve={log("resolve")}>
            <div><Tab name="ready" /><Slow name="a" :ms={100} /><Slow name="b" :ms={50} /></div>
            <template #fallback>loading</template>
        </Suspense>
    };
    play(view.clone(), |page| {
        wait(page, 50);
        assert_eq!([page.html(), logged()], ["loading", "pending, fallback"]);
        wait(page, 50);
        assert_eq!(page.html(), "<div><p>ready0</p><i>a</i><i>b</i></div>");
        assert_eq!(logged(), "resolve, ready mounted, b mounted, a mounted");
    });
    play(view, |page| wait(page, 50));
}

#[test]
fn post_effects_wait_and_nested_setups_count() {
    component! {
        Outer {
            setup {
                watch_post_effect(|| log("early"));
                sleep(Duration::from_millis(10)).await;
                watch_post_effect(|| log("late"));
            }
            template { <Slow name="inner" :ms={10} /> }
        }
    }
    play(view! { <Suspense><Outer /></Suspense> }, |page| {
        wait(page, 19);
        assert_eq!([page.html(), logged()], ["", ""]);
        wait(page, 1);
        assert_eq!([page.text(), logged()], ["inner", "early, late, inner mounted"]);
    });
}

#[test]
fn a_setup_that_fails_or_is_removed_is_not_waited_for() {
    component! {
        Failing {
            setup {
                sleep(Duration::from_millis(10)).await;
                Err(motet::Error::msg("offline"))?;
            }
        }
    }
    let on = ref_(true);
    let view =
        view! { <Suspense><p><Failing /><Slow v-if={on} name="a" :ms={99} /></p></Suspense> };
    play(view, |page| {
        wait(page, 10);
        assert!(take_console()[0].contains("offline"));
        assert_eq!(page.html(), "");
        set(on, false);
        assert_eq!(page.html(), "<p></p>");
    });
}

#[test]
fn old_content_stays_until_the_new_is_ready_or_the_timeout_passes() {
    let (name, ms) = (ref_("a"), ref_(10));
    let view = view! {
        <Suspense :timeout={50} @pending={log("pending")} @resolve={log("resolve")}>
            <Slow :key={name} :name :ms />
            <template #fallback>loading</template>
        </Suspense>
    };
    play(view, |page| {
        wait(page, 10);
        logged();
        set(name, "b");
        assert_eq!([page.text(), logged()], ["a", "pending"]);
        wait(page, 10);
        assert_eq!([page.text(), logged()], ["b", "resolve, a unmounted, b mounted"]);

        set(name, "c");
        set(name, "b");
        assert_eq!([page.text(), logged()], ["b", "pending, resolve"]);

        ms.set(100);
        set(name, "d");
        wait(page, 49);
        assert_eq!(page.text(), "b");
        wait(page, 1);
        assert_eq!(page.text(), "loading");
        wait(page, 50);
        assert_eq!(page.text(), "d");
        set(name, "e");
    });
}

#[test]
fn an_inner_suspense_waits_alone_unless_it_is_suspensible() {
    for (suspensible, meanwhile) in [(false, "inner"), (true, "outer")] {
        let view = view! {
            <Suspense>
                <p>
                    <Suspense :suspensible>
                        <Slow name="a" :ms={10} />
                        <template #fallback>inner</template>
                    </Suspense>
                </p>
                <template #fallback>outer</template>
            </Suspense>
        };
        play(view, |page| {
            assert_eq!(page.text(), meanwhile);
            wait(page, 10);
            assert_eq!(page.text(), "a");
        });
    }
}

#[test]
fn it_works_inside_transition_and_keep_alive() {
    let views = [view! { <Slow name="a" :ms={10} /> }, view! { <Slow name="b" :ms={10} /> }];
    let shown = ref_(views[0].clone());
    let view = view! {
        <Transition mode="out-in" :duration={8}>
            <KeepAlive><Suspense><Outlet :shown /></Suspense></KeepAlive>
        </Transition>
    };
    play(view, |page| {
        wait(page, 50);
        assert_eq!(logged(), "a mounted, a activated");
        set(shown, views[1].clone());
        wait(page, 10);
        assert_eq!(page.find(".v-leave-active").text(), "a");
        wait(page, 40);
        assert_eq!([page.find(".v-enter-from").text(), page.text()], ["b", "b"]);
        assert_eq!(logged(), "a deactivated, b mounted, b activated");
        set(shown, views[0].clone());
        wait(page, 80);
        assert_eq!([page.text(), logged()], ["a", "b deactivated, a activated"]);
    });
}

#[test]
fn old_content_works_but_nothing_that_its_condition_guards_is_evaluated() {
    component! { Frame { template { <section><slot /></section> } } }

    let user = ref_(Some("ann"));
    let view = view! {
        <Suspense>
            <div v-if={user.is_some()}>
                {{ user.unwrap() }}
                <Frame>{{ user.unwrap() }}<Tab :name={user.unwrap()} class="plain" /></Frame>
                <Frame :title={user.unwrap()} />
                <Frame v-show={user.unwrap() != ""} />
            </div>
            <Slow v-else name="login" :ms={10} />
        </Suspense>
    };
    play(view, |page| {
        set(user, None);
        page.find("p").click();
        assert_eq!(page.text().replace(' ', ""), "annannann1");
        set(user, Some("bob"));
        assert_eq!(page.text().replace(' ', ""), "bobbobbob1");
    });
}

#[test]
fn an_old_component_with_fixed_slot_content_works() {
    component! {
        Panel {
            setup { let is_open = ref_(false); }
            template { <p @click={is_open = true}><slot v-if={is_open} /></p> }
        }
    }
    let on = ref_(true);
    let view = view! {
        <Suspense><Panel v-if={on} id="a">help</Panel><Slow v-else name="b" :ms={10} /></Suspense>
    };
    play(view, |page| {
        set(on, false);
        page.find("p").click();
        assert_eq!(page.text(), "help");
    });
}

#[test]
fn an_old_view_works_and_has_its_props_again_when_it_is_taken_back() {
    static ROUTE: InjectionKey<u8> = InjectionKey::new("route");
    let name = ref_("a");
    let views = [view! { <Tab :name /> }.provide(&ROUTE, 0), view! { <Slow name="b" :ms={10} /> }];
    let shown = ref_(views[0].clone());
    play(view! { <KeepAlive><Suspense><Outlet :shown /></Suspense></KeepAlive> }, |page| {
        set(shown, views[1].clone());
        name.set("renamed");
        page.find("p").click();
        assert_eq!(page.text(), "a1");
        wait(page, 10);
        set(shown, views[0].clone());
        assert_eq!(page.text(), "renamed1");
    });
}

#[test]
fn a_branch_and_a_key_share_one_pending_event() {
    let (step, name) = (ref_(0), ref_("a"));
    let view = view! {
        <Suspense @pending={log("pending")} @resolve={log("resolve")}>
            <Slow v-if={step == 0} :key={name} :name :ms={if name == "a" { 10 } else { 99 }} />
            <Slow v-else-if={step == 1} name="other" :ms={10} />
        </Suspense>
    };
    for (next, expected) in
        [(1, "pending, resolve, a unmounted, other mounted"), (2, "pending, resolve, a unmounted")]
    {
        step.set(0);
        name.set("a");
        play(view.clone(), |page| {
            wait(page, 10);
            logged();
            set(name, "b");
            set(step, next);
            wait(page, 10);
            assert_eq!(logged(), expected);
        });
    }
}
