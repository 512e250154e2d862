//! Writes a random program: a kernel, and up to two helpers for it to call.
//!
//! A program is small and dense: it has few variables, so that they meet often, and one aim, which chooses its kinds of
//! statement. Its kernel is called with a clock that conditions depend on, so it changes its ways once it is compiled.
//! It always ends, as nothing else assigns a loop's counter, and a function calls only those before it.

use fastrand::Rng;
use mvm_vm::bytecode::{BinaryOp, ClassId, FuncId, Function, Module, Op, Reg, Src, Target, Type};

use super::assembler::{Assembler, NULL, int, long, param};
use super::world::{HASH_ANY, KEPT, NEXT, NODE, VALUE};

/// The clock counts from 0 up to this.
pub const TICKS: i32 = 32;
/// Every function's first parameter.
pub const CLOCK: Src = param(0);
pub const NODE_TYPE: Type = Type::Ref(NODE);
pub const INTS_TYPE: Type = Type::Ref(ClassId::I32_ARRAY);
/// More instructions than the JIT inlines.
const PADDING: usize = 260;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Aim {
    /// Identity and aliasing of objects that escape on some ways.
    Escapes,
    /// Loads and stores of places that may be one, with calls between them.
    Aliases,
    /// Element-wise loops, with carried values that feed each other.
    Vectors,
    /// Invariants and counted indices, in loops that come to fault halfway.
    Loops,
    /// Cycles with several ways in.
    Irreducible,
    /// Arithmetic near its limits, and comparisons that imply each other.
    Numbers,
    /// Small integers near overflow, and their fallbacks.
    Dynamic,
    /// Inlining, failure, tail calls and exceptions.
    Calls,
}

impl Aim {
    pub fn of(seed: u64) -> Self {
        use Aim::*;
        [Escapes, Aliases, Vectors, Loops, Irreducible, Numbers, Dynamic, Calls, Escapes, Loops][seed as usize % 10]
    }
}

#[derive(Clone, Copy)]
pub struct Helper {
    pub func: FuncId,
    pub is_padded: bool,
}

/// A loop that is being written.
#[derive(Clone, Copy)]
pub struct Enclosing {
    pub counter: Reg,
    pub next_round: Target,
    pub after: Target,
}

pub struct Generator<'g> {
    pub rng: Rng,
    pub aim: Aim,
    pub asm: Assembler,
    /// Each takes the clock, an `i32` and a node, and gives an `i64`.
    pub helpers: &'g [Helper],
    pub is_helper: bool,
    variables: Vec<Reg>,
    /// The variables that make up the result.
    results: Vec<Reg>,
    /// Values that a loop may find invariant, but that are not safe to use at every tick.
    pub node_or_null: Src,
    pub array_or_other: Src,
    pub loops: Vec<Enclosing>,
    /// How often the current statement may run for each call, about.
    pub rounds: u32,
    /// The number of handlers around it.
    pub handlers: u32,
    /// How many more statements may be written.
    pub budget: u32,
    /// See [`Self::often_again`].
    seeds: Vec<(Type, u64)>,
}

/// Adds a program's functions to the module. The last is its kernel, `(clock: i32) -> i64`.
pub fn add_program(module: &mut Module, seed: u64) -> FuncId {
    let mut rng = Rng::with_seed(seed);
    let aim = Aim::of(seed);
    let helper_count = match aim {
        Aim::Calls => rng.usize(1..=2),
        Aim::Escapes | Aim::Aliases | Aim::Loops => rng.usize(0..=1),
        Aim::Vectors | Aim::Irreducible | Aim::Numbers | Aim::Dynamic => 0,
    };
    let mut helpers = Vec::new();
    for index in 0..helper_count {
        let asm = Assembler::new(&format!("helper{seed}_{index}"), &[Type::I32, Type::I32, NODE_TYPE], Type::I64);
        let is_padded = rng.u32(..3) == 0;
        let mut generator = Generator::new(rng.fork(), aim, asm, &helpers);
        generator.begin_helper(is_padded);
        module.functions.push(generator.finish());
        helpers.push(Helper { func: FuncId(module.functions.len() as u32 - 1), is_padded });
    }
    let asm = Assembler::new(&format!("kernel{seed}"), &[Type::I32], Type::I64);
    let mut generator = Generator::new(rng, aim, asm, &helpers);
    generator.begin_kernel();
    module.functions.push(generator.finish());
    FuncId(module.functions.len() as u32 - 1)
}

impl<'g> Generator<'g> {
    fn new(rng: Rng, aim: Aim, asm: Assembler, helpers: &'g [Helper]) -> Self {
        Self {
            rng,
            aim,
            asm,
            helpers,
            is_helper: false,
            variables: Vec::new(),
            results: Vec::new(),
            node_or_null: NULL,
            array_or_other: NULL,
            loops: Vec::new(),
            rounds: 1,
            handlers: 0,
            budget: 0,
            seeds: Vec::new(),
        }
    }

    fn begin_helper(&mut self, is_padded: bool) {
        self.is_helper = true;
        self.budget = self.rng.u32(1..=3);
        // Its caller may be in a loop.
        self.rounds = 3;
        self.variables = vec![Reg(1), Reg(2)];
        if is_padded {
            (0..PADDING).for_each(|_| self.asm.assign(Reg(1), param(1)));
        }
        self.declare_variables(1);
    }

    fn begin_kernel(&mut self) {
        self.budget = match self.aim {
            Aim::Escapes => self.rng.u32(5..=11),
            Aim::Vectors => self.rng.u32(0..=1),
            Aim::Loops => self.rng.u32(1..=4),
            _ => self.rng.u32(3..=7),
        };
        let kept = self.asm.global(KEPT);
        self.declare(NODE_TYPE, kept);
        self.declare_variables(2);
    }

    fn declare(&mut self, ty: Type, value: Src) {
        let variable = self.asm.variable(ty, value);
        self.variables.push(variable);
    }

    /// Those that are never used cost next to nothing.
    fn declare_variables(&mut self, count: usize) {
        for ty in [Type::I32, Type::I64, Type::F32, Type::F64, Type::Any, INTS_TYPE, NODE_TYPE] {
            for _ in 0..count {
                let value = self.first_value(ty);
                self.declare(ty, value);
            }
        }
        let node = self.read_variable(NODE_TYPE);
        let array = self.read_variable(INTS_TYPE);
        self.node_or_null = node;
        self.array_or_other = array;
        if self.aim == Aim::Loops && self.one_in(2) {
            let number = self.read_variable(Type::Any);
            let other = self.pick(&[node, number]);
            self.node_or_null = self.choice(NODE_TYPE, Self::unless_clock, |_| NULL, |_| node);
            self.array_or_other = self.choice(Type::Any, Self::unless_clock, |_| other, |_| array);
        }
    }

    fn finish(mut self) -> Function {
        self.opening();
        while self.budget > 0 {
            self.statement();
        }
        let hash = self.asm.variable(Type::I64, long(0));
        for reg in std::mem::take(&mut self.results) {
            let value = self.summary(Src::Reg(reg));
            self.asm.mix(hash, value);
        }
        self.asm.give(Src::Reg(hash));
        self.asm.finish()
    }

    /// A number that shows what a variable holds.
    fn summary(&mut self, variable: Src) -> Src {
        match self.asm.type_of(variable) {
            Type::Any => self.asm.call(Type::I64, HASH_ANY, &[variable]),
            NODE_TYPE => {
                let node = if self.one_in(3) { self.asm.field(variable, NEXT) } else { variable };
                self.asm.field(node, VALUE)
            }
            INTS_TYPE => self.asm.element(variable, int(1)),
            _ => variable,
        }
    }

    pub fn one_in(&mut self, count: u32) -> bool {
        self.rng.u32(..count) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn any_variable(&mut self, ty: Type) -> Reg {
        let of_type = self.variables.iter().copied().filter(|&reg| self.asm.type_of(Src::Reg(reg)) == ty);
        self.pick(&of_type.collect::<Vec<Reg>>())
    }

    pub fn read_variable(&mut self, ty: Type) -> Src {
        Src::Reg(self.any_variable(ty))
    }

    /// A variable to be written, which then counts for the result.
    pub fn written_variable(&mut self, ty: Type) -> Reg {
        let reg = self.any_variable(ty);
        if !self.results.contains(&reg) {
            self.results.push(reg);
        }
        reg
    }

    pub fn two_written_variables(&mut self, ty: Type) -> [Reg; 2] {
        let first = self.written_variable(ty);
        // A helper may have only one.
        let second = (0..8).map(|_| self.written_variable(ty)).find(|&other| other != first);
        [first, second.unwrap_or(first)]
    }

    /// Makes a number count for the result.
    pub fn observe(&mut self, value: Src) {
        let is_int = self.asm.type_of(value) == Type::I32;
        let sink = self.written_variable(if is_int { Type::I32 } else { Type::I64 });
        if is_int {
            self.asm.update(sink, BinaryOp::Mul, int(3));
            self.asm.update(sink, BinaryOp::Add, value);
        } else {
            self.asm.mix(sink, value);
        }
    }

    /// Runs `write`, often with the random choices of an earlier run for `kind`. That repeats whole expressions and
    /// conditions, which is what value numbering and facts feed on.
    pub fn often_again<T>(&mut self, kind: Type, write: impl FnOnce(&mut Self) -> T) -> T {
        // Within `write` there are none, or a seed could lead back to itself.
        let seeds = std::mem::take(&mut self.seeds);
        let earlier: Vec<u64> = seeds.iter().filter(|seed| seed.0 == kind).map(|seed| seed.1).collect();
        let seed = if !earlier.is_empty() && self.one_in(3) { self.pick(&earlier) } else { self.rng.u64(..) };
        let written = self.with_seed(seed, write);
        self.seeds = seeds;
        self.seeds.push((kind, seed));
        written
    }

    pub fn with_seed<T>(&mut self, seed: u64, write: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.rng, Rng::with_seed(seed));
        let written = write(self);
        self.rng = outer;
        written
    }

    /// A value that `yes` gives if `test` does not jump, and `no` if it does.
    pub fn choice(
        &mut self,
        ty: Type,
        test: fn(&mut Self, Target),
        yes: impl FnOnce(&mut Self) -> Src,
        no: impl FnOnce(&mut Self) -> Src,
    ) -> Src {
        let dst = self.asm.register(ty);
        let otherwise = self.asm.label();
        let after = self.asm.label();
        test(self, otherwise);
        let src = yes(self);
        self.asm.emit(Op::Move { dst, src });
        self.asm.jump(after);
        self.asm.place(otherwise);
        let src = no(self);
        self.asm.emit(Op::Move { dst, src });
        self.asm.place(after);
        Src::Reg(dst)
    }

    /// `usual`, except at a few ticks.
    pub fn rarely(&mut self, rare: Src, usual: Src) -> Src {
        self.choice(self.asm.type_of(usual), Self::unless_rare, |_| rare, |_| usual)
    }

    /// Runs `then` only if `test` does not jump.
    pub fn under(&mut self, test: fn(&mut Self, Target), then: impl FnOnce(&mut Self)) {
        let after = self.asm.label();
        test(self, after);
        then(self);
        self.asm.place(after);
    }
}
