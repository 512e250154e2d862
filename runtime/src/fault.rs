//! The failures that the machine and its natives detect. A program's fault handler turns them into its own exceptions.

use std::fmt;

/// The number of a kind is what a fault handler receives, so stored programs depend on it: add kinds at the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FaultKind {
    NullPointer = 0,
    DivideByZero = 1,
    IndexOutOfBounds = 2,
    NegativeLength = 3,
    BadCast = 4,
    BadElementStore = 5,
    StackOverflow = 6,
    OutOfMemory = 7,
    /// A callee failed, and its caller has nowhere to go on failure.
    UnexpectedFailure = 8,
    MissingMethod = 9,
    IllegalArgument = 10,
    Arithmetic = 11,
    Io = 12,
    /// An error of one language's own natives, which that language's handler reads from the message.
    Language = 13,
    StringIndex = 14,
}

/// Why a native or an instruction gave no result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// Becomes an exception that the program can catch.
    Raise(FaultKind, String),
    /// Ends the program with this status. No handler runs.
    Exit(i32),
    /// Ends the program as a failure, with this message for the host to show. No handler runs.
    Abort(String),
}

impl Fault {
    pub fn new(kind: FaultKind, message: impl Into<String>) -> Self {
        Self::Raise(kind, message.into())
    }

    #[cold]
    pub fn null_pointer() -> Self {
        Self::new(FaultKind::NullPointer, "")
    }

    pub fn divide_by_zero() -> Self {
        Self::new(FaultKind::DivideByZero, "/ by zero")
    }

    #[cold]
    pub fn index(index: i64, length: usize) -> Self {
        Self::new(FaultKind::IndexOutOfBounds, format!("Index {index} out of bounds for length {length}"))
    }

    pub fn string_index(index: i64) -> Self {
        Self::new(FaultKind::StringIndex, format!("String index out of range: {index}"))
    }

    pub fn negative_length(length: i32) -> Self {
        Self::new(FaultKind::NegativeLength, length.to_string())
    }

    #[cold]
    pub fn out_of_memory() -> Self {
        Self::new(FaultKind::OutOfMemory, "the heap is full")
    }

    pub fn illegal_argument(message: impl Into<String>) -> Self {
        Self::new(FaultKind::IllegalArgument, message)
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Raise(kind, message) if message.is_empty() => write!(f, "{kind:?}"),
            Self::Raise(kind, message) => write!(f, "{kind:?}: {message}"),
            Self::Exit(status) => write!(f, "exit with status {status}"),
            Self::Abort(message) => f.write_str(message),
        }
    }
}
