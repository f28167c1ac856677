//! What every contract shares. Error numbers differ between contracts, so a check here takes the
//! error to return, or answers with an `Option`.
#![no_std]

pub mod access;
mod admin;
pub mod math;
pub mod packing;
pub mod paging;
pub mod pause;
pub mod sep40;
pub mod storage;
pub mod time;
pub mod token;
pub mod upgrade;
