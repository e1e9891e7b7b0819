use super::*;
use motet::testing::{SystemKey, TestEvent};

fn with(links: View, url: &str, history: History) -> Page {
    let root = view! { {{ links }}<RouterView /> };
    Tab::new().at(url).mount(create_app(root).plugin(create_router::<Route>(history)))
}

#[test]
fn a_click_navigates_without_loading_a_page() {
    let link = view! { <RouterLink :to={search("a b", 2)} class="big"><b>go</b></RouterLink> };
    let page = with(link, "/", History::web());
    assert_eq!(page.find("a").attr("href").unwrap(), "/search?q=a%20b&page=2");
    page.find("b").click();
    assert_eq!(page.find("h1").text(), "a b page 2");
    assert!(page.exists("a.big.router-link-active.router-link-exact-active[aria-current=page]"));
    assert!(page.take_page_loads().is_empty());
}

#[test]
fn a_link_is_active_at_and_under_its_path() {
    let links = view! {
        <RouterLink v-for={to in [Route::Home, posts(1), post(1, 2), post(1, 22), search("", 1)]}
            :to active-class="on" exact-active-class="here" />
    };
    let classes = |url| {
        let page = with(links.clone(), url, History::web());
        page.find_all("a").iter().map(|a| a.attr("class").unwrap_or_default()).collect::<Vec<_>>()
    };
    assert_eq!(classes("/"), ["on here", "", "", "", ""]);
    assert_eq!(classes("/users/1/posts/22"), ["", "on", "", "on here", ""]);
    assert_eq!(classes("/search?q=x"), ["", "", "", "", "on"]);
    assert_eq!(classes("/search/?utm=1"), ["", "", "", "", "on here"]);
}

#[test]
fn other_clicks_stay_the_browsers() {
    let links = view! {
        <RouterLink :to={HELP} />
        <RouterLink :to={HELP} target="_blank" />
        <RouterLink :to={HELP} download />
        <RouterLink :to={HELP}><b @click.prevent={} /></RouterLink>
    };
    let page = with(links, "/", History::web());
    let (links, click) = (page.find_all("a"), TestEvent::new("click"));
    for key in [SystemKey::Ctrl, SystemKey::Meta, SystemKey::Shift, SystemKey::Alt] {
        assert!(links[0].trigger(click.clone().holding(key)));
    }
    assert!(links[0].trigger(click.button(1)));
    assert!(links[1].trigger("click") && links[2].trigger("click"));
    page.find("b").click();
    assert_eq!(page.url(), "/");
}

#[test]
fn replace_adds_no_entry() {
    let links = view! { <RouterLink :to={HELP} /><RouterLink :to={posts(1)} replace /> };
    let page = with(links, "/", History::web());
    page.find_all("a").iter().for_each(|link| link.click());
    page.back();
    assert_eq!(page.url(), "/");
}

#[test]
fn an_href_has_the_base_and_the_hash() {
    let href = |history| {
        let page = with(view! { <RouterLink :to={HELP} /> }, "/", history);
        page.find("a").attr("href").unwrap()
    };
    assert_eq!(href(History::web().base("shop/")), "/shop/help");
    assert_eq!(href(History::memory("/shop").base("/shop")), "/shop/help");
    assert_eq!(href(History::hash()), "#/help");
}

component! {
    Item {
        setup {
            let Link { href, is_active, navigate, .. } = use_link(|| HELP);
            let router = use_router();
        }
        template {
            <nav :class={ on: is_active }><a :href @click={navigate} /></nav>
            <button @click={router.push(posts(1))} />
            <i @click={|| router.push(posts(2))} />
        }
    }
}

#[test]
fn a_link_of_ones_own_and_handlers_that_push() {
    let page = with(view! { <Item /> }, "/", History::web());
    page.find("a").click();
    assert!(page.exists("nav.on"));
    page.find("button").click();
    page.find("i").click();
    page.back();
    assert_eq!(page.url(), "/users/1/posts");
}
