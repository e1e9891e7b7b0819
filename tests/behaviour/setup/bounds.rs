use super::*;
use motet::testing::flush;

/// It has neither `PartialEq` nor `Clone`.
struct Chart(u32);

impl Chart {
    fn grow(&mut self) {
        self.0 += 1;
    }
}

#[derive(PartialEq)]
struct Socket(u32);

#[test]
#[composable]
fn an_assignment_with_no_partial_eq_always_wakes() {
    let (chart, plain, runs) = (ref_(None), ref_(None), [ref_(0), ref_(0)]);
    let close = || (chart.value, plain.value) = (None, None);
    watch_sync_effect(|| runs[0].value += chart.with(|_| 1));
    watch_sync_effect(|| runs[1].value += plain.with(|_| 1));
    close();
    chart.value = Some(Chart(1));
    plain.value = Some(1);
    [chart].iter().for_each(|chart| chart.value = Some(Chart(1)));
    assert_eq!(runs.map(Ref::get), [4, 2]);
}

#[test]
#[composable]
fn a_write_in_place_needs_no_clone() {
    let (charts, chart) = (ref_(Vec::new()), ref_(Chart(0)));
    let total = computed(|| charts.value.iter().map(|chart: &Chart| chart.0).sum::<u32>());
    charts.value.push(Chart(total.value + 1));
    charts.value[0].grow();
    chart.value.grow();
    chart.value.0 += 1;
    assert_eq!((total.value, chart.value.0), (2, 2));
}

#[test]
#[composable]
fn a_watched_value_with_no_clone_can_be_taken() {
    let (socket, log) = (ref_(Some(Socket(1))), ref_(Vec::new()));
    let number = |socket: &Option<Socket>| socket.as_ref().map_or(0, |socket| socket.0);
    watch(socket, |new, old| log.value.push(("pre", number(new), number(old))));
    watch(socket, |new, old| log.value.push(("sync", number(new), number(old)))).flush(Flush::Sync);
    watch(|| number(&socket.value), |new, old| log.value.push(("getter", *new, *old)));
    assert_eq!(socket.value.take().unwrap().0, 1);
    flush();
    assert_eq!(log.value, [("sync", 0, 0), ("pre", 0, 0), ("getter", 0, 1)]);
    socket.value = Some(Socket(2));
    flush();
    assert_eq!(log.value[3..], [("sync", 2, 0), ("pre", 2, 0), ("getter", 2, 0)]);
}

#[test]
#[should_panic(expected = "a value with no `Clone` was written in place")]
#[composable]
fn a_value_with_no_clone_cannot_be_written_while_it_is_borrowed() {
    let chart = ref_(Chart(0));
    let _size = &chart.value.0;
    chart.value.grow();
}

component! {
    Charts {
        setup {
            let (chart, charts, field) = (ref_(Chart(0)), ref_(Vec::new()), element_ref());
            let name = ref_(Some(String::from("Ada")));
            let shown = computed(|| name.value.unwrap_or_default());
            on_mounted(|| field.value.unwrap().focus());
            on_mounted(|| {
                field.value.expect("it is mounted").focus();
            });
        }
        template {
            <input ref={field} />
            <button @click={chart = Chart(5)} />
            <button @click={chart.grow()} />
            <button @click={chart.0 *= 2} />
            <button @click={charts.push(Chart(1))} />
            {{ chart.0 }} {{ charts.len() }} {{ shown }}
        }
    }
}

#[test]
fn a_handler_needs_neither_bound() {
    let page = mount(view! { <Charts /> });
    assert_eq!(page.focused(), Some(page.find("input")));
    click_each(&page);
    assert_eq!(page.text().trim(), "12 1 Ada");
}
