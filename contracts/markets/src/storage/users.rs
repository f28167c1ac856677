//! The records of one user.

use common::packing::Rows;
use common::storage::Plain;
use common::{packed, packed_record};
use soroban_sdk::{Address, Env, String, Vec, contracttype};

use crate::storage::{self, Key};
use crate::types::{Participation, Position};

pub struct User {
    pub positions: u32,
    pub unclaimed: u32,
    pub wins: u32,
    pub wagered: i128,
    pub at_stake: i128,
    pub winnings: i128,
    pub active_at: u64,
    /// How many of the oldest positions have a `UserPosition` each, as all did in version 1.
    pub listed_singly: u32,
    /// The positions after those, up to a sheet's worth.
    pub first_sheet: Sheet,
    /// The first categories staked in. Each later one has a `CategoryMember`.
    pub categories: Vec<String>,
}

#[contracttype]
#[derive(Default)]
struct UserV1 {
    positions: u32,
    unclaimed: u32,
    wins: u32,
    wagered: i128,
    at_stake: i128,
    winnings: i128,
    active_at: u64,
}

/// Points at the `slot`th position of a participation.
#[contracttype]
pub struct PositionRef {
    pub pool_id: u64,
    pub slot: u32,
}

pub type Sheet = Rows<PositionRef>;

/// A `Participation` as it is stored, so that a stake unpacks only the position that it adds to.
pub struct Part {
    pub positions: Rows<Position>,
    pub claimed: bool,
}

packed!(struct Position { outcome, amount, staked_at });
packed!(struct Part { positions, claimed });
packed!(struct PositionRef { pool_id, slot });
packed!(struct User {
    positions, unclaimed, wins, wagered, at_stake, winnings, active_at, listed_singly, first_sheet,
    categories,
});

impl Plain for PositionRef {}
packed_record!(Part, part_from_v1);
packed_record!(User, user_from_v1);

fn part_from_v1(env: &Env, old: Participation) -> Part {
    Part {
        positions: Rows::of(env, old.positions),
        claimed: old.claimed,
    }
}

fn user_from_v1(env: &Env, old: UserV1) -> User {
    User {
        positions: old.positions,
        unclaimed: old.unclaimed,
        wins: old.wins,
        wagered: old.wagered,
        at_stake: old.at_stake,
        winnings: old.winnings,
        active_at: old.active_at,
        listed_singly: old.positions,
        first_sheet: Sheet::new(env),
        categories: Vec::new(env),
    }
}

pub fn user(env: &Env, user: &Address) -> User {
    storage::read(env, &Key::User(user.clone()))
        .unwrap_or_else(|| user_from_v1(env, UserV1::default()))
}

pub fn part(env: &Env, user: &Address, pool_id: u64) -> Part {
    storage::read(env, &Key::Participation(user.clone(), pool_id)).unwrap_or_else(|| Part {
        positions: Rows::new(env),
        claimed: false,
    })
}
