//! The guarantees of the typed IR, and the shape of the code for the commonest constructs.

use std::io;

use bumpalo::Bump;
use mvm_runtime::{Console, Natives, Runtime, Value};
use mvm_vm::bytecode::{Disassembly, Module};
use mvm_vm::{JitMode, Options, Vm};

use super::{Keep, generate};
use crate::ir::typed::{BinaryOp, Builder, Catch, ClassId, Condition, Expr, Func, Local, Locals, Program, Type};
use crate::unit::{NoFiles, Unit};

/// A program whose first function is `f(x: i32) -> i32`.
#[derive(Clone)]
struct Sample<'a> {
    b: Builder<'a>,
    program: Program<'a>,
    f: Func,
    locals: Locals,
    x: Local,
}

impl<'a> Sample<'a> {
    fn new(arena: &'a Bump) -> Self {
        let mut program = Program::default();
        let locals = Locals::new(&[Type::I32]);
        let f = program.declare("f", &[Type::I32], Type::I32);
        Self { b: Builder::new(arena), program, f, x: locals.param(0), locals }
    }

    fn generate(mut self, body: Expr<'a>) -> Result<Module, String> {
        self.program.define(self.f, self.locals, body);
        let unit = Unit::new(self.b.arena, &NoFiles);
        generate(&unit, &self.program, Keep::All).map_err(|_| unit.take_diagnostics().remove(0).message)
    }

    fn listing(self, body: Expr<'a>) -> Vec<String> {
        let module = self.generate(body).unwrap();
        let text = Disassembly::new(&module, |_| None).function(&module.functions[0]).to_string();
        text.lines().skip(1).map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
    }

    fn call(self, body: Expr<'a>, x: i32) -> i32 {
        let f = self.f.id;
        let console = Console::new(Box::new(io::empty()), Box::new(io::sink()), Box::new(io::sink()));
        #[allow(unsafe_code)]
        // SAFETY: only numbers come out.
        let runtime = unsafe { Runtime::new(console) };
        let mut vm = Vm::new(runtime, Natives::standard(), Options { jit: JitMode::Off, ..Options::default() });
        vm.load(self.generate(body).unwrap()).unwrap();
        let Ok(Value::I32(result)) = vm.call(f, &[Value::I32(x)]) else { panic!("`f` gave no result") };
        result
    }
}

fn add_to<'a>(b: Builder<'a>, local: Local, amount: Expr<'a>) -> Expr<'a> {
    b.set(local, b.binary(BinaryOp::Add, b.get(local), amount))
}

#[test]
fn a_loop_has_one_branch_a_round_and_no_moves() {
    let arena = Bump::new();
    let mut sample = Sample::new(&arena);
    let b = sample.b;
    let x = sample.x;
    let sum = sample.locals.local(Type::I32);
    let body = b.statements(&[add_to(b, sum, b.get(x)), add_to(b, x, b.i32(-1))]);
    let counting = b.while_loop(&mut sample.locals, b.not(b.compare(Condition::Ge, b.i32(0), b.get(x))), body);
    let expected = [
        "registers r1: i32",
        "0 branch le if r0 0 @4",
        "1 binary add r1 r1 r0",
        "2 binary add r0 r0 -1",
        "3 branch le unless r0 0 @1",
        "4 return r1",
    ];
    assert_eq!(sample.listing(b.block(&[counting, b.get(sum)])), expected);
}

#[test]
fn a_rotated_loop_has_one_way_in() {
    let arena = Bump::new();
    let mut sample = Sample::new(&arena);
    let b = sample.b;
    let x = sample.x;
    let skipped = b.if_then(b.get(x), add_to(b, x, b.i32(5)));
    let counting = b.while_loop(&mut sample.locals, b.get(x), add_to(b, x, b.i32(-1)));
    assert_eq!(sample.listing(b.block(&[skipped, counting, b.get(x)]))[0], "0 branch ne unless r0 0 @2");
}

#[test]
fn conditions_become_branches() {
    let arena = Bump::new();
    let sample = Sample::new(&arena);
    let b = sample.b;
    let x = sample.b.get(sample.x);
    let in_range = b.if_else(Type::I32, b.compare(Condition::Lt, x, b.i32(9)), x, b.bool(false));
    let body = b.if_else(Type::I32, b.or(in_range, b.bool(false)), b.i32(1), b.i32(2));
    let expected = ["0 branch lt unless r0 9 @3", "1 branch ne unless r0 0 @3", "2 return 1", "3 return 2"];
    assert_eq!(sample.listing(body), expected);
}

#[test]
fn an_operand_keeps_its_value_when_a_later_one_assigns_it() {
    let arena = Bump::new();
    let sample = Sample::new(&arena);
    let b = sample.b;
    let x = sample.x;
    let difference =
        b.binary(BinaryOp::Sub, b.get(x), b.binary(BinaryOp::Mul, add_to(b, x, b.i32(1)), b.set(x, b.i32(3))));
    assert_eq!(sample.call(difference, 10), 10 - 11 * 3);
}

#[test]
fn locals_share_registers_but_still_start_as_zero() {
    let arena = Bump::new();
    let mut sample = Sample::new(&arena);
    let b = sample.b;
    let x = sample.x;
    let mut steps = Vec::new();
    for _ in 0..1000 {
        let square = sample.locals.local(Type::I32);
        steps.extend([b.set(square, b.binary(BinaryOp::Mul, b.get(x), b.get(x))), add_to(b, x, b.get(square))]);
    }
    steps.push(b.get(sample.locals.local(Type::I32)));
    let body = b.block(&steps);
    assert_eq!(sample.clone().generate(body).unwrap().functions[0].registers.len(), 3);
    assert_eq!(sample.call(body, 7), 0);
}

#[test]
fn nested_cleanups_each_run_once_and_grow_linearly() {
    const DEPTH: i32 = 40;
    let arena = Bump::new();
    let mut sample = Sample::new(&arena);
    let b = sample.b;
    let x = sample.x;
    let count = sample.locals.local(Type::I32);
    let out = sample.locals.label();
    let leave = b.if_else(Type::Void, b.get(x), b.goto(out), b.throw(b.new_object(ClassId::OBJECT)));
    let step = add_to(b, count, b.i32(1));
    let in_cleanups = (0..DEPTH).fold(b.nothing(), |inner, _| b.finally(step, inner));
    let in_bodies = (0..DEPTH).fold(leave, |inner, _| b.finally(inner, step));
    let exception = sample.locals.local(Type::OBJECT);
    let catch = Catch { classes: &[ClassId::OBJECT], exception, body: add_to(b, count, b.i32(1000)) };
    let body = b.block(&[in_cleanups, b.try_catch(Type::Void, in_bodies, &[catch]), b.label(out), b.get(count)]);
    assert_eq!([0, 1].map(|x| sample.clone().call(body, x)), [2 * DEPTH + 1000, 2 * DEPTH]);
    assert!(sample.listing(body).len() < 30 * DEPTH as usize);
}

#[test]
fn a_frame_holds_only_what_is_live_and_stays_finished() {
    let arena = Bump::new();
    let mut sample = Sample::new(&arena);
    let b = sample.b;
    let frame = sample.program.frame(Type::I32);
    let generator = sample.program.declare("pair", &[Type::I32; 2], Type::Ref(frame.class));
    let mut locals = Locals::new(&[Type::I32; 2]);
    let first = locals.param(0);
    let doubled = locals.local(Type::I32);
    let double = b.set(doubled, b.binary(BinaryOp::Add, b.get(first), b.get(first)));
    let body = b.statements(&[double, b.suspend(Some(b.get(doubled))), b.ret(Some(b.get(first)))]);
    sample.program.define_generator(generator, frame, locals, body);

    let running = sample.locals.local(Type::Ref(frame.class));
    let sum = sample.locals.local(Type::I32);
    let mut steps = vec![b.set(running, b.call(generator, &[b.get(sample.x), b.i32(0)]))];
    for _ in 0..4 {
        let failed = sample.locals.label();
        steps.extend([add_to(b, sum, b.call_or(frame.resume, &[b.get(running)], Some(failed))), b.label(failed)]);
    }
    steps.push(b.get(sum));
    let fields: Vec<_> =
        sample.clone().generate(b.block(&steps)).unwrap().fields.into_iter().map(|field| field.name).collect();
    assert_eq!(fields, ["state", "saved0"]);
    assert_eq!(sample.call(b.block(&steps), 5), 10 + 5);
}

#[test]
fn ill_typed_code_is_an_error_only_where_it_can_run() {
    let arena = Bump::new();
    let b = Builder::new(&arena);
    let wrong = b.binary(BinaryOp::Add, b.i32(1), b.f64(2.0));
    assert_eq!(Sample::new(&arena).generate(wrong).unwrap_err(), "internal error in `f`: expected i32, found f64");
    assert_eq!(Sample::new(&arena).call(b.binary(BinaryOp::Add, b.ret(Some(b.i32(4))), wrong), 0), 4);
}

#[test]
fn only_what_the_entry_reaches_is_kept() {
    let arena = Bump::new();
    let b = Builder::new(&arena);
    let mut program = Program::default();
    let selector = program.selector("run", &[Type::OBJECT], Type::Void);
    let [made, _] = ["made", "never made"].map(|name| {
        let class = program.class(name, &[]);
        let method = program.declare(name, &[Type::OBJECT], Type::I32);
        program.define(method, Locals::new(&[Type::OBJECT]), b.i32(0));
        program.implement(class, selector, method);
        class
    });
    let entry = program.declare("entry", &[], Type::Void);
    program.define(entry, Locals::default(), b.call(selector, &[b.new_object(made)]));
    program.module.entry = Some(entry.id);
    let module = generate(&Unit::new(&arena, &NoFiles), &program, Keep::Reachable).unwrap();
    let names: Vec<_> = module.functions.iter().map(|function| function.name.as_str()).collect();
    assert_eq!(names, ["entry", "made", "made$bridge"]);
}
