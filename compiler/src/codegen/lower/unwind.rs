//! Handlers, cleanups, and the exits that pass through cleanups.
//!
//! A cleanup's code exists once. Each way into it notes a route number, and a switch at its end goes on by that.

use indexmap::IndexMap;
use mvm_vm::bytecode::{Case, Op, Reg, Src, Target};
use rustc_hash::FxBuildHasher;

use super::{Dest, Lowerer};
use crate::codegen::code::{Guard, GuardId, Step};
use crate::ir::typed::{Catch, ClassId, Const, Expr, Type};

/// A `Finally` whose body is being lowered.
#[derive(Default)]
pub(super) struct Cleanup {
    /// The instructions that may jump out of the body.
    jumps: Vec<usize>,
    /// Where a return from the body goes on after the cleanup, and where its value waits.
    on_return: Option<(Target, Option<Reg>)>,
    on_fail: Option<Target>,
}

impl Cleanup {
    pub fn note_jump(&mut self, pc: usize) {
        if self.jumps.last() != Some(&pc) {
            self.jumps.push(pc);
        }
    }
}

impl Lowerer<'_, '_> {
    /// Returns from the function.
    pub(super) fn leave(&mut self, value: Option<Src>) {
        if value.is_none() && self.result != Type::Void {
            self.invalid("it returns without a value".to_owned());
            return;
        }
        let Some(innermost) = self.cleanups.len().checked_sub(1) else {
            let value = value.map(|value| self.coerce(value, self.result));
            return self.emit(Op::Return { value });
        };
        let known = self.cleanups[innermost].on_return;
        let (exit, waiting) = known.unwrap_or_else(|| (self.new_label(), value.map(|_| self.temporary(self.result))));
        self.cleanups[innermost].on_return = Some((exit, waiting));
        if let Some((waiting, value)) = waiting.zip(value) {
            self.assign(waiting, value);
        }
        self.jump(exit);
    }

    pub(super) fn fail(&mut self) {
        let Some(innermost) = self.cleanups.len().checked_sub(1) else { return self.emit(Op::Fail {}) };
        let exit = self.cleanups[innermost].on_fail.unwrap_or_else(|| self.new_label());
        self.cleanups[innermost].on_fail = Some(exit);
        self.jump(exit);
    }

    fn guarded(&mut self, body: Expr<'_>, dest: Dest) -> GuardId {
        let id = GuardId(self.code.guards.len() as u32);
        let parent = self.guard;
        self.code.guards.push(Guard { parent, catches: Vec::new() });
        self.guard = Some(id);
        self.lower(body, dest);
        self.guard = parent;
        id
    }

    /// Starts the handler of `guard` for `classes` here.
    fn handler(&mut self, guard: GuardId, classes: &[ClassId], exception: Reg) {
        let start = self.new_label();
        self.code.guards[guard.index()].catches.extend(classes.iter().map(|&class| (class, start)));
        self.place(start);
        let ty = self.type_of(Src::Reg(exception));
        let all_fit = classes.iter().all(|&class| self.fits(Type::Ref(class), ty));
        let caught = if all_fit { exception } else { self.temporary(Type::OBJECT) };
        self.push(Step::Caught(caught));
        self.assign(exception, Src::Reg(caught));
    }

    pub(super) fn try_catch(&mut self, body: Expr<'_>, catches: &[Catch<'_>], dest: Dest) {
        let guard = self.guarded(body, dest);
        let end = self.new_label();
        for catch in catches {
            self.jump(end);
            self.handler(guard, catch.classes, Reg(catch.exception.index));
            self.lower(catch.body, dest);
        }
        self.place(end);
    }

    pub(super) fn finally(&mut self, body: Expr<'_>, cleanup: Expr<'_>) {
        self.has_cleanup = true;
        // Without this the exception would seem to be live from the start of the function.
        let exception = self.temporary(Type::OBJECT);
        self.assign(exception, Src::Const(Const::Null));
        let body_start = self.code.insts.len() as u32;
        self.cleanups.push(Cleanup::default());
        let guard = self.guarded(body, Dest::Drop);
        let exits = self.cleanups.pop().unwrap_or_default();
        let detours = self.divert(&exits.jumps, body_start);

        let route = self.temporary(Type::I32);
        let cleanup_start = self.new_label();
        let rethrow = self.new_label();
        let end = self.new_label();
        let mut routes = Vec::new();
        let mut enter = |this: &mut Self, then: Target| {
            let key = routes.len() as i32;
            this.assign(route, Src::Const(Const::I32(key)));
            this.jump(cleanup_start);
            routes.push(Case { key, target: then });
        };
        enter(self, end);
        self.handler(guard, &[ClassId::OBJECT], exception);
        enter(self, rethrow);
        for (destination, detour) in detours {
            self.place(detour);
            enter(self, destination);
        }

        self.place(cleanup_start);
        self.lower(cleanup, Dest::Drop);
        self.dispatch(Src::Reg(route), routes.split_off(1), end);
        self.place(rethrow);
        self.emit(Op::Throw { exception: Src::Reg(exception) });
        if let Some((exit, waiting)) = exits.on_return {
            self.place(exit);
            self.leave(waiting.map(Src::Reg));
        }
        if let Some(exit) = exits.on_fail {
            self.place(exit);
            self.fail();
        }
        self.place(end);
    }

    /// Gives each label outside the body just lowered a detour, and sends the body's jumps there.
    fn divert(&mut self, jumps: &[usize], body_start: u32) -> IndexMap<Target, Target, FxBuildHasher> {
        let mut detours = IndexMap::default();
        for &pc in jumps {
            let mut step = std::mem::replace(&mut self.code.insts[pc].step, Step::Nop);
            step.retarget(|label| match self.labels[label.index()] {
                Some(place) if place >= body_start => label,
                _ => *detours.entry(label).or_insert_with(|| self.new_label()),
            });
            self.code.insts[pc].step = step;
        }
        detours
    }
}
