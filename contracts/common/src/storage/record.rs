//! Versioned records. On the ledger each is the enum `V1(body)`, `V2(body)` and so on, in the
//! encoding that `#[contracttype]` gives an enum: a vector of the variant's name and its value.

use soroban_sdk::{
    Address, BytesN, Env, IntoVal, String, Symbol, TryFromVal, Val, Vec, contracterror,
    panic_with_error, symbol_short,
};

#[contracterror]
#[derive(Clone, Copy)]
pub enum StorageError {
    /// A stored record cannot be read by this version of the contract.
    UnreadableRecord = 129,
}

/// Anything that a contract stores. To change a record's fields, keep its old shape as a struct of
/// its own, raise `VERSION`, and convert in `from_older`. The next write stores the new shape.
pub trait Record: IntoVal<Env, Val> + TryFromVal<Env, Val> {
    const VERSION: u32 = 1;

    fn from_older(_env: &Env, _version: u32, _body: Val) -> Option<Self> {
        None
    }
}

impl Record for bool {}
impl Record for u32 {}
impl Record for u64 {}
impl Record for i128 {}
impl Record for Address {}
impl Record for String {}
impl Record for BytesN<32> {}
// For lists of plain values. A list of structs belongs inside a struct, which can carry a version.
impl Record for Vec<Address> {}
impl Record for Vec<u32> {}
impl Record for Vec<u64> {}
impl Record for Vec<i128> {}

const VARIANTS: [Symbol; 4] = [
    symbol_short!("V1"),
    symbol_short!("V2"),
    symbol_short!("V3"),
    symbol_short!("V4"),
];

pub(super) fn encode<R: Record>(env: &Env, record: &R) -> Val {
    const { assert!(R::VERSION >= 1 && (R::VERSION as usize) < VARIANTS.len()) };
    let versioned = (R::VERSION, record.into_val(env));
    wrap(env, versioned)
}

pub(super) fn decode<R: Record>(env: &Env, stored: Val) -> R {
    let (version, body) = unwrap(env, stored).unwrap_or_else(|| unreadable(env));
    let record = if version == R::VERSION {
        R::try_from_val(env, &body).ok()
    } else {
        R::from_older(env, version, body)
    };
    record.unwrap_or_else(|| unreadable(env))
}

pub(super) fn unreadable(env: &Env) -> ! {
    panic_with_error!(env, StorageError::UnreadableRecord)
}

// Not generic, so the Wasm holds one copy of each however many record types there are.
#[inline(never)]
fn wrap(env: &Env, (version, body): (u32, Val)) -> Val {
    (VARIANTS[version as usize - 1].to_val(), body).into_val(env)
}

#[inline(never)]
fn unwrap(env: &Env, stored: Val) -> Option<(u32, Val)> {
    let (variant, body) = <(Val, Val)>::try_from_val(env, &stored).ok()?;
    let index = VARIANTS
        .iter()
        .position(|known| known.to_val().shallow_eq(&variant))?;
    Some((index as u32 + 1, body))
}
