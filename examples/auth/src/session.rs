//! The plugin, and the composable through which components reach it.

use crate::server::{User, WrongCredentials, check_password};
use motet::prelude::*;

static SESSION: InjectionKey<Session> = InjectionKey::new("session");

/// Gives an app a [`Session`].
#[derive(Default)]
pub struct Auth {
    /// Who is signed in at the start.
    pub user: Option<User>,
}

impl Plugin for Auth {
    fn install(self, app: Application) -> Application {
        app.provide(&SESSION, Session { user: ref_(self.user) })
    }
}

/// Who is signed in. Its ref is private, so only these methods change that.
#[derive(Clone, Copy)]
pub struct Session {
    user: Ref<Option<User>>,
}

#[composable]
impl Session {
    pub fn user(self) -> ReadRef<Option<User>> {
        readonly(self.user)
    }

    pub async fn sign_in(self, login: &str, password: &str) -> Result<(), WrongCredentials> {
        self.user.value = Some(check_password(login, password).await?);
        Ok(())
    }

    pub fn sign_out(self) {
        self.user.value = None;
    }
}

/// The app's session.
pub fn use_session() -> Result<Session, motet::Error> {
    inject(&SESSION).ok_or_else(|| motet::Error::msg("the app lacks the `Auth` plugin"))
}
