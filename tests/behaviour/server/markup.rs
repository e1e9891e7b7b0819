use super::{parsed::Parsed, render};
use motet::prelude::*;
use std::time::Duration;

component! {
    Card {
        props { title: String }
        template { <section class="card" style="margin: 0"><h2>{{ title }}</h2><slot>Empty</slot></section> }
    }
}

#[test]
fn branches_lists_and_slots_leave_no_markers() {
    let html = render(view! {
        <Card title="A" class="wide" :style={ color: "red" }>
            <i v-for={n in 0..3}><b v-if={n != 1}>{{ n }}</b></i>
            <hr />
            <p v-if={false}>never</p>
        </Card>
        <Card title="B" />
    });
    assert_eq!(
        html,
        "<section class=\"card wide\" style=\"margin: 0;color:red;\"><h2>A</h2>\
         <i><b>0</b></i><i></i><i><b>2</b></i><hr></section>\
         <section class=\"card\" style=\"margin: 0\"><h2>B</h2>Empty</section>"
    );
}

#[test]
fn attributes_follow_their_kind() {
    let page = Parsed::body(&render(view! {
        <input :disabled={true} :readonly={false} :title={None::<u8>} :aria-hidden={false} v-show={false} />
        <div v-html={"<b>bold</b>"} />
        <svg viewBox="0 0 1 1"><style>{{ "a<b" }}</style><circle :r={2} /></svg>
    }));
    let attributes = [("disabled", ""), ("aria-hidden", "false"), ("style", "display:none;")];
    assert_eq!(page.find("input").attributes, attributes.map(|(a, b)| (a.into(), b.into())));
    assert_eq!(page.find("div").tags(), ["b"]);
    assert_eq!(page.find("svg").attr("viewBox"), Some("0 0 1 1"));
    assert_eq!(page.find("svg").tags(), ["style", "circle"]);
    assert_eq!(page.find("style").text, "a<b");
}

component! {
    Edited {
        setup {
            let (items, is_open) = (ref_(vec![1, 2, 3, 4]), ref_(true));
            let others = ref_(vec![7, 8]);
            motet::ssr::on_server_prefetch(move || async move {
                sleep(Duration::from_millis(1)).await;
                items.set(vec![4, 5, 2, 1]);
                others.set(vec![9]);
                is_open.set(false);
            });
        }
        template {
            <p :class={ open: is_open } :style={ top: is_open.then_some("1px") }>
                <b v-for={item in items} :key={item}>{{ item }}</b>
                <u v-if={is_open}>open</u><s v-else>shut</s>
                <br />
                <i v-for={other in others} :key={other}>{{ other }}</i>
            </p>
        }
    }
}

#[test]
fn the_page_shows_the_state_at_the_end() {
    assert_eq!(render(Edited), "<p><b>4</b><b>5</b><b>2</b><b>1</b><s>shut</s><br><i>9</i></p>");
}
