//! Applies an operation, with the checks that stellar-core makes around the host.

use crate::network::Network;
use crate::protocol::{xdr_list, ApplyCall, Failure, Outcome, Xdr};
use crate::run::Run;
use crate::state::State;
use crate::{invoke, lifetime};
use anyhow::{bail, Result};
use soroban_env_host::fees::compute_rent_fee;
use soroban_env_host::xdr::OperationBody;

pub fn apply(network: &Network, state: &State, call: ApplyCall) -> Result<Outcome> {
    let mut run = Run {
        network,
        state,
        ledger: network.ledger_info(&call.invocation),
        data: &call.data.0,
        diagnostics: vec![],
    };
    let outcome = match execute(&mut run, &call) {
        Ok(outcome) => outcome,
        Err(error) => Outcome {
            failure: Some(error.downcast()?),
            ..Outcome::default()
        },
    };
    Ok(Outcome {
        diagnostics: xdr_list(run.diagnostics),
        ..outcome
    })
}

fn execute(run: &mut Run, call: &ApplyCall) -> Result<Outcome> {
    let effects = match &call.invocation.operation.0 {
        OperationBody::InvokeHostFunction(op) => invoke::invoke(run, op, &call.invocation)?,
        OperationBody::ExtendFootprintTtl(op) => lifetime::extend(run, op.extend_to)?,
        OperationBody::RestoreFootprint(_) => lifetime::restore(run)?,
        other => bail!("{} is not a Soroban operation", other.name()),
    };
    let rent_rates = &run.network.config.rent_fee_configuration;
    let rent_fee = compute_rent_fee(&effects.rent, rent_rates, run.ledger.sequence_number);
    let events_fee = run.network.events_fee(effects.event_bytes);
    let needed = rent_fee.saturating_add(events_fee);
    if needed > call.refundable_fee {
        let message = "the refundable fee does not cover rent and events";
        let figures = [needed as u64, call.refundable_fee as u64];
        return run.fail(Failure::InsufficientRefundableFee, message, &figures);
    }
    Ok(Outcome {
        return_value: effects.return_value.map(Xdr),
        events: xdr_list(effects.events),
        changes: xdr_list(effects.changes.meta),
        writes: effects.changes.writes,
        rent_fee,
        events_fee,
        ..Outcome::default()
    })
}
