use crate::{
    guard::Guard,
    server::{Role, User},
};
use motet::prelude::*;

const REHEARSALS: [(&str, &str, &str); 3] = [
    ("Tuesday", "If ye love me", "Tallis"),
    ("Thursday", "Sicut cervus", "Palestrina"),
    ("Sunday", "Ave verum corpus", "Byrd"),
];

component! {
    /// What members see. A part of it is for the director alone.
    pub Panel {
        props { user: User }

        template {
            <section class="card panel">
                <div>
                    <h1>Welcome, {{ user.name }}</h1>
                    <p class="muted">This week we rehearse three motets.</p>
                </div>
                <ul>
                    <li v-for={((day, title, composer), _) in REHEARSALS} :key={day}>
                        <span class="day">{{ day }}</span>
                        <b>{{ title }}</b>
                        <span class="muted">{{ composer }}</span>
                    </li>
                </ul>
            </section>
            <Guard :role={Role::Director}>
                <section class="card notes">
                    <h2>"Director's notes"</h2>
                    <p>The tenors rush the second entry of the Byrd. Take it slowly, twice.</p>
                </section>
                <template #denied>
                    <p class="muted locked">"The director's notes are for the director only."</p>
                </template>
            </Guard>
        }

        style scoped { r#"
            ul { margin: 0; padding: 0 }
            li {
                display: grid;
                grid-template-columns: 6rem 1fr auto;
                align-items: baseline;
                padding: 0.75rem 0;
                border-top: 1px solid var(--line);
                &:last-child { padding-bottom: 0 }
            }
            .day { color: var(--accent); font-size: 0.9rem; font-weight: 600 }
            .notes { gap: 0.25rem }
            .locked { text-align: center }
        "# }
    }
}
