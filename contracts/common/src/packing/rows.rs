//! A list that stays packed, so that a call pays only for the items that it looks at.

use core::marker::PhantomData;

use soroban_sdk::{Bytes, Env};

use super::values::{pack_length, unpack_length};
use super::{Packed, Reader, pack, unpack};

/// Laid out as a `Vec<T>` is. `T` may hold no list or string. An index out of range traps.
pub struct Rows<T> {
    bytes: Bytes,
    row: PhantomData<T>,
}

impl<T: Packed> Rows<T> {
    pub fn new(env: &Env) -> Self {
        Self {
            bytes: Bytes::new(env),
            row: PhantomData,
        }
    }

    pub fn of(env: &Env, items: impl IntoIterator<Item = T>) -> Self {
        let mut rows = Self::new(env);
        for row in items {
            rows.push(&row);
        }
        rows
    }

    pub fn count(&self) -> u32 {
        self.bytes.len() / T::WIDTH
    }

    pub fn get(&self, index: u32) -> T {
        unpack(self.bytes.slice(index * T::WIDTH..(index + 1) * T::WIDTH))
    }

    pub fn iter(&self) -> impl Iterator<Item = T> {
        (0..self.count()).map(|index| self.get(index))
    }

    /// The index of the first row whose first field is `field`.
    pub fn find<F: Packed>(&self, field: &F) -> Option<u32> {
        let wanted = pack(self.bytes.env(), field);
        (0..self.count()).find(|index| {
            let start = index * T::WIDTH;
            self.bytes.slice(start..start + F::WIDTH) == wanted
        })
    }

    pub fn push(&mut self, row: &T) {
        row.pack(&mut self.bytes);
    }

    pub fn set(&mut self, index: u32, row: &T) {
        self.remove(index);
        self.insert(index, row);
    }

    pub fn insert(&mut self, index: u32, row: &T) {
        let rest = self.bytes.slice(index * T::WIDTH..);
        self.bytes = self.bytes.slice(..index * T::WIDTH);
        self.push(row);
        self.bytes.append(&rest);
    }

    pub fn remove(&mut self, index: u32) {
        let rest = self.bytes.slice((index + 1) * T::WIDTH..);
        self.bytes = self.bytes.slice(..index * T::WIDTH);
        self.bytes.append(&rest);
    }
}

impl<T: Packed> Packed for Rows<T> {
    const WIDTH: u32 = 1;

    fn pack(&self, out: &mut Bytes) {
        pack_length(self.count(), out);
        out.append(&self.bytes);
    }

    fn unpack(reader: &mut Reader) -> Self {
        let count = unpack_length(reader);
        Self {
            bytes: reader.take(count * T::WIDTH),
            row: PhantomData,
        }
    }
}
