use super::{transition::state, *};

#[test]
fn rows_enter_and_leave_in_a_tag_that_takes_the_attributes() {
    let rows = ref_(vec![1, 2, 3]);
    let view = view! {
        <TransitionGroup tag="div" class="list" :duration={100} @after-leave={log("left")}>
            <p v-for={row in rows} :key={row}>{{ row }}</p>
        </TransitionGroup>
    };
    play(view, |page| {
        assert_eq!(page.html(), r#"<div class="list"><p>1</p><p>2</p><p>3</p></div>"#);
        set(rows, vec![1, 3, 4]);
        assert_eq!(state(page), "1, 2 leave-active leave-from, 3, 4 enter-active enter-from");
        wait(page, 132);
        assert_eq!([state(page), logged()], ["1, 3, 4", "left"]);
        set(rows, vec![]);
        assert_eq!(page.find_all(".v-leave-active").len(), 3);
    });
}

#[test]
fn a_leaving_row_whose_key_comes_back_gives_one_row() {
    let rows = ref_(vec!["a", "b"]);
    let view = view! {
        <TransitionGroup appear :duration={100} @after-appear={log("appeared")}>
            <Tab v-for={name in rows} :key={name} :name />
        </TransitionGroup>
    };
    play(view, |page| {
        wait(page, 132);
        assert!(logged().ends_with("appeared, appeared"));
        set(rows, vec!["b"]);
        wait(page, 50);
        set(rows, vec!["b", "a"]);
        assert_eq!(state(page), "b0, a0 enter-active enter-from");
        set(rows, vec!["a"]);
    });
}
