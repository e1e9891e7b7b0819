use super::NotFoundPage;
use crate::{
    api::{Details, use_details},
    parts::{Failure, Sleeve, Toast},
    routes::Route,
    stores::use_basket,
};
use motet::{
    composables::{FetchError, use_event_bus, use_title},
    prelude::*,
    router::RouterLink,
};

component! {
    pub RecordPage {
        props { id: u32 }

        setup {
            let details = use_details(id);
            let is_unknown =
                computed(|| details.error.value.as_ref().and_then(FetchError::status) == Some(404));
        }

        template {
            <div>
                <NotFoundPage v-if={is_unknown} />
                <Failure v-else-if={let Some(error) = details.error} :error
                    @retry={details.execute()} />
                <RecordDetails v-else-if={let Some(found) = details.data} :details={found}
                    :aria-busy={details.loading} />
                <div v-else class="loading placeholder" role="status" aria-label="Loading" />
            </div>
        }

        style scoped { r#"
            .loading { max-width: 28rem }
            [aria-busy="true"] { opacity: .5; transition: opacity .2s .2s }
        "# }
    }

    RecordDetails {
        props { details: Details }

        setup {
            let (basket, bus) = (use_basket(), use_event_bus());
            let record = computed(|| details.value.record.clone());
            use_title(|| format!("{} · Cantus", record.value.title));
            let add = || {
                let title = &record.value.title;
                bus.emit(Toast(match basket.add(record.get()) {
                    true => format!("{title} is in your basket."),
                    false => format!("We have no more copies of {title}."),
                }));
            };
        }

        template {
            <article>
                <Sleeve :number={record.id} />
                <div class="stack">
                    <div>
                        <h1>{{ record.title }}</h1>
                        <p class="muted">{{ record.composer }}, for {{ details.voices }} voices</p>
                    </div>
                    <p>{{ details.notes }}</p>
                    <div class="row">
                        <b class="price">{{ record.price(1) }}</b>
                        <button id="add" class="primary" @click={add}>Add to basket</button>
                    </div>
                    <nav class="row spread" aria-label="Records">
                        <RouterLink v-if={let Some(id) = details.previous} rel="prev"
                            :to={Route::Record { id }}>
                            Previous record
                        </RouterLink>
                        <RouterLink v-if={let Some(id) = details.next} rel="next"
                            :to={Route::Record { id }}>
                            Next record
                        </RouterLink>
                    </nav>
                </div>
            </article>
        }

        style scoped { r#"
            article { display: grid; grid-template-columns: minmax(0, 28rem) 1fr; gap: 1.5rem 3rem;
                align-items: center }
            .price { margin-right: .75rem; font-size: 1.5rem }
            nav { padding-top: .75rem; border-top: 1px solid var(--line) }
            nav a { padding-block: .6rem }
            @media (width < 50rem) { article { grid-template-columns: minmax(0, 28rem);
                justify-content: center } }
        "# }
    }
}
