use crate::network::Network;
use crate::protocol::{xdr_list, AuthMode, SimulateCall, Simulation, StateChange, Xdr};
use crate::state::State;
use anyhow::{bail, Context, Result};
use soroban_env_host::e2e_invoke::RecordingInvocationAuthMode;
use soroban_env_host::xdr::{OperationBody, SorobanTransactionData};
use soroban_simulation::simulation::{
    simulate_extend_ttl_op, simulate_invoke_host_function_op, simulate_restore_op, LedgerEntryDiff,
    SimulationAdjustmentConfig,
};
use std::rc::Rc;

pub fn simulate(network: &Network, state: &Rc<State>, call: SimulateCall) -> Simulation {
    try_simulate(network, state, call).unwrap_or_else(|error| Simulation {
        error: Some(format!("{error:#}")),
        ..Simulation::default()
    })
}

fn try_simulate(network: &Network, state: &Rc<State>, call: SimulateCall) -> Result<Simulation> {
    let config = &network.config;
    let ledger = network.ledger_info(&call.invocation);
    let mut adjustment = SimulationAdjustmentConfig::default_adjustment();
    let leeway = &mut adjustment.instructions.additive_factor;
    *leeway = call.instruction_leeway.max(*leeway);
    let footprint = call
        .data
        .map(|data| data.0.resources.footprint)
        .context("the transaction needs Soroban data whose footprint names the entries");

    match call.invocation.operation.0 {
        OperationBody::InvokeHostFunction(operation) => {
            let auth = match call.auth_mode {
                AuthMode::Enforce => RecordingInvocationAuthMode::Enforcing(operation.auth.into()),
                mode => RecordingInvocationAuthMode::recording(
                    mode == AuthMode::Record,
                    call.use_upgraded_auth,
                ),
            };
            let result = simulate_invoke_host_function_op(
                state.clone(),
                config,
                &adjustment,
                &ledger,
                operation.host_function,
                auth,
                &call.invocation.source.0,
                call.invocation.seed,
                true,
            )?;
            let changes = result.modified_entries.into_iter();
            Ok(Simulation {
                error: result
                    .invoke_result
                    .as_ref()
                    .err()
                    .map(|e| format!("{e:?}")),
                events: xdr_list(result.diagnostic_events),
                return_value: result.invoke_result.ok().map(Xdr),
                auth: xdr_list(result.auth),
                state_changes: changes.filter_map(state_change).collect(),
                ..result.transaction_data.map(priced).unwrap_or_default()
            })
        }
        OperationBody::ExtendFootprintTtl(operation) => {
            let (keys, extend_to) = (footprint?.read_only, operation.extend_to);
            if extend_to >= config.max_entry_ttl {
                bail!("extendTo must be below {}", config.max_entry_ttl);
            }
            let result =
                simulate_extend_ttl_op(&**state, config, &adjustment, &ledger, &keys, extend_to)?;
            Ok(priced(result.transaction_data))
        }
        OperationBody::RestoreFootprint(_) => {
            let keys = footprint?.read_write;
            let result = simulate_restore_op(&**state, config, &adjustment, &ledger, &keys)?;
            Ok(priced(result.transaction_data))
        }
        other => bail!("{} is not a Soroban operation", other.name()),
    }
}

fn priced(data: SorobanTransactionData) -> Simulation {
    Simulation {
        resource_fee: data.resource_fee,
        data: Some(Xdr(data)),
        ..Simulation::default()
    }
}

fn state_change(diff: LedgerEntryDiff) -> Option<StateChange> {
    let (kind, entry) = match (&diff.state_before, &diff.state_after) {
        (None, None) => return None,
        (None, Some(entry)) => ("created", entry),
        (Some(entry), Some(_)) => ("updated", entry),
        (Some(entry), None) => ("deleted", entry),
    };
    Some(StateChange {
        r#type: kind,
        key: Xdr(entry.to_key()),
        before: diff.state_before.map(Xdr),
        after: diff.state_after.map(Xdr),
    })
}
