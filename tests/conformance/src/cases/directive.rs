//! Custom directives.

use crate::console::log;
use motet::prelude::*;

pub mod hooks {
    use super::*;

    struct Mark;

    impl Mark {
        fn write(element: &Element, binding: &DirectiveBinding<i32>) {
            let name = format!("data-{}", binding.arg().unwrap_or_default());
            element.set_attribute(&name, &binding.value().to_string());
        }
    }

    impl Directive<i32> for Mark {
        fn mounted(&self, element: &Element, binding: &DirectiveBinding<i32>) {
            Self::write(element, binding);
            let (value, loud) = (binding.value(), binding.has_modifier("loud"));
            log!("mounted {value} loud={loud} connected={}", element.is_connected());
        }

        fn updated(&self, element: &Element, binding: &DirectiveBinding<i32>) {
            Self::write(element, binding);
            if let Some(old) = binding.old_value().filter(|old| *old != binding.value()) {
                log!("updated {old}->{}", binding.value());
            }
        }

        fn unmounted(&self, _: &Element, _: &DirectiveBinding<i32>) {
            log!("unmounted");
        }
    }

    component! {
        pub App {
            setup {
                let n = ref_(1);
                let v_mark = Mark;
                on_mounted(|| log!("owner mounted"));
            }
            template {
                <p v-if={n < 3} v-mark:level.loud={n}>marked</p>
                <button @click={n += 1}>inc</button>
            }
        }
    }
}
