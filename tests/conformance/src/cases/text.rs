//! Text, whitespace and markup.

use motet::prelude::*;

pub mod html_text_once {
    use super::*;

    component! {
        pub App {
            setup {
                let source = ref_("<b>bold</b> & more");
                let note = ref_(None::<&str>);
            }
            template {
                <p>{{ source }}[{{ note }}]</p>
                <p v-text={source}></p>
                <p v-html={source}></p>
                <p v-once :title={source}>{{ source }}</p>
                <p v-pre>{{ source }}</p>
                <button @click={source = "<i>x</i>"; note = Some("set")}>change</button>
            }
        }
    }
}

pub mod whitespace_entities {
    use super::*;

    component! {
        pub App {
            setup { let word = ref_("  a  "); }
            template {
                <p>
                    <b>x</b>
                    <b>y</b>   <b>z</b>
                </p>
                <p>
                    one
                    two   {{ word }}
                    {{ word }}
                </p>
                <pre>"  keep  this\n  "</pre>
                <p title="a &amp; &quot;b&quot;">&lt;&copy;&nbsp;&#65;&#x42;&gt;</p>
                <button @click={word = ""}>clear</button>
            }
        }
    }
}
