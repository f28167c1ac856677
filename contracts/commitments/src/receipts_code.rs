// Written by `npm run build:contracts -- receipts`. Do not edit.

use soroban_sdk::{BytesN, Env, bytesn};

pub fn wasm_hash(env: &Env) -> BytesN<32> {
    bytesn!(
        env,
        0xc126f017f6a7e43a2d6a4e0c009c557c650af0042a60e25a99d9c9b8dfe3fba1
    )
}
