//! The highest earners in the base token. Winnings only grow, so the list is exact.

use common::packing::Rows;
use soroban_sdk::{Address, Env};

use crate::storage::{self, Key, Leaderboard, Place};

const SIZE: u32 = 50;

pub fn initialize(env: &Env) {
    let vacant = Place {
        user: env.current_contract_address(),
        winnings: 0,
    };
    let mut places = Rows::new(env);
    for _ in 0..SIZE {
        places.push(&vacant);
    }
    storage::write(env, &Key::Leaderboard, &Leaderboard { places });
}

/// Writes the list only if the user makes it. The last place's winnings only rise, so a user who
/// misses it in a simulation misses it in the ledger too.
pub fn record(env: &Env, user: Address, winnings: i128) {
    let Leaderboard { mut places } = storage::require(env, &Key::Leaderboard);
    let vacated = places.find(&user).unwrap_or(SIZE - 1);
    let earned = count_at_least(&places, winnings);
    if earned > vacated {
        return storage::keep_alive(env, &Key::Leaderboard);
    }
    places.remove(vacated);
    places.insert(earned, &Place { user, winnings });
    storage::write(env, &Key::Leaderboard, &Leaderboard { places });
}

pub fn users(env: &Env) -> impl Iterator<Item = Address> {
    let Leaderboard { places } = storage::require(env, &Key::Leaderboard);
    (0..count_at_least(&places, 1)).map(move |index| places.get(index).user)
}

fn count_at_least(places: &Rows<Place>, winnings: i128) -> u32 {
    let (mut low, mut high) = (0, SIZE);
    while low < high {
        let middle = low.midpoint(high);
        if places.get(middle).winnings >= winnings {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}
