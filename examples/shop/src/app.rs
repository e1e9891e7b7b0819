use crate::{
    parts::{Toast, Toasts},
    routes::Route,
    stores::{use_basket, use_customer},
};
use motet::{
    composables::{StorageError, use_event_bus},
    prelude::*,
    router::*,
};
use std::mem::discriminant;

component! {
    pub App {
        setup {
            let (basket, customer, bus) = (use_basket(), use_customer(), use_event_bus());
            let (router, content) = (use_router::<Route>(), element_ref());
            let focus_content = || {
                if let Some(content) = &content.value {
                    content.focus();
                }
            };
            // The link that had the focus may have gone with its page.
            watch(|| discriminant(&router.route()), |_, _| focus_content());

            watch_post_effect(|| {
                let message = match basket.storage_error.value {
                    None => return,
                    Some(StorageError::Unreadable { .. }) => "Your saved basket could not be read.",
                    Some(_) => "Your basket cannot be saved.",
                };
                bus.emit(Toast(message.into()));
            });

            let sign_out = || {
                customer.reset();
                bus.emit(Toast("You are signed out.".into()));
                if router.route() == Route::Checkout {
                    router.replace(Route::Basket);
                }
                focus_content();
            };
        }

        template {
            <a class="skip button" href="#content" @click.prevent={focus_content}>
                Skip to content
            </a>
            <header>
                <RouterLink class="brand" :to={Route::HOME}>Cantus</RouterLink>
                <nav class="row" aria-label="Shop">
                    <button v-if={customer.name.is_some()} id="sign-out" @click={sign_out}>
                        Sign out
                    </button>
                    <RouterLink v-else :to={Route::SignIn { next: None }}>Sign in</RouterLink>
                    <RouterLink id="basket-link" :to={Route::Basket}>
                        Basket <span class="count">{{ basket.count }}</span>
                    </RouterLink>
                </nav>
            </header>
            <main id="content" ref={content} tabindex="-1">
                <Transition name="page">
                    <KeepAlive include="CataloguePage"><RouterView /></KeepAlive>
                </Transition>
            </main>
            <footer class="muted">
                An example for motet. Nothing is sold, and no order is sent.
            </footer>
            <Toasts />
        }

        style scoped { r#"
            header, main, footer { max-width: 68rem; margin-inline: auto; padding: 1rem 1.25rem }
            header { display: flex; justify-content: space-between; align-items: center;
                border-bottom: 1px solid var(--line) }
            main { min-height: 75vh; padding-block: 2rem }
            footer { border-top: 1px solid var(--line); font-size: .875rem }
            .brand { font: italic 600 1.75rem var(--serif); text-decoration: none }
            nav a, nav button { padding: .6rem .25rem; border: 0; background: none; color: inherit;
                font-weight: 500; text-decoration: none }
            nav a.router-link-active, nav a:hover, nav button:hover { color: var(--accent) }
            .count { display: inline-block; min-width: 1.5rem; padding-inline: .4rem;
                border-radius: 1rem; background: var(--ink); color: #fff; text-align: center }
            .skip { position: absolute; top: .75rem; left: .75rem }
            .skip:not(:focus) { translate: 0 -5rem }
        "# }
    }
}
