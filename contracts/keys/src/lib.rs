//! Creator keys, bought and sold along a price curve. Every price paid stays here as that
//! creator's reserve, so every key can always be sold back.
//!
//! The contract holds exactly `reserves + unpaid_creator_fees + unpaid_protocol_fees` of `Totals`.
#![no_std]

mod admin;
mod config;
mod creators;
mod errors;
mod events;
mod fees;
mod holding_list;
mod holdings;
mod pricing;
mod reads;
mod storage;
mod trading;
mod types;
mod writes;

use soroban_sdk::contract;

#[contract]
pub struct Keys;
