//! `use_id`, which is the same on both sides however things are timed.

use super::block_on;
use motet::{
    prelude::*,
    ssr::{render_to_stream, render_to_string},
    testing::{advance, mount},
    use_id,
};
use std::{collections::BTreeSet, time::Duration};

component! {
    Field {
        setup { let (first, second) = (use_id(), use_id()); }
        template { {{ first }};{{ second }}; }
    }

    Slow {
        props { wait: u64 }
        setup {
            sleep(Duration::from_millis(wait.value)).await;
            let id = use_id();
        }
        template { {{ id }};<Field /><slot /> }
    }

    Form {
        props { waits: [u64; 2], is_loaded: bool }
        setup {
            let rows = ref_(if is_loaded.value { vec!['a', 'b'] } else { vec!['b'] });
            motet::ssr::on_server_prefetch(|| async {
                sleep(Duration::from_millis(1)).await;
                rows.value = vec!['a', 'b'];
            });
        }
        template {
            <Field v-if={rows.len() == 2} />
            <Field v-for={row in rows} :key={row} />
            <Suspense>
                <Slow v-for={wait in waits} :wait><Field /></Slow>
                <template #fallback><Field /></template>
            </Suspense>
            <Field />
        }
    }
}

fn distinct(text: &str) -> usize {
    text.split_terminator(';').collect::<BTreeSet<_>>().len()
}

#[test]
fn ids_do_not_depend_on_what_arrives_first() {
    let form = |waits: [u64; 2], is_loaded: bool| view! { <Form :waits :is_loaded /> };
    let served = block_on(render_to_string(form([2, 9], false)));
    assert_eq!(distinct(&served), 18);

    let page = mount(form([9, 2], true));
    advance(Duration::from_millis(9));
    assert_eq!(page.text(), served);

    let (mut stream, mut streamed) = (render_to_stream(form([9, 2], false)), String::new());
    while let Some(chunk) = block_on(stream.next_chunk()) {
        streamed += &chunk;
    }
    assert_eq!(streamed, served);
}

#[test]
fn two_apps_in_a_page_share_no_id() {
    let pages = [mount(Field), mount(Field)];
    assert_eq!(distinct(&(pages[0].text() + &pages[1].text())), 4);

    let app = |prefix| create_app(Field).id_prefix(prefix);
    let served = ["a", "b"].map(|prefix| block_on(render_to_string(app(prefix))));
    let [second, first] = ["b", "a"].map(|prefix| mount(app(prefix)));
    assert_eq!([first.text(), second.text()], served);
    assert!(served[0].starts_with("a-"));
}

#[test]
fn content_that_is_shown_twice_has_ids_of_its_own() {
    component! { Twice { template { <slot /><slot /> } } }
    assert_eq!(distinct(&mount(view! { <Twice><Field /></Twice> }).text()), 4);
}

mod own {
    pub fn use_id() -> u8 {
        7
    }
}

#[test]
fn a_use_id_from_another_glob_is_not_ambiguous() {
    mod user {
        pub use super::own::*;
        #[allow(unused_imports)]
        pub use motet::prelude::*;
    }
    assert_eq!(user::use_id(), 7);
}
