//! The last step for a function: real registers, the handler table and the line table.

use mvm_vm::bytecode::{Function, Handler, LineEntry, NullMessage, Position, Type};
use rustc_hash::FxHashMap;

use super::code::{Code, Step};
use super::{flow, registers};
use crate::ir::typed::Program;
use crate::source::{Sources, Span};

pub(super) struct Assembler<'s, 'a> {
    sources: &'s Sources<'a>,
    file_numbers: FxHashMap<&'a str, u32>,
    /// The files that line tables name, by number.
    pub files: Vec<String>,
}

impl<'s, 'a> Assembler<'s, 'a> {
    pub fn new(sources: &'s Sources<'a>) -> Self {
        Self { sources, file_numbers: FxHashMap::default(), files: Vec::new() }
    }

    pub fn assemble(
        &mut self,
        program: &Program<'_>,
        mut code: Code,
        name: &str,
        result: Type,
        hidden: bool,
    ) -> Function {
        registers::allocate(&mut code);
        flow::simplify(&mut code);
        flow::duplicate_tails(&mut code);
        let handlers = take_handlers(&mut code);
        let lines = self.line_table(&code);
        let null_messages = if hidden { Vec::new() } else { null_messages(program, &code) };
        let ops = code.insts.into_iter().filter_map(|inst| match inst.step {
            Step::Op(op) => Some(op),
            _ => None,
        });
        let param_count = code.params.len() as u32;
        let registers = code.registers;
        Function {
            name: name.to_owned(),
            param_count,
            registers,
            result,
            code: ops.collect(),
            handlers,
            lines,
            null_messages,
            hidden,
        }
    }

    fn line_table(&mut self, code: &Code) -> Vec<LineEntry> {
        let mut lines: Vec<LineEntry> = Vec::new();
        let mut previous = Span::NONE;
        for (pc, inst) in (0..).zip(&code.insts) {
            if std::mem::replace(&mut previous, inst.span).start != inst.span.start
                && let Some(position) = self.position(inst.span)
            {
                // Generated code at the start takes the first position that there is.
                lines.push(LineEntry { pc: if lines.is_empty() { 0 } else { pc }, position });
            }
        }
        lines
    }

    fn position(&mut self, span: Span) -> Option<Position> {
        let location = self.sources.locate(span)?;
        let file = *self.file_numbers.entry(location.file.path).or_insert_with(|| {
            self.files.push(self.sources.stored_path(location.file).to_owned());
            self.files.len() as u32 - 1
        });
        Some(Position { file, line: location.line, column: location.column })
    }
}

fn null_messages(program: &Program<'_>, code: &Code) -> Vec<NullMessage> {
    let checks = (0..).zip(&code.insts).filter(|(_, inst)| matches!(&inst.step, Step::Op(op) if op.faults_on_null()));
    checks
        .filter_map(|(pc, inst)| Some(NullMessage { pc, text: program.null_message(inst.span)?.to_owned() }))
        .collect()
}

/// Turns the guards and their `Caught` steps into a table, inner guards first.
fn take_handlers(code: &mut Code) -> Vec<Handler> {
    let mut exceptions = Vec::new();
    for (_, target) in code.guards.iter().rev().flat_map(|guard| &guard.catches) {
        if let Step::Caught(exception) = code.insts[target.index()].step {
            exceptions.push(exception);
        }
    }
    code.insts.iter_mut().filter(|inst| matches!(inst.step, Step::Caught(_))).for_each(|inst| inst.step = Step::Nop);
    code.remove_nops();
    let guards = code.guards.iter().zip(code.guarded_ranges()).rev();
    guards
        .flat_map(|(guard, range)| guard.catches.iter().map(move |&catch| (range.start, range.end, catch)))
        .zip(exceptions)
        .map(|((start, end, (class, target)), exception)| Handler { start, end, class, exception, target })
        .filter(|handler| handler.start < handler.end)
        .collect()
}
