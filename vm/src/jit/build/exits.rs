//! Guards, the states that they resume in, and exceptions.
//!
//! A fault with no handler in sight is raised where it happens. Under a handler it goes back to the interpreter, which
//! runs the instruction again. A handler is compiled once it has caught something, for calls and throws to jump to.

use std::rc::Rc;

use mvm_runtime::FaultKind;

use super::{Builder, Truth};
use crate::bytecode::{Reg, Type};
use crate::flow::Registers;
use crate::jit::graph::{Args, End, Exit, FrameState, Location, Opcode, Reason, State, StateId, Test, TraceId, Value};
use crate::machine::Site;

/// Interpreter frames, outermost first, and the values of their live registers.
#[derive(Clone, Default)]
pub(super) struct Stack {
    frames: Vec<FrameState>,
    values: Vec<Value>,
}

impl Builder<'_> {
    /// The chain of calls down to the current instruction.
    pub(super) fn trace(&mut self) -> Option<TraceId> {
        let scope = self.scopes.last()?;
        if scope.has_left {
            return scope.outer_trace;
        }
        let entry = (self.site(), scope.outer_trace);
        if self.graph.traces.last() != Some(&entry) {
            self.graph.traces.push(entry);
        }
        Some(TraceId(self.graph.traces.len() as u32 - 1))
    }

    fn frames(&self, scope: usize, pc: u32, live: Registers) -> Stack {
        let scope = &self.scopes[scope];
        let mut stack = scope.outer_frames.clone();
        stack.values.extend(live.iter().map(|reg: &Reg| scope.registers[reg.index()]));
        stack.frames.push(FrameState { site: Site { func: scope.func, pc }, live });
        stack
    }

    /// The frames of the outermost `count` scopes, each in the middle of its current instruction.
    pub(super) fn calling_frames(&self, count: usize) -> Stack {
        let Some(scope) = self.scopes[..count].last() else { return Stack::default() };
        if scope.has_left {
            return scope.outer_frames.clone();
        }
        let analysis = &scope.plan.analysis;
        self.frames(count - 1, scope.pc, analysis.liveness.across(&analysis.function, scope.pc))
    }

    fn add_state(&mut self, Stack { frames, values }: Stack, throwing: bool, reason: Reason) -> StateId {
        self.graph.add_state(State { frames, objects: Vec::new(), values, throwing, reason })
    }

    /// The state just before the current instruction.
    pub(super) fn state(&mut self, reason: Reason) -> StateId {
        self.state_at(self.scope().pc, reason)
    }

    fn state_at(&mut self, pc: u32, reason: Reason) -> StateId {
        let analysis = &self.scope().plan.analysis;
        let frames = self.frames(self.scopes.len() - 1, pc, analysis.liveness.before(&analysis.function, pc));
        self.add_state(frames, false, reason)
    }

    /// Deoptimises at the start of a block.
    pub(super) fn leave_at(&mut self, block: usize, reason: Reason) {
        if self.current.is_some() {
            let state = self.state_at(self.scope().plan.analysis.liveness.blocks.range(block).start, reason);
            self.finish(End::Leave(Exit::Deoptimise(state), Args::new(), None));
        }
    }

    /// An exit that has the interpreter run the current instruction, and so learn what happened.
    pub(super) fn unforeseen(&mut self) -> Exit {
        let state = self.checkpoint.unwrap_or_else(|| self.state(Reason::Unforeseen));
        self.checkpoint = Some(state);
        Exit::Deoptimise(state)
    }

    pub(super) fn guard(&mut self, truth: Truth, details: &[Value], exit: impl FnOnce(&mut Self) -> Exit) {
        let known = self.graph.bits(truth.value).map(|bits| (bits != 0) == truth.sense);
        if self.current.is_none() || known == Some(true) {
            return;
        }
        let exit = exit(self);
        let details = if matches!(exit, Exit::Fault(_)) { details } else { &[] };
        if known == Some(false) {
            let trace = self.trace();
            return self.finish(End::Leave(exit, details.into(), trace));
        }
        let args: Args = [truth.value].iter().chain(details).copied().collect();
        self.emit_with_exit(Opcode::Guard(truth.sense), &args, Type::Void, Some(exit));
    }

    /// Goes on only if `truth` holds, as it always has so far.
    pub(super) fn speculate(&mut self, truth: Truth) {
        self.guard(truth, &[], Self::unforeseen);
    }

    /// Faults unless `truth` holds.
    pub(super) fn check(&mut self, truth: Truth, kind: FaultKind, details: &[Value]) {
        self.guard(truth, details, |this| match this.has_handler() {
            false => Exit::Fault(kind),
            true if this.has_been_fast() => this.unforeseen(),
            true => Exit::Deoptimise(this.state(Reason::Routine)),
        });
    }

    pub(super) fn check_not_null(&mut self, pointer: Value) {
        let is_null = self.is_zero(pointer);
        self.check(!is_null, FaultKind::NullPointer, &[]);
    }

    /// Whether the current instruction has been watched, and has never faulted or needed its fallback.
    pub(super) fn has_been_fast(&self) -> bool {
        self.scope().plan.profile.is_some_and(|profile| !profile.was_slow(self.scope().pc))
    }

    /// The handlers around the current instruction in the order of their turns, each as a scope and an index.
    fn handlers(&self) -> impl Iterator<Item = (usize, usize)> {
        self.scopes.iter().enumerate().rev().flat_map(|(depth, scope)| {
            let handlers = scope.plan.analysis.function.handlers.iter().enumerate();
            handlers.filter(|(_, handler)| handler.covers(scope.pc)).map(move |(index, _)| (depth, index))
        })
    }

    fn has_handler(&self) -> bool {
        self.handlers().next().is_some()
    }

    pub(super) fn has_compiled_handler(&self) -> bool {
        self.handlers().any(|(scope, index)| self.scopes[scope].plan.keeps_handler(index))
    }

    /// Where an exception of the current instruction goes, without compiled handlers having a turn.
    pub(super) fn throw_exit(&mut self) -> Exit {
        let innermost = self.handlers().next();
        innermost.map_or(Exit::Unwind, |(scope, index)| self.interpret_handler(scope, index))
    }

    /// The exit for a callee that has failed where it may not.
    pub(super) fn unexpected_failure(&mut self) -> Exit {
        if !self.has_handler() {
            return Exit::Fault(FaultKind::UnexpectedFailure);
        }
        let frames = self.calling_frames(self.scopes.len());
        Exit::Deoptimise(self.add_state(frames, true, Reason::CalleeFailed))
    }

    fn interpret_handler(&mut self, scope: usize, index: usize) -> Exit {
        let plan = &self.scopes[scope].plan;
        let has_caught = plan.profile.is_none_or(|profile| profile.catches[index].get() > 0);
        let frames = self.calling_frames(scope + 1);
        Exit::Deoptimise(self.add_state(frames, true, if has_caught { Reason::Routine } else { Reason::Unforeseen }))
    }

    /// Sends the pending exception to its handler. It is null if the program is stopping.
    pub(super) fn catch_pending(&mut self) {
        let exception = self.emit(Opcode::Load(Location::Exception), &[], Type::OBJECT);
        let is_stopping = self.is_zero(exception);
        self.guard(!is_stopping, &[], |_| Exit::Unwind);
        self.dispatch(exception);
    }

    /// `exception` is pending, and not null.
    pub(super) fn dispatch(&mut self, exception: Value) {
        let class = self.emit(Opcode::Class, &[exception], Type::I32);
        for (scope, index) in self.handlers().collect::<Vec<(usize, usize)>>() {
            let plan = Rc::clone(&self.scopes[scope].plan);
            let handler = plan.analysis.function.handlers[index];
            let matches = self.test(Test::IsSubclass(handler.class), &[class]);
            if plan.keeps_handler(index) {
                let otherwise = self.fork(matches, 0.7);
                // It is a root for as long as it is pending.
                let nothing = self.graph.null();
                self.emit(Opcode::Store(Location::Exception), &[nothing], Type::Void);
                let target = plan.analysis.liveness.blocks.containing(handler.target.0);
                self.arrive_in(scope, target, Some((handler.exception, exception)));
                self.resume(otherwise);
            } else {
                self.guard(!matches, &[], |this| this.interpret_handler(scope, index));
            }
        }
        self.finish(End::Leave(Exit::Unwind, Args::new(), None));
    }
}
