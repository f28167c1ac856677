//! Who holds how many keys.

use common::math::mul_div_floor;
use soroban_sdk::{Address, Env};

use crate::errors::Error;
use crate::holding_list;
use crate::storage::{self, Holding, Key};

fn key(creator: &Address, wallet: &Address) -> Key {
    Key::Holding(creator.clone(), wallet.clone())
}

pub fn find(env: &Env, creator: &Address, wallet: &Address) -> Option<Holding> {
    storage::read(env, &key(creator, wallet))
}

pub fn balance(env: &Env, creator: &Address, wallet: &Address) -> u32 {
    find(env, creator, wallet).map_or(0, |holding| holding.key_count)
}

/// Returns the new balance, which the creator's supply bounds.
pub fn credit(env: &Env, creator: &Address, wallet: &Address, quantity: u32, paid: i128) -> u32 {
    let mut holding = find(env, creator, wallet).unwrap_or_else(|| Holding {
        key_count: 0,
        cost: 0,
        index: holding_list::push(env, wallet, creator),
    });
    holding.key_count += quantity;
    holding.cost = holding.cost.saturating_add(paid);
    storage::write(env, &key(creator, wallet), &holding);
    holding.key_count
}

/// Returns the new balance.
pub fn debit(env: &Env, creator: &Address, wallet: &Address, quantity: u32) -> Result<u32, Error> {
    let mut holding = find(env, creator, wallet).ok_or(Error::InsufficientBalance)?;
    let kept = holding
        .key_count
        .checked_sub(quantity)
        .ok_or(Error::InsufficientBalance)?;
    if kept == 0 {
        storage::remove(env, &key(creator, wallet));
        unlist(env, wallet, holding.index);
    } else {
        holding.cost = mul_div_floor(env, holding.cost, kept.into(), holding.key_count.into())
            .ok_or(Error::Overflow)?;
        holding.key_count = kept;
        storage::write(env, &key(creator, wallet), &holding);
    }
    Ok(kept)
}

fn unlist(env: &Env, wallet: &Address, index: u32) {
    if let Some(moved_creator) = holding_list::swap_remove(env, wallet, index) {
        let moved_key = key(&moved_creator, wallet);
        let moved = Holding {
            index,
            ..storage::require(env, &moved_key)
        };
        storage::write(env, &moved_key, &moved);
    }
}
