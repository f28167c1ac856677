//! Moving a commitment's funds to a vault and back.

use common::access::{self, role};
use common::math::mul_div_floor;
use common::pause;
use soroban_sdk::{Address, Env, String};

use crate::book::{self, Book};
use crate::errors::Error;
use crate::events::{AllocateEvent, DeallocateEvent};
use crate::terms;
use crate::types::{Allocation, Commitment};
use crate::vault::{self, Exchange};

const MAX_VAULTS: u32 = 4;

pub fn allocate(env: &Env, id: &String, target_pool: Address, amount: i128) -> Result<(), Error> {
    pause::require_not_paused(env, Error::Paused)?;
    let mut book = Book::open_active(env, id)?;
    let commitment = &mut book.commitment;
    if env.ledger().timestamp() >= commitment.expires_at {
        return Err(Error::Expired);
    }
    if amount <= 0 {
        return Err(Error::InvalidAmount);
    }
    check_vault(env, commitment, &target_pool)?;
    if commitment.idle - amount < terms::floor(env, commitment)? {
        return Err(Error::LossLimitExceeded);
    }
    let (shares_held, cost) = match commitment.allocation_in(&target_pool) {
        Some(held) => (held.shares, held.amount),
        None if commitment.allocations.len() < MAX_VAULTS => (0, 0),
        None => return Err(Error::TooManyVaults),
    };
    // What is left of a token that is short must stay within reach of the ways out.
    book::require_covered(env, &commitment.asset_address)?;

    let Exchange { assets, shares } =
        vault::deposit(env, &target_pool, &commitment.asset_address, amount)?;
    commitment.idle -= assets;
    commitment.set_allocation(Allocation {
        target_pool: target_pool.clone(),
        shares: shares_held.checked_add(shares).ok_or(Error::Overflow)?,
        amount: cost.checked_add(assets).ok_or(Error::Overflow)?,
    });
    AllocateEvent {
        commitment_id: id.clone(),
        owner: commitment.owner.clone(),
        target_pool,
        amount: assets,
        shares,
        value: commitment.book_value(),
    }
    .publish(env);
    book.save(env, 0)
}

/// Works while paused, after expiry and for a vault that is no longer listed.
pub fn deallocate(env: &Env, id: &String, target_pool: &Address) -> Result<i128, Error> {
    let mut book = Book::open_active(env, id)?;
    let received = recall(env, &mut book.commitment, target_pool)?.ok_or(Error::VaultFailed)?;
    book.save(env, 0)?;
    Ok(received)
}

/// Turns the commitment's shares in one vault into idle funds, and says how much came back.
/// `None` when the vault refuses, which changes nothing.
pub fn recall(
    env: &Env,
    commitment: &mut Commitment,
    target_pool: &Address,
) -> Result<Option<i128>, Error> {
    let mut allocation = commitment
        .allocation_in(target_pool)
        .ok_or(Error::AllocationNotFound)?;
    let (assets, shares) = match vault::redeem(
        env,
        target_pool,
        &commitment.asset_address,
        allocation.shares,
    )? {
        Some(Exchange { assets, shares }) => {
            let left = allocation.shares - shares;
            allocation.amount = mul_div_floor(env, allocation.amount, left, allocation.shares)
                .ok_or(Error::Overflow)?;
            allocation.shares = left;
            (assets, shares)
        }
        // Vaults refuse to redeem for nothing. The loss is booked, and the shares are kept in
        // case the vault recovers.
        None if vault::worth(env, target_pool, allocation.shares) == Some(0) => {
            allocation.amount = 0;
            (0, 0)
        }
        None => return Ok(None),
    };
    commitment.idle = commitment.idle.checked_add(assets).ok_or(Error::Overflow)?;
    commitment.set_allocation(allocation);
    DeallocateEvent {
        commitment_id: commitment.commitment_id.clone(),
        owner: commitment.owner.clone(),
        target_pool: target_pool.clone(),
        amount: assets,
        shares,
        value: commitment.book_value(),
    }
    .publish(env);
    Ok(Some(assets))
}

fn check_vault(env: &Env, commitment: &Commitment, target_pool: &Address) -> Result<(), Error> {
    let listed_at = access::client(env)
        .get_role_since(target_pool, &role::VAULT)
        .ok_or(Error::VaultNotListed)?;
    if listed_at > commitment.created_at {
        return Err(Error::VaultListedTooLate);
    }
    if vault::asset(env, target_pool).ok_or(Error::VaultFailed)? != commitment.asset_address {
        return Err(Error::VaultAssetMismatch);
    }
    Ok(())
}
