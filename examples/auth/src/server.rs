//! Stands in for a server. A real app never has passwords in the browser, and its server checks
//! each request: a guard only decides what is shown.

use motet::prelude::*;
use std::{fmt, time::Duration};

pub const LATENCY: Duration = Duration::from_millis(400);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Singer,
    Director,
}

#[derive(Clone, Debug, PartialEq)]
pub struct User {
    pub name: String,
    pub role: Role,
}

#[derive(Debug)]
pub struct WrongCredentials;

impl fmt::Display for WrongCredentials {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("That name and password do not match.")
    }
}

impl std::error::Error for WrongCredentials {}

pub async fn check_password(login: &str, password: &str) -> Result<User, WrongCredentials> {
    sleep(LATENCY).await;
    match (login, password) {
        ("singer", "alto") => Ok(User { name: "Singer".into(), role: Role::Singer }),
        ("director", "baton") => Ok(User { name: "Director".into(), role: Role::Director }),
        _ => Err(WrongCredentials),
    }
}
