//! Each wallet's list of the creators whose keys it holds.

use soroban_sdk::{Address, Env};

use crate::storage::{self, HoldingList, Key};

/// How many stand in the list's own entry.
const MAX_FIRST: u32 = 16;

pub fn load(env: &Env, wallet: &Address) -> HoldingList {
    storage::read(env, &Key::HoldingCount(wallet.clone()))
        .unwrap_or_else(|| HoldingList::of_entries(env, 0))
}

pub fn creator_at(env: &Env, wallet: &Address, list: &HoldingList, index: u32) -> Address {
    if index < list.first.count() {
        list.first.get(index)
    } else {
        storage::require(env, &Key::HoldingAt(wallet.clone(), index))
    }
}

/// Returns the creator's index.
pub fn push(env: &Env, wallet: &Address, creator: &Address) -> u32 {
    let mut list = load(env, wallet);
    let index = list.count;
    if index == list.first.count() && index < MAX_FIRST {
        list.first.push(creator);
    } else {
        storage::write(env, &Key::HoldingAt(wallet.clone(), index), creator);
    }
    list.count += 1;
    storage::write(env, &Key::HoldingCount(wallet.clone()), &list);
    index
}

/// Fills the gap with the last creator, so the cost is the same however long the list is. Returns
/// that creator, unless it was the one removed.
pub fn swap_remove(env: &Env, wallet: &Address, index: u32) -> Option<Address> {
    let mut list = load(env, wallet);
    list.count -= 1;
    let last = list.count;
    let moved = (index != last).then(|| creator_at(env, wallet, &list, last));
    if let Some(creator) = &moved {
        if index < list.first.count() {
            list.first.set(index, creator);
        } else {
            storage::write(env, &Key::HoldingAt(wallet.clone(), index), creator);
        }
    }
    if last < list.first.count() {
        list.first.remove(last);
    } else {
        storage::remove(env, &Key::HoldingAt(wallet.clone(), last));
    }
    storage::write(env, &Key::HoldingCount(wallet.clone()), &list);
    moved
}
