use crate::{
    card::Card,
    icon::{Glyph, Icon},
};
use motet::prelude::*;

component! {
    pub Swatch {
        setup {
            let hue = ref_(255);
            let tint = computed(|| format!("hsl({} 60% 52%)", hue.value));
        }

        template {
            <Card id="styles" heading="Scoped styles and SVG" :glyph={Glyph::Drop}
                about="Icons from one sprite, in a colour that the style sheet takes from a ref."
            >
                <template #actions>
                    <input v-model={hue} type="range" max="360" aria-label="Hue">
                </template>
                <ul><li v-for={shape in Glyph::ALL}><Icon :glyph={shape.0} /></li></ul>
            </Card>
        }

        style scoped {
            "
            input { width: 100%; height: 34px; accent-color: v-bind(tint) }
            ul { display: grid; grid-template-columns: repeat(5, 1fr); gap: 8px; list-style: none }
            li { display: grid; place-items: center; height: 50px; border-radius: 10px;
                background: v-bind(tint); color: #fff; font-size: 1.3rem }
            "
        }
    }
}
