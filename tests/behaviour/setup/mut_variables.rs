use super::*;
use motet::testing::flush;

/// It has no `Clone`.
struct Dice(u32);

impl Dice {
    fn roll(&mut self) -> u32 {
        self.0 += 10;
        self.0
    }
}

component! {
    Ids {
        setup {
            let ids = ref_(Vec::new());
            let (mut next_id, mut dice) = (0, Dice(0));
            let mut labels = vec!["a"];
            labels.push("b");
            let add = || {
                next_id += 1;
                ids.value.push(next_id);
            };
            let count = computed(|| labels.len());
        }
        template {
            <button @click={add} />
            <button @click={next_id *= 5} />
            <button @click={add} />
            <button @click={ids.push(dice.roll())} />
            {{ format!("{ids:?} {labels:?} {count}") }}
        }
    }
}

#[test]
fn handlers_write_a_mut_variable_of_setup() {
    let page = mount(view! { <Ids /> });
    click_each(&page);
    assert_eq!(page.text().trim(), r#"[1, 6, 10] ["a", "b"] 2"#);
}

#[test]
#[composable]
fn a_write_to_a_mut_variable_wakes_nobody() {
    let (count, log) = (ref_(0), ref_(Vec::new()));
    let mut step = 1;
    watch_effect(|| log.value.push(format!("{count} {step}")));
    step += 1;
    flush();
    count.value += 1;
    flush();
    assert_eq!(log.value, ["0 1", "1 2"]);
}

#[composable]
fn use_rolls(mut dice: Dice) -> (impl Fn(), impl Fn() -> Vec<u32>) {
    let mut rolls = Vec::new();
    (|| rolls.push(dice.roll() + rolls.len() as u32), || rolls.clone())
}

#[test]
fn a_composable_returns_closures_that_share_a_mut_variable() {
    let (roll, rolls) = use_rolls(Dice(0));
    roll();
    roll();
    assert_eq!(rolls(), [10, 21]);
}

#[test]
#[composable]
fn a_task_may_take_a_mut_variable_that_nothing_else_needs() {
    let (mut text, bytes) = (String::from("a"), ref_(Vec::new()));
    text.push('b');
    spawn(async {
        text.push('c');
        bytes.value = text.into_bytes();
    });
    assert_eq!(bytes.value, b"abc");
}
