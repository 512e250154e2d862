//! Random expressions and conditions. A depth bounds each one's size.

use mvm_vm::bytecode::{BinaryOp, Callee, ClassId, Condition, Const, FieldId, Op, Src, Target, Type, UnaryOp};

use super::assembler::{NULL, int, long, small};
use super::generator::{Aim, CLOCK, Generator, INTS_TYPE, NODE_TYPE, TICKS};
use super::world::*;

pub const MAX_SMALL: i64 = (1 << 62) - 1;
pub const MIN_SMALL: i64 = -(1 << 62);
pub const NODE_CLASSES: [ClassId; 4] = [NODE, NODE, LEAF, BRANCH];

const INTEGERS: [i64; 20] =
    [0, 0, 1, 1, -1, 2, 2, 3, 4, -4, 7, 8, 31, 32, 64, 128, 200, 70_000, i32::MAX as i64, i32::MIN as i64];
const WIDE_INTEGERS: [i64; 5] = [1 << 32, i64::MAX, i64::MIN, MAX_SMALL, MIN_SMALL];
const REALS: [f64; 9] = [0.0, -0.0, 1.0, -1.5, 0.1, 3.0, 1e30, f64::INFINITY, f64::NAN];

impl Generator<'_> {
    pub fn constant(&mut self, ty: Type) -> Src {
        match ty {
            Type::I32 => int(self.pick(&INTEGERS) as i32),
            Type::I64 if self.one_in(4) => long(self.pick(&WIDE_INTEGERS)),
            Type::I64 => long(self.pick(&INTEGERS)),
            Type::F32 => Src::Const(Const::F32((self.pick(&REALS) as f32).to_bits())),
            Type::F64 => Src::Const(Const::F64(self.pick(&REALS).to_bits())),
            _ => small(self.pick(&[0, 1, 1, 2, 2, 3, -1, -1, -2, 1 << 31, MAX_SMALL, MIN_SMALL])),
        }
    }

    /// What a variable starts as. It reads no variable but a node.
    pub fn first_value(&mut self, ty: Type) -> Src {
        match ty {
            NODE_TYPE if matches!(self.aim, Aim::Escapes | Aim::Irreducible) || self.one_in(3) => self.new_node(),
            NODE_TYPE => self.shared_node(),
            INTS_TYPE => {
                let global = self.pick(&[INTS, INTS, MORE_INTS]);
                self.asm.global(global)
            }
            Type::Any => {
                let base = self.pick(&[0, 0, 0, MAX_SMALL - 3, MAX_SMALL - 3, MIN_SMALL, MIN_SMALL, i64::MIN]);
                let varying = self.clock_bits(3);
                let varying = self.asm.convert(Type::I64, varying);
                let number = self.asm.binary(BinaryOp::Add, varying, long(base));
                self.asm.convert(Type::Any, number)
            }
            _ if self.one_in(5) => self.constant(ty),
            _ => {
                let varying = self.clock_bits(7);
                let centred = self.asm.binary(BinaryOp::Sub, varying, int(3));
                let centred = self.asm.convert(ty, centred);
                let op = self.pick(&[BinaryOp::Add, BinaryOp::Mul]);
                let constant = self.constant(ty);
                if self.one_in(2) { centred } else { self.asm.binary(op, centred, constant) }
            }
        }
    }

    /// A number from 0 to `mask` that changes with the clock.
    pub fn clock_bits(&mut self, mask: i32) -> Src {
        let slower = self.asm.binary(BinaryOp::Shr, CLOCK, int(self.rng.i32(0..=2)));
        self.asm.binary(BinaryOp::And, slower, int(mask))
    }

    pub fn value(&mut self, ty: Type, depth: u32) -> Src {
        self.often_again(ty, |this| match ty {
            NODE_TYPE => this.node(depth),
            INTS_TYPE => this.array(Type::I32, depth),
            Type::Any => this.dynamic(depth),
            _ => this.number(ty, depth),
        })
    }

    pub fn number_type(&mut self) -> Type {
        self.pick(&[Type::I32, Type::I32, Type::I32, Type::I32, Type::I64, Type::I64, Type::F32, Type::F64])
    }

    pub fn number(&mut self, ty: Type, depth: u32) -> Src {
        let Some(depth) = depth.checked_sub(1) else {
            return match self.loops.last().copied() {
                Some(innermost) if ty == Type::I32 && self.one_in(5) => Src::Reg(innermost.counter),
                _ if self.one_in(4) => self.constant(ty),
                _ => self.read_variable(ty),
            };
        };
        let reads_memory = self.rng.u32(..10) < if self.aim == Aim::Numbers { 1 } else { 6 };
        if reads_memory {
            return self.number_from_memory(ty, depth);
        }
        match self.rng.u32(..12) {
            0 => self.choice(ty, Self::unless_anything, |this| this.number(ty, depth), |this| this.number(ty, 0)),
            1 | 2 => {
                let operand = self.number(ty, depth);
                let op = self.unary_operator(ty);
                let result = self.asm.unary(op, operand);
                self.asm.convert(ty, result)
            }
            3 => {
                let from = self.number_type();
                let operand = self.number(from, depth);
                self.asm.convert(ty, operand)
            }
            4 if ty == Type::I32 => {
                let (condition, [a, b]) = self.comparison(depth);
                self.asm.compare(condition, a, b)
            }
            _ => self.arithmetic(ty, depth),
        }
    }

    /// Not `bits`, which would tell one NaN from another.
    fn unary_operator(&mut self, ty: Type) -> UnaryOp {
        let applies = |op: &UnaryOp| *op != UnaryOp::Bits && op.result(ty).is_some();
        self.pick(&UnaryOp::ALL.iter().copied().filter(applies).collect::<Vec<UnaryOp>>())
    }

    fn binary_operator(&mut self, ty: Type) -> BinaryOp {
        let op = self.pick(BinaryOp::ALL);
        if ty.is_float() && !op.applies_to_floats() { BinaryOp::Add } else { op }
    }

    fn arithmetic(&mut self, ty: Type, depth: u32) -> Src {
        let op = self.binary_operator(ty);
        let a = self.number(ty, depth);
        let second_type = if op.is_shift() { Type::I32 } else { ty };
        let mut b = if self.one_in(2) { self.constant(second_type) } else { self.number(second_type, depth) };
        // A program that always faults tries little.
        if op.is_division() && ty.is_integer() {
            let one = if ty == Type::I32 { int(1) } else { long(1) };
            b = match b {
                Src::Const(constant) if constant == Const::zero(ty) => self.rarely(b, one),
                Src::Reg(_) if !self.one_in(3) => self.asm.binary(BinaryOp::Or, b, one),
                _ => b,
            };
        }
        self.asm.binary(op, a, b)
    }

    pub fn number_from_memory(&mut self, ty: Type, depth: u32) -> Src {
        let prefers_arrays = matches!(self.aim, Aim::Loops | Aim::Aliases) && self.one_in(3);
        match self.rng.u32(..10) {
            kind if kind < 2 || prefers_arrays || ty != Type::I32 => {
                let array = self.array_of_numbers(ty, depth);
                let index = self.index();
                self.asm.element(array, index)
            }
            2 => {
                let global = self.pick(&[SUM, FAULTS]);
                self.asm.global(global)
            }
            3 => {
                let args = [self.node(depth), self.number(Type::I32, 0)].into();
                let callee = Callee::Virtual(WEIGH);
                self.asm.compute(Type::I32, |dst| Op::Call { dst: Some(dst), callee, args, on_fail: None })
            }
            4 if self.one_in(2) => {
                let array = self.array(Type::I32, depth);
                self.asm.length(array)
            }
            _ => {
                let node = self.node(depth);
                let field = self.pick(&[VALUE, VALUE, VALUE, BYTE]);
                self.asm.field(node, field)
            }
        }
    }

    /// An array whose elements are read as `ty`.
    pub fn array_of_numbers(&mut self, ty: Type, depth: u32) -> Src {
        if ty == Type::I32 && self.one_in(6) { self.asm.global(BYTES) } else { self.array(ty, depth) }
    }

    pub fn array(&mut self, element: Type, depth: u32) -> Src {
        match element {
            Type::I64 => self.asm.global(LONGS),
            Type::F32 => self.asm.global(FLOATS),
            Type::F64 => self.asm.global(DOUBLES),
            _ if depth > 0 && self.one_in(3) => {
                let usual = self.read_variable(INTS_TYPE);
                let length = self.pick(&[LENGTH, LENGTH, 9, 0, -1]);
                match self.rng.u32(..4) {
                    0 => self.rarely(NULL, usual),
                    1 => self.asm.new_array(ClassId::I32_ARRAY, int(LENGTH)),
                    _ => {
                        let other = |this: &mut Self| this.asm.new_array(ClassId::I32_ARRAY, int(length));
                        self.choice(INTS_TYPE, Self::unless_rare, other, |_| usual)
                    }
                }
            }
            _ if self.one_in(4) => self.asm.global(INTS),
            _ => self.read_variable(INTS_TYPE),
        }
    }

    /// Mostly within an array of numbers.
    pub fn index(&mut self) -> Src {
        if !self.loops.is_empty() && !self.one_in(4) {
            let counter = Src::Reg(self.loops[self.rng.usize(..self.loops.len())].counter);
            let offset = match self.rng.u32(..8) {
                0..4 => return counter,
                4 => self.clock_bits(3),
                _ => int(self.pick(&[1, -1, 2])),
            };
            return self.asm.binary(BinaryOp::Add, counter, offset);
        }
        match self.rng.u32(..10) {
            0..4 => int(self.rng.i32(0..3)),
            4 | 5 => self.clock_bits(3),
            6 => {
                // It comes to leave the array, by one at first.
                let from = self.rng.i32(12..TICKS);
                if self.one_in(2) {
                    self.asm.binary(BinaryOp::Sub, int(from), CLOCK)
                } else {
                    self.asm.binary(BinaryOp::Add, CLOCK, int(LENGTH - from))
                }
            }
            _ => {
                let any = self.read_variable(Type::I32);
                let op = self.pick(&[BinaryOp::And, BinaryOp::And, BinaryOp::FloorMod, BinaryOp::Rem]);
                let bound = self.pick(&[1, 3, 63, LENGTH]);
                self.asm.binary(op, any, int(bound))
            }
        }
    }

    pub fn new_node(&mut self) -> Src {
        let class = self.pick(&NODE_CLASSES);
        let node = self.asm.new_object(class);
        let next = if self.one_in(4) { node } else { self.read_variable(NODE_TYPE) };
        self.asm.set_field(node, NEXT, next);
        let value = if self.one_in(2) { CLOCK } else { int(self.rng.i32(1..100)) };
        self.asm.set_field(node, VALUE, value);
        node
    }

    pub fn shared_node(&mut self) -> Src {
        let global = self.pick(&[KEPT, ORIGIN, NODES, NODES]);
        let held = self.asm.global(global);
        if global != NODES {
            return held;
        }
        let index = self.clock_bits(3);
        self.asm.element(held, index)
    }

    /// Hardly ever null.
    pub fn node(&mut self, depth: u32) -> Src {
        let variable = self.read_variable(NODE_TYPE);
        match self.rng.u32(..if depth == 0 { 9 } else { 15 }) {
            0..6 => variable,
            6..9 => self.asm.field(variable, NEXT),
            9 | 10 => self.new_node(),
            11 | 12 => self.shared_node(),
            13 => self.choice(NODE_TYPE, Self::unless_clock, |this| this.node(depth - 1), |_| variable),
            _ => self.rarely(NULL, variable),
        }
    }

    pub fn link_field(&mut self) -> FieldId {
        self.pick(&[NEXT, NEXT, SIDE])
    }

    pub fn dynamic(&mut self, depth: u32) -> Src {
        let Some(depth) = depth.checked_sub(1) else {
            return if self.one_in(3) { self.constant(Type::Any) } else { self.read_variable(Type::Any) };
        };
        match self.rng.u32(..10) {
            0 => {
                let ty = self.pick(&[Type::I32, Type::I64]);
                let number = self.number(ty, depth);
                let mut wide = self.asm.convert(Type::I64, number);
                if self.one_in(2) {
                    wide = self.asm.binary(BinaryOp::Shl, wide, int(62));
                }
                self.asm.convert(Type::Any, wide)
            }
            1 => {
                let node = self.read_variable(NODE_TYPE);
                let other = self.pick(&[node, NULL, Src::Const(Const::Atom(1))]);
                let usual = self.read_variable(Type::Any);
                self.choice(Type::Any, Self::unless_clock, |_| other, |_| usual)
            }
            2 | 3 => {
                let [list, index] = self.item_address();
                let fallback = BINARY_FALLBACK;
                self.asm.compute(Type::Any, |dst| Op::GetItem { dst, list, index, items: ITEMS, fallback })
            }
            _ => {
                use BinaryOp::*;
                let op = self.pick(&[Add, Add, Sub, Sub, Mul, FloorDiv, FloorMod]);
                let operands = [self.dynamic(depth), self.dynamic(0)];
                self.small_binary(op, operands)
            }
        }
    }

    pub fn small_binary(&mut self, op: BinaryOp, [a, b]: [Src; 2]) -> Src {
        self.asm.compute(Type::Any, |dst| Op::SmallBinary { op, dst, a, b, fallback: BINARY_FALLBACK })
    }

    /// Mostly a list and an index within it.
    pub fn item_address(&mut self) -> [Src; 2] {
        let list = if self.one_in(8) { self.dynamic(0) } else { self.asm.global(SEQUENCE) };
        let index = if self.one_in(2) { small(self.rng.i64(0..=4)) } else { self.dynamic(0) };
        [list, index]
    }

    fn comparison(&mut self, depth: u32) -> (Condition, [Src; 2]) {
        let ty = self.number_type();
        let [a, b] = self.often_again(Type::Bool, |this| [this.number(ty, depth), this.number(ty, 0)]);
        (self.pick(Condition::ALL), if self.one_in(2) { [a, b] } else { [b, a] })
    }

    /// Two nodes that may be one.
    pub fn identity_operands(&mut self) -> [Src; 2] {
        let holder = self.read_variable(NODE_TYPE);
        let field = self.link_field();
        let first = if self.one_in(4) { holder } else { self.asm.field(holder, field) };
        [first, if self.one_in(8) { NULL } else { self.node(0) }]
    }

    /// Jumps, except at a few ticks after the code has been compiled.
    pub fn unless_rare(&mut self, target: Target) {
        let condition = self.pick(&[Condition::Eq, Condition::Eq, Condition::Gt]);
        let tick = self.rng.i32(if condition == Condition::Eq { 8 } else { 20 }..TICKS);
        self.asm.jump_unless(condition, CLOCK, int(tick), target);
    }

    /// Jumps at some ticks.
    pub fn unless_clock(&mut self, target: Target) {
        if self.one_in(3) {
            return self.unless_rare(target);
        }
        let mask = self.pick(&[1, 1, 2, 3]);
        let bits = self.asm.binary(BinaryOp::And, CLOCK, int(mask));
        self.asm.jump_unless(Condition::Eq, bits, int(0), target);
    }

    pub fn unless_small(&mut self, [a, b]: [Src; 2], target: Target) {
        let condition = self.pick(Condition::ALL);
        self.asm.emit(Op::SmallBranch { condition, when: self.rng.bool(), a, b, fallback: BRANCH_FALLBACK, target });
    }

    /// Jumps on a condition of any kind.
    pub fn unless_anything(&mut self, target: Target) {
        let (condition, [a, b]) = match (self.rng.u32(..10), self.aim) {
            (0..6, Aim::Dynamic) => {
                let operands = [self.dynamic(0), self.dynamic(0)];
                return self.unless_small(operands, target);
            }
            (0..6, Aim::Numbers) | (0..2, _) => {
                let depth = self.rng.u32(..2);
                self.comparison(depth)
            }
            (2, _) => (self.pick(&[Condition::Eq, Condition::Ne]), self.identity_operands()),
            (3, _) => {
                let node = self.node(0);
                let class = self.pick(&NODE_CLASSES);
                (Condition::Ne, [self.asm.instance_of(node, class), int(0)])
            }
            (6, _) => {
                // What an inlined predicate or three-way comparison leaves.
                let [yes, no, bound] = [(); 3].map(|()| int(self.rng.i32(-1..=1)));
                let other = if self.one_in(3) { self.read_variable(Type::I32) } else { no };
                let result = self.choice(Type::I32, Self::unless_clock, |_| yes, |_| other);
                let condition = self.pick(Condition::ALL);
                self.asm.jump_unless(condition, result, bound, target);
                if self.one_in(3) {
                    self.observe(result);
                }
                return;
            }
            _ => return self.unless_clock(target),
        };
        self.asm.emit(Op::Branch { condition, when: self.rng.bool(), a, b, target });
    }
}
