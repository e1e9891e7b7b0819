use motet::{prelude::*, testing::mount};

#[test]
fn a_ref_a_prop_and_a_binding_take_every_format() {
    component! {
        Swatch {
            props { rgb: u32 }
            setup {
                let (mask, shared) = (5u8, ref_(1500.0).share());
                let text = computed(|| format!("{rgb:X}"));
            }
            template {
                {{ format!("#{rgb:06x} {text} {mask:#b} {shared:e}") }}
                <i v-for={item in [8]}>{{ format!("{item:o}") }}</i>
            }
        }
    }
    let rgb = ref_(255);
    let page = mount(view! { <Swatch :rgb /> });
    assert_eq!(page.text(), "#0000ff FF 0b101 1.5e3 10");
    rgb.set(171);
    page.flush();
    assert_eq!(page.text(), "#0000ab AB 0b101 1.5e3 10");
}
