//! Runs Soroban operations for the sandbox. It reads the network's settings from the first line of
//! standard input, then answers each further line of JSON with one line. It exits when the input
//! closes, which also happens when its parent dies.

mod apply;
mod changes;
mod invoke;
mod lifetime;
mod network;
mod protocol;
mod simulate;
mod state;

use anyhow::{anyhow, Context, Result};
use network::Network;
use protocol::{Command, Request};
use serde_json::{json, to_value, Value};
use state::State;
use std::io::{stdin, stdout, Write};
use std::rc::Rc;

/// Nested contract calls recurse on the native stack, in frames that a quick build leaves large.
const STACK_BYTES: usize = 256 << 20;

fn main() -> Result<()> {
    if std::env::args().nth(1).as_deref() == Some("--source-hash") {
        print!("{}", option_env!("EXECUTOR_SOURCE_HASH").unwrap_or(""));
        return Ok(());
    }
    std::thread::Builder::new()
        .stack_size(STACK_BYTES)
        .spawn(serve)?
        .join()
        .map_err(|_| anyhow!("the executor panicked"))?
}

fn serve() -> Result<()> {
    let mut lines = stdin().lines();
    let settings = lines.next().context("no settings were sent")??;
    let network = Network::new(serde_json::from_str(&settings)?)?;
    let state = Rc::new(State::default());
    for line in lines {
        let reply = match answer(&network, &state, &line?) {
            Ok(result) => json!({ "result": result }),
            Err(error) => json!({ "error": format!("{error:#}") }),
        };
        stdout().write_all((serde_json::to_string(&reply)? + "\n").as_bytes())?;
    }
    Ok(())
}

fn answer(network: &Network, state: &Rc<State>, line: &str) -> Result<Value> {
    let request: Request = serde_json::from_str(line)?;
    state.update(request.writes);
    Ok(match request.command {
        Command::Price(resources) => to_value(network.non_refundable_fee(&resources))?,
        Command::Simulate(call) => to_value(simulate::simulate(network, state, call))?,
        Command::Apply(call) => to_value(apply::apply(network, state, call)?)?,
    })
}
