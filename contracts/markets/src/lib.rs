//! Parimutuel prediction pools: stakes go into one pot, and those who picked the outcome share it.
//!
//! A call is simulated on one state and applied on a later one, so its storage keys may depend only
//! on the caller's own records and on facts that never change back. Entries that many users write
//! have a fixed size, so that the bytes and rent simulated are the ones charged.
#![no_std]

mod admin;
mod agenda;
mod cancelling;
mod claiming;
mod counting;
mod creating;
mod disputing;
mod errors;
mod events;
mod feed;
mod fees;
mod leaderboard;
mod market;
mod notes;
mod position_list;
mod reads;
mod resolving;
mod rules;
mod staking;
mod storage;
mod terms;
mod types;
mod writes;

use soroban_sdk::contract;

#[contract]
pub struct Markets;
