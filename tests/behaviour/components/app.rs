use motet::{
    prelude::*,
    testing::{live_nodes, mount, with_setup_in},
};

static VISITS: InjectionKey<Ref<u32>> = InjectionKey::new("visits");
static START: InjectionKey<u32> = InjectionKey::new("start");

struct Visits;

impl Plugin for Visits {
    fn install(self, app: Application) -> Application {
        app.provide(&VISITS, ref_(inject_or(&START, 0)))
    }
}

component! {
    Visit {
        setup { let visits = inject(&VISITS).ok_or(motet::Error::msg("no plugin"))?; }
        template { <button @click={visits += 1}>{{ visits }}</button> }
    }
}

#[test]
fn apps_are_apart_and_free_what_their_plugins_made() {
    let before = live_nodes();
    let first = mount(create_app(Visit).plugin(Visits));
    let second = mount(create_app(Visit).provide(&START, 7).plugin(Visits));
    first.find("button").click();
    assert_eq!((first.text().as_str(), second.text().as_str()), ("1", "7"));
    first.unmount();
    second.find("button").click();
    assert_eq!(second.text(), "8");
    second.unmount();
    assert_eq!(live_nodes(), before);
}

#[test]
fn a_composable_is_tested_alone_with_provided_values() {
    let (start, _page) = with_setup_in(|app| app.provide(&START, 3), || inject(&START));
    assert_eq!(start, Some(3));
}

#[test]
#[should_panic(expected = "<button>0</button>")]
fn a_failed_find_shows_the_page() {
    mount(create_app(Visit).plugin(Visits)).find(".missing");
}
