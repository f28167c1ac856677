//! The record of the highest earners.

use common::packing::Rows;
use common::{packed, packed_record};
use soroban_sdk::{Address, Env, Vec, contracttype};

/// Highest first, and always of the same length: a vacant place holds no winnings.
pub struct Leaderboard {
    pub places: Rows<Place>,
}

pub struct Place {
    pub user: Address,
    pub winnings: i128,
}

#[contracttype]
struct LeaderboardV1 {
    users: Vec<Address>,
    winnings: Vec<i128>,
}

packed!(struct Place { user, winnings });
packed!(struct Leaderboard { places });
packed_record!(Leaderboard, from_v1);

fn from_v1(env: &Env, old: LeaderboardV1) -> Leaderboard {
    let pairs = old.users.into_iter().zip(old.winnings);
    Leaderboard {
        places: Rows::of(env, pairs.map(|(user, winnings)| Place { user, winnings })),
    }
}
