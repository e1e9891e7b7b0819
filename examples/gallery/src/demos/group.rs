use crate::{
    card::Card,
    icon::{Glyph, Icon},
};
use motet::prelude::*;

const COMPOSERS: [&str; 8] =
    ["Byrd", "Tallis", "Josquin", "Lassus", "Victoria", "Dufay", "Schütz", "Bach"];

component! {
    pub Programme {
        setup {
            let names = ref_(COMPOSERS[..6].to_vec());
            let missing =
                computed(|| COMPOSERS.into_iter().find(|name| !names.value.contains(name)));
            let add = || {
                if let Some(name) = missing.get() {
                    names.value.insert(0, name);
                }
            };
            let remove = |name: &str| names.value.retain(|other| *other != name);
        }

        template {
            <Card id="group" heading="TransitionGroup" :glyph={Glyph::Shuffle}
                about="Rows fade as they come and go, and the others glide to their new places."
            >
                <template #actions>
                    <button class="reverse primary" @click={names.reverse()}>
                        <Icon :glyph={Glyph::Shuffle} />Reverse
                    </button>
                    <button class="add" :disabled={missing.is_none()} @click={add}>
                        <Icon :glyph={Glyph::Plus} />Add
                    </button>
                </template>
                <TransitionGroup tag="ul" name="chip">
                    <li v-for={name in names} :key={name}>
                        <button :aria-label={format!("Remove {name}")} @click={remove(name)}>
                            {{ name }}<Icon :glyph={Glyph::Cross} />
                        </button>
                    </li>
                </TransitionGroup>
            </Card>
        }

        style scoped {
            "
            ul { position: relative; display: flex; flex-wrap: wrap; gap: 8px; list-style: none }
            li button { border-radius: 99px }
            li svg { color: var(--soft); font-size: .8em }
            .chip-move, .chip-enter-active, .chip-leave-active {
                transition: opacity .45s, transform .45s }
            .chip-enter-from, .chip-leave-to { opacity: 0; transform: scale(.6) }
            .chip-leave-active { position: absolute }
            "
        }
    }
}
