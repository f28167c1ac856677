use common::pause;
use soroban_sdk::{Address, Env, contractclient};

use crate::counting;
use crate::errors::Error;
use crate::events::PredictionPlacedEvent;
use crate::market::Market;
use crate::storage::{self, Key};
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
    counting::stake(env, &mut market, &user, amount, new_slot);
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
    let mut part = storage::part(env, user, pool_id);
    let held_slot = part.positions.find(&outcome);
    let new_slot = held_slot.is_none().then(|| part.positions.count());
    if let Some(slot) = held_slot {
        let mut position = part.positions.get(slot);
        position.amount += amount;
        part.positions.set(slot, &position);
    } else {
        part.positions.push(&Position {
            outcome,
            amount,
            staked_at: env.ledger().timestamp(),
        });
    }
    storage::write(env, &Key::Participation(user.clone(), pool_id), &part);
    new_slot
}
