//! The commitments that an address holds but did not make, an entry for each.

use soroban_sdk::{Address, Env, String};

use super::{Key, Minted, load, require, write};

pub fn count(env: &Env, holder: &Address) -> u32 {
    load(env, &Key::ReceivedCount(holder.clone()))
}

pub fn id_at(env: &Env, holder: &Address, place: u32) -> String {
    require(env, &Key::Received(holder.clone(), place))
}

/// Returns its place.
pub fn push(env: &Env, holder: &Address, id: &String) -> u32 {
    let place = count(env, holder);
    write(env, &Key::Received(holder.clone(), place), id);
    write(env, &Key::ReceivedCount(holder.clone()), &(place + 1));
    place
}

/// The last one takes the place, so that the list has no gaps.
pub fn remove(env: &Env, holder: &Address, place: u32) {
    let last = count(env, holder) - 1;
    if place != last {
        let moved = id_at(env, holder, last);
        write(env, &Key::Received(holder.clone(), place), &moved);
        let key = Key::Minted(moved);
        let minted: Minted = require(env, &key);
        write(env, &key, &Minted { place, ..minted });
    }
    super::remove(env, &Key::Received(holder.clone(), last));
    write(env, &Key::ReceivedCount(holder.clone()), &last);
}
