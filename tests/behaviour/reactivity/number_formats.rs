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

#[test]
fn a_ref_or_a_prop_gives_a_width_or_a_precision() {
    component! {
        Price {
            props { amount: f64, digits: usize }
            setup {
                let width = ref_(7);
                let padded = computed(|| format!("{amount:_>width$.digits$}"));
            }
            template { {{ format!("{amount:.digits$}") }} {{ padded }} }
        }
    }
    let digits = ref_(1);
    let page = motet::testing::mount(view! { <Price :amount={2.26} :digits /> });
    assert_eq!(page.text(), "2.3 ____2.3");
    digits.set(2);
    motet::testing::flush();
    assert_eq!(page.text(), "2.26 ___2.26");
}

#[test]
#[composable]
fn a_width_may_be_plain_or_passed_by_name() {
    let (width, plain) = (ref_(3), 2);
    assert_eq!(format!("{:0width$} {:plain$} {width}", 7, 8,), "007  8 3");
    assert_eq!(format!("{:width$}", 7, width = 2), " 7");
    assert_eq!(["{:width$}"][0], "{:width$}");
    assert_eq!(motet::testing::mount(view! { {{ format!("{:0width$}", 7) }} }).text(), "007");
}
