//! SVG.

use motet::prelude::*;

pub mod namespace {
    use super::*;

    component! {
        pub App {
            setup { let radii = ref_(vec![1]); }
            template {
                <svg :viewBox={format!("0 0 {} 10", radii.len())} :class={ many: radii.len() > 1 }>
                    <circle v-for={r in radii} :key={r} :r />
                    <Bar v-if={radii.len() > 1} :size={4} />
                    <foreignObject><p>html</p></foreignObject>
                </svg>
                <button @click={radii.push(2)}>add</button>
            }
        }

        Bar {
            props { size: u32 }
            template { <rect :width={size} stroke-width="2" /> }
        }
    }
}
