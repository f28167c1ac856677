//! One admin, one list of roles and one queue of upgrades for all the contracts, and the list of
//! what operators have hidden.
#![no_std]

mod admin;
mod errors;
mod events;
mod handover;
mod hiding;
mod reads;
mod roles;
mod storage;
mod types;
mod upgrades;
mod writes;

use soroban_sdk::contract;

#[contract]
pub struct Access;
