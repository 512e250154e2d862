//! Each pass by itself, on a graph made by hand. `tests/optimiser` has the passes together, on graphs made from source.

use mvm_runtime::FaultKind;

use super::loops::LoopScope;
use super::{bounds, dead, escape, hoist, select, simplify, tidy, vectorise};
use crate::bytecode::{
    BinaryOp, Class, ClassId, Const, Field, FieldId, FuncId, Global, GlobalId, Module, Op, Reg, Src,
};
use crate::bytecode::{Function, Type};
use crate::jit::effects::EffectCache;
use crate::jit::graph::{
    Assumption, BlockId, End, Exit, FrameState, Graph, Location, Node, Opcode, Reason, State, Test, Value,
};
use crate::jit::testing::tests::{function, machine};
use crate::machine::{Site, Vm};

const CELL: ClassId = ClassId(mvm_runtime::BUILTIN_CLASSES.len() as u32);
const NEXT: Location = Location::Field(FieldId(0));
const KEPT: Location = Location::Global(GlobalId(0));
const ELEMENT: Location = Location::Element(ClassId::I32_ARRAY);
const PARAMS: [Type; 4] = [Type::I32, Type::Ref(CELL), Type::Ref(CELL), Type::Ref(ClassId::I32_ARRAY)];
const SITE: Site = Site { func: FuncId(0), pc: 0 };
/// The function's parameters.
const N: Value = Value(0);
const P: Value = Value(1);
const Q: Value = Value(2);
const ARRAY: Value = Value(3);

/// A graph of a function that takes `PARAMS` and gives an `i32`, and the block that is being written.
struct Sketch {
    vm: Vm,
    graph: Graph,
    block: BlockId,
}

impl Sketch {
    fn new() -> Self {
        let mut module = Module::default();
        module.classes.push(Class { name: "Cell".into(), supers: vec![], element: None, methods: vec![] });
        module.fields.push(Field { name: "next".into(), owner: CELL, ty: Type::Ref(CELL) });
        module.globals.push(Global { name: "kept".into(), ty: Type::Ref(CELL), stable: false });
        let code = vec![Op::New { dst: Reg(1), class: CELL }, Op::Return { value: Some(Src::Const(Const::I32(0))) }];
        module.functions.push(Function { code, ..function("sketch", &PARAMS, Type::I32) });
        let mut vm = machine();
        vm.load(module).unwrap();
        let mut graph = Graph::default();
        let block = graph.add_block(1.0);
        for ty in PARAMS {
            graph.add_param(block, ty);
        }
        Self { vm, graph, block }
    }

    fn add(&mut self, op: Opcode, args: &[Value], ty: Type) -> Value {
        self.graph.append(self.block, Node::new(op, args, ty))
    }

    fn add_with_exit(&mut self, op: Opcode, args: &[Value], ty: Type, exit: Exit) -> Value {
        self.graph.append(self.block, Node { exit: Some(exit), ..Node::new(op, args, ty) })
    }

    fn sum(&mut self, a: Value, b: Value) -> Value {
        self.add(Opcode::Binary(BinaryOp::Add), &[a, b], Type::I32)
    }

    fn test(&mut self, test: Test, a: Value, b: Value) -> Value {
        self.add(Opcode::Test(test), &[a, b], Type::I32)
    }

    fn load(&mut self, location: Location, address: &[Value]) -> Value {
        self.add(Opcode::Load(location), address, self.vm.stored_type(location))
    }

    fn store(&mut self, location: Location, operands: &[Value]) {
        self.add(Opcode::Store(location), operands, Type::Void);
    }

    fn new_cell(&mut self) -> Value {
        self.add_with_exit(Opcode::New(CELL), &[], Type::Ref(CELL), Exit::Unwind)
    }

    /// An exit that resumes with `cell` in the second register.
    fn deoptimisation(&mut self, cell: Value) -> Exit {
        let frames = vec![FrameState { site: SITE, live: [Reg(1)][..].into() }];
        let reason = Reason::Wrong(Assumption::Invariants(SITE));
        let state = State { frames, objects: vec![], values: vec![cell], throwing: false, reason };
        Exit::Deoptimise(self.graph.add_state(state))
    }

    fn end(&mut self, end: End) {
        self.graph.blocks[self.block].end = end;
    }

    fn give(&mut self, value: Value) {
        self.end(End::Return(Some(value)));
    }

    /// `N != 0 ? arm(true) : arm(false)`.
    fn choice(&mut self, mut arm: impl FnMut(&mut Self, bool) -> Value) -> Value {
        let [yes, no, join] = [0.5, 0.5, 1.0].map(|frequency| self.graph.add_block(frequency));
        self.end(End::Branch(N, [yes, no]));
        for block in [yes, no] {
            self.block = block;
            let value = arm(self, block == yes);
            self.end(End::Jump(join, [value][..].into()));
        }
        self.block = join;
        self.graph.add_param(join, Type::I32)
    }

    /// A loop of many rounds that counts from 0 to `N`. The body gets the counter and `carried` values that start as
    /// `N`, and gives their next values. The function returns the counter. Gives the loop's header.
    fn counted_loop(&mut self, carried: usize, body: impl FnOnce(&mut Self, Value, &[Value]) -> Vec<Value>) -> BlockId {
        let [header, latch, after] = [100.0, 99.0, 1.0].map(|frequency| self.graph.add_block(frequency));
        let [zero, one] = [0, 1].map(|number| self.graph.int(number));
        let exit = self.deoptimisation(P);
        self.add_with_exit(Opcode::Anchor, &[], Type::Void, exit);
        self.end(End::Jump(header, std::iter::once(zero).chain(vec![N; carried]).collect()));
        self.block = header;
        let params: Vec<Value> = (0..=carried).map(|_| self.graph.add_param(header, Type::I32)).collect();
        let results = body(self, params[0], &params[1..]);
        let next = self.sum(params[0], one);
        let goes_round = self.test(Test::Less, next, N);
        self.end(End::Branch(goes_round, [latch, after]));
        self.graph.blocks[latch].end = End::Jump(header, std::iter::once(next).chain(results).collect());
        self.graph.blocks[after].end = End::Return(Some(next));
        header
    }

    #[track_caller]
    fn run<T>(&mut self, pass: impl FnOnce(&mut Graph, &Vm) -> T) {
        assert_eq!(self.graph.verify(&self.vm, SITE.func), Ok(()), "before the pass:\n{}", self.graph);
        pass(&mut self.graph, &self.vm);
        assert_eq!(self.graph.verify(&self.vm, SITE.func), Ok(()), "after the pass:\n{}", self.graph);
    }

    fn simplify(&mut self) {
        self.run(|graph, vm| simplify::simplify(graph, vm, &mut EffectCache::default()));
    }

    fn optimise_loop(&mut self) {
        self.run(|graph, vm| {
            let cfg = graph.cfg();
            let mut scope = LoopScope::new(graph, &cfg, 0).unwrap();
            hoist::hoist_invariants(graph, vm, &mut EffectCache::default(), &mut scope);
            bounds::check_ranges_before_loop(graph, vm, &scope);
        });
    }

    fn opcodes(&self, block: BlockId) -> Vec<Opcode> {
        self.graph.nodes_in(&[block]).map(|value| self.graph[value].op).collect()
    }

    fn count(&self, op: Opcode) -> usize {
        self.graph.nodes_in(&self.graph.cfg().order).filter(|&value| self.graph[value].op == op).count()
    }

    fn returned(&self) -> Value {
        self.graph.blocks[self.block].end.operands()[0]
    }

    #[track_caller]
    fn assert_refused(&self, problem: &str) {
        let found = self.graph.verify(&self.vm, SITE.func).expect_err(problem);
        assert!(found.contains(problem), "{found}");
    }
}

#[test]
fn value_numbering_stays_within_dominance() {
    let mut sketch = Sketch::new();
    let first = sketch.sum(N, N);
    sketch.choice(|sketch, _| {
        let again = sketch.sum(N, N);
        sketch.sum(again, first)
    });
    sketch.give(first);
    sketch.simplify();
    assert_eq!(sketch.count(Opcode::Binary(BinaryOp::Add)), 3);
}

#[test]
fn a_store_is_forwarded_unless_another_may_alias_it() {
    for aliased in [false, true] {
        let mut sketch = Sketch::new();
        sketch.store(NEXT, &[P, Q]);
        if aliased {
            sketch.store(NEXT, &[Q, P])
        } else {
            sketch.store(KEPT, &[P])
        }
        let loaded = sketch.load(NEXT, &[P]);
        let is_same = sketch.test(Test::Equal, loaded, Q);
        sketch.give(is_same);
        sketch.simplify();
        assert_eq!(sketch.graph.integer(sketch.returned()), if aliased { None } else { Some(1) });
    }
}

#[test]
fn a_jump_that_passes_a_constant_skips_its_test() {
    let mut sketch = Sketch::new();
    let flag = sketch.choice(|sketch, is_first| sketch.graph.int(is_first.into()));
    let zero = sketch.graph.int(0);
    let is_zero = sketch.test(Test::Equal, flag, zero);
    let targets = [zero, N].map(|result| {
        let block = sketch.graph.add_block(0.5);
        sketch.graph.blocks[block].end = End::Return(Some(result));
        block
    });
    sketch.end(End::Branch(is_zero, targets));
    sketch.run(|graph, _| tidy::tidy(graph));
    let End::Branch(N, [if_set, _]) = sketch.graph.blocks[0].end else { panic!("{}", sketch.graph) };
    assert_eq!(sketch.graph.blocks[if_set].end.operands(), [N]);
    assert_eq!(sketch.graph.cfg().order.len(), 3);
}

#[test]
fn only_arithmetic_that_cannot_trap_becomes_a_select() {
    for (op, selects) in [(BinaryOp::Sub, 1), (BinaryOp::Div, 0)] {
        let mut sketch = Sketch::new();
        let chosen =
            sketch.choice(|sketch, is_set| if is_set { sketch.add(Opcode::Binary(op), &[N, N], Type::I32) } else { N });
        sketch.give(chosen);
        sketch.run(|graph, _| select::convert_branches_to_selects(graph));
        assert_eq!(sketch.count(Opcode::Select), selects);
    }
}

#[test]
fn what_only_a_state_needs_is_not_dead() {
    let mut sketch = Sketch::new();
    sketch.sum(N, N);
    let loaded = sketch.load(KEPT, &[]);
    let exit = sketch.deoptimisation(loaded);
    sketch.add_with_exit(Opcode::Guard(true), &[N], Type::Void, exit);
    sketch.give(N);
    sketch.run(|graph, _| dead::remove_dead_code(graph));
    assert_eq!(sketch.opcodes(0), [Opcode::Load(KEPT), Opcode::Guard(true)]);
}

#[test]
fn a_state_lists_a_cycle_of_virtual_objects() {
    let mut sketch = Sketch::new();
    let [first, second] = [(); 2].map(|()| sketch.new_cell());
    sketch.store(NEXT, &[first, second]);
    sketch.store(NEXT, &[second, first]);
    let exit = sketch.deoptimisation(first);
    let guard = sketch.add_with_exit(Opcode::Guard(true), &[N], Type::Void, exit);
    sketch.give(N);
    sketch.run(escape::replace_with_scalars);
    assert_eq!(sketch.opcodes(0), [Opcode::Guard(true)]);
    let state = sketch.graph.state(sketch.graph.state_of(guard).unwrap());
    assert_eq!(state.objects, [(first, CELL), (second, CELL)]);
    assert_eq!(state.values, [first, second, first]);
}

#[test]
fn an_escaped_object_is_still_itself_after_a_join() {
    let mut sketch = Sketch::new();
    let [escaped, holder] = [(); 2].map(|()| sketch.new_cell());
    sketch.store(KEPT, &[escaped]);
    sketch.store(NEXT, &[holder, escaped]);
    sketch.choice(|_, _| N);
    let held = sketch.load(NEXT, &[holder]);
    let is_same = sketch.test(Test::Equal, held, escaped);
    sketch.give(is_same);
    sketch.run(escape::replace_with_scalars);
    assert_eq!(sketch.graph.integer(sketch.returned()), Some(1));
    assert_eq!(sketch.count(Opcode::New(CELL)), 1);
}

#[test]
fn a_load_leaves_a_loop_that_cannot_write_it() {
    for (written, operands) in [(KEPT, &[Q][..]), (NEXT, &[Q, Q])] {
        let mut sketch = Sketch::new();
        let header = sketch.counted_loop(0, |sketch, _, _| {
            sketch.load(NEXT, &[P]);
            sketch.store(written, operands);
            vec![]
        });
        sketch.optimise_loop();
        assert_eq!(sketch.opcodes(header).contains(&Opcode::Load(NEXT)), written == NEXT);
    }
}

#[test]
fn a_hoisted_length_brings_the_check_of_its_class() {
    let mut sketch = Sketch::new();
    let unknown = sketch.graph.add_param(0, Type::Any);
    sketch.counted_loop(0, |sketch, _, _| {
        let class = sketch.graph.class_number(ClassId::I32_ARRAY);
        sketch.add(Opcode::Length, &[unknown, class], Type::I32);
        vec![]
    });
    sketch.optimise_loop();
    let before = sketch.opcodes(0);
    assert_eq!(before.last(), Some(&Opcode::Length));
    // For an immediate, for null, and for another class.
    assert_eq!(before.iter().filter(|op| matches!(op, Opcode::Guard(_))).count(), 3);
}

#[test]
fn only_the_check_of_a_counted_index_leaves_its_loop() {
    for is_counted in [true, false] {
        let mut sketch = Sketch::new();
        let header = sketch.counted_loop(0, |sketch, counter, _| {
            let index = sketch.sum(counter, if is_counted { N } else { counter });
            let length = sketch.graph.int(50);
            let in_range = sketch.test(Test::Below, index, length);
            sketch.add_with_exit(
                Opcode::Guard(true),
                &[in_range],
                Type::Void,
                Exit::Fault(FaultKind::IndexOutOfBounds),
            );
            vec![]
        });
        sketch.optimise_loop();
        assert_eq!(sketch.opcodes(header).contains(&Opcode::Guard(true)), !is_counted);
    }
}

#[test]
fn sums_are_split_by_lane_only_if_they_do_not_feed_each_other() {
    for is_shared in [false, true] {
        let mut sketch = Sketch::new();
        sketch.counted_loop(2, |sketch, counter, sums| {
            if is_shared {
                return vec![sketch.sum(sums[0], sums[1]); 2];
            }
            let element = sketch.load(ELEMENT, &[ARRAY, counter]);
            sums.iter().map(|&sum| sketch.sum(sum, element)).collect()
        });
        sketch.run(vectorise::vectorise_loops);
        assert_eq!(sketch.count(Opcode::FoldLanes(BinaryOp::Add)), if is_shared { 0 } else { 2 });
    }
}

#[test]
fn the_verifier_refuses_broken_graphs() {
    let refused = |problem: &str, draw: fn(&mut Sketch)| {
        let mut sketch = Sketch::new();
        sketch.give(N);
        draw(&mut sketch);
        sketch.assert_refused(problem);
    };
    refused("it is open", |sketch| sketch.end(End::Open));
    refused("not I32", |sketch| sketch.give(P));
    refused("wrong type", |sketch| _ = sketch.sum(N, P));
    refused("it has no exit", |sketch| _ = sketch.add(Opcode::Guard(true), &[N], Type::Void));
    refused("defined twice", |sketch| sketch.graph.blocks[0].body.push(N));
    refused("dominates", |sketch| {
        let mut in_arm = N;
        sketch.choice(|sketch, _| {
            in_arm = sketch.sum(N, N);
            in_arm
        });
        sketch.give(in_arm);
    });
    refused("passes 1 values for 2 parameters", |sketch| {
        let header = sketch.counted_loop(0, |_, _, _| vec![]);
        sketch.graph.add_param(header, Type::I32);
    });
    refused("only a jump may lead to a join", |sketch| {
        let join = sketch.graph.add_block(1.0);
        sketch.end(End::Branch(N, [join, join]));
    });
    refused("in its state, v0 is I32", |sketch| {
        let exit = sketch.deoptimisation(N);
        sketch.end(End::Leave(exit, Default::default(), None));
    });
    refused("in its state, no definition", |sketch| {
        let unlisted = sketch.graph.add(Node::new(Opcode::Virtual, &[], Type::Ref(CELL)));
        let exit = sketch.deoptimisation(unlisted);
        sketch.end(End::Leave(exit, Default::default(), None));
    });
}
