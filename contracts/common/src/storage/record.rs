//! Versioned records. On the ledger each is the enum `V1(body)` or `V2(bytes)`, in the encoding
//! that `#[contracttype]` gives an enum: a vector of the variant's name and its value.

use soroban_sdk::{
    Address, Bytes, BytesN, Env, IntoVal, String, Symbol, TryFromVal, Val, Vec, contracterror,
    panic_with_error, symbol_short,
};

use crate::packing::{self, Packed, Rows};

#[contracterror]
#[derive(Clone, Copy)]
pub enum StorageError {
    /// A stored record cannot be read by this version of the contract.
    UnreadableRecord = 129,
}

pub enum Stored {
    /// As `#[contracttype]` encodes it.
    V1(Val),
    /// As `packed!` lays it out.
    V2(Bytes),
}

/// Anything that a contract stores. It is read in any version that it ever had, and written in
/// its latest, so no record needs converting before its next write.
pub trait Record: Sized {
    fn to_stored(&self, env: &Env) -> Stored;
    fn from_stored(env: &Env, stored: Stored) -> Option<Self>;
}

/// A record that is still version 1: it is too small to gain from packing, or seldom written.
pub trait Plain: IntoVal<Env, Val> + TryFromVal<Env, Val> {}

impl<T: Plain> Record for T {
    fn to_stored(&self, env: &Env) -> Stored {
        Stored::V1(self.into_val(env))
    }

    fn from_stored(env: &Env, stored: Stored) -> Option<Self> {
        match stored {
            Stored::V1(body) => Self::try_from_val(env, &body).ok(),
            Stored::V2(_) => None,
        }
    }
}

impl Plain for bool {}
impl Plain for u32 {}
impl Plain for u64 {}
impl Plain for i128 {}
impl Plain for Address {}
impl Plain for String {}
impl Plain for BytesN<32> {}
// For lists of plain values. A list of structs belongs inside a struct, which can carry a version.
impl Plain for Vec<Address> {}
impl Plain for Vec<u32> {}
impl Plain for Vec<u64> {}
impl Plain for Vec<i128> {}

/// Makes a `Packed` type a record of version 2. Where version 1 was another type, name the function
/// that converts it.
#[macro_export]
macro_rules! packed_record {
    ($name:ty) => {
        $crate::packed_record!($name, |_, same| same);
    };
    ($name:ty, $from_v1:expr) => {
        impl $crate::storage::Record for $name {
            fn to_stored(&self, env: &soroban_sdk::Env) -> $crate::storage::Stored {
                $crate::storage::Stored::V2($crate::packing::pack(env, self))
            }

            fn from_stored(
                env: &soroban_sdk::Env,
                stored: $crate::storage::Stored,
            ) -> Option<Self> {
                stored.unpack_or_convert(env, $from_v1)
            }
        }
    };
}

impl<T: Packed> Record for Rows<T> {
    fn to_stored(&self, env: &Env) -> Stored {
        Stored::V2(packing::pack(env, self))
    }

    fn from_stored(_: &Env, stored: Stored) -> Option<Self> {
        match stored {
            Stored::V1(_) => None,
            Stored::V2(bytes) => Some(packing::unpack(bytes)),
        }
    }
}

impl Stored {
    pub fn unpack_or_convert<Old: TryFromVal<Env, Val>, New: Packed>(
        self,
        env: &Env,
        from_v1: impl FnOnce(&Env, Old) -> New,
    ) -> Option<New> {
        match self {
            Self::V1(body) => Some(from_v1(env, Old::try_from_val(env, &body).ok()?)),
            Self::V2(bytes) => Some(packing::unpack(bytes)),
        }
    }
}

const V1: Symbol = symbol_short!("V1");
const V2: Symbol = symbol_short!("V2");

pub(super) fn encode<R: Record>(env: &Env, record: &R) -> Val {
    wrap(env, record.to_stored(env))
}

pub(super) fn decode<R: Record>(env: &Env, value: Val) -> R {
    unwrap(env, value)
        .and_then(|stored| R::from_stored(env, stored))
        .unwrap_or_else(|| unreadable(env))
}

pub(crate) fn unreadable(env: &Env) -> ! {
    panic_with_error!(env, StorageError::UnreadableRecord)
}

// Not generic, so the Wasm holds one copy of each however many record types there are.
#[inline(never)]
fn wrap(env: &Env, stored: Stored) -> Val {
    let (variant, body) = match stored {
        Stored::V1(body) => (V1, body),
        Stored::V2(bytes) => (V2, bytes.to_val()),
    };
    (variant.to_val(), body).into_val(env)
}

#[inline(never)]
fn unwrap(env: &Env, value: Val) -> Option<Stored> {
    let (variant, body) = <(Val, Val)>::try_from_val(env, &value).ok()?;
    if variant.shallow_eq(V1.as_val()) {
        Some(Stored::V1(body))
    } else if variant.shallow_eq(V2.as_val()) {
        Bytes::try_from_val(env, &body).ok().map(Stored::V2)
    } else {
        None
    }
}
