//! The built-in components, scoped styles, an SVG sprite and every form control, on one page.

#![forbid(unsafe_code)]

mod card;
mod demos;
mod icon;

use demos::{Audition, Cue, Dialog, Programme, Score, Swatch, Tabs};
use icon::{Glyph, Icon, Sprite};
use motet::prelude::*;

component! {
    App {
        template {
            <Sprite />
            <header>
                <h1><Icon :glyph={Glyph::Note} /> motet gallery</h1>
                <p>The built-in components, scoped styles, SVG and forms. Every card is live.</p>
            </header>
            <main>
                <Cue />
                <Programme />
                <Tabs />
                <Score />
                <Dialog />
                <Swatch />
                <Audition class="wide" />
            </main>
        }

        style scoped {
            "
            header, main { max-width: 1160px; margin: auto; padding: 0 20px }
            header { padding-block: 44px 28px; color: var(--soft) }
            h1 { display: flex; align-items: center; gap: 10px; margin-bottom: 6px;
                font-size: 2.2rem; color: var(--ink) }
            h1 svg { color: var(--accent) }
            main {
                display: grid;
                grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr));
                gap: 20px;
                padding-bottom: 48px;
            }
            .wide { grid-column: 1 / -1 }
            "
        }
    }
}

fn main() {
    create_app(App).mount("#app");
}
