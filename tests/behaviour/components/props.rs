use motet::{
    prelude::*,
    testing::{mount, take_console},
};

component! {
    Sizes {
        props { small: u32, large: usize = 9, maybe: Option<u32>, title: String = "untitled",
            on: bool }
        template { {{ small }}/{{ large }}/{{ maybe }}/{{ title }}/{{ on }} }
    }
}

#[test]
fn literals_need_no_suffix_some_or_into() {
    let page = mount(view! {
        <p><Sizes :small={2} :large={2} :maybe={2} title="x" on /></p>
        <p><Sizes :small={1} :title={"y"} :maybe={None} /></p>
    });
    assert_eq!(page.html(), "<p>2/2/2/x/true</p><p>1/9//y/false</p>");
}

#[test]
fn none_restores_a_default() {
    let large = ref_(Some(3));
    let page = mount(view! { <Sizes :small={0} :large /><button @click={large = None} /> });
    assert_eq!(page.text(), "0/3//untitled/false");
    page.find("button").click();
    assert_eq!(page.text(), "0/9//untitled/false");
}

component! {
    List<T: Clone + PartialEq + std::fmt::Display> {
        props { items: Vec<T>, current: T, describe: fn(&T) -> String = |item| item.to_string() }
        emits { picked(T) }
        template {
            <i v-for={item in items} :class={ on: item == current }
                @click={emit.picked(item)}>{{ describe(&item) }}</i>
        }
    }
}

#[test]
fn a_generic_component_infers_its_parameter_and_its_callback() {
    let current = ref_(1u8);
    let page = mount(view! {
        <List :items={vec![1, 2]} :current :describe={|n| format!("#{}", n.pow(2))}
            @picked={|n| current = n} />
        <List<char> :items={vec!['x']} :current={'y'} />
    });
    page.find_all("i")[1].click();
    assert_eq!(page.html(), r#"<i>#1</i><i class="on">#4</i><i>x</i>"#);
}

#[derive(Clone, PartialEq)]
struct Folder {
    name: &'static str,
    folders: Vec<Folder>,
}

component! {
    Tree {
        props { folder: Folder }
        template { <div>{{ folder.name }}<Tree v-for={folder in folder.folders} :folder /></div> }
    }

    Endless { template { <Endless /> } }
}

#[test]
fn a_component_can_render_itself() {
    let leaf = |name| Folder { name, folders: Vec::new() };
    let root = Folder {
        name: "a",
        folders: vec![Folder { name: "b", folders: vec![leaf("c")] }, leaf("d")],
    };
    let page = mount(view! { <Tree :folder={root} /> });
    assert_eq!(page.html(), "<div>a<div>b<div>c</div></div><div>d</div></div>");
}

#[test]
fn endless_recursion_ends_in_an_error() {
    let _page = mount(Endless);
    assert!(take_console()[0].contains("nested more than 200 deep"));
}

component! {
    Stepper {
        props { count: Ref<i32>, on_step: Option<fn(i32)> }
        setup {
            let step = || {
                count.value += 1;
                if let Some(on_step) = on_step.value {
                    on_step.call(count.value);
                }
            };
        }
        template { <button @click={step}>{{ count }}</button> }
    }
}

#[test]
fn a_ref_prop_is_the_parents_handle() {
    let (count, seen) = (ref_(0), ref_(0));
    let page = mount(view! { <Stepper :count :on-step={|n| seen = n * 10} /> });
    page.find("button").click();
    assert_eq!((count.get(), seen.get()), (1, 10));
}

#[test]
fn a_ref_prop_follows_the_expression_that_names_it() {
    let (counts, index) = (reactive(vec![10, 20]), ref_(0));
    let page = mount(view! { <Stepper :count={counts[index]} /><a @click={index = 1} /> });
    page.find("button").click();
    page.find("a").click();
    page.find("button").click();
    assert_eq!((page.text().as_str(), counts.get()), ("21", vec![11, 21]));
}

component! {
    Labelled {
        props { icon: View, hint: Option<View>, format: fn(u32) -> String }
        template { <p>[{{ icon }}] {{ format(3) }} {{ hint }}!</p> }
    }

    Forwards {
        props { format: fn(u32) -> String }
        setup { let name = String::from("star"); }
        template { <Labelled :icon={view! { <b>{{ name }}</b> }} :format /> }
    }
}

#[test]
fn views_and_callbacks_are_props() {
    fn stars(count: u32) -> String {
        "*".repeat(count as usize)
    }
    assert_eq!(mount(view! { <Forwards :format={stars} /> }).html(), "<p>[<b>star</b>] *** !</p>");
}

component! {
    Greeting {
        props { name: String }
        setup {
            let shout = computed(|| name.value.to_uppercase());
            on_unmounted(|| assert_eq!(name.value, "ada"));
        }
        template { {{ shout }} }
    }
}

#[test]
fn a_prop_is_not_evaluated_after_its_guard_has_closed() {
    let user = ref_(Some(String::from("ada")));
    let page = mount(view! {
        <Greeting v-if={user.is_some()} :name={user.unwrap()} />
        <button @click={user = None} />
    });
    assert_eq!(page.text(), "ADA");
    page.find("button").click();
    assert_eq!(page.text(), "");
}

component! {
    Pair { template { <i /><i /> } }
    Badge { props { label: String } template { <b class="badge" title="own">{{ label }}</b> } }
}

#[test]
fn what_is_not_declared_falls_through_to_the_root() {
    let clicks = ref_(0);
    let page = mount(view! { <Badge label="x" class="big" :data-clicks={clicks} title="given"
    hidden @click.stop={clicks += 1} /> });
    page.find("b").trigger("click");
    assert_eq!(
        page.html(),
        r#"<b class="badge big" title="given" data-clicks="1" hidden="">x</b>"#
    );
}

#[test]
fn attributes_with_no_root_to_go_to_give_a_warning() {
    let _page = mount(view! { <Pair id="lost" /> });
    assert!(take_console()[0].contains("<Pair> was given attributes"));
}
