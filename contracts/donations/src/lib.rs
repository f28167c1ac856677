//! Tips to any address in any listed token, free of fees. They wait here until withdrawn, so a
//! recipient needs no trustline, or even an account, to be tipped.
#![no_std]

mod admin;
mod errors;
mod events;
mod reads;
mod storage;
mod tips;
mod types;
mod writes;

use soroban_sdk::contract;

#[contract]
pub struct DonationsContract;
