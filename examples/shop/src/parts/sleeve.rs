use motet::prelude::*;

const PATTERNS: [&str; 5] = ["rings", "sun", "staves", "rays", "arches"];

component! {
    /// A record's cover, drawn from its number.
    pub Sleeve {
        props { number: u32 }
        setup {
            let pattern = computed(|| PATTERNS[number.value as usize % PATTERNS.len()]);
            let hue = computed(|| number.value % 360 * 137 % 360);
        }
        template { <div class="sleeve" :class={pattern} :style={ "--hue": hue } /> }

        style scoped { r#"
            .sleeve { --dark: oklch(36% .07 var(--hue));
                --mid: oklch(64% .11 calc(var(--hue) + 30));
                --light: oklch(90% .06 calc(var(--hue) + 60));
                aspect-ratio: 1; border-radius: .4rem; box-shadow: 0 2px 8px #26201c30 }
            .rings { background: radial-gradient(circle, var(--light) 12%, var(--mid) 12.4% 26%,
                var(--dark) 26.4% 40%, var(--mid) 40.4% 54%, var(--light) 54.4%) }
            .sun { background: linear-gradient(transparent 62%, var(--dark) 0),
                radial-gradient(circle at 50% 62%, var(--light) 34%, var(--mid) 34.4%) }
            .staves { background:
                radial-gradient(circle at 64% 40%, var(--mid) 17%, transparent 17.4%),
                repeating-linear-gradient(var(--dark) 0 15.8%, var(--light) 0 16.9%) }
            .rays { background:
                radial-gradient(circle at 0 100%, var(--dark) 30%, transparent 30.3%),
                repeating-conic-gradient(at 0 100%, var(--mid) 0 8.8deg, var(--light) 9deg 17.8deg,
                    var(--mid) 18deg) }
            .arches { background: radial-gradient(ellipse 50% 85% at 50% 100%, var(--light) 30%,
                var(--dark) 30.5% 55%, var(--mid) 55.5% 80%, var(--dark) 80.5%) }
        "# }
    }
}
