//! The messages exchanged with the sandbox; `executor/protocol.ts` is their other half.

use serde::{de, ser, Deserialize, Deserializer, Serialize, Serializer};
use soroban_env_host::xdr::{
    AccountId, ContractEvent, DiagnosticEvent, LedgerEntry, LedgerEntryChange, LedgerKey,
    OperationBody, ReadXdr, ScVal, SorobanAuthorizationEntry, SorobanTransactionData, WriteXdr,
};
use soroban_env_host::DEFAULT_XDR_RW_LIMITS;

/// A value that travels as base64 XDR.
pub struct Xdr<T>(pub T);

impl<T: WriteXdr> Serialize for Xdr<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = self.0.to_xdr_base64(DEFAULT_XDR_RW_LIMITS);
        serializer.serialize_str(&text.map_err(ser::Error::custom)?)
    }
}

impl<'de, T: ReadXdr> Deserialize<'de> for Xdr<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        let value = T::from_xdr_base64(text, DEFAULT_XDR_RW_LIMITS);
        value.map(Xdr).map_err(de::Error::custom)
    }
}

pub fn xdr_list<T>(values: Vec<T>) -> Vec<Xdr<T>> {
    values.into_iter().map(Xdr).collect()
}

pub fn encode(value: &impl WriteXdr) -> anyhow::Result<Vec<u8>> {
    Ok(value.to_xdr(DEFAULT_XDR_RW_LIMITS)?)
}

pub fn decode<T: ReadXdr>(bytes: &[u8]) -> anyhow::Result<T> {
    Ok(T::from_xdr(bytes, DEFAULT_XDR_RW_LIMITS)?)
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Request {
    /// What changed in the ledger. It travels alone, so that a request that is refused loses none.
    Write(Vec<Write>),
    Price(Resources),
    Simulate(SimulateCall),
    Apply(ApplyCall),
}

/// Without an entry, a removal.
#[derive(Serialize, Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Write {
    pub key: Xdr<LedgerKey>,
    pub entry: Option<Xdr<LedgerEntry>>,
    pub live_until: Option<u32>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Resources {
    pub instructions: u32,
    pub disk_read_entries: u32,
    pub disk_read_bytes: u32,
    pub write_entries: u32,
    pub write_bytes: u32,
    pub transaction_bytes: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Invocation {
    pub sequence: u32,
    pub close_time: u64,
    pub seed: [u8; 32],
    pub source: Xdr<AccountId>,
    pub operation: Xdr<OperationBody>,
}

#[derive(Deserialize, Clone, Copy, PartialEq)]
#[serde(rename_all = "snake_case")]
pub enum AuthMode {
    Enforce,
    Record,
    RecordAllowNonroot,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct SimulateCall {
    pub invocation: Invocation,
    /// Names the entries to extend or restore.
    pub data: Option<Xdr<SorobanTransactionData>>,
    pub auth_mode: AuthMode,
    pub use_upgraded_auth: bool,
    pub instruction_leeway: u32,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct ApplyCall {
    pub invocation: Invocation,
    pub data: Xdr<SorobanTransactionData>,
    /// What is left of the declared resource fee for rent and events.
    pub refundable_fee: i64,
}

#[derive(Serialize, Default)]
#[serde(rename_all = "camelCase")]
pub struct Simulation {
    pub error: Option<String>,
    pub events: Vec<Xdr<DiagnosticEvent>>,
    pub data: Option<Xdr<SorobanTransactionData>>,
    pub resource_fee: i64,
    pub return_value: Option<Xdr<ScVal>>,
    pub auth: Vec<Xdr<SorobanAuthorizationEntry>>,
    pub state_changes: Vec<StateChange>,
}

#[derive(Serialize)]
pub struct StateChange {
    pub r#type: &'static str,
    pub key: Xdr<LedgerKey>,
    pub before: Option<Xdr<LedgerEntry>>,
    pub after: Option<Xdr<LedgerEntry>>,
}

#[derive(Serialize, Clone, Copy, Debug)]
#[serde(rename_all = "camelCase")]
pub enum Failure {
    Trapped,
    ResourceLimitExceeded,
    EntryArchived,
    InsufficientRefundableFee,
}

/// After a failure only the diagnostics are filled.
#[derive(Serialize, Default)]
#[serde(rename_all = "camelCase")]
pub struct Outcome {
    pub failure: Option<Failure>,
    pub diagnostics: Vec<Xdr<DiagnosticEvent>>,
    pub return_value: Option<Xdr<ScVal>>,
    pub events: Vec<Xdr<ContractEvent>>,
    pub changes: Vec<Xdr<LedgerEntryChange>>,
    pub writes: Vec<Write>,
    pub rent_fee: i64,
    pub events_fee: i64,
}
