//! `num-bigint` aborts when it is refused memory, so room for its work is ensured beforehand.

use num_bigint::BigInt;

use crate::{Big, Fault, memory};

/// A kind of operation. Its value is the most memory that it takes, as a multiple of its longest number.
#[derive(Clone, Copy)]
pub enum Work {
    /// Sums, shifts, bitwise operations and copies.
    Linear = 3,
    /// Products, quotients, powers and roots.
    Product = 8,
    /// A byte for each bit, in radix 2.
    Text = 16,
    /// A table of sixteen powers, and their products.
    ModularPower = 32,
}

impl Work {
    pub fn ensure(self, number_bytes: usize) -> Result<(), Fault> {
        memory::ensure(number_bytes.saturating_mul(self as usize))
    }

    pub fn ensure_for(self, number: Big) -> Result<(), Fault> {
        self.ensure(size_of_val(number.digits()))
    }

    /// A copy of `number`, if there is room to do this work on it.
    pub fn operand(self, number: Big) -> Result<BigInt, Fault> {
        self.ensure_for(number).map(|()| number.get())
    }
}
