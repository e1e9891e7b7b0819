//! The frame around each demonstration.

use crate::icon::{Glyph, Icon};
use motet::prelude::*;

component! {
    pub Card {
        props { heading: String, about: String, glyph: Glyph }

        template {
            <section>
                <h2><span><Icon :glyph /></span>{{ heading }}</h2>
                <p>{{ about }}</p>
                <div v-if={slots.actions} class="actions"><slot name="actions" /></div>
                <div class="stage"><slot /></div>
            </section>
        }

        style scoped {
            "
            section {
                display: flex;
                flex-direction: column;
                gap: 12px;
                padding: 20px;
                border: 1px solid var(--line);
                border-radius: 16px;
                background: var(--card);
                box-shadow: 0 2px 10px #0000000a;
            }
            h2 {
                display: flex;
                align-items: center;
                gap: 10px;
                font-size: 1.25rem;
                span { display: flex; padding: 7px; border-radius: 10px; background: var(--well);
                    color: var(--accent) }
            }
            p { color: var(--soft); font-size: .92rem }
            .actions { display: flex; flex-wrap: wrap; gap: 8px }
            .stage { flex: 1; min-height: 140px; padding: 16px; border-radius: 12px;
                background: var(--well) }
            "
        }
    }
}
