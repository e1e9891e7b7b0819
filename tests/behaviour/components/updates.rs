use motet::{prelude::*, testing::mount};

#[composable]
fn use_update_log(log: Ref<Vec<String>>) {
    let name = current_instance().unwrap().name();
    on_before_update(|| log.value.push(format!("before {name}")));
    on_updated(|| log.value.push(format!("after {name}")));
}

component! {
    Card {
        props { log: Ref<Vec<String>> }
        setup { use_update_log(log); }
        template { <div><slot /></div> }
    }

    Author {
        props { log: Ref<Vec<String>> }
        setup {
            let (inside, outside) = (ref_(0), ref_(0));
            use_update_log(log);
        }
        template {
            <a @click={inside += 1} /><b @click={inside += 1; outside += 1} />
            <Card :log>{{ inside }}</Card>{{ outside }}
        }
    }
}

#[test]
fn slot_content_updates_the_component_that_shows_it() {
    let log = ref_(Vec::new());
    mount(view! { <Author :log /> }).find("a").click();
    assert_eq!(log.get(), ["before Card", "after Card"]);
}

#[test]
fn a_parent_begins_first_and_ends_last_wherever_its_binding_stands() {
    let log = ref_(Vec::new());
    mount(view! { <Author :log /> }).find("b").click();
    assert_eq!(log.get(), ["before Author", "before Card", "after Card", "after Author"]);
}

component! {
    Who {
        setup {
            let this = current_instance().unwrap();
            let parent = this.parent().map(|parent| parent.name());
            let clicked = ref_("");
        }
        template { <a @click={clicked =
            current_instance().unwrap().name()}>{{ parent }}/{{ clicked }}</a> }
    }

    Home { template { <Who /> } }
}

#[test]
fn the_current_instance_is_known_in_setup_and_in_handlers_only() {
    let page = mount(Home);
    page.find("a").click();
    assert_eq!(page.text(), "Home/Who");
    assert!(current_instance().is_none());
}
