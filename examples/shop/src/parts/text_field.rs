use motet::{composables::Field, prelude::*};

component! {
    /// A labelled input with its error. Other attributes go to the input.
    pub TextField {
        props { name: String, label: String, field: Field }
        models { text: String }
        setup { let error_id = computed(|| format!("{name}-error")); }

        template {
            <div>
                <label :for={name}>{{ label }}</label>
                <input :id={name} :name v-model={text} v-bind={attrs}
                    :aria-invalid={field.error.is_some()} :aria-describedby={error_id} />
                <p :id={error_id} class="error">{{ field.error }}</p>
            </div>
        }

        style scoped { r#"
            label { display: block; margin-bottom: .25rem; font-weight: 600 }
            input { width: 100% }
            input[aria-invalid="true"] { border-color: var(--accent) }
        "# }
    }
}
