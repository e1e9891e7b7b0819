use super::Sort;
use crate::{
    api::use_records,
    parts::{Failure, Notice, Sleeve},
    routes::Route,
};
use motet::{
    composables::{use_debounce, use_title},
    prelude::*,
    router::*,
};
use std::time::Duration;

const PAGE_SIZE: usize = 8;
const TYPING_PAUSE: Duration = Duration::from_millis(250);

component! {
    /// The search, the order and the page live in the URL, so they can be shared and gone back to.
    pub CataloguePage {
        props { search: String, sort: Sort, page: usize }

        setup {
            use_title("Records · Cantus");
            let (router, records) = (use_router(), use_records());
            let route = |search, sort, page| Route::Catalogue { search, sort, page };

            let typed = ref_(search.get());
            watch(search, |search, _| typed.value = search.clone());
            on_activated(|| typed.value = search.get());
            let submit = || {
                // The pause may end after the customer has left this page, which is kept alive.
                let is_shown = matches!(router.route(), Route::Catalogue { .. });
                if is_shown && typed.value != search.value {
                    router.replace(route(typed.get(), sort.value, 1));
                }
            };
            watch(use_debounce(typed, TYPING_PAUSE), |_, _| submit());
            let order = writable_computed(|| sort.value, |sort| {
                router.push(route(typed.get(), sort, 1));
            });

            let found = computed(|| {
                let mut found = records.data.get().unwrap_or_default();
                found.retain(|record| record.matches(&search.value));
                found.sort_by(|one, other| sort.value.compare(one, other));
                found
            });
            let pages = computed(|| found.value.len().div_ceil(PAGE_SIZE).max(1));
            let first = computed(|| (page.value.clamp(1, pages.value) - 1) * PAGE_SIZE);
            let summary = computed(|| match found.value.len() {
                _ if records.loading.value => "Loading the records…".into(),
                _ if records.error.value.is_some() => String::new(),
                1 => "1 record".into(),
                count => format!("{count} records"),
            });
        }

        template {
            <div class="catalogue stack">
                <h1>Music for many voices</h1>
                <form class="row" role="search" @submit.prevent={submit}>
                    <input type="search" v-model={typed} aria-label="Search"
                        placeholder="Search by title or composer" />
                    <label class="row">
                        Sort by
                        <select v-model={order}>
                            <option v-for={sort in Sort::ALL} :value={sort}>
                                {{ sort.label() }}
                            </option>
                        </select>
                    </label>
                </form>
                <p class="muted" role="status">{{ summary }}</p>

                <div v-if={records.loading} class="grid">
                    <div v-for={_ in 0..PAGE_SIZE} class="placeholder" />
                </div>
                <Failure v-else-if={let Some(error) = records.error} :error
                    @retry={records.execute()} />
                <Notice v-else-if={found.is_empty()} heading="No record matches">
                    Try fewer words, or the name of a composer.
                    <template #action>
                        <RouterLink class="button" :to={Route::HOME}>See all records</RouterLink>
                    </template>
                </Notice>
                <ul v-else class="grid">
                    <li v-for={record in found.iter().skip(first).take(PAGE_SIZE)} :key={record.id}>
                        <RouterLink class="record" :to={Route::Record { id: record.id }}>
                            <Sleeve :number={record.id} />
                            <h2>{{ record.title }}</h2>
                            <p class="muted">{{ record.composer }}</p>
                            <b>{{ record.price(1) }}</b>
                        </RouterLink>
                    </li>
                </ul>

                <nav v-if={pages > 1} class="pages row" aria-label="Pages">
                    <RouterLink v-for={page in 1..=pages} class="button"
                        :to={route(search, sort, page)}
                        :aria-label={format!("Page {page}")}>{{ page }}</RouterLink>
                </nav>
            </div>
        }

        style scoped { r#"
            input { flex: 1 1 18rem }
            .grid { display: grid; grid-template-columns: repeat(4, 1fr); gap: 2rem 1.5rem }
            .record { display: block; color: inherit; text-decoration: none }
            .record:hover h2 { color: var(--accent); text-decoration: underline }
            h2 { margin-top: .75rem; font-size: 1.15rem }
            .record p { font-size: .9rem }
            .pages { justify-content: center }
            .pages a { min-width: 2.75rem }
            .pages [aria-current] { border-color: var(--ink); background: var(--ink); color: #fff }
            @media (width < 44rem) { .grid { grid-template-columns: 1fr 1fr; gap: 1.5rem 1rem } }
        "# }
    }
}
