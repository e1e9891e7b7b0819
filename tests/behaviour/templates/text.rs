use motet::{prelude::*, testing::mount};

#[test]
fn bare_text_is_rendered_exactly() {
    let n = 3;
    let page = mount(
        view! { <p>A:B?C</p><p>User-1</p><p>{{ n }} km/h</p><p>({{ n }})</p><p>$1.50</p><p>a < b, [c] & d</p> },
    );
    let texts: Vec<_> = page.find_all("p").iter().map(|p| p.text()).collect();
    assert_eq!(texts, ["A:B?C", "User-1", "3 km/h", "(3)", "$1.50", "a < b, [c] & d"]);
}

#[test]
fn a_literal_is_exact_and_joins_its_neighbours_as_a_word_does() {
    let name = "Ada";
    let page = mount(view! {
        <p>
            "Don't  &amp; "
            {{ name }}"!"
        </p>
        // A comment on a line of its own is one.
        <!-- and so is this -->
        <p>"It's" here &copy;</p>
    });
    assert_eq!(page.html(), "<p>Don't  &amp;amp; Ada!</p><p>It's here ©</p>");
}

#[test]
fn bound_text_is_never_markup() {
    let text = "<b>&</b>";
    assert_eq!(mount(view! { <p>{{ text }}</p> }).html(), "<p>&lt;b&gt;&amp;&lt;/b&gt;</p>");
}

#[test]
fn a_view_is_placed_among_text_and_replaced_when_it_changes() {
    let (shown, n) = (ref_(None), ref_(0));
    let bold = view! { <b>{{ n }}</b> };
    let page =
        mount(view! { {{ n }} {{ shown }} end<button @click={n += 1; shown = Some(bold)} /> });
    assert_eq!(page.html(), "0  end<button></button>");
    page.find("button").click();
    let first = page.find("b");
    page.find("button").click();
    assert_eq!(page.html(), "2 <b>2</b> end<button></button>");
    assert!(page.find("b") == first);
}

#[test]
fn vues_quoted_form_compiles() {
    let (count, items) = (ref_(0), ref_(vec![1, 2]));
    let page = mount(view! {
        <button v-on:click="count += 1" v-bind:title="count" :class="{ big: count > 0 }">+</button>
        <i v-if="count == 0">none</i>
        <template v-else><b v-for="(item, index) in items" :key="item">{{ index }}{{ item }}</b></template>
    });
    page.find("button").click();
    assert_eq!(page.html(), r#"<button title="1" class="big">+</button><b>01</b><b>12</b>"#);
}
