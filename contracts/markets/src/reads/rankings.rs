//! Two orders of the same 50 highest earners.

use soroban_sdk::{Address, Env, Vec, contractimpl, contracttype};

use super::share_bps;
use crate::{Markets, MarketsArgs, MarketsClient, leaderboard, storage};

#[contracttype]
#[derive(Clone)]
pub struct UserLeaderboardEntryV1 {
    pub user: Address,
    pub rank: u32,
    pub total_winnings: i128,
    pub win_rate: u32,
    pub total_bets_placed: u64,
    pub winning_bets: u64,
    pub total_wagered: i128,
    pub last_activity: u64,
}

#[contractimpl]
impl Markets {
    pub fn get_top_users_by_winnings(env: &Env, limit: u32) -> Vec<UserLeaderboardEntryV1> {
        let mut entries = Vec::new(env);
        for (rank, user) in (1..=limit).zip(leaderboard::users(env)) {
            entries.push_back(entry(env, user, rank));
        }
        entries
    }

    /// Among the 50 highest earners only. Equal rates go by winnings.
    pub fn get_top_users_by_win_rate(
        env: &Env,
        limit: u32,
        min_bets: u64,
    ) -> Vec<UserLeaderboardEntryV1> {
        let (mut sorted, mut rates) = (Vec::new(env), Vec::<u32>::new(env));
        for user in leaderboard::users(env) {
            let entry = entry(env, user, 0);
            if entry.total_bets_placed >= min_bets {
                let ahead = rates.iter().filter(|rate| *rate >= entry.win_rate).count() as u32;
                rates.insert(ahead, entry.win_rate);
                sorted.insert(ahead, entry);
            }
        }
        let mut entries = Vec::new(env);
        for (rank, entry) in (1..=limit).zip(sorted) {
            entries.push_back(UserLeaderboardEntryV1 { rank, ..entry });
        }
        entries
    }
}

fn entry(env: &Env, user: Address, rank: u32) -> UserLeaderboardEntryV1 {
    let record = storage::user(env, &user);
    UserLeaderboardEntryV1 {
        user,
        rank,
        total_winnings: record.winnings,
        win_rate: share_bps(env, record.wins.into(), record.positions.into()),
        total_bets_placed: record.positions.into(),
        winning_bets: record.wins.into(),
        total_wagered: record.wagered,
        last_activity: record.active_at,
    }
}
