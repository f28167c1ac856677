use common::pause;
use soroban_sdk::{Address, Env, contractclient};

use crate::errors::Error;
use crate::events::PredictionPlacedEvent;
use crate::market::Market;
use crate::storage::{self, Category, Key, PositionRef, Totals, add};
use crate::types::Position;

#[contractclient(name = "KeysClient")]
#[expect(dead_code, reason = "only the generated client is used")]
trait Keys {
    fn get_key_balance(env: Env, creator: Address, wallet: Address) -> u32;
}

pub fn stake(
    env: &Env,
    user: Address,
    pool_id: u64,
    amount: i128,
    outcome: u32,
) -> Result<(), Error> {
    pause::require_not_paused(env, Error::Paused)?;
    let mut market = Market::load(env, pool_id)?;
    let staked_before = market.stake_on(outcome)?;
    require_may_stake(env, &market, &user, amount)?;

    market.receive(env, &user, amount)?;
    market.state.stakes.set(outcome, staked_before + amount);
    market.state.pot += amount;
    market.state.locked += amount;
    let new_slot = add_to_position(env, &user, pool_id, outcome, amount);
    count_stake(env, &mut market, &user, amount, new_slot);
    market.save(env);
    PredictionPlacedEvent {
        pool_id,
        user,
        amount,
        outcome,
        token: market.terms.params.token,
        stakes: market.state.stakes,
    }
    .publish(env);
    Ok(())
}

fn require_may_stake(
    env: &Env,
    market: &Market,
    user: &Address,
    amount: i128,
) -> Result<(), Error> {
    let params = market.params();
    if env.ledger().timestamp() >= params.end_time {
        return Err(Error::PredictionTooLate);
    }
    if market.is_final() {
        return Err(Error::PoolAlreadyResolved);
    }
    if amount <= 0 {
        return Err(Error::InvalidPredictionAmount);
    }
    if amount < params.min_stake {
        return Err(Error::InsufficientBalanceOrStakeLimit);
    }
    if let (true, Some(creator)) = (params.holders_only, &market.terms.creator) {
        let keys = KeysClient::new(env, &storage::config(env).keys);
        if keys.get_key_balance(creator, user) == 0 {
            return Err(Error::NotAKeyHolder);
        }
    }
    Ok(())
}

/// Gives the position's slot if this stake opened it. Slot 0 means a new participant.
fn add_to_position(
    env: &Env,
    user: &Address,
    pool_id: u64,
    outcome: u32,
    amount: i128,
) -> Option<u32> {
    let mut participation = storage::participation(env, user, pool_id);
    let positions = &mut participation.positions;
    let held = (0..)
        .zip(positions.iter())
        .find(|(_, position)| position.outcome == outcome);
    let new_slot = held.is_none().then(|| positions.len());
    if let Some((slot, mut position)) = held {
        position.amount += amount;
        positions.set(slot, position);
    } else {
        positions.push_back(Position {
            outcome,
            amount,
            staked_at: env.ledger().timestamp(),
        });
    }
    let key = Key::Participation(user.clone(), pool_id);
    storage::write(env, &key, &participation);
    new_slot
}

fn count_stake(
    env: &Env,
    market: &mut Market,
    user: &Address,
    amount: i128,
    new_slot: Option<u32>,
) {
    let volume = market.counted(env, amount);
    let mut record = storage::user(env, user);
    let is_new_user = record.positions == 0;
    if let Some(slot) = new_slot {
        let pool_id = market.id;
        let key = Key::UserPosition(user.clone(), record.positions);
        storage::write(env, &key, &PositionRef { pool_id, slot });
        record.positions += 1;
        record.unclaimed += 1;
        market.state.positions += 1;
        market.state.users += u32::from(slot == 0);
    }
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

    let name = &market.params().category;
    let member_key = Key::CategoryMember(name.clone(), user.clone());
    let is_new_member = new_slot == Some(0) && !storage::has(env, &member_key);
    if is_new_member {
        storage::write(env, &member_key, &true);
    }
    let category_key = Key::Category(name.clone());
    storage::update(env, &category_key, |category: &mut Category| {
        category.users += u32::from(is_new_member);
        add(&mut category.volume, volume);
    });
}
