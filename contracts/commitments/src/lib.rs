//! Time-locked commitments. Allocators may put part of one to work in vaults, but the owner's floor
//! never leaves this contract, so no allocator or vault can lose it.
#![no_std]

mod admin;
mod allocating;
mod book;
mod closing;
mod creating;
mod errors;
mod events;
mod fees;
mod health;
mod reads;
mod receipts;
mod receipts_code;
mod storage;
mod terms;
mod types;
mod vault;
mod writes;

use soroban_sdk::contract;

#[contract]
pub struct Commitments;
