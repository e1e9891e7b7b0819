//! An answer that a server has had travels in the page, so that hydration does not ask again.
//!
//! No header is in the page: those of a server may hold its secrets, and the browser may send
//! others. Only where requests differ in nothing else do their keys end in a digest of the headers.

use super::{FetchError, Request, Response, transport::Answer};
use motet_core::{
    InjectionKey, current_app,
    extend::{payload, pending_work},
    is_server,
};
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

type Headers = Vec<(String, String)>;

/// The JSON of each answer that a server has had, by its key and then by its request's headers.
type Answers = Rc<RefCell<BTreeMap<String, BTreeMap<Headers, String>>>>;

static ANSWERS: InjectionKey<Answers> = InjectionKey::new("answers");

pub(super) async fn send(request: Request) -> Answer {
    if !cfg!(feature = "payload") {
        return request.exchange().await;
    }
    let body = request.body.as_deref().unwrap_or_default();
    let key = ["fetch:", request.method.as_str(), " ", &request.url, " ", body].concat();
    let saved =
        payload::restore(&key).or_else(|| payload::restore(&varied(&key, &request.headers)));
    if let Some::<(u16, String)>((status, body)) =
        saved.and_then(|json| serde_json::from_str(&json).ok())
    {
        return Response::new(status, body).into_answer();
    }
    if !is_server() {
        return request.exchange().await;
    }
    let (_page_waits, headers) = (pending_work(), request.headers.clone());
    let answer = request.exchange().await;
    let json = match &answer {
        Ok(response) | Err(FetchError::Status(response)) => {
            serde_json::to_string(&(response.status, &response.body)).ok()
        }
        Err(_) => None,
    };
    save(key, headers, json.unwrap_or_default());
    answer
}

/// The digest has 16 bits, too few to confirm a guess at a secret.
fn varied(key: &str, headers: &Headers) -> String {
    let bytes = headers.iter().flat_map(|(name, value)| name.bytes().chain(value.bytes()));
    let digest = bytes.fold(0_u32, |sum, byte| (sum ^ u32::from(byte)).wrapping_mul(0x9e37_79b1));
    format!("{key} {}", digest >> 16)
}

/// Empty `json` leaves the browser to ask again.
fn save(key: String, headers: Headers, json: String) {
    let Some(app) = current_app() else { return };
    let answers = app.inject_or_provide(&ANSWERS, Answers::default);
    let mut answers = answers.borrow_mut();
    let variants = answers.entry(key.clone()).or_default();
    variants.insert(headers, json.clone());
    if variants.len() == 1 {
        return payload::save(&key, || json);
    }
    payload::save(&key, String::new);
    let mut by_digest = BTreeMap::new();
    for (headers, json) in variants {
        by_digest.entry(varied(&key, headers)).and_modify(String::clear).or_insert(json.clone());
    }
    by_digest.into_iter().for_each(|(key, json)| payload::save(&key, || json));
}
