//! Serves the site in the folder `SITE` at `HOST`:`PORT`, by default 127.0.0.1:8080.

use ssr_server::{Site, router};
use std::{env, path::PathBuf, process::ExitCode};
use tokio::{net::TcpListener, runtime::Runtime};

fn run() -> Result<(), Box<dyn std::error::Error>> {
    let folder: PathBuf = env::var_os("SITE")
        .ok_or("set SITE to what `cargo serve ssr --out DIR` wrote, or run `cargo serve ssr`")?
        .into();
    let site = Site::read(&folder)
        .map_err(|error| format!("cannot read the site in {}: {error}", folder.display()))?;
    let setting = |name, default: &str| env::var(name).unwrap_or_else(|_| default.into());
    let address = format!("{}:{}", setting("HOST", "127.0.0.1"), setting("PORT", "8080"));
    let runtime = Runtime::new()?;
    let listener = (runtime.block_on(TcpListener::bind(&address)))
        .map_err(|error| format!("cannot listen on {address}: {error}"))?;
    let router = router(site, runtime.handle().clone());
    Ok(runtime.block_on(async { axum::serve(listener, router).await })?)
}

fn main() -> ExitCode {
    let outcome = run().inspect_err(|error| eprintln!("error: {error}"));
    outcome.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
