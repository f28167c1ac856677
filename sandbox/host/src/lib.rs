//! Runs Soroban operations for the sandbox, as a Wasm module. `start` takes the network's settings
//! and `call` a request. Each reads its JSON, and gives its reply, through the module's imports.

mod apply;
mod changes;
mod invoke;
mod lifetime;
mod network;
mod protocol;
mod run;
mod simulate;
mod state;

use anyhow::{Context, Result};
use network::Network;
use protocol::Request;
use serde_json::{json, to_value, Value};
use state::State;
use std::cell::RefCell;
use std::rc::Rc;

#[link(wasm_import_module = "sandbox")]
extern "C" {
    /// Fills the buffer with the message, whose length the caller gave.
    fn read_message(buffer: *mut u8);
    fn write_reply(reply: *const u8, length: usize);
}

thread_local! {
    static EXECUTOR: RefCell<Option<(Network, Rc<State>)>> = const { RefCell::new(None) };
}

#[no_mangle]
pub extern "C" fn start(length: usize) {
    // A panic ends in a trap, which says nothing, so its message leaves first.
    std::panic::set_hook(Box::new(|panic| {
        reply(&json!({ "error": panic.to_string() }))
    }));
    serve(length, |settings| {
        let network = Network::new(serde_json::from_slice(settings)?)?;
        EXECUTOR.set(Some((network, Rc::default())));
        Ok(Value::Null)
    });
}

#[no_mangle]
pub extern "C" fn call(length: usize) {
    serve(length, |request| {
        EXECUTOR.with_borrow(|executor| {
            let (network, state) = executor.as_ref().context("no settings were sent")?;
            answer(network, state, serde_json::from_slice(request)?)
        })
    });
}

fn answer(network: &Network, state: &Rc<State>, request: Request) -> Result<Value> {
    Ok(match request {
        Request::Write(writes) => {
            state.update(writes);
            Value::Null
        }
        Request::Price(resources) => to_value(network.non_refundable_fee(&resources))?,
        Request::Simulate(call) => to_value(simulate::simulate(network, state, call))?,
        Request::Apply(call) => to_value(apply::apply(network, state, call)?)?,
    })
}

fn serve(length: usize, handle: impl FnOnce(&[u8]) -> Result<Value>) {
    let mut message = vec![0; length];
    // SAFETY: the import writes `length` bytes.
    unsafe { read_message(message.as_mut_ptr()) };
    reply(&match handle(&message) {
        Ok(result) => Value::from_iter([("result", result)]),
        Err(error) => json!({ "error": format!("{error:#}") }),
    });
}

fn reply(value: &Value) {
    let text = serde_json::to_vec(value).unwrap_or_default();
    // SAFETY: the import only reads, and only until it returns.
    unsafe { write_reply(text.as_ptr(), text.len()) };
}
