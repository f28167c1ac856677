//! The records that span pools. Sums over several pools count the base token only. They are
//! statistics, so they saturate: no total can make a claim fail.

use common::{packed, packed_record};
use soroban_sdk::{Env, contracttype};

use crate::storage::{self, Key};

#[contracttype]
#[derive(Default)]
pub struct Totals {
    pub pools: u32,
    pub active: u32,
    pub resolved: u32,
    pub categories: u32,
    pub users: u32,
    pub positions: u64,
    pub volume: i128,
    pub locked: i128,
    pub fees: i128,
}

/// One token's accounts. `owed` includes `fees`.
#[contracttype]
#[derive(Default)]
pub struct Books {
    pub owed: i128,
    pub fees: i128,
}

#[contracttype]
#[derive(Default)]
pub struct Category {
    pub pools: u32,
    pub resolved: u32,
    pub users: u32,
    pub volume: i128,
}

packed!(struct Totals {
    pools, active, resolved, categories, users, positions, volume, locked, fees,
});
packed!(struct Books { owed, fees });
packed!(struct Category { pools, resolved, users, volume });

packed_record!(Totals);
packed_record!(Books);
packed_record!(Category);

pub fn totals(env: &Env) -> Totals {
    storage::load(env, &Key::Totals)
}

#[inline(never)]
pub fn add(total: &mut i128, amount: i128) {
    *total = total.saturating_add(amount);
}
