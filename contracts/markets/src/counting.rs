//! What a stake or a claim adds to lists and statistics. No payout depends on any of it.

use soroban_sdk::{Address, Env, String};

use crate::market::Market;
use crate::storage::{self, Category, Key, PositionRef, Totals, User, add};
use crate::{leaderboard, position_list};

/// How many stand in the user's own record.
const MAX_FIRST_CATEGORIES: u32 = 16;

/// `new_slot` is the position's slot if this stake opened it. Slot 0 means a new participant.
pub fn stake(env: &Env, market: &mut Market, user: &Address, amount: i128, new_slot: Option<u32>) {
    let volume = market.counted(env, amount);
    let mut record = storage::user(env, user);
    let is_new_user = record.positions == 0;
    if let Some(slot) = new_slot {
        let pool_id = market.id;
        position_list::push(env, user, &mut record, &PositionRef { pool_id, slot });
        record.unclaimed += 1;
        market.state.positions += 1;
        market.state.users += u32::from(slot == 0);
    }
    let category = &market.params().category;
    let is_new_member = new_slot == Some(0) && join(env, user, &mut record, category);
    add(&mut record.wagered, volume);
    add(&mut record.at_stake, volume);
    record.active_at = env.ledger().timestamp();
    storage::write(env, &Key::User(user.clone()), &record);

    storage::update(env, &Key::Totals, |totals: &mut Totals| {
        totals.users += u32::from(is_new_user);
        totals.positions += u64::from(new_slot.is_some());
        add(&mut totals.volume, volume);
        add(&mut totals.locked, volume);
    });

    storage::update(
        env,
        &Key::Category(category.clone()),
        |totals: &mut Category| {
            totals.users += u32::from(is_new_member);
            add(&mut totals.volume, volume);
        },
    );
}

/// `winnings` is `None` for a loss or a refund.
pub fn claim(
    env: &Env,
    market: &Market,
    user: &Address,
    position_count: u32,
    staked: i128,
    winnings: Option<i128>,
) {
    if position_count == 0 {
        return;
    }
    let mut record = storage::user(env, user);
    add(&mut record.at_stake, -market.counted(env, staked));
    record.unclaimed -= position_count;
    record.active_at = env.ledger().timestamp();
    if let Some(winnings) = winnings {
        record.wins += 1;
        if market.is_in_base_token(env) {
            add(&mut record.winnings, winnings);
            leaderboard::record(env, user.clone(), record.winnings);
        }
    }
    storage::write(env, &Key::User(user.clone()), &record);
}

/// Says whether this is the user's first stake in the category.
fn join(env: &Env, user: &Address, record: &mut User, category: &String) -> bool {
    let key = Key::CategoryMember(category.clone(), user.clone());
    if record.categories.contains(category) || storage::has(env, &key) {
        return false;
    }
    if record.categories.len() < MAX_FIRST_CATEGORIES {
        record.categories.push_back(category.clone());
    } else {
        storage::write(env, &key, &true);
    }
    true
}
