use crate::{card::Card, icon::Glyph};
use motet::prelude::*;

const DYNAMICS: [&str; 4] = ["piano", "crescendo", "forte", "diminuendo"];

component! {
    pub Cue {
        setup {
            let (step, is_sung, is_held) = (ref_(0), ref_(true), ref_(true));
        }

        template {
            <Card id="transition" heading="Transition" :glyph={Glyph::Spark}
                about="A swap by key with out-in, a fade with v-if, and keyframes with v-show."
            >
                <template #actions>
                    <button class="next primary" @click={step += 1}>Next</button>
                    <button class="sing" @click={is_sung = !is_sung}>Lyrics</button>
                    <button class="hold" @click={is_held = !is_held}>Fermata</button>
                </template>
                <Transition name="slide" mode="out-in">
                    <h3 :key={step}>{{ DYNAMICS[step % DYNAMICS.len()] }}</h3>
                </Transition>
                <Transition name="fade">
                    <p v-if={is_sung} class="lyrics"
                        :class={ loud: step % 4 == 2 }>Sicut cervus desiderat</p>
                </Transition>
                <Transition name="pop"><p v-show={is_held} class="fermata">hold</p></Transition>
            </Card>
        }

        style scoped {
            "
            h3 { font-size: 2rem; font-style: italic; text-align: center }
            .lyrics { margin-top: 6px; color: var(--soft); text-align: center }
            .loud { font-weight: 700 }
            .fermata {
                width: fit-content;
                margin: 10px auto 0;
                padding: 2px 14px;
                border-radius: 99px;
                background: var(--accent);
                color: var(--on-accent);
            }

            .slide-enter-active, .slide-leave-active { transition: opacity .25s, transform .25s }
            .slide-enter-from { opacity: 0; transform: translateX(24px) }
            .slide-leave-to { opacity: 0; transform: translateX(-24px) }
            .fade-enter-active, .fade-leave-active { transition: opacity .4s }
            .fade-enter-from, .fade-leave-to { opacity: 0 }
            .pop-enter-active { animation: pop .4s both }
            .pop-leave-active { animation: pop .4s reverse both }
            @keyframes pop { from { scale: 0 } 60% { scale: 1.2 } }
            "
        }
    }
}
