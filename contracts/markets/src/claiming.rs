use common::token;
use soroban_sdk::{Address, Env, Map, Vec};

use crate::errors::Error;
use crate::events::WinningsClaimedEvent;
use crate::market::Market;
use crate::storage::{self, Key, add};
use crate::types::Position;
use crate::{leaderboard, resolving};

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
    let mut participation = storage::participation(env, user, pool_id);
    if participation.claimed {
        return Err(Error::AlreadyClaimed);
    }
    participation.claimed = true;
    let key = Key::Participation(user.clone(), pool_id);
    storage::write(env, &key, &participation);

    let (mut payout, mut won) = (0, false);
    for position in participation.positions.iter() {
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
    count_claim(
        env,
        &market,
        user,
        &participation.positions,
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

fn count_claim(
    env: &Env,
    market: &Market,
    user: &Address,
    positions: &Vec<Position>,
    winnings: Option<i128>,
) {
    if positions.is_empty() {
        return;
    }
    let mut record = storage::user(env, user);
    let staked: i128 = positions.iter().map(|position| position.amount).sum();
    add(&mut record.at_stake, -market.counted(env, staked));
    record.unclaimed -= positions.len();
    record.active_at = env.ledger().timestamp();
    if let Some(winnings) = winnings {
        record.wins += 1;
        if market.is_in_base_token(env) {
            add(&mut record.winnings, winnings);
            leaderboard::record(env, user, record.winnings);
        }
    }
    storage::write(env, &Key::User(user.clone()), &record);
}
