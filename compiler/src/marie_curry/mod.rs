//! The Marie Curry front end.
