//! A handler stays with its record.

use super::*;

component! {
    Keyed {
        props { rows: Vec<User> }
        slots { row(user: User) }
        template { <p v-for={user in rows} :key={user.id}><slot name="row" :user /></p> }
    }

    Unkeyed {
        props { rows: Vec<User> }
        slots { row(user: User) }
        template { <p v-for={user in rows}><slot name="row" :user /></p> }
    }

    First {
        props { rows: Vec<User> }
        slots { row(user: User) }
        template { <slot name="row" :user={rows[0]} /> }
    }

    AroundKeyed {
        props { rows: Vec<User> }
        slots { row(user: User) }
        template { <Keyed :rows><template #row={user}><slot name="row" :user /></template></Keyed> }
    }

    AroundUnkeyed {
        props { rows: Vec<User> }
        slots { row(user: User) }
        template { <Unkeyed :rows><template #row={user}><slot name="row" :user /></template></Unkeyed> }
    }

    Pick {
        emits { pick() }
        template { <button @click={emit.pick()} /> }
    }

    Action {
        props { act: fn() }
        template { <button @click={act()} /> }
    }
}

/// What the first button's handler says, if the list goes through `lists` while it waits.
fn said(lists: &[&[User]], view: impl Fn(Ref<Vec<User>>, Ref<String>) -> View) -> String {
    let mut result = String::new();
    leaving_nothing(|| {
        let (rows, said) = (ref_(vec![user(1, "Ada")]), ref_(String::new()));
        let page = mount(view(rows, said));
        page.find("button").click();
        lists.iter().for_each(|list| page.batch(|| rows.set(list.to_vec())));
        answer(&page);
        result = said.get();
    });
    result
}

/// What it says after its record is renamed, after another replaces it, and after both.
fn outcomes(view: impl Fn(Ref<Vec<User>>, Ref<String>) -> View) -> [String; 3] {
    let (renamed, other) = ([user(1, "Countess")], [user(2, "Grace")]);
    [said(&[&renamed], &view), said(&[&other], &view), said(&[&renamed, &other], &view)]
}

const FOLLOWS_ITS_KEY: [&str; 3] = ["Countess", "Ada", "Countess"];
const AS_CLICKED: [&str; 3] = ["Ada", "Ada", "Ada"];

#[test]
fn a_keyed_rows_variable_follows_its_key_and_then_keeps_its_last_value() {
    let outcomes = outcomes(|rows, said| {
        view! { <button v-for={user in rows} :key={user.id} @click={post().await?; said = user.name} /> }
    });
    assert_eq!(outcomes, FOLLOWS_ITS_KEY);
}

#[test]
fn a_keyed_rows_index_follows_its_key() {
    let view = |rows: Ref<Vec<User>>, said: Ref<String>| {
        view! { <button v-for={(user, at) in rows} :key={user.id} @click={post().await?; said = format!("{at}")} /> }
    };
    assert_eq!(said(&[&[user(2, "Grace"), user(1, "Ada")], &[]], view), "1");
}

#[test]
fn a_key_that_is_only_the_index_gives_no_identity() {
    type Form = fn(Ref<Vec<User>>, Ref<String>) -> View;
    let views: [Form; 3] = [
        |rows, said| view! { <button v-for={(user, i) in rows} :key={i} @click={post().await?; said = user.name} /> },
        |rows, said| view! { <button v-for={(user, i) in rows} :key={format!("row-{i}")} @click={post().await?; said = user.name} /> },
        |rows, said| view! { <button v-for={((i, user), _) in rows.iter().enumerate()} :key={i} @click={post().await?; said = user.name} /> },
    ];
    for (number, view) in views.into_iter().enumerate() {
        assert_eq!(outcomes(view), AS_CLICKED, "form {number}");
    }
}

#[test]
fn with_no_key_every_form_of_handler_keeps_what_was_clicked() {
    type Form = fn(Ref<Vec<User>>, Ref<String>) -> View;
    let views: [Form; 7] = [
        |rows, said| view! { <button v-for={user in rows} @click={post().await?; said = user.name} /> },
        |rows, said| view! { <button v-for={User { name, .. } in rows} @click={post().await?; said = format!("{name}")} /> },
        |rows, said| view! { <button v-for={user in rows} @click={async || { _ = post().await; said = user.name }} /> },
        |rows, said| view! { <button v-for={user in rows} @click={|| async { _ = post().await; said = user.name }} /> },
        |rows, said| view! { <button v-for={user in rows} @click={spawn(async { _ = post().await; said = user.name });} /> },
        |rows, said| view! { <Pick v-for={user in rows} @pick={post().await?; said = user.name} /> },
        |rows, said| view! { <Action v-for={user in rows} :act={|| { spawn(async { _ = post().await; said = user.name }); }} /> },
    ];
    for (number, view) in views.into_iter().enumerate() {
        assert_eq!(outcomes(view), AS_CLICKED, "form {number}");
    }
}

#[test]
fn a_patterns_variable_keeps_what_was_clicked() {
    let outcomes = outcomes(|rows, said| {
        view! { <button v-if={let Some(user) = rows.first()} @click={post().await?; said = user.name} /> }
    });
    assert_eq!(outcomes, AS_CLICKED);
}

macro_rules! in_slot {
    ($table:ident) => {
        outcomes(|rows, said| {
            view! {
                <$table :rows>
                    <template #row={user}><button @click={post().await?; said = user.name} /></template>
                </$table>
            }
        })
    };
}

#[test]
fn a_slots_argument_follows_only_a_key() {
    assert_eq!(in_slot!(Keyed), FOLLOWS_ITS_KEY);
    assert_eq!(in_slot!(AroundKeyed), FOLLOWS_ITS_KEY);
    assert_eq!(in_slot!(Unkeyed), AS_CLICKED);
    assert_eq!(in_slot!(AroundUnkeyed), AS_CLICKED);
    assert_eq!(in_slot!(First), AS_CLICKED);
}

#[test]
fn a_prop_stays_live() {
    component! {
        Row {
            props { user: User, said: Ref<String> }
            template { <button @click={post().await?; said = user.name} /> }
        }
    }
    let outcomes = outcomes(|rows, said| view! { <Row v-for={user in rows} :user :said /> });
    assert_eq!(outcomes, ["Countess", "Grace", "Grace"]);
}

#[test]
fn a_handle_stays_live_in_a_row_with_no_key() {
    let (users, said) = (reactive(vec![user(1, "Ada"), user(2, "Grace")]), ref_(String::new()));
    let page =
        mount(view! { <button v-for={user in users} @click={post().await?; said = user.name} /> });
    page.find("button").click();
    page.batch(|| users.at(0).name.set("Countess".into()));
    page.batch(|| users.reverse());
    answer(&page);
    assert_eq!(said.get(), "Countess");
}

#[test]
fn a_keyed_row_keeps_the_item_that_took_its_key() {
    leaving_nothing(|| {
        let (users, said) = (reactive(vec![user(1, "Ada")]), ref_(String::new()));
        let page = mount(
            view! { <button v-for={user in users} :key={user.id} @click={post().await?; said = user.name} /> },
        );
        page.find("button").click();
        page.batch(|| users.set(vec![user(1, "Countess")]));
        page.batch(|| users.clear());
        answer(&page);
        assert_eq!(said.get(), "Countess");
    });
}

#[test]
fn a_double_click_on_delete_removes_the_row() {
    leaving_nothing(|| {
        let users = ref_(vec![user(1, "Ada"), user(2, "Grace")]);
        let page = mount(view! {
            <button v-for={user in users} :key={user.id} @click={
                post().await?;
                users.retain(|other| other.id != user.id);
            }>{{ user.name }}</button>
        });
        page.find("button").click();
        page.find("button").click();
        page.requests().iter().for_each(|request| request.respond(204, ""));
        assert_eq!(page.text(), "Grace");
    });
}

#[test]
fn a_timer_does_not_end_with_a_row() {
    let (mails, gone) = (ref_(vec![1, 2]), ref_(0));
    let page = mount(view! {
        <button v-for={mail in mails} :key={mail}
            @click={mails.retain(|other| *other != mail); sleep(SECOND).await; gone = mail} />
    });
    page.find("button").click();
    page.advance(SECOND);
    assert_eq!(gone.get(), 1);
}

#[test]
fn a_closure_that_a_handler_stores_can_name_the_row_after_the_handler_has_ended() {
    let (users, later) = (ref_(vec![user(1, "Ada")]), ref_(None::<Callback<dyn Fn() -> String>>));
    let page = mount(view! {
        <button v-for={user in users} @click={post().await?; later = Some(Callback::new(|| user.name))} />
    });
    page.find("button").click();
    answer(&page);
    assert_eq!(later.get().unwrap().call(), "Ada");
}

#[test]
fn a_handler_that_has_ended_leaves_nothing_in_its_row() {
    let (users, said) = (ref_(vec![user(1, "Ada")]), ref_(String::new()));
    let page =
        mount(view! { <button v-for={user in users} @click={post().await?; said = user.name} /> });
    let before = live_nodes();
    page.find("button").click();
    answer(&page);
    assert_eq!((said.get(), live_nodes()), ("Ada".into(), before));
}
