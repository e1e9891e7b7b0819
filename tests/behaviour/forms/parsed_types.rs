//! `v-model` on types that are `FromStr` and `Display`.

use chrono::{NaiveDate, NaiveDateTime, NaiveTime, Weekday};
use motet::{prelude::*, testing::mount};
use rust_decimal::Decimal;
use std::{fmt::Display, str::FromStr};
use uuid::Uuid;

fn parsed<T: FromStr<Err: std::fmt::Debug>>(text: &str) -> T {
    text.parse().unwrap()
}

#[test]
fn a_date_field_reads_and_writes_a_date() {
    let (born, due) = (ref_(None::<NaiveDate>), ref_(parsed::<NaiveDate>("2030-01-02")));
    let page = mount(
        view! { <input id="born" type="date" v-model={born} /><input id="due" type="date" v-model={due} /> },
    );
    assert_eq!([page.find("#born").value(), page.find("#due").value()], ["", "2030-01-02"]);
    page.find("#born").set_value("1815-12-10");
    assert_eq!(born.get(), NaiveDate::from_ymd_opt(1815, 12, 10));
    page.find("#born").set_value("");
    page.find("#due").set_value("");
    assert_eq!((born.get(), due.get()), (None, parsed("2030-01-02")));
    due.set(parsed("2031-03-04"));
    page.flush();
    assert_eq!(page.find("#due").value(), "2031-03-04");
}

#[test]
fn a_time_needs_no_seconds() {
    let (time, moment) = (ref_(NaiveTime::MIN), ref_(None::<NaiveDateTime>));
    let page = mount(
        view! { <input id="a" type="time" v-model={time} /><input id="b" type="datetime-local" v-model={moment} /> },
    );
    page.find("#a").set_value("09:30");
    page.find("#b").set_value("2030-01-02T09:30");
    assert_eq!(
        (time.get(), moment.get()),
        (parsed("09:30:00"), Some(parsed("2030-01-02T09:30:00")))
    );
}

#[test]
fn text_that_does_not_parse_stays_and_text_that_does_is_put_right() {
    let id = ref_(Uuid::nil());
    let page = mount(view! { <input v-model.trim={id} /> });
    page.find("input").set_value("67e5");
    page.find("input").trigger("change");
    assert_eq!((id.get(), page.find("input").value().as_str()), (Uuid::nil(), "67e5"));
    page.find("input").set_value(" 67E5504410B1426F9247BB680E5FE0C8");
    page.find("input").trigger("change");
    assert_eq!(id.get().to_string(), "67e55044-10b1-426f-9247-bb680e5fe0c8");
    assert_eq!(page.find("input").value(), id.get().to_string());
}

#[test]
fn a_decimal_is_typed_key_by_key_and_a_refused_one_is_replaced() {
    let price = ref_(None::<Decimal>);
    let capped = writable_computed(
        move || price.get(),
        move |new: Option<Decimal>| {
            price.set(new.map(|new| new.min(Decimal::TEN)));
        },
    );
    let page = mount(view! { <input v-model={capped} /> });
    let input = page.find("input");
    "-1.05".chars().for_each(|key| input.set_value(&format!("{}{key}", input.value())));
    assert_eq!((price.get(), input.value().as_str()), (Some(Decimal::new(-105, 2)), "-1.05"));
    input.set_value("99");
    input.trigger("change");
    assert_eq!((price.get(), input.value().as_str()), (Some(Decimal::TEN), "10"));
}

#[test]
fn options_and_toggles_are_read_from_their_text() {
    let (day, other, days) =
        (ref_(None::<Weekday>), ref_(Weekday::Mon), ref_(Vec::<Weekday>::new()));
    let page = mount(view! {
        <select v-model={day}><option value="">None</option><option>Tue</option></select>
        <input type="radio" value="Fri" v-model={other} />
        <input type="checkbox" value="Sun" v-model={days} />
    });
    page.find("select").select(["Tue"]);
    page.find("[type=radio]").click();
    page.find("[type=checkbox]").click();
    assert_eq!(
        (day.get(), other.get(), days.get()),
        (Some(Weekday::Tue), Weekday::Fri, vec![Weekday::Sun])
    );
    page.find("select").select(["None"]);
    assert_eq!(day.get(), None);
}

#[test]
fn a_generic_field_needs_only_stds_traits() {
    component! {
        Field<T: FromStr + Display + Clone + PartialEq> {
            props { kind: String }
            models { value: Option<T> }
            template { <input :type={kind} v-model={value} /> }
        }
    }
    let day = ref_(None::<NaiveDate>);
    mount(view! { <Field kind="date" v-model={day} /> }).find("input").set_value("2030-01-02");
    assert_eq!(day.get(), Some(parsed("2030-01-02")));
}
