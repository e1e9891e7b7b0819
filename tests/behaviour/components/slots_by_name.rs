//! `<slot :name>`.

use motet::{
    prelude::*,
    testing::{mount, take_console},
};

component! {
    Table {
        props { columns: Vec<&'static str>, rows: Vec<u32> }
        slots { id(row: u32, index: usize), twice_over(index: usize, row: u32), title(text: char) }
        template {
            <p v-for={(row, index) in rows}>
                <template v-for={column in columns}><slot :name={column} :row :index>?</slot>;</template>
            </p>
        }
    }
}

#[test]
fn an_outlet_follows_its_name_and_its_arguments() {
    let (columns, rows) = (ref_(vec!["id", "twice-over", "other"]), ref_(vec![1]));
    let page = mount(view! {
        <Table :columns :rows>
            <template #id={row}>{{ row }}</template>
            <template #twice-over={row, index}>{{ row * 2 }}@{{ index }}</template>
        </Table>
    });
    assert_eq!(page.text(), "1;2@0;?;");
    columns.set(vec!["twice_over", "id"]);
    rows.set(vec![4, 5]);
    page.flush();
    assert_eq!(page.html(), "<p>8@0;4;</p><p>10@1;5;</p>");
}

#[test]
fn content_with_any_name_gets_the_arguments() {
    let name = ref_("price");
    let page = mount(view! {
        <Table :columns={vec!["price", "tax"]} :rows={vec![3]}>
            <template #[name]={row}>{{ row }}</template>
        </Table>
    });
    assert_eq!(page.text(), "3;?;");
    name.set("tax");
    page.flush();
    assert_eq!(page.text(), "?;3;");
    assert!(take_console().is_empty());
}

#[test]
fn content_that_wants_other_arguments_is_left_out_with_a_warning() {
    let page = mount(view! {
        <Table :columns={vec!["title"]} :rows={vec![3]} #title={text}>{{ text }}</Table>
    });
    assert_eq!(page.text(), "?;");
    assert!(take_console()[0].contains("has other arguments"));
}

#[test]
fn an_outlet_with_no_arguments_needs_no_declaration() {
    component! {
        Steps { props { step: u8 } template { <slot :name={format!("step{step}")} /> } }
    }
    let step = ref_(1);
    let page = mount(view! {
        <Steps :step><template #["step1"]>one</template><template #["step2"]>two</template></Steps>
    });
    assert_eq!(page.text(), "one");
    step.set(2);
    page.flush();
    assert_eq!(page.text(), "two");
}
