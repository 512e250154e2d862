//! The Mozzarella front end.
