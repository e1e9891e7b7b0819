use motet::{
    Error,
    prelude::*,
    testing::{live_nodes, mount, take_console},
};
use std::time::Duration;

#[derive(Clone)]
struct Log(Ref<Vec<String>>);

impl Log {
    fn note(&self, hook: &str, element: &Element, binding: &DirectiveBinding<u8>) {
        let (text, place) =
            (element.text_content(), if element.is_connected() { "in" } else { "out" });
        let line = format!("{hook} {:?}>{} {text} {place}", binding.old_value(), binding.value());
        self.0.update(|lines| lines.push(line));
    }

    fn take(&self) -> Vec<String> {
        let lines = self.0.get();
        self.0.set(Vec::new());
        lines
    }
}

macro_rules! noting {
    ($($hook:ident)*) => {
        impl Directive<u8> for Log {
            $(fn $hook(&self, element: &Element, binding: &DirectiveBinding<u8>) {
                self.note(stringify!($hook), element, binding);
            })*
        }
    };
}

noting!(created before_mount mounted before_update updated before_unmount unmounted);

#[test]
fn hooks_run_in_vues_order_around_the_changes_to_the_page() {
    let (n, v_log) = (ref_(2u8), Log(ref_(Vec::new())));
    let page = mount(view! { <p v-if={n < 9} v-log={n / 2}>{{ n }}</p> });
    assert_eq!(
        v_log.take(),
        ["created None>1 2 out", "before_mount None>1 2 out", "mounted None>1 2 in"]
    );
    for (value, lines) in [
        (3, &[][..]),
        (4, &["before_update Some(1)>2 3 in", "updated Some(1)>2 4 in"]),
        (9, &["before_unmount Some(1)>2 4 in", "unmounted Some(1)>2 4 out"]),
    ] {
        n.set(value);
        page.flush();
        assert_eq!(v_log.take(), lines);
    }
}

#[test]
fn a_directive_on_a_component_meets_each_of_its_roots() {
    component! {
        Either {
            props { is_bold: bool }
            template { <b v-if={is_bold}>bold</b><i v-else>italic</i> }
        }
    }
    component! {
        Wrapper { props { is_bold: bool } template { <Either :is_bold /> } }
    }
    let (is_bold, v_log) = (ref_(true), Log(ref_(Vec::new())));
    let page = mount(view! { <Wrapper :is_bold v-log={7} /> });
    assert_eq!(v_log.take()[2], "mounted None>7 bold in");
    is_bold.set(false);
    page.flush();
    assert_eq!(v_log.take()[3..], ["unmounted None>7 bold out", "mounted None>7 italic in"]);
}

fn v_focus(element: &Element) {
    element.focus();
}

struct Titled;

impl<T: ToString> Directive<T> for Titled {
    fn before_mount(&self, element: &Element, binding: &DirectiveBinding<T>) {
        element.set_attribute("title", &binding.value().to_string());
    }
}

#[expect(non_upper_case_globals, reason = "a directive is found by this name")]
static v_titled: Titled = Titled;

#[test]
fn functions_closures_and_statics_are_directives() {
    component! {
        App {
            setup {
                let (name, prefix) = (ref_("a"), String::from("data"));
                let v_data_set = |element: &Element, binding: &DirectiveBinding<String>| {
                    let name = format!("{prefix}-{}", binding.arg().unwrap_or("none"));
                    element.set_attribute(&name,
                        &(binding.value().clone() + &binding.modifiers().concat()));
                };
            }
            template {
                <input v-focus v-titled={1.5} />
                <p v-data-set:level.x.y={"1"} v-titled={"hi"} />
                <button v-data-set:[name]={name.to_uppercase()} @click={name = "b"} />
            }
        }
    }
    let page = mount(App);
    page.find("button").click();
    assert!(page.find("input").is_focused());
    assert_eq!(
        page.html(),
        r#"<input title="1.5"><p title="hi" data-level="1xy"></p><button data-a="A" data-b="B"></button>"#
    );
}

#[test]
fn a_value_may_be_a_closure_and_what_a_hook_makes_goes_with_the_element() {
    struct Tap;

    impl<F: Fn() + Clone + 'static> Directive<F> for Tap {
        fn mounted(&self, element: &Element, binding: &DirectiveBinding<F>) {
            let act = binding.value().clone();
            element.listen("click", Default::default(), move |_| act());
        }
    }

    component! {
        App {
            setup { let (taps, v_tap) = (ref_(0), Tap); }
            template { <button v-if={taps < 2} v-tap={|| taps += 1} />{{ taps }} }
        }
    }
    let before = live_nodes();
    let page = mount(App);
    let button = page.find("button");
    (0..3).for_each(|_| button.click());
    assert_eq!(page.text(), "2");
    page.unmount();
    assert_eq!((live_nodes(), page.live_ids()), (before, 0));
}

#[test]
fn a_failing_closure_is_reported() {
    let v_fail = |_: &Element| Err::<(), _>(Error::msg("no luck"));
    let _page = mount(view! { <p v-fail /> });
    assert!(take_console()[0].contains("no luck"));
}

#[test]
fn mounted_waits_for_a_suspense() {
    component! { Slow { setup { sleep(Duration::from_secs(1)).await; } template { <p /> } } }
    let page = mount(view! { <Suspense><div><input v-focus /><Slow /></div></Suspense> });
    page.advance(Duration::from_secs(1));
    assert!(page.find("input").is_focused());
}

#[test]
fn a_directive_on_a_component_with_several_roots_is_warned_of() {
    fn v_mark(element: &Element) {
        element.set_attribute("marked", "");
    }
    component! {
        Pair { template { <i /><b /> } }
        Placing { template { <i v-bind={attrs} /><b /> } }
        Wrapper { template { <Pair /> } }
        Scoped { template { <Pair /> } style scoped { "i { color: red }" } }
    }
    let _page = mount(view! { <Pair v-mark /><Placing v-mark /><Wrapper v-mark /><Scoped /> });
    let warnings = take_console();
    assert_eq!(warnings.len(), 3, "{warnings:?}");
    assert!(warnings.iter().all(|line| line.contains("was given a directive")));
    assert!(warnings[2].contains("<Wrapper> <Pair>"));
}
