use crate::{card::Card, icon::Glyph};
use motet::prelude::*;
use std::time::Duration;

const WORKS: [(&str, &str); 3] = [
    ("Spem in alium", "Thomas Tallis, forty voices"),
    ("Ave verum corpus", "William Byrd, four voices"),
    ("Jesu, meine Freude", "J. S. Bach, five voices"),
];

component! {
    Work {
        props { number: usize }

        setup {
            // Stands for a request to a server.
            sleep(Duration::from_millis(900)).await;
            let (title, about) = WORKS[number.value % WORKS.len()];
        }

        template { <article><h3>{{ title }}</h3><p>{{ about }}</p></article> }

        style scoped { "h3 { margin: 16px 0 6px; font-size: 1.5rem } p { color: var(--soft) }" }
    }

    pub Score {
        setup { let number = ref_(0); }

        template {
            <Card id="suspense" heading="Suspense" :glyph={Glyph::Clock}
                about="A setup that awaits. The old work stays for a moment, then a placeholder shows."
            >
                <template #actions>
                    <button class="primary" @click={number += 1}>Fetch another</button>
                </template>
                <Suspense :timeout={200}>
                    <Work :key={number} :number />
                    <template #fallback>
                        <div class="placeholder" role="status"
                            aria-label="Loading"><span /><span /></div>
                    </template>
                </Suspense>
            </Card>
        }

        style scoped {
            "
            .placeholder span {
                display: block;
                width: 65%;
                height: 26px;
                margin-top: 16px;
                border-radius: 6px;
                background: var(--line);
                animation: pulse .6s infinite alternate;
                &:last-child { width: 85%; height: 16px; margin-top: 12px }
            }
            @keyframes pulse { to { opacity: .4 } }
            "
        }
    }
}
