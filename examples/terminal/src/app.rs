//! Ordinary components, which know nothing of the terminal.

use motet::prelude::*;
use std::time::Duration;

#[derive(Reactive)]
struct Piece {
    id: usize,
    name: String,
    is_done: bool,
}

component! {
    Row {
        props { name: String, is_done: bool, is_current: bool }
        template {
            <li :aria-current={is_current} :style={ color: is_current.then_some("cyan") }>
                {{ if is_current { ">" } else { " " } }}
                <template v-if={is_done}>"[x] "<s>{{ name }}</s></template>
                <template v-else>"[ ] "{{ name }}</template>
            </li>
        }
    }
}

component! {
    /// A list of pieces to practise, worked by keyboard, with a stopwatch.
    pub Practice {
        emits { quit() }

        setup {
            let piece = |id, name: &str| Piece { id, name: name.into(), is_done: false };
            let pieces = reactive(vec![piece(0, "Ave verum"), piece(1, "Spem in alium")]);
            let (current, made, seconds) = (ref_(0_usize), ref_(2), ref_(0));
            let draft = ref_(String::new());
            let left = computed(|| pieces.iter().filter(|piece| !piece.is_done.value).count());

            let step = |by| {
                let last = pieces.len().saturating_sub(1);
                current.value = current.get().saturating_add_signed(by).min(last);
            };
            let confirm = || {
                if !draft.value.trim().is_empty() {
                    pieces.push(piece(made.get(), draft.get().trim()));
                    made.value += 1;
                } else if let Some(piece) = pieces.iter().nth(current.get()) {
                    piece.is_done.value = !piece.is_done.value;
                }
                draft.value.clear();
            };
            let edit = |event: KeyboardEvent| match event.key().as_str() {
                "Backspace" => _ = draft.value.pop(),
                "Delete" if !pieces.is_empty() => {
                    pieces.remove(current.get());
                    step(0);
                }
                key if key.chars().count() == 1 && !event.ctrl_key() => draft.value.push_str(key),
                _ => {}
            };
            spawn::<()>(async {
                loop {
                    sleep(Duration::from_secs(1)).await;
                    seconds.value += 1;
                }
            });
        }

        template {
            <div autofocus @keydown={edit} @keydown.enter={confirm} @keydown.esc={emit.quit()}
                @keydown.up={step(-1)} @keydown.down={step(1)}>
                <h1>Practice: {{ left }} left, {{ seconds }} s</h1>
                <br />
                <ul>
                    <Row v-for={(piece, index) in pieces} :key={piece.id} :name={piece.name}
                        :is_done={piece.is_done} :is_current={index == current} />
                </ul>
                <p v-show={!draft.is_empty()} aria-current="true">"  new "<b>{{ draft }}</b></p>
                <br />
                <p><small>"Type to add. Up and Down move."</small></p>
                <p><small>"Enter ticks, Delete removes, Esc quits."</small></p>
            </div>
        }
    }
}
