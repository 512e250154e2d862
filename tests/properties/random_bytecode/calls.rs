//! Random calls and exceptions, and the ways out of a function.

use mvm_vm::bytecode::{Callee, Op, Src, Type};

use super::assembler::{int, long};
use super::generator::{CLOCK, Generator, Helper};
use super::world::{CODE, ERROR, LENGTH, STOP};

/// What is slow stays out of places that run more often than this.
const FEW_ROUNDS: u32 = 9;

impl Generator<'_> {
    pub fn guarded_block(&mut self) {
        self.try_catch(Self::block);
    }

    pub fn try_catch(&mut self, body: fn(&mut Self)) {
        if self.rounds > FEW_ROUNDS {
            return body(self);
        }
        let start = self.asm.pc();
        self.handlers += 1;
        body(self);
        if self.one_in(3) {
            self.under(Self::unless_clock, Self::raise);
        }
        self.handlers -= 1;
        let after = self.asm.label();
        self.asm.jump(after);
        let class = self.pick(&[ERROR, ERROR, ERROR, STOP]);
        let exception = self.asm.catch(start, class);
        let code = self.asm.field(exception, CODE);
        self.observe(code);
        if self.one_in(3) {
            self.block();
        }
        self.asm.place(after);
    }

    /// Throws, or faults.
    pub fn raise(&mut self) {
        if self.one_in(2) {
            let array = self.array(Type::I32, 0);
            self.asm.element(array, int(LENGTH));
            return;
        }
        let exception = self.asm.new_object(STOP);
        let code = self.number(Type::I64, 0);
        self.asm.set_field(exception, CODE, code);
        self.asm.emit(Op::Throw { exception });
    }

    /// A helper that is cheap enough to call here, and arguments for it.
    fn callee(&mut self) -> Option<(Callee, Box<[Src]>)> {
        let helper = self.rng.choice(self.helpers).copied();
        let Helper { func, .. } = helper.filter(|helper| !helper.is_padded || self.rounds <= FEW_ROUNDS)?;
        Some((Callee::Direct(func), [CLOCK, self.number(Type::I32, 0), self.node(0)].into()))
    }

    pub fn call(&mut self) {
        let Some((callee, args)) = self.callee() else { return self.store_field() };
        let dst = if self.one_in(5) { None } else { Some(self.written_variable(Type::I64)) };
        let after = self.asm.label();
        let can_fail = self.one_in(2);
        self.asm.emit(Op::Call { dst, callee, args, on_fail: can_fail.then_some(after) });
        if can_fail {
            self.observe(int(1));
        }
        self.asm.place(after);
    }

    /// Leaves a loop or the function, on some condition.
    pub fn leave(&mut self) {
        let test = if self.one_in(2) { Self::unless_rare } else { Self::unless_anything };
        self.under(test, |this| match (this.rng.u32(..6), this.loops.last().copied()) {
            (0 | 1, Some(innermost)) => this.asm.jump(innermost.after),
            (2, Some(innermost)) => this.asm.jump(innermost.next_round),
            (0 | 3, _) if this.is_helper => this.asm.emit(Op::Fail {}),
            (4, _) => this.raise(),
            _ => match this.callee() {
                Some((callee, args)) if this.handlers == 0 => this.asm.emit(Op::TailCall { callee, args }),
                _ => this.asm.give(long(9)),
            },
        });
    }
}
