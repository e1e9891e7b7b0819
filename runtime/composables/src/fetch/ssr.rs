//! An answer that a server has had travels in the page, so that hydration does not ask again.

use super::{FetchError, Request, Response, transport::Answer};
use motet_core::{
    extend::{payload, pending_work},
    is_server,
};

pub(super) async fn send(request: Request) -> Answer {
    if !cfg!(feature = "payload") {
        return request.exchange().await;
    }
    // No header is in the key or in the page: those of a server may hold its secrets.
    let body = request.body.as_deref().unwrap_or_default();
    let key = ["fetch:", request.method.as_str(), " ", &request.url, " ", body].concat();
    let saved = payload::restore(&key).and_then(|json| serde_json::from_str(&json).ok());
    if let Some::<(u16, String)>((status, body)) = saved {
        return Response::new(status, body).into_answer();
    }
    let _page_waits = is_server().then(pending_work);
    let answer = request.exchange().await;
    if let Ok(response) | Err(FetchError::Status(response)) = &answer {
        payload::save(&key, || {
            serde_json::to_string(&(response.status, &response.body)).unwrap_or_default()
        });
    }
    answer
}
