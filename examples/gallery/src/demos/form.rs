use crate::{card::Card, icon::Glyph};
use motet::prelude::*;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Voice {
    Soprano,
    #[default]
    Alto,
    Tenor,
    Bass,
}

const VOICES: [Voice; 4] = [Voice::Soprano, Voice::Alto, Voice::Tenor, Voice::Bass];

#[derive(Clone, Debug, Default, PartialEq, Reactive)]
struct Entry {
    name: String,
    email: String,
    years: Option<u8>,
    date: String,
    voice: Voice,
    piece: String,
    languages: Vec<String>,
    days: Vec<String>,
    volume: u8,
    folder: String,
    reads_music: bool,
    remarks: String,
}

impl Entry {
    fn example() -> Self {
        Self {
            name: "Hildegard".into(),
            years: Some(12),
            piece: "If ye love me".into(),
            languages: vec!["Latin".into()],
            days: vec!["Tue".into()],
            volume: 6,
            folder: "#5b3fd1".into(),
            ..Self::default()
        }
    }
}

component! {
    pub Audition {
        setup { let entry = reactive(Entry::example()); }

        template {
            <Card id="form" heading="Forms" :glyph={Glyph::Pen}
                about="Each control is bound with v-model to a typed field of one struct."
            >
                <form @submit.prevent @reset.prevent={entry = Entry::example()}>
                    <div class="fields">
                        <label>Name<input v-model.trim={entry.name} name="name"></label>
                        <label>Email<input v-model.lazy={entry.email} type="email"
                            name="email"></label>
                        <label>Years of singing<input v-model={entry.years} type="number" min="0"
                            name="years"></label>
                        <label>Audition<input v-model={entry.date} type="date" name="date"></label>
                        <label>Piece
                            <select v-model={entry.piece} name="piece">
                                <option>If ye love me</option>
                                <option>Locus iste</option>
                                <option>O magnum mysterium</option>
                            </select>
                        </label>
                        <label>Folder colour<input v-model={entry.folder} type="color"
                            name="folder"></label>
                        <fieldset>
                            <legend>Voice</legend>
                            <label v-for={voice in VOICES}>
                                <input v-model={entry.voice} type="radio" name="voice"
                                    :value={voice}>
                                {{ format!("{voice:?}") }}
                            </label>
                        </fieldset>
                        <fieldset>
                            <legend>Free evenings</legend>
                            <label v-for={day in ["Mon", "Tue", "Wed", "Thu"]}>
                                <input v-model={entry.days} type="checkbox" name="days"
                                    :value={day.to_owned()}>
                                {{ day }}
                            </label>
                        </fieldset>
                        <label>Languages
                            <select v-model={entry.languages} multiple size="3" name="languages">
                                <option>Latin</option>
                                <option>German</option>
                                <option>French</option>
                            </select>
                        </label>
                        <label>Remarks<textarea v-model={entry.remarks} rows="3"
                            name="remarks" /></label>
                        <label>Volume<input v-model={entry.volume} type="range" max="10"
                            name="volume"></label>
                        <div class="last">
                            <label><input v-model={entry.reads_music} type="checkbox"
                                name="reads">I read music</label>
                            <button type="reset">Reset</button>
                        </div>
                    </div>
                    <pre>{{ format!("{:#?}", entry.get()) }}</pre>
                </form>
            </Card>
        }

        style scoped {
            "
            form { display: flex; flex-wrap: wrap; gap: 20px }
            .fields { flex: 2 1 560px; display: grid;
                grid-template-columns: repeat(auto-fit, minmax(min(260px, 100%), 1fr));
                gap: 14px 20px }
            .fields > label { display: flex; flex-direction: column; gap: 4px }
            .fields > label, legend { color: var(--soft); font-size: .88rem }
            .fields > label > * { width: 100%; margin: 0; color: var(--ink); font-size: 1rem }
            [type=color] { height: 36px; padding: 3px 5px }
            textarea { flex: 1; resize: none }
            fieldset { display: flex; flex-wrap: wrap; gap: 4px 12px; margin: 0; padding: 0;
                border: 0 }
            legend { padding: 0 0 4px }
            .last { display: flex; align-items: center; justify-content: space-between }
            [type=checkbox], [type=radio] { margin: 0 4px 0 0 }
            pre { flex: 1 1 260px; margin: 0; padding: 16px; overflow: auto; border-radius: 10px;
                background: #221f2e; color: #e4defa; font-size: .85rem }
            "
        }
    }
}
