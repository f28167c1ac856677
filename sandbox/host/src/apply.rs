//! Applies an operation, with the checks that stellar-core makes around the host.

use crate::changes::Changes;
use crate::network::Network;
use crate::protocol::{xdr_list, ApplyCall, Failure, Outcome, Xdr};
use crate::state::State;
use crate::{invoke, lifetime};
use anyhow::{bail, Result};
use soroban_env_host::e2e_invoke::entry_size_for_rent;
use soroban_env_host::fees::{compute_rent_fee, LedgerEntryRentChange};
use soroban_env_host::xdr::{
    ContractEvent, ContractEventBody, ContractEventType, ContractEventV0, DiagnosticEvent,
    ExtensionPoint, LedgerEntry, OperationBody, ScError, ScErrorCode, ScString, ScSymbol, ScVal,
    SorobanTransactionData, WriteXdr,
};
use soroban_env_host::{LedgerInfo, DEFAULT_XDR_RW_LIMITS};
use std::fmt;

/// An operation's failure travels as an error, told apart from the executor's own by its type.
impl std::error::Error for Failure {}

impl fmt::Display for Failure {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Debug::fmt(self, formatter)
    }
}

/// One operation in progress.
pub struct Run<'a> {
    pub network: &'a Network,
    pub state: &'a State,
    pub ledger: LedgerInfo,
    pub data: &'a SorobanTransactionData,
    pub diagnostics: Vec<DiagnosticEvent>,
}

/// What a successful operation did.
#[derive(Default)]
pub struct Effects {
    pub changes: Changes,
    pub rent: Vec<LedgerEntryRentChange>,
    pub return_value: Option<ScVal>,
    pub events: Vec<ContractEvent>,
    pub event_bytes: u32,
}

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

impl Run<'_> {
    pub fn check_limit(&mut self, what: &str, used: u64, limit: u32) -> Result<()> {
        if used <= limit.into() {
            return Ok(());
        }
        let message = format!("the operation needs more {what} than it may use");
        let figures = [used, limit.into()];
        self.fail(Failure::ResourceLimitExceeded, &message, &figures)
    }

    /// Fails the operation, leaving the reason among its diagnostic events.
    pub fn fail<T>(&mut self, failure: Failure, message: &str, figures: &[u64]) -> Result<T> {
        let error = match failure {
            Failure::EntryArchived => ScError::Value(ScErrorCode::InvalidInput),
            _ => ScError::Budget(ScErrorCode::ExceededLimit),
        };
        let name = ScVal::Symbol(ScSymbol("error".try_into()?));
        let mut data = vec![ScVal::String(ScString(message.try_into()?))];
        data.extend(figures.iter().copied().map(ScVal::U64));
        self.diagnostics.push(DiagnosticEvent {
            in_successful_contract_call: false,
            event: ContractEvent {
                ext: ExtensionPoint::V0,
                contract_id: None,
                type_: ContractEventType::Diagnostic,
                body: ContractEventBody::V0(ContractEventV0 {
                    topics: vec![name, ScVal::Error(error)].try_into()?,
                    data: ScVal::Vec(Some(data.try_into()?)),
                }),
            },
        });
        Err(failure.into())
    }

    /// The last ledger of an entry that is restored now.
    pub fn restored_live_until(&self) -> u32 {
        self.ledger.sequence_number + self.ledger.min_persistent_entry_ttl - 1
    }

    pub fn size_for_rent(&self, entry: &LedgerEntry, encoded: &[u8]) -> Result<u32> {
        let budget = self.network.unmetered_budget();
        let size = encoded.len().try_into()?;
        Ok(entry_size_for_rent(&budget, entry, size)?)
    }
}

pub fn encode(value: &impl WriteXdr) -> Result<Vec<u8>> {
    Ok(value.to_xdr(DEFAULT_XDR_RW_LIMITS)?)
}
