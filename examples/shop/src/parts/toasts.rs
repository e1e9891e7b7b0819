use motet::{composables::use_event_bus, prelude::*};
use std::time::Duration;

const SHOWN_FOR: Duration = Duration::from_secs(4);
const MOST_SHOWN: usize = 3;

/// Emit it on the app's bus to show a message.
pub struct Toast(pub String);

component! {
    pub Toasts {
        setup {
            let (shown, count) = (ref_(Vec::<(u32, String)>::new()), ref_(0));
            use_event_bus().on(|Toast(message)| {
                count.value += 1;
                let number = count.value;
                shown.value.push((number, message.clone()));
                if shown.value.len() > MOST_SHOWN {
                    shown.value.remove(0);
                }
                spawn(async {
                    sleep(SHOWN_FOR).await;
                    shown.value.retain(|toast| toast.0 != number);
                });
            });
        }

        template {
            <div class="toasts" aria-live="polite">
                <TransitionGroup name="toast">
                    <p v-for={((number, message), _) in shown} :key={number} class="toast">
                        {{ message }}
                    </p>
                </TransitionGroup>
            </div>
        }

        style scoped { r#"
            .toasts { position: fixed; inset: auto 1rem 1rem; display: grid; gap: .5rem;
                justify-items: center; pointer-events: none }
            .toast { padding: .7rem 1.1rem; border-radius: .5rem; background: var(--ink);
                color: #fff; box-shadow: 0 4px 16px #0004 }
        "# }
    }
}
