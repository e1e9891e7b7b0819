//! A form's reset reaches its models.

use super::{checked, refusing, selected};
use motet::{
    host::Method,
    prelude::*,
    testing::{live_nodes, mount},
};

#[derive(Clone, Debug, Default, PartialEq)]
struct Order {
    city: String,
    note: String,
    count: Option<u8>,
    is_gift: bool,
    extras: Vec<u8>,
    size: Option<u8>,
    speed: u8,
    plan: u8,
    days: Vec<u8>,
}

#[test]
fn each_kind_of_control_gives_its_default_to_its_model() {
    component! {
        Form {
            models { order: Order }
            template {
                <form>
                    <input v-model={order.city} value="Oslo" /><textarea v-model.lazy={order.note} />
                    <input v-model={order.count} /><input type="checkbox" v-model={order.is_gift} />
                    <input type="checkbox" v-model={order.extras} value="1" />
                    <input type="checkbox" v-model={order.extras} value="2" checked />
                    <input type="radio" name="size" v-model={order.size} :value={1} />
                    <input type="radio" name="speed" v-model={order.speed} value="1" checked />
                    <input type="radio" name="speed" v-model={order.speed} value="2" />
                    <select v-model={order.plan}><option>1</option><option>2</option></select>
                    <select v-model={order.days} multiple><option>1</option></select>
                    <button type="reset" />
                </form>
            }
        }
    }
    let order = ref_(Order {
        city: "Rome".into(),
        note: "soon".into(),
        count: Some(2),
        is_gift: true,
        extras: vec![1],
        size: Some(1),
        speed: 2,
        plan: 2,
        days: vec![1],
    });
    let page = mount(view! { <Form v-model={order} /> });
    page.find("button").click();
    let blank = Order::default();
    assert_eq!(
        order.get(),
        Order { city: "Oslo".into(), extras: vec![2], speed: 1, plan: 1, ..blank }
    );
    assert_eq!([page.find("input").value(), page.find("textarea").value()], ["Oslo", ""]);
    assert_eq!(checked(&page), [false, false, false, false, true, false, true, false]);
    assert_eq!(selected(&page), ["1"]);
}

#[test]
fn a_model_that_cannot_or_will_not_take_the_default_is_shown_again() {
    let (count, size, name) = (ref_(3), ref_(1), refusing(String::from("Ada")));
    let page = mount(view! {
        <form>
            <input v-model={count} /><input v-model={name} /><textarea :value={name} />
            <input id="size" type="radio" v-model={size} :value={1} /><button type="reset" />
        </form>
    });
    page.find("textarea").set_value("typed");
    page.find("button").click();
    let shown = page.find_all("input, textarea").into_iter().map(|field| field.value());
    assert_eq!(Vec::from_iter(shown), ["3", "Ada", "Ada", "1"]);
    assert!(page.find("#size").is_checked());
}

#[test]
fn only_the_controls_that_the_form_owns_are_reset() {
    let [inside, adopted, lent, outside] = ["a", "b", "c", "d"].map(|it| ref_(it.to_owned()));
    let page = mount(view! {
        <form id="one" @reset.stop={|_| {}}><input v-model={inside} /><input form="two" v-model={lent} /></form>
        <form id="two" /><input form="one" v-model={adopted} /><input v-model={outside} />
    });
    page.find("#one").element().invoke(Method::RESET, &[]);
    page.flush();
    assert_eq!([inside, adopted, lent, outside].map(Ref::get), ["", "", "c", "d"]);
}

#[test]
fn a_prevented_reset_leaves_models_and_drafts() {
    let (name, note) = (ref_(String::from("a")), ref_(String::new()));
    let page = mount(view! {
        <div @reset.prevent={name.push('!')}>
            <form><input v-model={name} /><textarea v-model.lazy={note} /><button type="reset" /></form>
        </div>
    });
    page.find("textarea").set_value("draft");
    page.find("button").click();
    assert_eq!([page.find("input").value(), page.find("textarea").value()], ["a!", "draft"]);
    assert_eq!([name.get(), note.get()], ["a!", ""]);
}

#[test]
fn what_code_writes_around_a_reset_is_kept() {
    let [before, during, after] = ["a", "b", "c"].map(|it| ref_(it.to_owned()));
    let page = mount(view! {
        <form @reset={during = "during"}>
            <input v-model={before} /><input v-model={during} /><input v-model={after} />
        </form>
    });
    before.set("before".into());
    page.find("form").element().invoke(Method::RESET, &[]);
    after.set("after".into());
    page.flush();
    let shown: Vec<_> = page.find_all("input").iter().map(|field| field.value()).collect();
    assert_eq!(shown, ["before", "during", "after"]);
    assert_eq!(shown, [before, during, after].map(Ref::get));
}

#[test]
fn a_form_that_its_reset_removes_leaves_nothing_behind() {
    let rows = ref_(vec![String::from("a")]);
    let before = live_nodes();
    let page = mount(view! {
        <form v-if={!rows.is_empty()} @reset={rows.clear()}>
            <input v-model={rows[0]} /><button type="reset" />
        </form>
    });
    page.find("button").click();
    assert_eq!(page.live_listeners(), 0);
    page.unmount();
    assert_eq!((live_nodes(), page.live_ids()), (before, 0));
}

#[test]
fn what_the_user_entered_in_the_tick_of_a_reset_is_reset() {
    let (name, plan, is_gift) = (ref_(String::new()), ref_(1), ref_(false));
    let page = mount(view! {
        <form>
            <input v-model={name} /><input id="gift" type="checkbox" v-model={is_gift} />
            <select v-model={plan}><option>1</option><option>2</option></select>
            <button type="reset" />
        </form>
    });
    page.batch(|| {
        page.find("input").set_value("Ada");
        page.find("select").select(["2"]);
        ["#gift", "button"].map(|it| page.find(it).click())
    });
    assert_eq!((name.get(), plan.get(), is_gift.get()), (String::new(), 1, false));
}

#[test]
fn a_reset_passes_over_a_row_that_has_just_gone() {
    let rows = ref_(vec![String::from("a"), String::from("b")]);
    let page = mount(view! { <form><input v-for={i in 0..rows.len()} v-model={rows[i]} /></form> });
    rows.update(|rows| rows.truncate(1));
    page.find("form").element().invoke(Method::RESET, &[]);
    page.flush();
    assert_eq!(rows.get(), [""]);
}
