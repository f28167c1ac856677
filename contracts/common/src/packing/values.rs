//! The layout of each basic type.

use soroban_sdk::address_payload::AddressPayload;
use soroban_sdk::{Address, Bytes, BytesN, Env, IntoVal, String, TryFromVal, Val, Vec};

use super::{Packed, Reader};
use crate::storage::unreadable;

/// Little-endian, at full width.
macro_rules! packed_integers {
    ($($integer:ty),+) => {$(
        impl Packed for $integer {
            const WIDTH: u32 = Self::BITS / 8;

            fn pack(&self, out: &mut Bytes) {
                out.extend_from_slice(&self.to_le_bytes());
            }

            fn unpack(reader: &mut Reader) -> Self {
                Self::from_le_bytes(take_array(reader))
            }
        }
    )+};
}

packed_integers!(u8, u32, u64, i128);

impl Packed for bool {
    const WIDTH: u32 = 1;

    fn pack(&self, out: &mut Bytes) {
        out.push_back(u8::from(*self));
    }

    fn unpack(reader: &mut Reader) -> Self {
        reader.read::<u8>() != 0
    }
}

/// Whether it is a contract, then its 32 bytes. In XDR an account is 4 bytes longer than a contract.
impl Packed for Address {
    const WIDTH: u32 = 33;

    fn pack(&self, out: &mut Bytes) {
        let (is_contract, id) = match AddressPayload::from_address(self) {
            Some(AddressPayload::AccountIdPublicKeyEd25519(key)) => (false, key),
            Some(AddressPayload::ContractIdHash(hash)) => (true, hash),
            None => unreadable(self.env()),
        };
        is_contract.pack(out);
        out.append(id.as_bytes());
    }

    fn unpack(reader: &mut Reader) -> Self {
        let is_contract: bool = reader.read();
        let id = BytesN::try_from(reader.take(32)).unwrap_or_else(|_| reader.fail());
        let payload = if is_contract {
            AddressPayload::ContractIdHash(id)
        } else {
            AddressPayload::AccountIdPublicKeyEd25519(id)
        };
        payload.to_address(reader.env())
    }
}

/// Whether it is there, then the value or as many zeros.
impl<T: Packed> Packed for Option<T> {
    const WIDTH: u32 = 1 + T::WIDTH;

    fn pack(&self, out: &mut Bytes) {
        const ZEROS: [u8; 64] = [0; 64];
        self.is_some().pack(out);
        match self {
            Some(value) => value.pack(out),
            None => out.extend_from_slice(const { ZEROS.split_at(T::WIDTH as usize).0 }),
        }
    }

    fn unpack(reader: &mut Reader) -> Self {
        if reader.read() {
            return Some(reader.read());
        }
        reader.take(T::WIDTH);
        None
    }
}

/// Its length, then its bytes.
impl Packed for String {
    const WIDTH: u32 = 1;

    fn pack(&self, out: &mut Bytes) {
        pack_length(self.len(), out);
        out.append(&self.to_bytes());
    }

    fn unpack(reader: &mut Reader) -> Self {
        let length = unpack_length(reader);
        reader.take(length).to_string()
    }
}

/// Its length, then each item.
impl<T: Packed + IntoVal<Env, Val> + TryFromVal<Env, Val>> Packed for Vec<T> {
    const WIDTH: u32 = 1;

    fn pack(&self, out: &mut Bytes) {
        let length = self.len();
        pack_length(length, out);
        for index in 0..length {
            self.get_unchecked(index).pack(out);
        }
    }

    fn unpack(reader: &mut Reader) -> Self {
        let mut items = Vec::new(reader.env());
        for _ in 0..unpack_length(reader) {
            items.push_back(reader.read());
        }
        items
    }
}

/// One byte. Every list and string that is packed has a limit of its own, far below 255.
pub(super) fn pack_length(length: u32, out: &mut Bytes) {
    let byte = u8::try_from(length).unwrap_or_else(|_| unreadable(out.env()));
    out.push_back(byte);
}

pub(super) fn unpack_length(reader: &mut Reader) -> u32 {
    reader.read::<u8>().into()
}

fn take_array<const N: usize>(reader: &mut Reader) -> [u8; N] {
    let mut array = [0; N];
    reader.take(N as u32).copy_into_slice(&mut array);
    array
}
