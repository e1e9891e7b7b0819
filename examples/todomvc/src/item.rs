use motet::prelude::*;

component! {
    /// One row of the list, with its editor.
    pub TodoItem {
        models { title: String, completed: bool }
        emits { removed() }

        setup {
            let editing = ref_(false);
            let draft = ref_(String::new());
            let editor = element_ref();
            watch(editor, |editor, _| {
                if let Some(editor) = editor {
                    editor.focus();
                }
            });

            let save = || {
                // Enter and Escape close the editor, which must not save again as it loses focus.
                if !std::mem::take(&mut editing.value) {
                    return;
                }
                match draft.value.trim() {
                    "" => emit.removed(),
                    text => title.value = text.to_owned(),
                }
            };
        }

        template {
            <li :class={ completed: completed, editing: editing }>
                <div class="view">
                    <input class="toggle" type="checkbox" :aria-label={title} v-model={completed} />
                    <label @dblclick={draft = title; editing = true}>{{ title }}</label>
                    <button class="destroy" aria-label="Delete" @click={emit.removed()} />
                </div>
                <input
                    v-if={editing}
                    ref={editor}
                    class="edit"
                    aria-label="Edit the item"
                    v-model={draft}
                    @keydown.enter={save}
                    @keydown.esc={editing = false}
                    @blur={save}
                />
            </li>
        }
    }
}
