use crate::{parts::Notice, routes::Route};
use motet::{composables::use_title, prelude::*, router::RouterLink};

component! {
    pub NotFoundPage {
        setup { use_title("Not found · Cantus"); }
        template {
            <Notice heading="There is no such page">
                The address may be misspelt, or the record may have left the shop.
                <template #action>
                    <RouterLink class="button primary" :to={Route::HOME}>
                        See all records
                    </RouterLink>
                </template>
            </Notice>
        }
    }
}
