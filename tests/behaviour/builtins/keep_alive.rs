use super::*;

component! {
    Home {
        setup { use_log("home".into()); }
        template { <main><Tab name="leaf" /></main> }
    }

    Search { template { <input> } }

    Toggle {
        setup { let on = ref_(true); }
        template { <a v-if={on} @click={on = false}><Tab name="inner" /></a><b v-else>off</b> }
    }
}

#[test]
fn a_kept_component_has_its_state_and_nodes_and_descendants_hear_first() {
    let on = ref_(true);
    play(view! { <KeepAlive><Home v-if={on} /></KeepAlive> }, |page| {
        assert_eq!(logged(), "leaf mounted, home mounted, leaf activated, home activated");
        let leaf = page.find("p");
        leaf.click();
        set(on, false);
        assert_eq!([page.html(), logged()], ["", "leaf deactivated, home deactivated"]);
        set(on, true);
        assert_eq!(logged(), "leaf activated, home activated");
        assert_eq!((page.find("p"), page.text()), (leaf, "leaf1".into()));
    });
    assert_eq!(logged(), "leaf deactivated, home deactivated, leaf unmounted, home unmounted");
}

#[test]
fn max_evicts_the_one_shown_longest_ago() {
    let tab = ref_("a");
    play(view! { <KeepAlive :max={2}><Tab :key={tab} :name={tab} /></KeepAlive> }, |page| {
        page.find("p").click();
        set(tab, "b");
        set(tab, "a");
        logged();
        set(tab, "c");
        assert_eq!(logged(), "a deactivated, b unmounted, c mounted, c activated");
        set(tab, "a");
        assert_eq!(page.text(), "a1");
    });
}

#[test]
fn include_and_exclude_go_by_name_and_may_change() {
    let (home, names) = (ref_(true), ref_(vec!["Home", "Search"]));
    let view = view! {
        <KeepAlive :include={names} exclude="Search, Other">
            <component :is={if home { Home } else { Search }} />
        </KeepAlive>
    };
    play(view, |page| {
        set(home, false);
        page.find("input").set_value("typed");
        set(home, true);
        set(home, false);
        assert_eq!(page.find("input").value(), "");
        assert!(!logged().contains("unmounted"));
        set(names, vec!["Search"]);
        assert_eq!(logged(), "leaf unmounted, home unmounted");
    });
}

#[test]
fn a_prop_is_not_evaluated_while_its_guard_is_false() {
    let user = ref_(Some("ann".to_owned()));
    let view = view! {
        <KeepAlive><Tab v-if={user.is_some()} :name={user.clone().unwrap()} /></KeepAlive>
    };
    play(view, |page| {
        page.find("p").click();
        set(user, None);
        set(user, Some("bob".into()));
        assert_eq!(page.text(), "bob1");
    });
}

#[test]
fn it_reaches_the_views_that_a_component_places() {
    let views = [view! { <Tab name="a" /> }, view! { <Tab name="b" /> }];
    let shown = ref_(views[0].clone());
    play(view! { <KeepAlive include="Tab"><Outlet :shown /></KeepAlive> }, |page| {
        page.find("p").click();
        set(shown, views[1].clone());
        assert_eq!(page.text(), "b0");
        set(shown, views[0].clone());
        assert_eq!(page.text(), "a1");
    });
}

#[test]
fn a_branch_and_a_key_on_one_tag_are_both_kept() {
    let (on, tab) = (ref_(true), ref_("a"));
    play(view! { <KeepAlive><Tab v-if={on} :key={tab} :name={tab} /></KeepAlive> }, |page| {
        page.find("p").click();
        set(on, false);
        logged();
        tab.set("b");
        set(on, true);
        assert_eq!(logged(), "b mounted, b activated");
        set(tab, "a");
        assert_eq!(page.text(), "a1");
    });
}

#[test]
fn elements_and_the_branches_of_a_kept_component_are_not_kept() {
    let on = ref_(true);
    play(view! { <KeepAlive><Toggle v-if={on} /><input v-else></KeepAlive> }, |page| {
        logged();
        page.find("a").click();
        assert_eq!(logged(), "inner unmounted");
        set(on, false);
        page.find("input").set_value("typed");
        set(on, true);
        assert_eq!(page.text(), "off");
        set(on, false);
        assert_eq!(page.find("input").value(), "");
    });
}

#[test]
fn what_an_inner_keep_alive_has_put_away_stays_away() {
    component! {
        Tabs {
            props { tab: String }
            template { <div><KeepAlive><Tab :key={tab} :name={tab} /></KeepAlive></div> }
        }
    }
    let (on, tab) = (ref_(true), ref_("a"));
    play(view! { <KeepAlive><Tabs v-if={on} :tab /></KeepAlive> }, |page| {
        assert_eq!(logged(), "a mounted, a activated");
        set(tab, "b");
        logged();
        set(on, false);
        set(on, true);
        assert_eq!(logged(), "b deactivated, b activated");
        set(tab, "a");
        assert_eq!(page.text(), "a0");
    });
}

#[test]
fn content_with_no_switch_is_activated_once() {
    play(view! { <KeepAlive><Tab name="a" /></KeepAlive> }, |_| {});
    assert_eq!(logged(), "a mounted, a activated, a deactivated, a unmounted");
}

#[test]
fn an_async_component_is_activated_once_it_is_mounted() {
    let on = ref_(true);
    play(view! { <KeepAlive><Slow v-if={on} name="a" :ms={10} /></KeepAlive> }, |page| {
        wait(page, 10);
        assert_eq!(logged(), "a mounted, a activated");
    });
}

#[test]
fn a_view_that_provides_does_not_hide_the_name_of_its_component() {
    static LEVEL: InjectionKey<u8> = InjectionKey::new("level");
    let tab = view! { <Tab name="a" /> }.provide(&LEVEL, 1);
    let shown = ref_(tab.clone());
    play(view! { <KeepAlive include="Tab"><Outlet :shown /></KeepAlive> }, |page| {
        page.find("p").click();
        set(shown, View::default());
        set(shown, tab);
        assert_eq!(page.text(), "a1");
    });
}

#[test]
fn one_whose_setup_ends_while_it_is_away_is_mounted_and_in_its_ref_only_on_its_return() {
    let (on, slow) = (ref_(true), component_ref::<Slow>());
    play(
        view! { <KeepAlive><Slow v-if={on} ref={slow} name="a" :ms={10} /></KeepAlive> },
        |page| {
            set(on, false);
            wait(page, 10);
            assert_eq!((logged(), slow.get().is_some()), (String::new(), false));
            set(on, true);
            assert_eq!((logged(), slow.get().is_some()), ("a mounted, a activated".into(), true));
        },
    );
}

#[test]
fn evicting_one_that_is_away_leaves_the_ref_to_the_one_that_is_shown() {
    let (tab, max, shown) = (ref_("a"), ref_(2), component_ref::<Tab>());
    play(view! { <KeepAlive :max><Tab :key={tab} ref={shown} :name={tab} /></KeepAlive> }, |_| {
        set(tab, "b");
        set(max, 1);
        assert!(logged().ends_with("a unmounted"));
        assert!(shown.get().is_some());
    });
    assert!(shown.get().is_none());
}

#[test]
fn one_that_is_switched_away_by_its_mounted_hook_after_a_suspense_is_kept() {
    component! {
        Redirect {
            props { on: Ref<bool> }
            setup {
                on_mounted(|| on.value = false);
                on_unmounted(|| log("lost"));
            }
        }
    }
    let on = ref_(true);
    let view = view! {
        <Suspense><p><Slow name="a" :ms={10} /><KeepAlive><Redirect v-if={on} :on /></KeepAlive></p></Suspense>
    };
    play(view, |page| {
        wait(page, 10);
        assert_eq!((logged(), on.get()), ("a mounted".into(), false));
    });
}
