//! The start of a script, and its calls into files of other languages.

use super::Lowerer;
use crate::ir::checked::Expr;
use crate::ir::checked::godiva::Prologue;
use crate::ir::typed::{Catch, ClassId, Const, Func, Type};
use crate::java::lower::Code;
use crate::library::KnownMethod;
use crate::source::Span;
use mvm_runtime::Any;

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn prologue(&mut self, prologue: &Prologue<'a>) -> Code<'a> {
        let b = self.java.at(Span::NONE);
        let mut code = Vec::new();
        for &number in prologue.imports {
            // Another importer may have run it.
            let file = self.backend.state.imports.file(number);
            let run = self.with_foreign_errors(b.call(file.initialise, &[]));
            code.push(b.if_then(b.not(b.get(file.is_ready)), b.statements(&[b.set(file.is_ready, b.bool(true)), run])));
        }
        for &field in prologue.private {
            let local = self.java.temporary_for(self.java.link.analysis.type_of_field(field));
            self.java.function.locals.name(local, field.name.text, field.name.span);
            self.java.function.fields_in_locals.insert(field, local);
        }
        for &(field, default) in prologue.defaults {
            let default = self.java.expr(default);
            code.push(self.java.initialize_field(field, default, field.name.span));
            if field.has_initializer {
                self.java.link.note_assigned(field);
            }
        }
        b.statements(&code)
    }

    /// The arguments are dynamic, and so is the result.
    pub(super) fn foreign_call(&mut self, func: Func, arguments: &[&'a Expr<'a>], span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let atoms = [Any::NONE, Any::FALSE, Any::TRUE].map(|atom| b.constant(Const::Atom(atom.as_atom().unwrap_or(0))));
        let mut steps = Vec::new();
        let converter = self.java.library_new(KnownMethod::NewForeign, &atoms, span);
        let converter = self.java.keep(converter, &mut steps);
        let mut sent = Vec::new();
        for argument in arguments {
            let argument = self.java.expr(argument);
            let converted = self.java.library_direct(KnownMethod::ForeignSend, &[converter, argument], span);
            sent.push(self.java.keep(converted, &mut steps));
        }
        let result = self.with_foreign_errors(b.call(func, &sent));
        let received = self.java.library_direct(KnownMethod::ForeignReceive, &[converter, result], span);
        self.java.after(steps, received)
    }

    /// An error that is thrown as a string becomes an exception.
    fn with_foreign_errors(&mut self, call: Code<'a>) -> Code<'a> {
        let b = self.java.at(call.span);
        let exception = self.java.temporary(Type::STRING);
        let body = b.throw(self.java.library(KnownMethod::ForeignError, &[b.get(exception)], call.span));
        b.try_catch(call.ty, call, &[Catch { classes: &[ClassId::STRING], exception, body }])
    }
}
