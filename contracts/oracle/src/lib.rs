//! A price feed for one pair: a relayer posts at most one value in each period. It holds no money,
//! so it has no pause.
#![no_std]

mod admin;
mod errors;
mod events;
mod history;
mod pair;
mod posting;
mod reads;
mod storage;
mod types;
mod writes;

use soroban_sdk::contract;

#[contract]
pub struct Oracle;
