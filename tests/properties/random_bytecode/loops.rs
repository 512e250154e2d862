//! Random loops.

use mvm_vm::bytecode::{BinaryOp, Case, Condition, Op, Reg, Src, Target, Type, UnaryOp};

use super::assembler::{int, small};
use super::generator::{Aim, CLOCK, Enclosing, Generator, TICKS};
use super::values::MAX_SMALL;
use super::world::{BRANCH_FALLBACK, BYTES, LENGTH};

/// No statement runs more often than this for each call, about.
const MAX_ROUNDS: u32 = 220;

/// A loop goes round while `counter condition limit`.
struct Range {
    start: Src,
    step: Src,
    condition: Condition,
    limit: Src,
    /// About how many values it has.
    rounds: u32,
}

impl Generator<'_> {
    /// `usual` at first. It may come to move towards `beyond` by one with each tick, or be that at a few ticks.
    fn bound(&mut self, usual: i32, beyond: i32) -> Src {
        match self.rng.u32(..8) {
            0 => {
                let delay = self.rng.i32(10..TICKS);
                let late = self.asm.binary(BinaryOp::Sub, CLOCK, int(delay));
                let drift = self.asm.binary(BinaryOp::Max, late, int(0));
                self.asm.binary(if beyond > usual { BinaryOp::Add } else { BinaryOp::Sub }, int(usual), drift)
            }
            1 => self.rarely(int(beyond), int(usual)),
            2 | 3 => {
                // The JIT cannot tell that this is a constant.
                let zero = self.asm.binary(BinaryOp::Shr, CLOCK, int(10));
                self.asm.binary(BinaryOp::Add, zero, int(usual))
            }
            _ => int(usual),
        }
    }

    /// Of about `rounds` indices of an array of numbers, near one of its ends or both.
    fn range(&mut self, rounds: u32) -> Range {
        let first = if self.one_in(2) { 1 } else { (LENGTH - 3 - rounds as i32).max(1) };
        let last = (first + rounds as i32 - 1).min(LENGTH - 4);
        let step = self.pick(&[1, 1, 1, 1, 2, 3]);
        let is_inclusive = self.one_in(3);
        let past = i32::from(!is_inclusive);
        if self.one_in(4) {
            let condition = if is_inclusive { Condition::Ge } else { Condition::Gt };
            let start = self.bound(last, last + 4);
            Range { start, step: int(-step), condition, limit: self.bound(first - past, first - past - 2), rounds }
        } else {
            let condition = if is_inclusive { Condition::Le } else { Condition::Lt };
            let start = self.bound(first, first - 2);
            Range { start, step: int(step), condition, limit: self.bound(last + past, last + past + 4), rounds }
        }
    }

    fn count(&mut self, range: Range, body: impl FnOnce(&mut Self, Src)) {
        let Range { start, step, condition, limit, rounds } = range;
        let counter = self.asm.variable(Type::I32, start);
        let [top, next_round, after] = [(); 3].map(|()| self.asm.label());
        // Tested at the top, at both ends as code generation has it, or only at the bottom.
        let form = self.rng.u32(..12);
        if form == 0 {
            self.asm.place(top);
        }
        if form < 8 {
            self.asm.jump_unless(condition, Src::Reg(counter), limit, after);
        }
        if form != 0 {
            self.asm.place(top);
        }
        self.loops.push(Enclosing { counter, next_round, after });
        self.rounds *= rounds;
        body(self, Src::Reg(counter));
        self.rounds /= rounds;
        self.loops.pop();
        self.asm.place(next_round);
        self.asm.update(counter, BinaryOp::Add, step);
        if form == 0 {
            self.asm.jump(top);
        } else {
            self.asm.jump_if(condition, Src::Reg(counter), limit, top);
        }
        self.asm.place(after);
        if self.one_in(5) {
            self.observe(Src::Reg(counter));
        }
    }

    pub fn counted_loop(&mut self) {
        let wanted = if self.aim == Aim::Loops { self.pick(&[3, 8, 8, 8, 20, 66]) } else { self.pick(&[2, 3, 3, 8]) };
        // A bound that moves adds rounds, so loops nest only two deep.
        if self.loops.len() == 2 || self.rounds * wanted > MAX_ROUNDS || self.is_helper && wanted > 8 {
            return self.block();
        }
        let mut range = self.range(wanted);
        if self.one_in(4) {
            let start = range.start;
            let other = self.asm.binary(BinaryOp::Add, start, range.step);
            range.start = self.choice(Type::I32, Self::unless_clock, |_| other, |_| start);
        }
        // A step that wraps, or goes the wrong way, leaves it to a fault to end the loop.
        let is_wild = self.aim == Aim::Loops && self.rounds == 1 && self.one_in(4);
        if is_wild {
            let step = self.pick(&[i32::MAX, i32::MAX - 1, i32::MIN, -1, 1]);
            range.step = self.rarely(int(step), range.step);
        }
        self.count(range, |this, counter| {
            if is_wild || this.aim == Aim::Loops && this.one_in(2) {
                let array = this.array(Type::I32, 0);
                let element = this.asm.element(array, counter);
                this.observe(element);
            }
            this.block();
        });
    }

    /// Nearly always one that could run on vectors, but for how its variables feed each other.
    pub fn element_wise_loop(&mut self) {
        if self.rounds > 3 {
            return self.block();
        }
        let ty = self.number_type();
        let rounds = self.rng.u32(35..=66);
        let mut range = self.range(rounds);
        if !self.one_in(8) {
            let start = self.bound(1, -1);
            let limit = self.bound(rounds as i32 + 1, LENGTH + 1);
            // Each length leaves the scalar loop another remainder.
            let slack = self.clock_bits(3);
            let limit = self.asm.binary(BinaryOp::Add, limit, slack);
            range = Range { start, step: int(1), condition: Condition::Lt, limit, rounds };
        }
        let is_narrow = ty == Type::I32 && self.one_in(8);
        let arrays = if is_narrow { [self.asm.global(BYTES); 2] } else { [self.array(ty, 0), self.array(ty, 0)] };
        let invariant = self.first_value(ty);
        self.count(range, |this, counter| {
            let lanes = Lanes { ty, counter, arrays, invariant };
            for _ in 0..this.pick(&[1, 1, 1, 1, 2, 2, 3]) {
                this.lane_statement(lanes);
            }
        });
    }

    fn lane_statement(&mut self, lanes: Lanes) {
        use BinaryOp::*;
        let ty = lanes.ty;
        let op = if ty.is_float() { Add } else { self.pick(&[Add, Add, Add, Xor, Min, Max, And, Or, Sub]) };
        match self.rng.u32(if ty.is_float() { 3..14 } else { 0..12 }) {
            0..3 => {
                // Two variables that feed each other.
                let [first, second] = self.two_written_variables(ty);
                let operand = if self.one_in(2) { Src::Reg(second) } else { self.lane_value(lanes, 0) };
                let feeds_first = self.one_in(3);
                if feeds_first {
                    self.asm.update(second, op, Src::Reg(first));
                }
                self.asm.update(first, op, operand);
                if self.one_in(4) {
                    self.asm.update(second, op, Src::Reg(first));
                } else if !feeds_first {
                    self.asm.assign(second, Src::Reg(first));
                }
            }
            3..8 => {
                let operand = self.lane_value(lanes, 1);
                let variable = self.written_variable(ty);
                self.asm.update(variable, op, operand);
            }
            _ => {
                let value = self.lane_value(lanes, 2);
                let [array, index] = self.lane_address(lanes);
                self.asm.set_element(array, index, value);
            }
        }
    }

    fn lane_address(&mut self, lanes: Lanes) -> [Src; 2] {
        let index = match self.rng.u32(..40) {
            0 => self.asm.binary(BinaryOp::Add, lanes.counter, int(-1)),
            1 => int(5),
            _ => lanes.counter,
        };
        [self.pick(&lanes.arrays), index]
    }

    fn lane_value(&mut self, lanes: Lanes, depth: u32) -> Src {
        use BinaryOp::*;
        let ty = lanes.ty;
        match self.rng.u32(..if depth == 0 { 16 } else { 32 }) {
            0..11 => {
                let [array, index] = self.lane_address(lanes);
                self.asm.element(array, index)
            }
            11 | 12 => self.read_variable(ty),
            13 => self.constant(ty),
            14 if self.one_in(3) => self.asm.convert(ty, lanes.counter),
            14 | 15 => lanes.invariant,
            16..19 => {
                let operand = self.lane_value(lanes, depth - 1);
                let op =
                    self.pick(&[UnaryOp::Neg, UnaryOp::Abs, if ty.is_float() { UnaryOp::Sqrt } else { UnaryOp::Not }]);
                self.asm.unary(op, operand)
            }
            _ => {
                let own: &[BinaryOp] = if ty.is_float() { &[Div] } else { &[And, Or, Xor, Shl, Shr, Ushr] };
                let op = self.pick(&[&[Add, Sub, Mul, Min, Max], own].concat());
                let a = self.lane_value(lanes, depth - 1);
                let b = if op.is_shift() { self.pick(&[CLOCK, int(3), int(35)]) } else { self.lane_value(lanes, 0) };
                self.asm.binary(op, a, b)
            }
        }
    }

    /// Blocks that jump to each other at random, entered at any of them, for as long as some fuel lasts.
    pub fn irreducible_cycle(&mut self) {
        let rounds = self.rng.u32(3..9);
        let fuel = self.asm.variable(Type::I32, int(rounds as i32));
        let blocks: Vec<Target> = (0..self.rng.u32(2..=3)).map(|_| self.asm.label()).collect();
        let after = self.asm.label();
        // What is known of memory on the ways in need not hold on the ways round.
        let touches_global = self.one_in(3);
        if touches_global {
            self.store_global();
        }
        if self.one_in(3) {
            let value = self.clock_bits(3);
            let cases = blocks.iter().zip(0..).map(|(&target, key)| Case { key, target }).collect();
            self.asm.emit(Op::Switch { value, cases, default: blocks[0] });
        } else {
            self.under(Self::unless_clock, |this| {
                if this.one_in(2) {
                    this.block();
                }
                this.asm.jump(blocks[1]);
            });
        }
        self.rounds *= rounds;
        for (index, &block) in blocks.iter().enumerate() {
            self.asm.place(block);
            if touches_global {
                self.store_global();
            }
            self.block();
            let is_last = index + 1 == blocks.len();
            if is_last || self.one_in(2) {
                self.burn(fuel, after);
                let target = self.pick(&blocks);
                if !is_last || self.one_in(3) {
                    self.unless_anything(target);
                }
            }
        }
        self.asm.jump(blocks[0]);
        self.rounds /= rounds;
        self.asm.place(after);
    }

    fn burn(&mut self, fuel: Reg, when_spent: Target) {
        self.asm.update(fuel, BinaryOp::Sub, int(1));
        self.asm.jump_if(Condition::Lt, Src::Reg(fuel), int(0), when_spent);
    }

    /// Counts with a small integer, perhaps until that overflows.
    pub fn dynamic_loop(&mut self) {
        let rounds = 6;
        if self.rounds > rounds {
            return self.block();
        }
        let limit = self.pick(&[4, MAX_SMALL]);
        let start = if self.one_in(3) { self.dynamic(0) } else { small(limit - 4) };
        let counter = self.asm.variable(Type::Any, start);
        let fuel = self.asm.variable(Type::I32, int(rounds as i32));
        let after = self.asm.label();
        let top = self.asm.here();
        self.burn(fuel, after);
        self.rounds *= rounds;
        self.block();
        self.rounds /= rounds;
        let step = small(self.pick(&[1, 1, 2]));
        let next = self.small_binary(BinaryOp::Add, [Src::Reg(counter), step]);
        let next = if self.one_in(4) {
            self.choice(Type::Any, Self::unless_clock, |this| this.dynamic(1), |_| next)
        } else {
            next
        };
        self.asm.assign(counter, next);
        let condition = self.pick(&[Condition::Lt, Condition::Le]);
        let b = if self.one_in(2) { small(limit) } else { self.read_variable(Type::Any) };
        self.asm.emit(Op::SmallBranch { condition, when: true, a: next, b, fallback: BRANCH_FALLBACK, target: top });
        self.asm.place(after);
        let variable = self.written_variable(Type::Any);
        self.asm.assign(variable, Src::Reg(counter));
    }
}

/// What the statements of an element-wise loop work with.
#[derive(Clone, Copy)]
struct Lanes {
    ty: Type,
    counter: Src,
    arrays: [Src; 2],
    invariant: Src,
}
