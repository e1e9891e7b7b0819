use crate::session::use_session;
use motet::prelude::*;

component! {
    /// Asks for a name and a password, and signs in with them.
    pub LoginForm {
        setup {
            let session = use_session()?;
            let (login, password) = (ref_(String::new()), ref_(String::new()));
            let (is_waiting, problem) = (ref_(false), ref_(None::<String>));
            let (login_field, password_field) = (element_ref(), element_ref());
            on_mounted(|| login_field.value.unwrap().focus());

            let submit = async || {
                (is_waiting.value, problem.value) = (true, None);
                let outcome = session.sign_in(&login.get(), &password.get()).await;
                is_waiting.value = false;
                if let Err(error) = outcome {
                    problem.value = Some(error.to_string());
                    password.value.clear();
                    if let Some(field) = &password_field.value {
                        field.focus();
                    }
                }
            };
        }

        template {
            <form class="card" @submit.prevent={submit}>
                <div>
                    <h1>Sign in</h1>
                    <p class="muted">Rehearsal plans are for members of the choir.</p>
                </div>
                <label>
                    Name
                    <input
                        name="login"
                        autocomplete="username"
                        required
                        v-model.trim={login}
                        ref={login_field}
                    />
                </label>
                <label>
                    Password
                    <input
                        name="password"
                        type="password"
                        autocomplete="current-password"
                        required
                        v-model={password}
                        ref={password_field}
                    />
                </label>
                <p v-if={problem.is_some()} role="alert">{{ problem }}</p>
                <button :disabled={is_waiting}>
                    {{ if is_waiting { "Signing in…" } else { "Sign in" } }}
                </button>
                <p class="muted hint">
                    Try <b>singer</b> with <b>alto</b>, or <b>director</b> with <b>baton</b>.
                </p>
            </form>
        }

        style scoped { r#"
            form { max-width: 25rem; width: 100%; margin-inline: auto }
            label { display: grid; gap: 0.25rem; font-size: 0.9rem; font-weight: 600 }
            input, button { padding: 0.6rem 0.75rem; border-radius: 8px; font-size: 1rem }
            input { border: 1px solid var(--line); background: none; font-weight: 400 }
            button {
                border: 0;
                background: var(--accent);
                color: var(--on-accent);
                font-weight: 600;
                cursor: pointer;
                &:disabled { opacity: 0.6; cursor: progress }
            }
            [role=alert] { color: var(--danger); font-size: 0.9rem }
            .hint { font-size: 0.8rem; text-align: center }
        "# }
    }
}
