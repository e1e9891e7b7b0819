use super::*;
use anyhow::{Context, bail};
use motet::Error;
use std::{error::Error as StdError, num::ParseIntError};

fn reported() -> anyhow::Result<()> {
    "x".parse::<u8>().map(drop).context("anyhow")
}

fn boxed() -> Result<(), Box<dyn StdError>> {
    Err("x".parse::<u8>().unwrap_err().into())
}

fn sendable() -> Result<u8, Box<dyn StdError + Send + Sync>> {
    Err("sendable".into())
}

fn text(message: &str) -> Result<(), String> {
    Err(message.into())
}

async fn later(message: &'static str) -> Result<(), &'static str> {
    next_tick().await;
    Err(message)
}

component! {
    Handlers {
        setup {
            let named = || text("named");
            let tries = || {
                text("tries")?;
                Ok(())
            };
            let typed = async || -> Result<(), std::io::Error> { Err(std::io::Error::other("typed")) };
            let returns = async || {
                if text("").is_err() {
                    return Err("returns");
                }
                boxed()?;
                Ok(())
            };
        }
        template {
            <button @click={reported()?} />
            <button @click={sendable()?;} />
            <button @click={text("last call")} />
            <button @click={later("awaited").await?} />
            <button @click={later("future")} />
            <button @click={named} />
            <button @click={tries} />
            <button @click={typed} />
            <button @click={returns} />
            <button @click={reported} />
            <button @click={|| text("closure")} />
            <button @click={async || { later("async closure").await?; Ok(()) }} />
            <button @click={|| -> anyhow::Result<()> { bail!("declared") }} />
        }
    }

    Callbacks {
        setup {
            let (count, save) = (ref_(0), async || later("spawned").await);
            let load = async || later("loaded").await;
            on_mounted(|| text("hook"));
            on_mounted(reported);
            on_mounted(|| -> anyhow::Result<()> {
                "x".parse::<u8>()?;
                Ok(())
            });
            on_mounted(|| {
                if count.value == 0 {
                    bail!("bailed");
                }
                Ok(())
            });
            watch_immediate(count, |&count, _| {
                if count == 0 {
                    return Err("returned");
                }
                sendable()?;
                Ok(())
            });
            watch_effect(async || -> Result<(), String> { Ok(later("effect").await?) });
            spawn(load());
            spawn(async { save().await });
            spawn(later("task"));
            on_mounted(|| count.value += 1);
        }
    }

    BadSetup { setup { text("setup")?; } }
}

#[test]
fn a_handler_may_fail_with_any_error() {
    let (page, errors) = mount_with_errors(view! { <Handlers /> });
    click_each(&page);
    let all = "anyhow,sendable,last call,awaited,future,named,tries,typed,returns,anyhow,closure,\
        async closure,declared";
    assert_eq!(messages(errors).join(","), all);
}

#[test]
fn setup_a_hook_a_watcher_and_a_task_may_fail_with_any_error() {
    let (_page, errors) = mount_with_errors(view! { <Callbacks /><BadSetup /> });
    let mut messages = messages(errors);
    messages.sort();
    let all = "anyhow,bailed,effect,hook,invalid digit found in string,loaded,returned,sendable,\
        setup,spawned,task";
    assert_eq!(messages.join(","), all);
}

#[composable]
fn run(step: u8) -> Result<(), Error> {
    if step == 0 {
        reported()?
    } else {
        boxed()?
    }
    Ok(())
}

#[test]
fn the_source_chain_and_the_errors_type_survive() {
    let (reported, boxed) = (run(0).unwrap_err(), run(1).unwrap_err());
    assert_eq!(reported.to_string(), "anyhow");
    assert!(reported.as_ref().source().unwrap().is::<ParseIntError>());
    assert!(reported.downcast_ref::<ParseIntError>().is_some());
    assert!(
        boxed.downcast_ref::<ParseIntError>().is_some() && boxed.as_ref().is::<ParseIntError>()
    );
    assert!(Box::<dyn StdError>::from(reported).source().unwrap().is::<ParseIntError>());
    assert_eq!(Error::from_any("plain").to_string(), "plain");
}

#[test]
#[composable]
fn code_with_an_error_type_of_its_own_keeps_it() {
    type Error = String;
    fn declared() -> Result<(), Error> {
        text("declared")?;
        Ok(())
    }
    let inferred = || {
        text("inferred")?;
        Ok(())
    };
    let results: [Result<(), String>; 2] = [declared(), inferred()];
    assert_eq!(results, [Err("declared".into()), Err("inferred".into())]);
}

#[test]
fn the_alternate_format_shows_the_causes_as_anyhow_does() {
    let error = Error::from_any(anyhow::anyhow!("no disk").context("no file").context("not saved"));
    assert_eq!(format!("{error} | {error:#}"), "not saved | not saved: no file: no disk");
}
