//! Seeded random programs, whose results must agree with an oracle's.

mod differential;
mod formats;
mod library;
mod patterns;
mod random_bytecode;
mod random_objects;
mod several_packages;
