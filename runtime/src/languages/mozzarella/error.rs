//! The language's errors, and the natives that only raise one.

use std::fmt::Display;

use super::{Datum, Values};
use crate::{Any, Fault, FaultKind, Natives, Runtime, Str};

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.raise", raise);
    natives.add("mozzarella.refuse_call", refuse_call);
    natives.add("mozzarella.word_fault", word_fault);
    // Only stored programs call this.
    natives.add("mozzarella.refuse_loop", refuse_loop);
}

/// Each is spelled with `Error` after it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ErrorName {
    Lexer,
    Syntax,
    Redeclaration,
    UseBeforeDeclaration,
    UnquoteOutsideQuote,
    IncompatibleSyntax,
    ExpansionDepth,
    Import,
    MacroEffect,
    ZeroDivision,
    UnchainableOps,
    Type,
    Value,
    Index,
    Key,
    Uninitialized,
    Readonly,
    Undeclared,
    CannotAssign,
    LastOutsideLoop,
    NextOutsideLoop,
    ReturnOutsideRoutine,
    TooManyArguments,
    NotEnoughArguments,
    MacroAtRuntime,
    StackOverflow,
    OutOfMemory,
    Encoding,
    System,
    /// The program called `error`.
    Program,
    /// Another language's code failed.
    Foreign,
}

impl ErrorName {
    pub fn message(self, text: impl Display) -> String {
        format!("{self:?}Error: {text}")
    }

    pub fn fault(self, text: impl Display) -> Fault {
        Fault::new(FaultKind::Language, self.message(text))
    }

    /// The message of a fault, which starts with a name in the language's style even if the machine raised it.
    pub fn word(kind: i32, message: &str) -> String {
        match kind {
            _ if kind == FaultKind::Language as i32 => message.to_owned(),
            _ if kind == FaultKind::StackOverflow as i32 => Self::StackOverflow.message("calls nest too deep"),
            _ if kind == FaultKind::OutOfMemory as i32 => Self::OutOfMemory.message(message),
            _ => Self::System.message(message),
        }
    }
}

/// The error for a call, with `given` arguments, of what has this signature and another number of parameters.
/// The last of those may be optional, and then ends in `?`.
pub fn arity_message(signature: &str, given: usize) -> String {
    let most = if signature.ends_with("()") { 0 } else { 1 + signature.matches(',').count() };
    let least = most.saturating_sub(signature.matches('?').count());
    let name = if given > most { ErrorName::TooManyArguments } else { ErrorName::NotEnoughArguments };
    let wanted = match most {
        _ if least < most => format!("{least} or {most} arguments"),
        1 => "1 argument".to_owned(),
        _ => format!("{most} arguments"),
    };
    name.message(format_args!("`{signature}` takes {wanted}, but got {given}"))
}

impl Values<'_> {
    /// Says that `user` needs `wanted`, and which types it got.
    #[cold]
    pub(super) fn type_error(&self, user: &str, wanted: &str, got: &[Any]) -> Fault {
        let got: Vec<&str> = got.iter().map(|&value| self.type_name(value)).collect();
        ErrorName::Type.fault(format_args!("{user} needs {wanted}, but got {}", got.join(" and ")))
    }
}

fn raise(_: &mut Runtime, message: Str) -> Result<Any, Fault> {
    Err(Fault::new(FaultKind::Language, message.text()))
}

fn refuse_call(rt: &mut Runtime, callee: Any, arguments: i32) -> Result<Any, Fault> {
    let values = Values::of(rt)?;
    let Datum::Callable(callable) = values.datum(callee) else {
        return Err(values.type_error("a call", "a Func", &[callee]));
    };
    let signature = values.signature(callable);
    if values.type_name(callee) == "Macro" {
        let help = "help: only a call by its bare name expands a macro";
        return Err(ErrorName::MacroAtRuntime.fault(format_args!("`{signature}` is called as a value\n{help}")));
    }
    Err(Fault::new(FaultKind::Language, arity_message(&signature, arguments as usize)))
}

fn refuse_loop(rt: &mut Runtime, subject: Any) -> Result<Any, Fault> {
    Err(Values::of(rt)?.type_error("`for`", "an Array", &[subject]))
}

fn word_fault(rt: &mut Runtime, kind: i32, message: Str) -> Result<Str, Fault> {
    rt.heap.new_string(&ErrorName::word(kind, &message.text()))
}
