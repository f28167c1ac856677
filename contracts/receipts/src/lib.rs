//! SEP-50 receipts for commitments. Every transfer tells `commitments` who holds it now, in the same
//! call, so that contract pays the holder without ever having to ask this one.
#![no_std]

mod admin;
mod commitments;
mod errors;
mod metadata;
mod minting;
mod reads;
mod sep50;
mod storage;

use soroban_sdk::contract;

#[contract]
pub struct Receipts;
