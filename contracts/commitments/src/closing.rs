//! The ways out. None looks at the pause or at any listing.

use common::{access, token, upgrade};
use soroban_sdk::{Address, Env, String};

use crate::allocating::recall;
use crate::book::Book;
use crate::errors::Error;
use crate::events::{CollectEvent, EarlyExitEvent, SettleEvent};
use crate::types::Commitment;
use crate::{receipts, terms};

pub fn settle(env: &Env, id: &String) -> Result<i128, Error> {
    let mut book = Book::open_active(env, id)?;
    if env.ledger().timestamp() < book.commitment.expires_at {
        return Err(Error::NotExpired);
    }
    recall_all(env, &mut book.commitment)?;
    close(env, book)
}

pub fn early_exit(env: &Env, id: &String, caller: &Address) -> Result<i128, Error> {
    let mut book = Book::open_as_owner(env, id, caller)?;
    recall_all(env, &mut book.commitment)?;
    close(env, book)
}

pub fn close_without_vaults(env: &Env, id: &String, caller: &Address) -> Result<i128, Error> {
    close(env, Book::open_as_owner(env, id, caller)?)
}

pub fn exit_without_penalty(
    env: &Env,
    id: &String,
    caller: &Address,
    redeem_shares: bool,
) -> Result<i128, Error> {
    let mut book = Book::open_as_owner(env, id, caller)?;
    if penalty_percent(env, &book) > 0 {
        return Err(Error::PenaltyApplies);
    }
    if redeem_shares {
        recall_all(env, &mut book.commitment)?;
    }
    close(env, book)
}

pub fn collect(env: &Env, id: &String, target_pool: Address) -> Result<i128, Error> {
    let mut book = Book::open(env, id)?;
    let commitment = &mut book.commitment;
    if commitment.is_active() {
        return Err(Error::StillActive);
    }
    recall(env, commitment, &target_pool)?.ok_or(Error::VaultFailed)?;
    let Release {
        payout,
        fee,
        penalty,
    } = release_idle(env, commitment)?;
    CollectEvent {
        commitment_id: id.clone(),
        owner: commitment.owner.clone(),
        asset_address: commitment.asset_address.clone(),
        target_pool,
        payout,
        fee,
        penalty,
        value: commitment.book_value(),
    }
    .publish(env);
    book.save(env, fee + penalty)?;
    Ok(payout)
}

/// A vault that refuses keeps its shares for `collect`, and holds up nothing else.
fn recall_all(env: &Env, commitment: &mut Commitment) -> Result<(), Error> {
    for allocation in commitment.allocations.clone() {
        recall(env, commitment, &allocation.target_pool)?;
    }
    Ok(())
}

/// Nobody should have to pay to leave code that is about to change. That includes `access`, whose
/// new code could let this contract be upgraded with no notice of its own, and for a
/// commitment with a receipt `receipts`, whose new code could name any holder.
fn penalty_percent(env: &Env, book: &Book) -> u32 {
    let commitment = &book.commitment;
    let agreed = commitment.rules.early_exit_penalty;
    if agreed == 0 || env.ledger().timestamp() >= commitment.expires_at {
        return 0;
    }
    // Both are always read, so that the footprint depends on neither.
    let of_this = upgrade::is_pending(env);
    let of_access = access::client(env).get_pending_upgrade(&access::address(env));
    if of_this || of_access.is_some() || (book.has_receipt && receipts::is_upgrade_pending(env)) {
        0
    } else {
        agreed
    }
}

fn close(env: &Env, mut book: Book) -> Result<i128, Error> {
    book.commitment.applied_penalty = penalty_percent(env, &book);
    let commitment = &mut book.commitment;
    let now = env.ledger().timestamp();
    let is_early = now < commitment.expires_at;
    commitment.closed_at = Some(now);

    let Release {
        payout,
        fee,
        penalty,
    } = release_idle(env, commitment)?;
    let commitment_id = commitment.commitment_id.clone();
    let owner = commitment.owner.clone();
    let asset_address = commitment.asset_address.clone();
    let value = commitment.book_value();
    if is_early {
        EarlyExitEvent {
            commitment_id,
            owner,
            asset_address,
            payout,
            fee,
            penalty,
            value,
        }
        .publish(env);
    } else {
        SettleEvent {
            commitment_id,
            owner,
            asset_address,
            payout,
            fee,
            value,
        }
        .publish(env);
    }
    book.save(env, fee + penalty)?;
    Ok(payout)
}

struct Release {
    payout: i128,
    fee: i128,
    penalty: i128,
}

/// Pays out all that is idle. Charges are worked out on the running total, less those already
/// taken, so closing in instalments costs exactly what closing at once does.
fn release_idle(env: &Env, commitment: &mut Commitment) -> Result<Release, Error> {
    let before = terms::charges(env, commitment)?;
    let instalment = core::mem::take(&mut commitment.idle);
    commitment.released = commitment
        .released
        .checked_add(instalment)
        .ok_or(Error::Overflow)?;
    let after = terms::charges(env, commitment)?;

    let fee = after.fee - before.fee;
    let penalty = after.penalty - before.penalty;
    let payout = instalment - fee - penalty;
    commitment.paid_out += payout;
    token::pay(
        env,
        &commitment.asset_address,
        &commitment.owner,
        payout,
        Error::TransferFailed,
    )?;
    Ok(Release {
        payout,
        fee,
        penalty,
    })
}
