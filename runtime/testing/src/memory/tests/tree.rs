use std::rc::Rc;

use super::page;
use crate::{Operation, Page, TestNode};
use motet_core::extend::take_console;
use motet_core::host::{Element, Host, Namespace, NodeId, Object, Position, Property, Template};

/// `<li class="row"><b>#</b>{text}{marker}</li>`
static ROW: Template = Template::__new("<li\0*\0=class\0row\0<b\0\"#\0/\0\"\0*\0!\0*\0/", 3);
static LIST: Template = Template::__new("<ul\0*\0/", 1);
static MARKER: Template = Template::__new("!\0*", 1);

fn add_row(host: &Rc<dyn Host>, text: &str, position: Position) -> NodeId {
    let row = host.instantiate(&ROW, Namespace::Html);
    host.set_text(row.offset(1), text);
    host.insert(row, position);
    row
}

fn empty_page() -> (Page, Rc<dyn Host>, Element) {
    let page = page("");
    let app = page.container().element();
    page.take_operations();
    (page, Rc::clone(app.host()), app)
}

#[test]
fn an_instance_is_addressed_in_document_order_and_hides_its_markers() {
    let (page, host, app) = empty_page();
    let row = add_row(&host, "a < b", Position::End(app.id()));
    add_row(&host, "", Position::Before(row.offset(2)));
    assert_eq!(
        page.html(),
        r#"<li class="row"><b>#</b>a &lt; b<li class="row"><b>#</b></li></li>"#
    );
    assert_eq!(page.find("li").child_nodes()[1], TestNode::Text("a < b".to_owned()));
}

#[test]
fn rows_move_and_leave_and_the_log_says_so() {
    let (page, host, app) = empty_page();
    let [a, b, _, d] =
        ["a", "b", "c", "d"].map(|text| add_row(&host, text, Position::End(app.id())));
    let first = page.find("li");
    page.take_operations();
    host.insert(d, Position::Before(a));
    host.insert(b, Position::Before(b));
    assert_eq!(page.text(), "#d#a#b#c");
    assert_eq!(page.find("li:nth-child(2)"), first);
    host.remove_run(&[a, b]);
    host.remove(d);
    assert_eq!(page.text(), "#c");
    assert_eq!(
        page.take_operations(),
        [Operation::Move, Operation::Move, Operation::RemoveRun(2), Operation::Remove]
    );
}

#[test]
fn an_element_outlives_the_id_that_it_was_made_from() {
    let (page, host, app) = empty_page();
    let before = page.live_ids();
    let row = add_row(&host, "a", Position::End(app.id()));
    let element = Element::from(Object::of(&host, row));
    host.release(row, 3);
    assert_eq!(add_row(&host, "b", Position::End(app.id())), row, "the run is reused");
    host.release(row, 3);
    assert_eq!(element.text_content(), "#a");
    assert_eq!(
        app.children().iter().map(|child| *child == element).collect::<Vec<_>>(),
        [true, false]
    );
    drop(element);
    assert_eq!(page.live_ids(), before);
}

#[test]
fn a_template_takes_the_namespace_that_it_is_used_in() {
    static LINK: Template = Template::__new("<a\0*\0=viewBox\0x\0<foreignObject\0<p\0/\0/\0/", 1);
    let (page, host, app) = empty_page();
    host.insert(host.instantiate(&LINK, Namespace::Svg), Position::End(app.id()));
    assert_eq!(
        [page.find("a").namespace(), page.find("p").namespace()],
        [Namespace::Svg, Namespace::Html]
    );
    assert_eq!(page.html(), r#"<a viewBox="x"><foreignObject><p></p></foreignObject></a>"#);
}

#[test]
fn a_long_list_is_dropped_without_deep_recursion() {
    let (_page, host, _) = empty_page();
    let list = Object::adopt(&host, host.instantiate(&LIST, Namespace::Html));
    let first = Object::adopt(&host, host.instantiate(&MARKER, Namespace::Html));
    host.insert(first.id(), Position::End(list.id()));
    for _ in 0..100_000 {
        let marker = Object::adopt(&host, host.instantiate(&MARKER, Namespace::Html));
        host.insert(marker.id(), Position::End(list.id()));
    }
    drop(list);
    assert_eq!(first.get_object(Property::NEXT_SIBLING), None);
}

#[test]
fn style_and_class_are_written_as_the_cssom_writes_them() {
    let page = page(r#"<p class="a  b a" style="color:red;background:url(a;b)"></p>"#);
    let p = page.find("p").element();
    p.style().set_property("color", "blue!important");
    p.style().set_property("top", "0px; position: fixed");
    p.class_list().add("c");
    assert!(!p.class_list().toggle("b"));
    assert_eq!(
        page.html(),
        r#"<p class="a c" style="color: blue !important; background: url(a;b);"></p>"#
    );
    assert_eq!(p.computed_style().get_property_value("color"), "blue");
}

#[test]
fn a_bad_attribute_name_is_refused_with_a_warning() {
    let page = page("<p></p>");
    page.find("p").element().set_attribute("a b", "c");
    assert_eq!(page.html(), "<p></p>");
    assert_eq!(take_console(), ["`a b` is not a valid attribute name"]);
}
