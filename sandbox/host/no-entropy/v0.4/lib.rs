//! `ahash` depends on getrandom 0.4 whenever it is built for Wasm, and calls it only under a feature
//! that is off here.
