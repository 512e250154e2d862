//! A macro call: running the macro, and expanding its result in place of the call.

use mvm_runtime::languages::mozzarella::{Failure, Frame, Values, arity_message};
use mvm_runtime::{Any, Fault};

use super::exchange::Refusal;
use super::terms::too_deep;
use super::{Context, Expander, Outcome};
use crate::diagnostic::Diagnostic;
use crate::mozzarella::error::{At, ErrorName};
use crate::mozzarella::resolved::{Expansion, Form, RoutineId};
use crate::mozzarella::syntax::{Tree, token_length};
use crate::source::Span;

const MAX_EXPANSIONS: u32 = 1_000;

/// An error points at the outermost call that led to it, and at inner ones while it has fewer labels than this.
const MAX_LABELS: usize = 4;

impl<'a> Expander<'a, '_> {
    pub(super) fn expand_call(&mut self, routine: RoutineId, call: Tree<'a>, context: Context) -> Outcome<Form<'a>> {
        if self.state.has_errors {
            return Ok(Form::None);
        }
        let name = self.state.resolved.routine(routine).name;
        let is_outermost = context.expansions == 0;
        let result = self.result(routine, call, context).and_then(|result| {
            self.check(result, context.env)?;
            self.boxed(result, Context { expansions: context.expansions + 1, ..context })
        });
        let blame = |error| self.blame(error, name, call.span, is_outermost);
        let result = *result.map_err(|errors| errors.into_iter().map(blame).collect::<Vec<Diagnostic>>())?;
        Ok(Form::Expansion(self.unit.arena.alloc(Expansion { result, name, is_outermost })))
    }

    /// Adds the call of the macro `name` to an error that it led to.
    fn blame(&self, mut error: Diagnostic, name: &str, call: Span, is_outermost: bool) -> Diagnostic {
        if error.labels.iter().any(|label| label.span == call) || error.labels.len() >= MAX_LABELS && !is_outermost {
            return error;
        }
        // Only the main label is headed by a position that an editor can jump to.
        if let Some(at) = self.unit.sources.locate(call) {
            error = error.note(format!("`{name}` is called at {}:{}:{}", at.file.path, at.line, at.column));
        }
        error.also(call, format!("in this expansion of `{name}`"))
    }

    /// The expression that replaces the call.
    fn result(&mut self, routine: RoutineId, call: Tree<'a>, context: Context) -> Outcome<Tree<'a>> {
        let declared = self.state.resolved.routine(routine);
        let arguments = call.child(1);
        let name = declared.name;
        let count = arguments.children().len();
        if context.expansions == MAX_EXPANSIONS {
            let message = format!("expansions of `{name}` nest more than {MAX_EXPANSIONS} deep");
            let note = "a macro must decide to stop while it runs: an `if` in its quote is expanded whole";
            return Err(vec![ErrorName::ExpansionDepth.at(call.span, message).note(note)]);
        }
        if count != declared.parameters.len() {
            let message = arity_message(&self.state.resolved.signature(routine), count);
            return Err(vec![Diagnostic::error(call.span, message)]);
        }
        let made_before = self.macro_time().nodes_made;
        let value = self.invoke(routine, call)?;
        let result = self.receive(value, name, call)?;
        // A node that stands twice in the result will be expanded twice, so it counts as made again.
        let accounted = self.macro_time().nodes_made - made_before + u64::from(arguments.size);
        let counted = self.macro_time().count_nodes(u64::from(result.size).saturating_sub(accounted));
        counted.map(|()| result).map_err(|fault| refusal(fault, call.span))
    }

    fn receive(&mut self, value: Any, name: &str, call: Tree<'a>) -> Outcome<Tree<'a>> {
        let refuse = |fault| refusal(fault, call.span);
        let exchange = &mut self.state.exchange;
        let mut values = Values::of(&mut self.machine.vm().runtime).map_err(refuse)?;
        let Some(node) = values.as_operand(value, exchange.add_source(call)).map_err(refuse)? else {
            let problem = format!("`{name}` gave no code: {}", values.misfit(value));
            return Err(refuse(ErrorName::IncompatibleSyntax.fault(problem)));
        };
        exchange.import(self.unit.arena, &mut values, node, self.state.nesting).map_err(|refusal| match refusal {
            Refusal::TooDeep => vec![too_deep(call.span)],
            Refusal::Fault(fault) => refuse(fault),
        })
    }

    /// The error for what ended a macro, at `call` if it has no position.
    pub(super) fn failed(&self, failure: &Failure, call: Span) -> Diagnostic {
        let error = diagnostic(failure, failure.frames.first().and_then(|frame| self.span_of(frame)).unwrap_or(call));
        match &failure.expansion {
            Some(inner) if let Some(span) = self.span_of(inner) => {
                error.also(span, format!("in this expansion of `{}`", inner.function))
            }
            _ => error,
        }
    }

    /// The token at which a frame stands.
    fn span_of(&self, frame: &Frame) -> Option<Span> {
        let file = self.state.files.iter().rfind(|&&file| self.unit.sources.stored_path(file) == frame.path)?;
        let line_start: usize = file.text.split_inclusive('\n').take(frame.line.checked_sub(1)?).map(str::len).sum();
        let start = line_start + file.text[line_start..].char_indices().nth(frame.column.checked_sub(1)?)?.0;
        Some(file.span(start, start + token_length(&file.text[start..])))
    }
}

/// The error for a fault that no running code has given a position.
pub(super) fn refusal(fault: Fault, span: Span) -> Vec<Diagnostic> {
    let message = match fault {
        Fault::Raise(kind, message) => ErrorName::word(kind as i32, &message),
        other => ErrorName::System.message(other),
    };
    vec![diagnostic(&Failure::without_position(&message), span)]
}

fn diagnostic(failure: &Failure, span: Span) -> Diagnostic {
    let error = failure.remarks.iter().fold(Diagnostic::error(span, &failure.headline), |error, remark| {
        match remark.strip_prefix("help: ") {
            Some(help) => error.help(help),
            None => error.note(remark.trim_start_matches("note: ")),
        }
    });
    failure.callers().into_iter().fold(error, Diagnostic::note)
}
