use crate::{Route, Work, use_visit};
use motet::{
    composables::{use_fetch, use_title},
    prelude::*,
    router::RouterLink,
    ssr::use_ssr_context,
};

/// Gives the response a status, if this is the server.
fn use_status(status: u16) {
    use_ssr_context().inspect(|context| context.set_status(status));
}

component! {
    pub(crate) Catalogue {
        setup {
            let works = use_fetch::<Vec<Work>>("/api/works");
            let search = ref_(String::new());
            let shown = computed(|| {
                let (search, mut works) = (search.value.to_lowercase(), works.data.get()?);
                let text = |work: &Work| format!("{} {}", work.title, work.composer).to_lowercase();
                works.retain(|work| text(work).contains(&search));
                Some(works)
            });
            use_title("Repertoire");
        }

        template {
            <h1>Motets</h1>
            <input v-model={search} type="search" placeholder="Filter" aria-label="Filter" />
            <ul v-if={let Some(found) = shown}>
                <li v-for={work in found} :key={work.id}>
                    <RouterLink :to={Route::Work { id: work.id }}>{{ work.title }}</RouterLink>
                    <span>{{ work.composer }}</span>
                </li>
                <li v-if={found.is_empty()}><span>No work matches.</span></li>
            </ul>
            <Failure v-else-if={works.error.is_some()} />
            <p v-else>"Loading…"</p>
        }

        style scoped {
            "input { box-sizing: border-box; width: 100%; padding: .5rem .75rem; font: inherit;
                border: 1px solid #cfc5b5; border-radius: 6px }
            ul { padding: 0; list-style: none }
            li { display: flex; justify-content: space-between; gap: 1rem; padding: .7rem 0;
                border-bottom: 1px solid #ece5d9 }
            span { color: #6b6257; text-align: right }"
        }
    }
}

component! {
    pub(crate) WorkPage {
        props { id: u32 }

        setup {
            let work = use_fetch::<Work>(|| format!("/api/works/{id}"));
            let status = computed(|| work.error.get().and_then(|error| error.status()));
        }

        template {
            <Missing v-if={status == Some(404)} />
            <Failure v-else-if={work.error.is_some()} />
            <Details v-else-if={let Some(found) = work.data} :work={found} />
            <p v-else>"Loading…"</p>
        }
    }
}

component! {
    Details {
        props { work: Work }

        setup {
            let programme = use_visit().programme;
            let is_chosen = computed(|| programme.value.contains(&work.value.id));
            let toggle = || match is_chosen.get() {
                true => programme.value.retain(|id| *id != work.value.id),
                false => programme.value.push(work.value.id),
            };
            use_title(|| format!("{} · Repertoire", work.value.title));
        }

        template {
            <h1>{{ work.title }}</h1>
            <p><i>{{ work.composer }}, for {{ work.voices }} voices</i></p>
            <p>{{ work.note }}</p>
            <button :aria-pressed={is_chosen} @click={toggle}>
                {{ if is_chosen { "Take off the programme" } else { "Add to the programme" } }}
            </button>
        }

        style scoped {
            "button { padding: .5rem 1rem; border: 0; border-radius: 6px; background: #8c2f1e;
                color: white; font: inherit; cursor: pointer }"
        }
    }
}

component! {
    pub(crate) Missing {
        setup {
            use_status(404);
            use_title("Not found · Repertoire");
        }
        template { <h1>Not found</h1> <RouterLink :to={Route::Home}>See all the works</RouterLink> }
    }
}

component! {
    Failure {
        setup { use_status(502); }
        template { <p role="alert">The catalogue cannot be reached. Try again later.</p> }
    }
}
