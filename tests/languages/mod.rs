//! Each language rule by rule, where a line of code or a look at the output says more than a whole program.

mod checked_tree;
mod godiva;
mod java;
mod marie_curry;
mod moc;
mod mocca;
mod mozzarella;
mod syntax;
