//! Serves the site's files and the API, and renders every other path.
//!
//! Nothing here changes after the start, so any number of copies can share the traffic.

#![forbid(unsafe_code)]

mod api;
pub mod client;
mod site;

pub use site::Site;

use axum::{
    Router,
    extract::State,
    http::{HeaderMap, HeaderValue, StatusCode, Uri, header},
    response::{Html, IntoResponse, Response},
    routing::get,
};
use motet::{
    composables::{self, fetch_with},
    create_app,
    router::History,
    ssr::{RenderPool, SsrContext},
};
use std::{num::NonZero, sync::Arc, thread, time::Duration};
use tokio::{runtime::Handle, time::timeout};

const RENDER_LIMIT: Duration = Duration::from_secs(10);

/// The whole server. Components may use the I/O and the timers of `runtime`.
pub fn router(site: Site, runtime: Handle) -> Router {
    let threads = thread::available_parallelism().map_or(1, NonZero::get);
    let pool = RenderPool::with_wrapper(threads, move |work| {
        let _runtime = runtime.enter();
        work();
    });
    Router::new()
        .route("/api/{*path}", get(json))
        .fallback_service(get(file_or_page).with_state((Arc::new(site), pool)))
}

async fn json(uri: Uri) -> impl IntoResponse {
    let (status, body) = api::answer(uri.path()).await;
    (status, [(header::CONTENT_TYPE, "application/json")], body)
}

async fn file_or_page(
    State((site, pool)): State<(Arc<Site>, RenderPool)>,
    uri: Uri,
    headers: HeaderMap,
) -> Response {
    if let Some((kind, bytes)) = site.file(uri.path()) {
        return ([(header::CONTENT_TYPE, kind)], bytes).into_response();
    }
    let url = uri.path_and_query().map_or("/", |it| it.as_str()).to_owned();
    let (context, singer) = (SsrContext::new(), cookie(&headers, "singer"));
    let for_app = context.clone();
    let render = pool.render_to_string(move || {
        // The API is in this process, so the app's requests need no network.
        let transport = fetch_with(|request| async move {
            let (status, body) = api::answer(&request.url).await;
            Ok(composables::Response::new(status.as_u16(), body))
        });
        let app = create_app(ssr::App).plugin(for_app).plugin(transport);
        app.provide(&ssr::SINGER, singer).plugin(ssr::router(History::memory(&url)))
    });
    match timeout(RENDER_LIMIT, render).await {
        Ok(Ok(html)) => page(&site, &context, &html),
        Ok(Err(error)) => {
            eprintln!("{uri}: {error}");
            (StatusCode::INTERNAL_SERVER_ERROR, "The page could not be made.").into_response()
        }
        Err(_) => (StatusCode::GATEWAY_TIMEOUT, "The page took too long.").into_response(),
    }
}

fn page(site: &Site, context: &SsrContext, html: &str) -> Response {
    let status =
        StatusCode::from_u16(context.status()).unwrap_or(StatusCode::INTERNAL_SERVER_ERROR);
    match context.redirect().and_then(|location| HeaderValue::try_from(location).ok()) {
        Some(location) => (status, [(header::LOCATION, location)]).into_response(),
        // The page greets its visitor, so no cache may give it to another.
        None => {
            let page = Html(site.shell.page(context, html));
            (status, [(header::CACHE_CONTROL, "private")], page).into_response()
        }
    }
}

fn cookie(headers: &HeaderMap, name: &str) -> Option<String> {
    let mut pairs = headers.get(header::COOKIE)?.to_str().ok()?.split(';');
    pairs.find_map(|pair| Some(pair.trim().strip_prefix(name)?.strip_prefix('=')?.to_owned()))
}
