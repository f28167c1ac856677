//! Creators, their handles and their profiles.

use soroban_sdk::{Address, Env, String};

use crate::errors::Error;
use crate::events::{CreatorRegisteredEvent, ProfileSetEvent};
use crate::storage::{self, Creator, Key};
use crate::types::{Config, Curve, Profile};

const MIN_HANDLE_BYTES: usize = 3;
const MAX_HANDLE_BYTES: usize = 32;
const MAX_NAME_BYTES: u32 = 64;
const MAX_BIO_BYTES: u32 = 280;
const MAX_LINK_BYTES: u32 = 256;

impl Creator {
    /// With no keys out there is no money inside, so the creator takes on today's terms. The buy
    /// that follows stores them, and they hold until the last key is sold.
    pub fn find(env: &Env, config: &Config, creator: &Address) -> Option<Self> {
        let mut record: Self = storage::read(env, &Key::Creator(creator.clone()))?;
        record.follow_if_empty(config);
        Some(record)
    }

    pub fn load(env: &Env, config: &Config, creator: &Address) -> Result<Self, Error> {
        Self::find(env, config, creator).ok_or(Error::NotRegistered)
    }

    pub fn save(&self, env: &Env, creator: &Address) {
        storage::write(env, &Key::Creator(creator.clone()), self);
    }

    pub fn follow_if_empty(&mut self, config: &Config) {
        if self.supply == 0 {
            self.terms = config.terms(self.terms.curve);
        }
    }
}

pub fn is_registered(env: &Env, creator: &Address) -> bool {
    storage::has(env, &Key::Creator(creator.clone()))
}

pub fn count(env: &Env) -> u32 {
    storage::read(env, &Key::CreatorCount).unwrap_or(0)
}

/// In order of registration, from 0.
pub fn at(env: &Env, index: u32) -> Address {
    storage::require(env, &Key::CreatorAt(index))
}

pub fn owner_of(env: &Env, handle: String) -> Option<Address> {
    // Checked first because an oversized storage key traps.
    check_handle(&handle).ok()?;
    storage::read(env, &Key::Handle(handle))
}

pub fn register(env: &Env, creator: &Address, handle: String, curve: Curve) -> Result<(), Error> {
    check_handle(&handle)?;
    if is_registered(env, creator) {
        return Err(Error::AlreadyRegistered);
    }
    let handle_key = Key::Handle(handle.clone());
    if storage::has(env, &handle_key) {
        return Err(Error::HandleTaken);
    }

    let index = count(env);
    storage::write(env, &handle_key, creator);
    storage::write(env, &Key::CreatorAt(index), creator);
    storage::write(env, &Key::CreatorCount, &(index + 1));
    Creator {
        handle: handle.clone(),
        terms: Config::load(env).terms(curve),
        supply: 0,
        holder_count: 0,
        reserve: 0,
        fee_recipient: creator.clone(),
        unpaid_fees: 0,
        earned_fees: 0,
        volume: 0,
        registered_at: env.ledger().timestamp(),
        last_trade_at: 0,
    }
    .save(env, creator);

    CreatorRegisteredEvent {
        creator: creator.clone(),
        handle,
        curve,
    }
    .publish(env);
    Ok(())
}

pub fn profile(env: &Env, creator: &Address) -> Profile {
    storage::read(env, &Key::Profile(creator.clone())).unwrap_or_else(|| {
        let empty = String::from_str(env, "");
        Profile {
            name: empty.clone(),
            bio: empty.clone(),
            link: empty,
        }
    })
}

pub fn set_profile(env: &Env, creator: Address, profile: Profile) -> Result<(), Error> {
    if !is_registered(env, &creator) {
        return Err(Error::NotRegistered);
    }
    if profile.name.len() > MAX_NAME_BYTES
        || profile.bio.len() > MAX_BIO_BYTES
        || profile.link.len() > MAX_LINK_BYTES
    {
        return Err(Error::ProfileTooLong);
    }
    storage::write(env, &Key::Profile(creator.clone()), &profile);
    ProfileSetEvent {
        creator,
        name: profile.name,
        bio: profile.bio,
        link: profile.link,
    }
    .publish(env);
    Ok(())
}

fn check_handle(handle: &String) -> Result<(), Error> {
    let length = handle.len() as usize;
    if length < MIN_HANDLE_BYTES {
        return Err(Error::HandleTooShort);
    }
    let mut buffer = [0; MAX_HANDLE_BYTES];
    let bytes = buffer.get_mut(..length).ok_or(Error::HandleTooLong)?;
    handle.copy_into_slice(bytes);
    if !bytes
        .iter()
        .all(|byte| matches!(byte, b'a'..=b'z' | b'0'..=b'9' | b'_'))
    {
        return Err(Error::InvalidHandleCharacter);
    }
    Ok(())
}
