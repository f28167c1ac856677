//! All contract storage passes through here, so that every record is versioned. The functions at
//! this level use persistent storage, the place for anything that money depends on.

mod record;

use soroban_sdk::{Env, IntoVal, Val};

use crate::time::LEDGERS_PER_DAY;
pub(crate) use record::unreadable;
pub use record::{Plain, Record, Stored};
use record::{decode, encode};

const MIN_LIFETIME: u32 = 30 * LEDGERS_PER_DAY;
/// Only a day more than the minimum: an extension that falls due between simulation and ledger
/// must fit in the fee that was signed.
const EXTENDED_LIFETIME: u32 = MIN_LIFETIME + LEDGERS_PER_DAY;

pub fn read<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>) -> Option<R> {
    let stored = env.storage().persistent().get(&key.into_val(env))?;
    Some(decode(env, stored))
}

pub fn load<R: Record + Default>(env: &Env, key: &impl IntoVal<Env, Val>) -> R {
    read(env, key).unwrap_or_default()
}

/// For a record that another one points to, so that its absence means damaged storage.
pub fn require<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>) -> R {
    read(env, key).unwrap_or_else(|| unreadable(env))
}

pub fn has(env: &Env, key: &impl IntoVal<Env, Val>) -> bool {
    env.storage().persistent().has(&key.into_val(env))
}

/// Also keeps the entry alive for at least 30 days.
pub fn write<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>, record: &R) {
    let key = key.into_val(env);
    env.storage().persistent().set(&key, &encode(env, record));
    keep_alive(env, &key);
}

pub fn keep_alive(env: &Env, key: &impl IntoVal<Env, Val>) {
    let storage = env.storage().persistent();
    storage.extend_ttl(&key.into_val(env), MIN_LIFETIME, EXTENDED_LIFETIME);
}

/// Writes even when `change` alters nothing, which keeps the entry's mode the same in any state.
pub fn update<R: Record + Default>(
    env: &Env,
    key: &impl IntoVal<Env, Val>,
    change: impl FnOnce(&mut R),
) {
    let mut record = load(env, key);
    change(&mut record);
    write(env, key, &record);
}

pub fn remove(env: &Env, key: &impl IntoVal<Env, Val>) {
    env.storage().persistent().remove(&key.into_val(env));
}

/// Small configuration. Its lifetime is never extended here: that would also extend the code, and
/// put its rent on whichever user came next. The keeper pays for both.
pub mod instance {
    use super::{Env, IntoVal, Record, Val, decode, encode, unreadable};

    pub fn read<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>) -> Option<R> {
        let stored = env.storage().instance().get(&key.into_val(env))?;
        Some(decode(env, stored))
    }

    /// For what the constructor wrote.
    pub fn require<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>) -> R {
        read(env, key).unwrap_or_else(|| unreadable(env))
    }

    pub fn write<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>, record: &R) {
        env.storage()
            .instance()
            .set(&key.into_val(env), &encode(env, record));
    }

    pub fn remove(env: &Env, key: &impl IntoVal<Env, Val>) {
        env.storage().instance().remove(&key.into_val(env));
    }
}

/// Entries that the network deletes for good when their lifetime ends. For price history only.
pub mod temporary {
    use super::{Env, IntoVal, Record, Val, decode, encode};

    pub fn read<R: Record>(env: &Env, key: &impl IntoVal<Env, Val>) -> Option<R> {
        let stored = env.storage().temporary().get(&key.into_val(env))?;
        Some(decode(env, stored))
    }

    pub fn write<R: Record>(
        env: &Env,
        key: &impl IntoVal<Env, Val>,
        record: &R,
        lifetime_ledgers: u32,
    ) {
        let key = key.into_val(env);
        let storage = env.storage().temporary();
        storage.set(&key, &encode(env, record));
        storage.extend_ttl(&key, lifetime_ledgers, lifetime_ledgers);
    }
}
