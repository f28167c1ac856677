use common::token;
use soroban_sdk::{Address, Env, Map, Vec};

use crate::errors::Error;
use crate::events::WinningsClaimedEvent;
use crate::market::Market;
use crate::storage::{self, Key};
use crate::{counting, resolving};

const MAX_CLAIMS: u32 = 20;

pub fn claim(env: &Env, user: Address, pool_id: u64) -> Result<i128, Error> {
    let (token, amount) = book_claim(env, &user, pool_id)?;
    pay(env, &token, &user, amount)?;
    Ok(amount)
}

pub fn claim_many(env: &Env, user: Address, pool_ids: Vec<u64>) -> Result<Vec<i128>, Error> {
    if !(1..=MAX_CLAIMS).contains(&pool_ids.len()) {
        return Err(Error::InvalidData);
    }
    let mut amounts = Vec::new(env);
    let mut due: Map<Address, i128> = Map::new(env);
    for pool_id in pool_ids {
        let (token, amount) = book_claim(env, &user, pool_id)?;
        amounts.push_back(amount);
        due.set(token.clone(), due.get(token).unwrap_or(0) + amount);
    }
    for (token, amount) in due {
        pay(env, &token, &user, amount)?;
    }
    Ok(amounts)
}

// The amount is settled before a claim can be simulated, so skipping zero cannot move the footprint.
// It lets a loser who has removed their trustline close the position.
fn pay(env: &Env, token: &Address, user: &Address, amount: i128) -> Result<(), Error> {
    if amount == 0 {
        return Ok(());
    }
    token::pay(env, token, user, amount, Error::TokenError)
}

/// Does all but the transfer, and gives the token and the amount to pay.
fn book_claim(env: &Env, user: &Address, pool_id: u64) -> Result<(Address, i128), Error> {
    let mut market = Market::load(env, pool_id)?;
    // If someone else gets there first, this claim just touches fewer entries than it declared.
    if !market.is_final() {
        resolving::finalize(env, &mut market).map_err(|_| Error::PoolNotResolved)?;
    }
    let mut part = storage::part(env, user, pool_id);
    if part.claimed {
        return Err(Error::AlreadyClaimed);
    }
    part.claimed = true;
    let key = Key::Participation(user.clone(), pool_id);
    storage::write(env, &key, &part);

    let (mut staked, mut payout, mut won) = (0, 0, false);
    for position in part.positions.iter() {
        staked += position.amount;
        payout += market.payout(env, &position)?;
        if market.winning_outcome() == Some(position.outcome) {
            won = true;
            market.state.unclaimed -= position.amount;
        }
    }
    let is_last_winner = won && market.state.unclaimed == 0;
    let dust = if is_last_winner {
        market.state.locked - payout
    } else {
        0
    };
    let bond = (market.state.dispute.as_ref())
        .filter(|dispute| dispute.user == *user && !dispute.forfeited)
        .map_or(0, |dispute| dispute.bond);
    let amount = payout + bond;
    market.release(env, amount, dust, payout + dust);
    market.save(env);
    counting::claim(
        env,
        &market,
        user,
        part.positions.count(),
        staked,
        won.then_some(payout),
    );

    let token = market.terms.params.token;
    WinningsClaimedEvent {
        pool_id,
        user: user.clone(),
        token: token.clone(),
        amount,
        bond,
        won,
        dust,
    }
    .publish(env);
    Ok((token, amount))
}
