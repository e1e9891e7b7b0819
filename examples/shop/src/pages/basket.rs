use crate::{
    parts::{Confirm, Notice, Sleeve, Toast},
    routes::Route,
    stores::{Line, MOST_COPIES, use_basket},
};
use motet::{
    composables::{use_event_bus, use_title},
    prelude::*,
    router::RouterLink,
};

component! {
    pub BasketPage {
        setup {
            use_title("Your basket · Cantus");
            let (basket, bus) = (use_basket(), use_event_bus());
            let (is_asking, heading) = (ref_(false), element_ref());
            let announce = |message| {
                bus.emit(Toast(message));
                // The button that had the focus is about to go.
                heading.value.unwrap().focus();
            };
            let remove = |line: Line| {
                basket.remove(line.record.id);
                announce(format!("{} is removed.", line.record.title));
            };
            let answered = |is_sure| {
                is_asking.value = false;
                if is_sure {
                    basket.reset();
                    announce("Your basket is emptied.".into());
                }
            };
        }

        template {
            <div class="narrow stack">
                <h1 ref={heading} tabindex="-1">Your basket</h1>
                <EmptyBasket v-if={basket.lines.is_empty()} />
                <template v-else>
                    <ul class="card stack">
                        <BasketLine v-for={line in basket.lines} :key={line.record.id} :line
                            @remove={remove(line)} />
                    </ul>
                    <p class="total row spread">Total <b>{{ basket.total }}</b></p>
                    <div class="actions row spread">
                        <button id="empty" @click={is_asking = true}>Empty the basket</button>
                        <RouterLink class="button primary" :to={Route::Checkout}>
                            Check out
                        </RouterLink>
                    </div>
                </template>
                <Confirm v-if={is_asking} question="Empty the basket?" yes="Empty it" no="Keep it"
                    @answered={answered}>Every record in it goes back on the shelf.</Confirm>
            </div>
        }

        style scoped { r#"
            .total { font-size: 1.25rem }
            @media (width < 30rem) { .actions { display: grid; justify-content: stretch } }
        "# }
    }

    pub EmptyBasket {
        template {
            <Notice heading="Your basket is empty">
                It keeps what you add, also when you close this tab.
                <template #action>
                    <RouterLink class="button primary" :to={Route::HOME}>
                        See all records
                    </RouterLink>
                </template>
            </Notice>
        }
    }

    BasketLine {
        props { line: Line }
        emits { remove() }

        setup {
            let basket = use_basket();
            let record = computed(|| line.value.record.clone());
            let quantity = writable_computed(
                || line.value.quantity,
                |quantity| basket.set_quantity(record.value.id, quantity),
            );
        }

        template {
            <li class="line">
                <Sleeve :number={record.id} />
                <div class="name">
                    <RouterLink :to={Route::Record { id: record.id }}>
                        {{ record.title }}
                    </RouterLink>
                    <p class="muted">{{ record.composer }}</p>
                </div>
                <div class="amount row spread">
                    <select v-model={quantity} :aria-label={format!("Copies of {}", record.title)}>
                        <option v-for={copies in 1..=MOST_COPIES} :value={copies}>
                            {{ copies }}
                        </option>
                    </select>
                    <button :aria-label={format!("Remove {}", record.title)} @click={emit.remove()}>
                        Remove
                    </button>
                    <b>{{ record.price(quantity) }}</b>
                </div>
            </li>
        }

        style scoped { r#"
            .line { display: grid; grid-template-columns: 4rem 1fr auto; gap: .75rem 1rem;
                align-items: center }
            .name a { color: inherit; font: 1.15rem var(--serif) }
            b { flex: 1; min-width: 4.5rem; text-align: right }
            @media (width < 40rem) {
                .line { grid-template-columns: 4rem 1fr }
                .amount { grid-column: 1 / -1 }
            }
        "# }
    }
}
