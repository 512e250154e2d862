//! Diagnostics that start with the name that the language gives the error.

use std::fmt::Display;

pub use mvm_runtime::languages::mozzarella::ErrorName;

use crate::diagnostic::Diagnostic;
use crate::source::Span;

/// More than a reader can use.
pub const MAX_ERRORS: usize = 20;

pub trait At {
    fn at(self, span: Span, message: impl Display) -> Diagnostic;
}

impl At for ErrorName {
    fn at(self, span: Span, message: impl Display) -> Diagnostic {
        Diagnostic::error(span, self.message(message))
    }
}

pub fn named(name: ErrorName, diagnostic: Diagnostic) -> Diagnostic {
    Diagnostic { message: name.message(&diagnostic.message), ..diagnostic }
}
