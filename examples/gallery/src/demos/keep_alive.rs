use crate::{card::Card, icon::Glyph};
use motet::prelude::*;

component! {
    Notes {
        setup {
            let (text, visits) = (ref_(String::new()), ref_(0));
            on_activated(|| visits.value += 1);
        }

        template {
            <div>
                <textarea v-model={text} rows="2" aria-label="Notes"
                    placeholder="Breathe after bar 12" />
                <p>Visit {{ visits }}, {{ text.chars().count() }} characters</p>
            </div>
        }

        style scoped { "textarea { width: 100%; resize: none } p { color: var(--soft) }" }
    }

    Tempo {
        setup { let beats = ref_(72); }

        template {
            <div>
                <h3>{{ beats }} beats a minute</h3>
                <input v-model={beats} type="range" min="40" max="200" aria-label="Tempo">
            </div>
        }

        style scoped { "h3 { margin: 12px 0; font-size: 1.4rem } input { width: 100% }" }
    }

    pub Tabs {
        setup { let shows_notes = ref_(true); }

        template {
            <Card id="keep-alive" heading="KeepAlive" :glyph={Glyph::Layers}
                about="Change something, leave the tab and come back: it is as you left it."
            >
                <template #actions>
                    <button class="notes" :aria-pressed={shows_notes}
                        @click={shows_notes = true}>Notes</button>
                    <button class="tempo" :aria-pressed={!shows_notes}
                        @click={shows_notes = false}>Tempo</button>
                </template>
                <Transition mode="out-in">
                    <KeepAlive>
                        <component :is={if shows_notes { Notes } else { Tempo }} />
                    </KeepAlive>
                </Transition>
            </Card>
        }

        style scoped {
            "
            .v-enter-active, .v-leave-active { transition: opacity .15s }
            .v-enter-from, .v-leave-to { opacity: 0 }
            "
        }
    }
}
