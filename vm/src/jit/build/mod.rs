//! Bytecode to SSA, by following each function's blocks in order with a value for each register. Calls are inlined on
//! the way, and what the profile has never seen is left to the interpreter.
//!
//! Valid because:
//! - The profile only chooses what to compile. Each guess has a guard, and each way left out an exit.
//! - Classes and methods are taken as fixed only in a machine that is not open.
//! - A guard resumes in a state from which nothing irrevocable has run, with every register that is live there.
//! - A loop's header has a parameter for each live register that the loop writes, and an irreducible cycle's for all.

mod calls;
mod dynamic;
mod exits;
mod ops;
mod plan;

use std::rc::Rc;

use exits::Stack;
use mvm_runtime::FaultKind;
use plan::Plan;
pub use plan::{Analysis, Region};
use rustc_hash::FxHashMap;

use super::fold::{Truth, fold, strip_negations};
use super::graph::{
    Args, Assumption, BlockId, End, Exit, Graph, Location, Node, Opcode, Reason, StateId, Test, TraceId, Value,
};
use crate::bytecode::{ClassId, FieldId, FuncId, Reg, Type};
use crate::machine::{Site, Vm};

/// What to compile.
pub struct Request {
    pub func: FuncId,
    pub region: Option<Region>,
    /// Whether ways that were never taken may be left out.
    pub prunes: bool,
}

pub struct Built {
    pub graph: Graph,
    pub inlined_calls: usize,
}

/// An open block that will jump to a place not built yet, and what it brings there.
struct Arrival {
    block: BlockId,
    values: Args,
    checkpoint: Option<StateId>,
}

enum Destination {
    Waiting(Vec<Arrival>),
    /// Built already. A later arrival passes the live registers at these indices.
    Cycle(BlockId, Vec<usize>),
}

/// The function being compiled, or one that is being inlined.
struct Scope<'v> {
    func: FuncId,
    plan: Rc<Plan<'v>>,
    registers: Vec<Value>,
    pc: u32,
    destinations: Vec<Destination>,
    /// How often it is entered.
    frequency: f32,
    /// Those of its callers.
    outer_frames: Stack,
    outer_trace: Option<TraceId>,
    /// Whether its return is the compiled code's return.
    is_last: bool,
    /// It is inlining a tail call, so its frame is gone.
    has_left: bool,
    returns: Vec<Arrival>,
    failures: Vec<Arrival>,
}

struct Builder<'v> {
    vm: &'v Vm,
    graph: Graph,
    prunes: bool,
    plans: FxHashMap<FuncId, Rc<Plan<'v>>>,
    scopes: Vec<Scope<'v>>,
    /// `None` where control cannot reach.
    current: Option<BlockId>,
    /// A state that nothing has had an effect since, so a guard may resume there and let the interpreter redo the rest.
    checkpoint: Option<StateId>,
    /// Guesses that need a guard: the class of a value, the value that a load gives, and what a field holds.
    likely_classes: FxHashMap<Value, ClassId>,
    likely_values: FxHashMap<Value, Value>,
    likely_fields: FxHashMap<(Value, FieldId), Value>,
    inlined_calls: usize,
    /// The number of instructions taken on so far.
    size: usize,
    /// That of the function that is compiled, without its callees.
    peak_frequency: f32,
}

/// `None` if the function is too big.
pub fn build(vm: &Vm, request: Request) -> Option<Built> {
    let Request { func, region, prunes } = request;
    let plan = Plan::new(vm.analysis(func)?, vm.profile_of(func), prunes, region);
    if plan.size > calls::MAX_FUNCTION_SIZE {
        return None;
    }
    let mut builder = Builder {
        vm,
        graph: Graph::default(),
        prunes,
        plans: FxHashMap::default(),
        scopes: Vec::new(),
        current: None,
        checkpoint: None,
        likely_classes: FxHashMap::default(),
        likely_values: FxHashMap::default(),
        likely_fields: FxHashMap::default(),
        inlined_calls: 0,
        size: plan.size,
        peak_frequency: plan.peak_frequency().max(1.0),
    };
    builder.root(func, Rc::new(plan));
    Some(Built { graph: builder.graph, inlined_calls: builder.inlined_calls })
}

impl<'v> Builder<'v> {
    fn root(&mut self, func: FuncId, plan: Rc<Plan<'v>>) {
        let entry = self.graph.add_block(1.0);
        self.current = Some(entry);
        let Analysis { function, liveness, .. } = &*plan.analysis;
        let arguments: Vec<(Reg, Value)> = match &plan.region {
            None => {
                let params = function.params().iter().zip(0..);
                let params = params.map(|(&ty, reg)| (Reg(reg), self.graph.add_param(entry, ty))).collect();
                let full = self.graph.append(entry, Node::new(Opcode::Test(Test::StackIsFull), &[], Type::I32));
                let guard = self.graph.append(entry, Node::new(Opcode::Guard(false), &[full], Type::Void));
                self.graph[guard].exit = Some(Exit::Fault(FaultKind::StackOverflow));
                params
            }
            Some(region) => {
                let load = |&reg: &Reg| {
                    let ty = function.registers[reg.index()];
                    let value = self.emit(Opcode::Load(Location::Register(reg)), &[], ty);
                    if let Some(object) = self.vm.peek_register(reg, ty) {
                        self.likely_classes.insert(value, object.class());
                    }
                    (reg, value)
                };
                liveness.on_entry(region.entry).iter().map(load).collect()
            }
        };
        let scope = self.run_scope(func, Rc::clone(&plan), &arguments, true);
        for arrival in scope.returns {
            self.graph.blocks[arrival.block].end = End::Return(arrival.values.first().copied());
        }
        scope.failures.iter().for_each(|arrival| self.graph.blocks[arrival.block].end = End::Fail);
    }

    /// Builds a function from the current block on. Its returns and failures are left open.
    fn run_scope(&mut self, func: FuncId, plan: Rc<Plan<'v>>, arguments: &[(Reg, Value)], is_last: bool) -> Scope<'v> {
        let Analysis { function, liveness, .. } = &*plan.analysis;
        let entry = plan.cfg.order[0];
        let mut registers = vec![self.graph.null(); function.registers.len()];
        for reg in liveness.on_entry(entry) {
            registers[reg.index()] = self.graph.constant(function.registers[reg.index()], 0);
        }
        arguments.iter().for_each(|&(reg, value)| registers[reg.index()] = value);
        let scope = Scope {
            func,
            plan: Rc::clone(&plan),
            registers,
            pc: liveness.blocks.range(entry).start,
            destinations: (0..liveness.blocks.count()).map(|_| Destination::Waiting(Vec::new())).collect(),
            frequency: self.frequency(),
            outer_frames: self.calling_frames(self.scopes.len()),
            outer_trace: self.trace(),
            is_last,
            has_left: false,
            returns: Vec::new(),
            failures: Vec::new(),
        };
        self.scopes.push(scope);
        self.poll();
        self.arrive(entry);
        for &block in &plan.cfg.order {
            self.enter(block);
            for pc in liveness.blocks.range(block) {
                if self.current.is_none() {
                    break;
                }
                self.scope_mut().pc = pc;
                self.op(&function.code[pc as usize]);
            }
            if self.current.is_some() {
                self.go_to(block + 1);
            }
        }
        self.scopes.pop().expect("it was pushed above")
    }

    fn scope(&self) -> &Scope<'v> {
        self.scopes.last().expect("a function is being built")
    }

    fn scope_mut(&mut self) -> &mut Scope<'v> {
        self.scopes.last_mut().expect("a function is being built")
    }

    fn site(&self) -> Site {
        Site { func: self.scope().func, pc: self.scope().pc }
    }

    fn frequency(&self) -> f32 {
        self.current.map_or(0.0, |block| self.graph.blocks[block].frequency)
    }

    /// Ends the current block, to be joined with others later.
    fn depart(&mut self, values: &[Value]) -> Option<Arrival> {
        Some(Arrival { block: self.current.take()?, values: values.into(), checkpoint: self.checkpoint.take() })
    }

    /// Goes on to a block of the innermost function.
    fn go_to(&mut self, block: usize) {
        if self.scope().plan.includes(block) {
            self.arrive(block);
        } else {
            self.leave_at(block, Reason::LoopEnded);
        }
    }

    fn arrive(&mut self, block: usize) {
        self.arrive_in(self.scopes.len() - 1, block, None);
    }

    /// `caught` is a register that is written on the way.
    fn arrive_in(&mut self, scope: usize, block: usize, caught: Option<(Reg, Value)>) {
        let Scope { plan, registers, .. } = &self.scopes[scope];
        let value_of = |&reg: &Reg| match caught {
            Some((written, exception)) if written == reg => exception,
            _ => registers[reg.index()],
        };
        let values: Args = plan.analysis.liveness.on_entry(block).iter().map(value_of).collect();
        let Some(arrival) = self.depart(&values) else { return };
        match &mut self.scopes[scope].destinations[block] {
            Destination::Waiting(arrivals) => arrivals.push(arrival),
            Destination::Cycle(header, passed) => {
                self.graph.blocks[arrival.block].end =
                    End::Jump(*header, passed.iter().map(|&at| values[at]).collect());
            }
        }
    }

    /// Continues from where `arrivals` meet, and gives their values there. `types` has one for each value.
    fn join(&mut self, mut arrivals: Vec<Arrival>, types: &[Type]) -> Args {
        if arrivals.len() <= 1 {
            let Some(only) = arrivals.pop() else {
                self.resume(None);
                return types.iter().map(|&ty| self.graph.constant(ty, 0)).collect();
            };
            self.current = Some(only.block);
            self.checkpoint = only.checkpoint;
            return only.values;
        }
        let block =
            self.graph.add_block(arrivals.iter().map(|arrival| self.graph.blocks[arrival.block].frequency).sum());
        arrivals.iter().for_each(|arrival| self.graph.blocks[arrival.block].end = End::Jump(block, Args::new()));
        let mut values = arrivals[0].values.clone();
        for (index, value) in values.iter_mut().enumerate() {
            if arrivals.iter().any(|arrival| arrival.values[index] != *value) {
                let likely = self.likely_class(*value);
                let agree = arrivals.iter().all(|arrival| self.likely_class(arrival.values[index]) == likely);
                *value = self.graph.add_param(block, types[index]);
                if agree && let Some(class) = likely {
                    self.likely_classes.insert(*value, class);
                }
                arrivals.iter().for_each(|arrival| self.graph.push_jump_arg(arrival.block, arrival.values[index]));
            }
        }
        self.resume(Some(block));
        values
    }

    /// Starts a block of the innermost function, once all that comes before it has been built.
    fn enter(&mut self, block: usize) {
        let plan = Rc::clone(&self.scope().plan);
        let Analysis { function, liveness, .. } = &*plan.analysis;
        let live = liveness.on_entry(block);
        let types: Vec<Type> = live.iter().map(|reg| function.registers[reg.index()]).collect();
        let Destination::Waiting(arrivals) = &mut self.scope_mut().destinations[block] else { return };
        let arrivals = std::mem::take(arrivals);
        let values = self.join(arrivals, &types);
        self.scope_mut().pc = liveness.blocks.range(block).start;
        live.iter().zip(&values).for_each(|(reg, &value)| self.scope_mut().registers[reg.index()] = value);

        let is_irreducible = plan.cfg.is_irreducible(block);
        if !is_irreducible && (self.current.is_none() || plan.cfg.loop_at(block).is_none()) {
            return;
        }
        if !is_irreducible && plan.profile.is_some() {
            let state = self.state(Reason::Wrong(Assumption::Invariants(self.site())));
            self.emit_with_exit(Opcode::Anchor, &[], Type::Void, Some(Exit::Deoptimise(state)));
        }
        let written = plan.written_in_loop(block);
        let passed: Vec<usize> =
            (0..live.len()).filter(|&index| is_irreducible || written.binary_search(&live[index]).is_ok()).collect();
        let header = self.graph.add_block(self.scope().frequency * plan.frequencies[block]);
        self.finish(End::Jump(header, passed.iter().map(|&index| values[index]).collect()));
        for &index in &passed {
            self.scope_mut().registers[live[index].index()] = self.graph.add_param(header, types[index]);
        }
        self.scope_mut().destinations[block] = Destination::Cycle(header, passed);
        self.current = Some(header);
        self.poll();
    }

    fn finish(&mut self, end: End) {
        if let Some(block) = self.current.take() {
            self.graph.blocks[block].end = end;
        }
        self.checkpoint = None;
    }

    /// Goes on where `truth` holds, which it does with this probability, and gives the block where it does not.
    fn fork(&mut self, truth: Truth, probability: f32) -> Option<BlockId> {
        if let Some(bits) = self.graph.bits(truth.value) {
            return if (bits != 0) == truth.sense { None } else { self.current.take() };
        }
        self.current?;
        let frequency = self.frequency();
        let [yes, no] = [probability, 1.0 - probability].map(|share| self.graph.add_block(frequency * share));
        self.finish(End::Branch(truth.value, if truth.sense { [yes, no] } else { [no, yes] }));
        self.current = Some(yes);
        Some(no)
    }

    fn resume(&mut self, block: Option<BlockId>) {
        self.current = block;
        self.checkpoint = None;
    }

    fn emit(&mut self, op: Opcode, args: &[Value], ty: Type) -> Value {
        self.emit_with_exit(op, args, ty, None)
    }

    fn emit_with_exit(&mut self, op: Opcode, args: &[Value], ty: Type, exit: Option<Exit>) -> Value {
        let Some(block) = self.current else { return self.graph.constant(ty, 0) };
        let mut node = Node { exit, ..Node::new(op, args, ty) };
        if let Some(known) = fold(&mut self.graph, self.vm, &mut node) {
            return known;
        }
        let may_walk_stack = match op {
            Opcode::Guard(_) => matches!(exit, Some(Exit::Fault(_))),
            Opcode::New(_) => true,
            Opcode::Store(_) => false,
            _ => op.has_effect(),
        };
        if may_walk_stack {
            node.trace = self.trace();
        }
        if op.is_irrevocable() {
            self.checkpoint = None;
        }
        self.graph.append(block, node)
    }

    fn test(&mut self, test: Test, args: &[Value]) -> Truth {
        let value = self.emit(Opcode::Test(test), args, Type::I32);
        strip_negations(&self.graph, value)
    }

    fn is_zero(&mut self, value: Value) -> Truth {
        let zero = self.graph.constant(self.graph[value].ty, 0);
        self.test(Test::Equal, &[value, zero])
    }

    /// `array` is an instance of `class`.
    fn length(&mut self, array: Value, class: ClassId) -> Value {
        let class = self.graph.class_number(class);
        self.emit(Opcode::Length, &[array, class], Type::I32)
    }

    fn has_class(&mut self, actual: Value, class: ClassId) -> Truth {
        let number = self.graph.class_number(class);
        self.test(Test::Equal, &[actual, number])
    }

    fn poll(&mut self) {
        if self.vm.sampler.is_some() {
            self.emit(Opcode::Poll, &[], Type::Void);
        }
    }
}
