use crate::{
    server::{Role, User},
    session::use_session,
};
use motet::prelude::*;

component! {
    /// Shows its content to those who may see it, and `denied` to everyone else.
    pub Guard {
        props {
            /// The least that it takes.
            role: Role = Role::Singer,
        }
        slots { default(user: User) }

        setup {
            let user = use_session()?.user();
            let admitted = computed(|| user.get().filter(|user| user.role >= role.value));
        }

        template {
            <slot v-if={let Some(user) = admitted} :user />
            <slot v-else name="denied" />
        }
    }
}
