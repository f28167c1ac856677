use crate::network::Network;
use crate::protocol::Failure;
use crate::state::State;
use anyhow::Result;
use soroban_env_host::e2e_invoke::entry_size_for_rent;
use soroban_env_host::xdr::{
    ContractEvent, ContractEventBody, ContractEventType, ContractEventV0, DiagnosticEvent,
    ExtensionPoint, LedgerEntry, ScError, ScErrorCode, ScString, ScSymbol, ScVal,
    SorobanTransactionData,
};
use soroban_env_host::LedgerInfo;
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
