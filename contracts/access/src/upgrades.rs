//! Upgrades under notice. They are kept in one short list, so a single read shows users all of them.

use common::access::PendingUpgrade;
use common::time::{DAY, HOUR};
use soroban_sdk::{Address, BytesN, Env, Vec, bytesn};

use crate::errors::Error;
use crate::events::{SealedEvent, UpgradeCancelledEvent, UpgradeProposedEvent, UpgradeTakenEvent};
use crate::storage::{self, SEALS, UPGRADES, Upgrades};
use crate::types::UpgradeProposal;

const MAX_PENDING: u32 = 16;
const MAX_SEALS: u32 = 64;
const MIN_MAINNET_DELAY: u64 = 48 * HOUR;
const MAX_DELAY: u64 = 365 * DAY;

impl Upgrades {
    fn remove(&mut self, contract: &Address) -> Option<UpgradeProposal> {
        let mut proposals = self.pending.iter().zip(0..);
        let (proposal, index) = proposals.find(|(proposal, _)| proposal.contract == *contract)?;
        self.pending.remove(index);
        Some(proposal)
    }
}

fn is_mainnet(env: &Env) -> bool {
    // SHA-256 of "Public Global Stellar Network ; September 2015".
    let mainnet = bytesn!(
        env,
        0x7ac33997544e3175d266bd022439b22cdb16508c01163f26e5cb2a3e1045a979
    );
    env.ledger().network_id() == mainnet
}

/// Nothing changes the delay afterwards, or an admin could shorten it just before an upgrade.
pub fn initialize(env: &Env, delay: u64) -> Result<(), Error> {
    if delay > MAX_DELAY || (delay < MIN_MAINNET_DELAY && is_mainnet(env)) {
        return Err(Error::InvalidUpgradeDelay);
    }
    let pending = Vec::new(env);
    storage::instance::write(env, &UPGRADES, &Upgrades { delay, pending });
    Ok(())
}

pub fn pending(env: &Env, contract: &Address) -> Option<PendingUpgrade> {
    let mut proposals = storage::upgrades(env).pending.into_iter();
    let proposal = proposals.find(|proposal| proposal.contract == *contract)?;
    Some(PendingUpgrade {
        wasm_hash: proposal.wasm_hash,
        ready_at: proposal.ready_at,
    })
}

/// Replaces an earlier proposal for the contract, and starts the notice afresh.
pub fn propose(env: &Env, contract: Address, wasm_hash: BytesN<32>) -> Result<(), Error> {
    if storage::seals(env).contains(&contract) {
        return Err(Error::Sealed);
    }
    let mut upgrades = storage::upgrades(env);
    upgrades.remove(&contract);
    if upgrades.pending.len() >= MAX_PENDING {
        return Err(Error::TooManyUpgrades);
    }
    let ready_at = env.ledger().timestamp() + upgrades.delay;
    upgrades.pending.push_back(UpgradeProposal {
        contract: contract.clone(),
        wasm_hash: wasm_hash.clone(),
        ready_at,
    });
    storage::instance::write(env, &UPGRADES, &upgrades);
    UpgradeProposedEvent {
        contract,
        wasm_hash,
        ready_at,
    }
    .publish(env);
    Ok(())
}

pub fn cancel(env: &Env, contract: Address) -> Result<(), Error> {
    withdraw(env, &contract)?;
    UpgradeCancelledEvent { contract }.publish(env);
    Ok(())
}

/// Code is only ever installed from a proposal, so a contract that can have none keeps its code.
pub fn seal(env: &Env, contract: Address) -> Result<(), Error> {
    let mut seals = storage::seals(env);
    if seals.contains(&contract) {
        return Ok(());
    }
    if seals.len() >= MAX_SEALS {
        return Err(Error::TooManySeals);
    }
    if pending(env, &contract).is_some() {
        cancel(env, contract.clone())?;
    }
    seals.push_back(contract.clone());
    storage::instance::write(env, &SEALS, &seals);
    SealedEvent { contract }.publish(env);
    Ok(())
}

/// Until this contract is sealed too, new code for it could forget any seal.
pub fn is_sealed(env: &Env, contract: &Address) -> bool {
    let seals = storage::seals(env);
    seals.contains(contract) && seals.contains(env.current_contract_address())
}

pub fn take(env: &Env, contract: Address) -> Result<BytesN<32>, Error> {
    let proposal = withdraw(env, &contract)?;
    if env.ledger().timestamp() < proposal.ready_at {
        return Err(Error::UpgradeTooEarly);
    }
    UpgradeTakenEvent {
        contract,
        wasm_hash: proposal.wasm_hash.clone(),
    }
    .publish(env);
    Ok(proposal.wasm_hash)
}

fn withdraw(env: &Env, contract: &Address) -> Result<UpgradeProposal, Error> {
    let mut upgrades = storage::upgrades(env);
    let proposal = upgrades.remove(contract).ok_or(Error::NoPendingUpgrade)?;
    storage::instance::write(env, &UPGRADES, &upgrades);
    Ok(proposal)
}
