use super::*;
use motet::testing::{mount, pending_timers, take_console, with_setup};

const SECOND: Duration = Duration::from_secs(1);

fn log_of(basket: Basket) -> impl Fn() -> Vec<String> {
    let log = ref_(Vec::new());
    basket.on_change(move |change| {
        let line = format!("{} {}", change.action.unwrap_or("-"), change.fields.join(","));
        log.update(|log| log.push(line));
    });
    move || log.try_update(std::mem::take).unwrap()
}

#[test]
fn a_subscriber_hears_which_action_changed_what() {
    let (basket, page) = with_setup(use_basket);
    basket.add("before", 1);
    let take = log_of(basket);
    basket.add("tea", 1);
    basket.has("tea");
    basket.coupon.set("A".into());
    basket.start_over();
    assert_eq!(take(), ["add lines", "- coupon", "start_over lines,coupon"]);
    basket.coupon.set("B".into());
    basket.coupon.set("C".into());
    page.flush();
    basket.reset();
    page.flush();
    assert_eq!(take(), ["- coupon", "reset lines,coupon,is_paying"]);
}

#[test]
fn an_async_action_is_credited_on_both_sides_of_its_await() {
    let ((basket, account), page) = with_setup(|| (use_basket(), use_account()));
    account.name.set(Some("Ada".into()));
    basket.add("tea", 2);
    let (take, paid) = (log_of(basket), ref_(0));
    spawn(async move {
        paid.set(basket.pay().await?);
        Ok(())
    });
    basket.add("jam", 1);
    page.advance(SECOND);
    assert_eq!(take(), ["pay is_paying", "add lines", "pay lines,is_paying"]);
    assert_eq!(paid.get(), 3);
}

#[test]
fn actions_are_announced_until_the_listener_stops() {
    let (basket, _page) = with_setup(use_basket);
    let (log, scope) = (ref_(Vec::new()), effect_scope());
    scope.run(|| {
        basket.on_action(move |it| {
            log.update(|log| log.push(format!("{} {:?}", it.action, it.stage)))
        })
    });
    basket.start_over();
    scope.stop();
    basket.clear();
    assert_eq!(
        log.get(),
        ["start_over Started", "clear Started", "clear Finished", "start_over Finished"]
    );
}

component! {
    Till {
        setup { let basket = use_basket(); }
        template { <button @click={basket.pay()}>Pay</button> }
    }
}

#[test]
fn an_async_action_outlives_its_caller_but_not_its_app() {
    let is_shown = ref_(true);
    let page = mount(view! {
        <a @click={use_account().name = Some("Ada".into())} />
        <Till v-if={is_shown} />
        <p>{{ use_basket().is_paying }}</p>
    });
    page.find("a").click();
    page.find("button").click();
    is_shown.set(false);
    page.flush();
    assert_eq!(page.find("p").text(), "true");
    page.advance(SECOND);
    assert_eq!(page.find("p").text(), "false");

    is_shown.set(true);
    page.flush();
    page.find("button").click();
    page.unmount();
    assert_eq!(pending_timers(), 0);
}

#[test]
fn a_failure_that_nobody_awaits_is_reported_once() {
    let page = mount(Till);
    page.find("button").click();
    assert_eq!(take_console(), ["motet: unhandled error: not signed in"]);

    let (basket, _page) = with_setup(use_basket);
    let has_failed = ref_(false);
    spawn(async move { has_failed.set(basket.pay().await.is_err()) });
    assert!(has_failed.get() && take_console().is_empty());
}
