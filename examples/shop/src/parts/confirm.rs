use motet::{
    composables::{Document, use_scroll_lock},
    prelude::*,
};

component! {
    /// Asks a question in front of the page, for as long as it is mounted.
    pub Confirm {
        props { question: String, yes: String, no: String }
        emits { answered(bool) }

        setup {
            let dialog = element_ref();
            use_scroll_lock(Document, true);
            // A modal dialog holds the focus, and closing it gives the focus back.
            on_mounted(|| dialog.value.unwrap().show_modal());
            let answer = |is_yes| {
                dialog.value.unwrap().close();
                emit.answered(is_yes);
            };
        }

        template {
            <Teleport to="body">
                <dialog ref={dialog} aria-labelledby="question"
                    @cancel.prevent={answer(false)} @click.self={answer(false)}>
                    <div class="card stack">
                        <h2 id="question">{{ question }}</h2>
                        <p class="muted"><slot /></p>
                        <div class="row">
                            <button @click={answer(false)}>{{ no }}</button>
                            <button class="primary" @click={answer(true)}>{{ yes }}</button>
                        </div>
                    </div>
                </dialog>
            </Teleport>
        }

        style scoped { r#"
            dialog { width: 26rem; padding: 0; border: 0; background: none; color: inherit }
            dialog::backdrop { background: #26201c99 }
            .row { justify-content: end }
        "# }
    }
}
