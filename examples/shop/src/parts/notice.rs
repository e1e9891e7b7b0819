use motet::{composables::FetchError, prelude::*};

component! {
    /// Stands where there is nothing else to show.
    pub Notice {
        props { heading: String }
        template {
            <section class="notice card stack">
                <h2>{{ heading }}</h2>
                <p class="muted"><slot /></p>
                <slot name="action" />
            </section>
        }
        style scoped {
            ".notice { padding-block: 3.5rem; justify-items: center; text-align: center }"
        }
    }

    /// Says why a request failed, and offers to repeat it.
    pub Failure {
        props { error: FetchError }
        emits { retry() }
        setup {
            let reason = computed(|| match error.value {
                FetchError::Network(_) | FetchError::Timeout => "The shop cannot be reached.",
                _ => "The shop has a fault.",
            });
        }
        template {
            <Notice heading="That did not load" role="alert">
                {{ reason }} Your basket is safe.
                <template #action>
                    <button class="primary" @click={emit.retry()}>Try again</button>
                </template>
            </Notice>
        }
    }
}
