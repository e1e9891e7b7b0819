use crate::{
    parts::{TextField, Toast},
    routes::Route,
    stores::use_customer,
};
use motet::{
    composables::{rules::*, use_event_bus, use_title, use_validation},
    prelude::*,
    router::use_router,
};

component! {
    pub SignInPage {
        props { next: Option<Box<Route>> }

        setup {
            use_title("Sign in · Cantus");
            let (customer, router, bus) = (use_customer(), use_router(), use_event_bus());
            let (name, form) = (ref_(String::new()), use_validation());
            let field = form.field(name, [required("Enter your name.")]);
            let submit = || {
                if form.validate() {
                    customer.sign_in(name.get());
                    bus.emit(Toast(format!("Welcome, {name}.")));
                    router.replace(next.get().map_or(Route::HOME, |next| *next));
                }
            };
        }

        template {
            <form class="card stack" novalidate @submit.prevent={submit}>
                <h1>Sign in</h1>
                <p class="muted">This shop trusts everyone, so any name will do.</p>
                <TextField name="name" label="Your name" v-model.trim={name} :field
                    autocomplete="name" />
                <button class="primary">Sign in</button>
            </form>
        }

        style scoped { "form { max-width: 26rem; margin-inline: auto }" }
    }
}
