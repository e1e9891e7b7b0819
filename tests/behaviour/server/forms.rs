use super::{parsed::Parsed, render};
use motet::{prelude::*, ssr::on_server_prefetch};
use std::time::Duration;

fn selected(html: &str) -> Vec<String> {
    let page = Parsed::body(html);
    let options = page.descendants().into_iter().filter(|it| it.attr("selected").is_some());
    options.map(|option| option.text.clone()).collect()
}

#[test]
fn the_models_option_is_selected() {
    let (model, many) = (ref_("b".to_owned()), ref_(vec![1, 3]));
    let html = render(view! {
        <select v-model={model}><option>a</option><option>b</option><option>c</option></select>
        <select v-model={many} multiple><option v-for={n in 1..4} :value={n}>{{ n }}</option></select>
        <select :value={"y"}><option selected>x</option><option value="y">why</option></select>
        <select><option>p</option><option selected>q</option></select>
    });
    assert_eq!(selected(&html), ["b", "1", "3", "why", "q"]);
}

#[test]
fn an_outputs_value_is_its_text() {
    let sum = ref_("1 < 2");
    let outputs = move || view! { <output :value={sum} /><output value="3" /> };
    assert_eq!(Parsed::body(&render(outputs())).text, "1 < 23");
    let page = motet::testing::mount(outputs());
    page.batch(|| sum.set("4"));
    assert_eq!(page.text(), "43");
}

component! {
    Late {
        setup {
            let model = ref_("b".to_owned());
            on_server_prefetch(move || async move {
                sleep(Duration::from_millis(1)).await;
                model.set("a".into());
            });
        }
        template { <select v-model={model}><option>a</option><option>b</option></select> }
    }
}

#[test]
fn a_later_choice_replaces_the_first() {
    assert_eq!(selected(&render(Late)), ["a"]);
}

#[test]
fn fields_show_their_models() {
    let (text, is_on, pick) = (ref_("a \"b\"".to_owned()), ref_(true), ref_(2));
    let page = Parsed::body(&render(view! {
        <input v-model={text} /><textarea v-model={text} /><input type="checkbox" v-model={is_on} />
        <input v-for={n in 1..3} type="radio" :value={n} v-model={pick} />
    }));
    assert_eq!(page.children[0].attr("value"), Some("a \"b\""));
    assert_eq!(page.children[1].text, "a \"b\"");
    let checked: Vec<_> = page.children.iter().map(|it| it.attr("checked").is_some()).collect();
    assert_eq!(checked, [false, false, true, false, true]);
}

#[test]
fn fixed_and_bound_values_are_written_as_markup() {
    let html = render(view! {
        <textarea value="hi"></textarea><input type="range" value="150" max="200" />
        <select value="b"><option>a</option><option>b</option></select>
        <select :multiple={true}><option>c</option><option selected>d</option></select>
    });
    let page = Parsed::body(&html);
    assert_eq!((&*page.children[0].text, page.children[1].attr("value")), ("hi", Some("150")));
    assert_eq!(selected(&html), ["b", "d"]);
}

#[test]
fn an_options_value_is_the_text_of_all_that_is_in_it() {
    component! { Label { template { <b title="a>">&amp; c</b> } } }
    let choice = ref_(String::from("b & c"));
    let html = render(view! {
        <select v-model={choice}><option><i>a</i></option><option><i>b</i> <Label /></option></select>
    });
    assert!(html.contains("<option selected><i>b"), "{html}");
}
