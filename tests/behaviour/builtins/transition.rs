use super::*;

/// Each element's text and classes, without the prefix `v-`.
pub(super) fn state(page: &Page) -> String {
    let describe = |element: motet::testing::TestElement| {
        let classes = element.attr("class").unwrap_or_default().replace("v-", "");
        let mut words: Vec<_> = classes.split_whitespace().map(String::from).collect();
        words.sort();
        words.insert(0, element.text());
        words.join(" ")
    };
    page.find_all("p").into_iter().map(describe).collect::<Vec<_>>().join(", ")
}

component! {
    Logged {
        props { mode: Option<TransitionMode>, appear: bool }
        template {
            <Transition :mode :appear :duration={100}
                @before-enter={log("before enter")} @enter={log("enter")}
                @after-enter={log("after enter")} @enter-cancelled={log("enter cancelled")}
                @before-leave={log("before leave")} @leave={log("leave")}
                @after-leave={log("after leave")} @leave-cancelled={log("leave cancelled")}
            ><slot /></Transition>
        }
    }

    Note { props { on: bool = true } template { <p v-if={on}>a</p> } }
}

#[test]
fn classes_change_after_two_frames_and_a_leaving_element_stays() {
    let on = ref_(false);
    play(view! { <Logged><p v-if={on}>a</p></Logged> }, |page| {
        set(on, true);
        wait(page, 31);
        assert_eq!([state(page), logged()], ["a enter-active enter-from", "before enter, enter"]);
        wait(page, 1);
        assert_eq!(state(page), "a enter-active enter-to");
        wait(page, 100);
        assert_eq!([state(page), logged()], ["a", "after enter"]);
        set(on, false);
        assert_eq!([state(page), logged()], ["a leave-active leave-from", "before leave, leave"]);
        wait(page, 131);
        assert_eq!(state(page), "a leave-active leave-to");
        wait(page, 1);
        assert_eq!([page.html(), logged()], ["", "after leave"]);
    });
}

#[test]
fn nothing_is_left_by_an_unmount_at_any_moment() {
    for mode in [None, Some(TransitionMode::OutIn), Some(TransitionMode::InOut)] {
        for elapsed in [0, 16, 40, 140, 170, 300] {
            let key = ref_(0);
            play(view! { <Logged :mode appear><p :key>{{ key }}</p></Logged> }, |page| {
                set(key, 1);
                wait(page, elapsed);
            });
        }
    }
}

#[test]
fn a_change_of_mind_interrupts() {
    let on = ref_(false);
    play(view! { <Logged><p v-if={on}>a</p></Logged> }, |page| {
        set(on, true);
        wait(page, 50);
        logged();
        set(on, false);
        assert_eq!(logged(), "enter cancelled, before leave, leave");
        assert_eq!(state(page), "a leave-active leave-from");
        set(on, true);
        assert_eq!(logged(), "after leave, before enter, enter");
        assert_eq!(state(page), "a enter-active enter-from");
    });
}

#[test]
fn modes_order_a_swap() {
    let (leaves, enters) = ("0 leave-active leave-from", "1 enter-active enter-from");
    for (mode, first, second) in [
        (None, format!("{leaves}, {enters}"), "1".to_owned()),
        (Some(TransitionMode::OutIn), leaves.into(), enters.into()),
        (Some(TransitionMode::InOut), format!("0, {enters}"), format!("{leaves}, 1")),
    ] {
        let key = ref_(0);
        play(view! { <Logged :mode><p :key>{{ key }}</p></Logged> }, |page| {
            set(key, 1);
            assert_eq!(state(page), first);
            wait(page, 132);
            assert_eq!(state(page), second);
            wait(page, 132);
            assert_eq!(state(page), "1");
        });
    }
}

#[test]
fn hasty_swaps_end_with_the_last_choice_alone() {
    for mode in [None, Some(TransitionMode::OutIn), Some(TransitionMode::InOut)] {
        let key = ref_(0);
        let view = view! { <Logged :mode><p v-if={key != 3} :key>{{ key }}</p></Logged> };
        play(view, |page| {
            for (next, pause) in [(1, 0), (0, 40), (2, 140), (3, 10), (1, 0), (3, 0), (2, 400)] {
                set(key, next);
                wait(page, pause);
            }
            assert_eq!(state(page), "2");
        });
    }
}

#[test]
fn it_reaches_roots_of_components_and_placed_views_but_not_into_elements() {
    let (on, shown) = (ref_(true), ref_(view! { <Note /> }));
    let view = view! {
        <Logged><Note :on /></Logged>
        <Logged><Outlet :shown /></Logged>
        <Logged><div><Note :on /></div></Logged>
    };
    play(view, |page| {
        on.set(false);
        set(shown, View::default());
        assert_eq!(state(page), "a leave-active leave-from, a leave-active leave-from");
    });
}

#[test]
fn v_show_hides_after_the_leave_also_on_a_component() {
    let (on, color) = (ref_(true), ref_("red"));
    for view in [
        view! { <Logged><p v-show={on} :style={ color: color }>a</p></Logged> },
        view! { <Logged><Note v-show={on} :style={ color: color } /></Logged> },
    ] {
        play(view, |page| {
            let is_hidden = || page.find("p").attr("style").unwrap().contains("none");
            set(on, false);
            set(color, if color.get() == "red" { "blue" } else { "red" });
            assert_eq!((state(page).as_str(), is_hidden()), ("a leave-active leave-from", false));
            set(on, true);
            assert_eq!(logged(), "before leave, leave, leave cancelled, before enter, enter");
            assert_eq!((state(page).as_str(), is_hidden()), ("a enter-active enter-from", false));
            set(on, false);
            wait(page, 132);
            assert_eq!((state(page).as_str(), is_hidden()), ("a", true));
            set(on, true);
            assert!(!is_hidden());
        });
        logged();
    }
}

#[test]
fn its_classes_survive_a_class_binding() {
    let big = ref_(false);
    play(view! { <Logged appear><p :class={ big: big }>a</p></Logged> }, |page| {
        set(big, true);
        assert_eq!(state(page), "a big enter-active enter-from");
        wait(page, 132);
        assert_eq!([state(page), logged()], ["a big", "before enter, enter, after enter"]);
    });
}

#[test]
fn names_custom_classes_and_appear_hooks() {
    let on = ref_(true);
    let view = view! {
        <Transition name="fade" appear appear-active-class="x y" leave-from-class="z"
            :duration={(5, 9)}
            @before-appear={log("appear")} @before-enter={log("enter")}
        ><p v-if={on}>a</p></Transition>
    };
    play(view, |page| {
        assert_eq!([state(page), logged()], ["a fade-enter-from x y", "appear"]);
        wait(page, 37);
        assert_eq!(state(page), "a");
        set(on, false);
        assert_eq!(state(page), "a fade-leave-active z");
        wait(page, 40);
        assert!(page.exists("p"));
        wait(page, 1);
        assert!(!page.exists("p"));
    });
}

#[test]
fn without_a_duration_the_css_tells_when_it_ends() {
    let (on, style) = (ref_(false), "transition-duration: 0.1s, 150ms; transition-delay: .05s");
    play(view! { <Transition><p v-if={on} :style>a</p></Transition> }, |page| {
        set(on, true);
        wait(page, 32);
        page.find("p").trigger("transitionend");
        assert_eq!(state(page), "a enter-active enter-to");
        page.find("p").trigger("transitionend");
        assert_eq!(state(page), "a");
        set(on, false);
        wait(page, 232);
        assert!(page.exists("p"));
        wait(page, 1);
        assert!(!page.exists("p"));
        set(on, true);
        wait(page, 40);
    });
}

#[test]
fn a_hook_that_keeps_done_decides_when_it_ends() {
    let (on, kept) = (ref_(true), ref_(Vec::<TransitionDone>::new()));
    let view = view! {
        <Transition :css={false} @leave={|_, done| kept.push(done)} @after-enter={log("entered")}>
            <p v-if={on}>a</p>
        </Transition>
    };
    play(view, |page| {
        set(on, false);
        wait(page, 1000);
        assert_eq!(page.html(), "<p>a</p>");
        kept.get()[0].call();
        assert_eq!(page.html(), "");
        set(on, true);
        kept.get()[0].call();
        assert_eq!([page.html(), logged()], ["<p>a</p>", "entered"]);
    });
}

#[test]
fn a_kept_component_that_returns_while_leaving_is_the_same_element() {
    let on = ref_(true);
    play(view! { <Logged><KeepAlive><Note v-if={on} /></KeepAlive></Logged> }, |page| {
        let element = page.find("p");
        set(on, false);
        set(on, true);
        assert_eq!(logged(), "before leave, leave, leave cancelled, before enter, enter");
        wait(page, 200);
        assert_eq!((state(page), page.find("p")), ("a".into(), element));
    });
}

#[test]
fn a_leaving_element_moves_with_its_row() {
    let (rows, on) = (ref_(vec![1, 2]), ref_(true));
    let view = view! {
        <Logged v-for={row in rows} :key={row}><p v-if={on || row == 2}>{{ row }}</p></Logged>
    };
    play(view, |page| {
        set(on, false);
        set(rows, vec![2, 1]);
        assert_eq!(page.text(), "21");
        set(rows, vec![2]);
        assert_eq!(page.text(), "2");
    });
}

#[test]
fn the_links_and_forms_of_a_leaving_element_load_no_page() {
    let on = ref_(true);
    let note = |event: Event| log(format!("{} {}", event.type_(), event.default_prevented()));
    let view = view! {
        <main @click={note} @submit={note}>
            <Transition :duration={100}>
                <form v-if={on} @submit.prevent><a href="/away" @click.prevent>Away</a></form>
            </Transition>
        </main>
    };
    play(view, |page| {
        set(on, false);
        page.find("a").click();
        page.find("form").trigger("submit");
        assert_eq!(logged(), "click true, submit true");
    });
}
