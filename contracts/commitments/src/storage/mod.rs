//! Every storage key and stored record.

mod entry;

use common::{packed, packed_record};
use soroban_sdk::xdr::ToXdr;
use soroban_sdk::{Address, Env, String, contracttype};

use self::entry::Entry;
use crate::errors::Error;
use crate::types::{Commitment, Config, TokenTotals};

pub use common::storage::*;

const ID_LENGTH: usize = 64;

#[contracttype]
enum Key {
    Config,
    Commitment(String),
    /// How many commitments an owner has made. Their ids follow from it, so no list is stored.
    Count(Address),
    Totals(Address),
}

impl Plain for Config {}

packed!(struct TokenTotals { value_locked, idle, fees });
packed_record!(TokenTotals);

pub fn config(env: &Env) -> Config {
    instance::require(env, &Key::Config)
}

pub fn set_config(env: &Env, config: &Config) {
    instance::write(env, &Key::Config, config);
}

pub fn totals(env: &Env, token: &Address) -> TokenTotals {
    read(env, &Key::Totals(token.clone())).unwrap_or_default()
}

pub fn has_totals(env: &Env, token: &Address) -> bool {
    has(env, &Key::Totals(token.clone()))
}

pub fn set_totals(env: &Env, token: &Address, totals: &TokenTotals) {
    write(env, &Key::Totals(token.clone()), totals);
}

pub fn count(env: &Env, owner: &Address) -> u32 {
    read(env, &Key::Count(owner.clone())).unwrap_or(0)
}

/// SHA-256, in hexadecimal, of the XDR of `(owner, index)`.
pub fn id_at(env: &Env, owner: &Address, index: u32) -> String {
    const DIGITS: &[u8; 16] = b"0123456789abcdef";
    let hash = env.crypto().sha256(&(owner.clone(), index).to_xdr(env));
    let mut id = [0; ID_LENGTH];
    for (pair, byte) in id.chunks_exact_mut(2).zip(hash.to_array()) {
        pair[0] = DIGITS[usize::from(byte >> 4)];
        pair[1] = DIGITS[usize::from(byte & 0xf)];
    }
    String::from_bytes(env, &id)
}

pub fn take_next_id(env: &Env, owner: &Address) -> Result<String, Error> {
    let index = count(env, owner);
    let next = index.checked_add(1).ok_or(Error::Overflow)?;
    write(env, &Key::Count(owner.clone()), &next);
    Ok(id_at(env, owner, index))
}

pub fn commitment(env: &Env, id: &String) -> Result<Commitment, Error> {
    if id.len() as usize != ID_LENGTH {
        return Err(Error::NotFound);
    }
    let entry: Entry = read(env, &Key::Commitment(id.clone())).ok_or(Error::NotFound)?;
    Ok(entry.into_commitment(env, id.clone()))
}

pub fn set_commitment(env: &Env, commitment: Commitment) {
    let key = Key::Commitment(commitment.commitment_id.clone());
    write(env, &key, &Entry::from(commitment));
}
