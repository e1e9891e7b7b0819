use super::basket::EmptyBasket;
use crate::{
    parts::{Notice, TextField},
    routes::Route,
    stores::{use_basket, use_customer},
};
use motet::{
    composables::{rules::*, use_title, use_validation},
    prelude::*,
    router::RouterLink,
};

component! {
    pub CheckoutPage {
        setup {
            use_title("Checkout · Cantus");
            let (basket, heading) = (use_basket(), element_ref());
            let receipt = ref_(None::<String>);
            let order = |recipient: String| {
                receipt.value = Some(format!("Your order of {} is for {recipient}.", basket.total));
                basket.reset();
                heading.value.unwrap().focus();
            };
        }

        template {
            <div class="narrow stack">
                <h1 ref={heading} tabindex="-1">Checkout</h1>
                <Notice v-if={receipt.is_some()} id="receipt" heading="Thank you" role="status">
                    {{ receipt }}
                    <template #action>
                        <RouterLink class="button" :to={Route::HOME}>
                            Back to the records
                        </RouterLink>
                    </template>
                </Notice>
                <EmptyBasket v-else-if={basket.lines.is_empty()} />
                <template v-else>
                    <ul class="card">
                        <li v-for={line in basket.lines} :key={line.record.id} class="row spread">
                            <span>{{ line.quantity }} "×" {{ line.record.title }}</span>
                            {{ line.record.price(line.quantity) }}
                        </li>
                    </ul>
                    <DeliveryForm @ordered={order}>Order for {{ basket.total }}</DeliveryForm>
                </template>
            </div>
        }

        style scoped { "li { flex-wrap: nowrap; align-items: start }" }
    }

    DeliveryForm {
        emits { ordered(String) }

        setup {
            let name = ref_(use_customer().name.get().unwrap_or_default());
            let [mail, street, postcode] = [(); 3].map(|()| ref_(String::new()));
            let is_postcode = |text: &String| {
                (3..=10).contains(&text.len())
                    && text.chars().all(|c| c.is_ascii_alphanumeric() || " -".contains(c))
            };

            let form = use_validation();
            let name_field = form.field(name, [required("Enter a name.")]);
            let mail_field = form.field(mail, [
                required("Enter an email address."),
                email("Enter an address such as ada@example.org."),
            ]);
            let street_field = form.field(street, [required("Enter a street and a town.")]);
            let postcode_field = form.field(postcode, [
                required("Enter a postcode."),
                rule(is_postcode, "A postcode has 3 to 10 letters and digits."),
            ]);

            let element = element_ref();
            let submit = async || {
                if form.validate() {
                    return emit.ordered(format!("{name}, {street}, {postcode}"));
                }
                next_tick().await;
                let mistake = element.value.and_then(|it| it.query_selector("[aria-invalid=true]"));
                if let Some(field) = mistake {
                    field.focus();
                }
            };
        }

        template {
            <form ref={element} class="card stack" novalidate @submit.prevent={submit}>
                <h2>Delivery</h2>
                <TextField name="name" label="Name" v-model.trim={name} :field={name_field}
                    autocomplete="name" />
                <TextField name="email" label="Email" v-model.trim={mail} :field={mail_field}
                    type="email" autocomplete="email" />
                <TextField name="street" label="Street and town" v-model.trim={street}
                    :field={street_field} autocomplete="street-address" />
                <TextField name="postcode" label="Postcode" v-model.trim={postcode}
                    :field={postcode_field} autocomplete="postal-code" />
                <button class="primary"><slot /></button>
            </form>
        }
    }
}
