//! The highest earners in the base token. Winnings only grow, so the list is exact.

use common::storage::Record;
use soroban_sdk::{Address, Env, Vec, contracttype};

use crate::storage::{self, Key};

const SIZE: u32 = 50;

/// Highest first, and always `SIZE` long: vacant places hold no winnings. Two plain lists cost far
/// less to load than one list of structs, and the host can search them.
#[contracttype]
pub struct Leaderboard {
    users: Vec<Address>,
    winnings: Vec<i128>,
}

impl Record for Leaderboard {}

pub fn initialize(env: &Env) {
    let mut board = Leaderboard {
        users: Vec::new(env),
        winnings: Vec::new(env),
    };
    for _ in 0..SIZE {
        board.users.push_back(env.current_contract_address());
        board.winnings.push_back(0);
    }
    storage::write(env, &Key::Leaderboard, &board);
}

/// Writes the list even when the user does not make it, since that depends on others' claims.
pub fn record(env: &Env, user: &Address, total_winnings: i128) {
    let mut board: Leaderboard = storage::require(env, &Key::Leaderboard);
    let vacated = board.users.first_index_of(user).unwrap_or(SIZE - 1);
    let place = count_at_least(&board.winnings, total_winnings);
    if place <= vacated {
        board.users.remove(vacated);
        board.winnings.remove(vacated);
        board.users.insert(place, user.clone());
        board.winnings.insert(place, total_winnings);
    }
    storage::write(env, &Key::Leaderboard, &board);
}

pub fn users(env: &Env) -> Vec<Address> {
    let board: Leaderboard = storage::require(env, &Key::Leaderboard);
    board.users.slice(..count_at_least(&board.winnings, 1))
}

fn count_at_least(descending: &Vec<i128>, amount: i128) -> u32 {
    let (mut low, mut high) = (0, SIZE);
    while low < high {
        let middle = low.midpoint(high);
        if descending.get_unchecked(middle) >= amount {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    low
}
