use crate::{card::Card, icon::Glyph};
use motet::prelude::*;

component! {
    pub Dialog {
        setup {
            let (is_open, is_inline) = (ref_(false), ref_(false));
            let (opener, closer) = (element_ref(), element_ref());
            watch(is_open, |is_open, _| {
                let next = if *is_open { closer } else { opener };
                next.get().inspect(Element::focus);
            })
            .flush(Flush::Post);
        }

        template {
            <Card id="teleport" heading="Teleport" :glyph={Glyph::Window}
                about="The dialog is written in this card, and shown at the end of the body."
            >
                <template #actions>
                    <button ref={opener} class="primary" @click={is_open = true}>Open</button>
                    <button class="inline" :aria-pressed={is_inline}
                        @click={is_inline = !is_inline}>
                        Keep in the card
                    </button>
                </template>
                <div class="frame">
                    <p>With <code>disabled</code>, it opens here.</p>
                    <Teleport to="body" :disabled={is_inline}>
                        <Transition name="veil">
                            <div v-if={is_open} class="veil"
                                @click.self={is_open = false} @keydown.esc={is_open = false}
                            >
                                <div role="dialog" aria-label="Rehearsal">
                                    <h3>Rehearsal at seven</h3>
                                    <button ref={closer} class="primary"
                                        @click={is_open = false}>Noted</button>
                                </div>
                            </div>
                        </Transition>
                    </Teleport>
                </div>
            </Card>
        }

        style scoped {
            "
            /* Containment traps a fixed element, which is why dialogs are teleported. */
            .frame { display: grid; place-items: center; height: 100%; contain: paint;
                border-radius: 8px; color: var(--soft) }
            .veil { position: fixed; inset: 0; display: grid; place-items: center;
                background: #16151c99 }
            [role=dialog] {
                display: flex;
                align-items: center;
                gap: 16px;
                padding: 20px;
                border-radius: 14px;
                background: var(--card);
                color: var(--ink);
                box-shadow: 0 12px 40px #0005;
            }
            .veil-enter-active, .veil-leave-active { transition: opacity .25s }
            .veil-enter-from, .veil-leave-to { opacity: 0 }
            "
        }
    }
}
