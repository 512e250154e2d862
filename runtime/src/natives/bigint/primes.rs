//! The Miller-Rabin test: exact up to 64 bits, and beyond that wrong with a chance far below 2^-100.

use num_bigint::BigUint;
use num_traits::{One, ToPrimitive, Zero};

/// No composite of 64 bits passes the test for all of these.
const SMALL_PRIMES: [u64; 12] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
const TRIAL_DIVISION_LIMIT: u32 = 400;

fn multiply_modulo(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

/// `modulus` is not zero.
pub fn power_modulo(mut base: u64, mut exponent: u64, modulus: u64) -> u64 {
    let mut power = 1 % modulus;
    while exponent > 0 {
        if exponent & 1 == 1 {
            power = multiply_modulo(power, base, modulus);
        }
        base = multiply_modulo(base, base, modulus);
        exponent >>= 1;
    }
    power
}

/// Whether a base fails to expose a number, given its power by the odd part of the number's predecessor.
fn passes<T: One + PartialEq>(power: T, twos: u64, predecessor: &T, square: impl Fn(&T) -> T) -> bool {
    power.is_one()
        || std::iter::successors(Some(power), |x| Some(square(x))).take(twos as usize).any(|x| x == *predecessor)
}

fn is_small_prime(n: u64) -> bool {
    if n < 2 || SMALL_PRIMES.iter().any(|&prime| n.is_multiple_of(prime)) {
        return SMALL_PRIMES.contains(&n);
    }
    let bases = if n < 3_215_031_751 { &SMALL_PRIMES[..4] } else { &SMALL_PRIMES };
    let twos = (n - 1).trailing_zeros().into();
    let square = |&x: &u64| multiply_modulo(x, x, n);
    bases.iter().all(|&base| passes(power_modulo(base, (n - 1) >> twos, n), twos, &(n - 1), square))
}

pub fn is_prime(n: &BigUint) -> bool {
    if let Some(small) = n.to_u64() {
        return is_small_prime(small);
    }
    if !n.bit(0) || (3..TRIAL_DIVISION_LIMIT).step_by(2).any(|divisor| (n % divisor).is_zero()) {
        return false;
    }
    let predecessor = n - 1_u32;
    let twos = predecessor.trailing_zeros().unwrap_or(0);
    let odd_part = &predecessor >> twos;
    // The longer a composite is, the rarer the bases that it passes for.
    let rounds = (8192 / n.bits()).clamp(4, 32) as usize;
    // The bases depend on the number, so that none can be built to pass for them.
    let seed = n.iter_u64_digits().fold(1_u64, |seed, digit| (seed ^ digit).wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let bases =
        std::iter::successors(Some(seed), |base| Some(base.wrapping_mul(0x2545_F491_4F6C_DD1D).wrapping_add(1)));
    let mut powers = bases.take(rounds).map(|base| BigUint::from(base >> 1 | 2).modpow(&odd_part, n));
    powers.all(|power| passes(power, twos, &predecessor, |x| x * x % n))
}
