//! Records as bytes, without the field names and type tags that rent would be paid on.
//!
//! Fields follow one another in the order that `packed!` lists them. A value's width never depends
//! on the value, apart from the length of a list or a string. So what others write between a call's
//! simulation and its ledger cannot make it write more bytes than it declared.

mod rows;
mod values;

use soroban_sdk::{Bytes, Env};

use crate::storage::unreadable;
pub use rows::Rows;

pub trait Packed: Sized {
    /// In bytes, with any list or string empty.
    const WIDTH: u32;

    fn pack(&self, out: &mut Bytes);
    fn unpack(reader: &mut Reader) -> Self;
}

pub fn pack<T: Packed>(env: &Env, value: &T) -> Bytes {
    let mut out = Bytes::new(env);
    value.pack(&mut out);
    out
}

/// Fails with `UnreadableRecord` unless the bytes are exactly one value.
pub fn unpack<T: Packed>(bytes: Bytes) -> T {
    let mut reader = Reader {
        at: 0,
        end: bytes.len(),
        bytes,
    };
    let value = T::unpack(&mut reader);
    if reader.at != reader.end {
        reader.fail();
    }
    value
}

pub struct Reader {
    bytes: Bytes,
    at: u32,
    end: u32,
}

impl Reader {
    pub fn read<T: Packed>(&mut self) -> T {
        T::unpack(self)
    }

    pub fn fail(&self) -> ! {
        unreadable(self.env())
    }

    fn env(&self) -> &Env {
        self.bytes.env()
    }

    fn take(&mut self, length: u32) -> Bytes {
        let start = self.at;
        self.at += length;
        if self.at > self.end {
            self.fail();
        }
        self.bytes.slice(start..self.at)
    }
}

/// Lets `packed!` learn a field's width from its name alone.
pub const fn field_width<S, T: Packed>(_: fn(&S) -> &T) -> u32 {
    T::WIDTH
}

/// States a layout: a struct's fields in order, or the number of each variant of a plain enum. The
/// compiler refuses a list that leaves one out. A layout that was released may never change.
#[macro_export]
macro_rules! packed {
    (struct $name:ident { $($field:ident),+ $(,)? }) => {
        impl $crate::packing::Packed for $name {
            const WIDTH: u32 = 0 $(+ $crate::packing::field_width(|value: &Self| &value.$field))+;

            fn pack(&self, out: &mut soroban_sdk::Bytes) {
                $($crate::packing::Packed::pack(&self.$field, out);)+
            }

            fn unpack(reader: &mut $crate::packing::Reader) -> Self {
                Self { $($field: reader.read()),+ }
            }
        }
    };
    (enum $name:ident { $($variant:ident = $number:literal),+ $(,)? }) => {
        impl $crate::packing::Packed for $name {
            const WIDTH: u32 = 1;

            fn pack(&self, out: &mut soroban_sdk::Bytes) {
                out.push_back(match self { $(Self::$variant => $number),+ });
            }

            fn unpack(reader: &mut $crate::packing::Reader) -> Self {
                match reader.read::<u8>() {
                    $($number => Self::$variant,)+
                    _ => reader.fail(),
                }
            }
        }
    };
}
