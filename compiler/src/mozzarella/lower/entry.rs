//! Whole programs: how they start, and how their errors leave them.

use super::support::{ANY_ARRAY, NONE, Support};
use super::{Lowerer, Purpose};
use crate::contract::{Export, Exports, Goal};
use crate::ir::typed::{BinaryOp, Catch, ClassId, Condition, Expr, Func, Kind, Local, Locals, Program, Type};
use crate::mozzarella::expand::Expanded;
use crate::mozzarella::resolved::{Expansion, Lifetime, Resolved, RoutineKind};
use crate::source::Span;
use crate::unit::Unit;

/// The language promises 100,000 calls, whatever the size of their frames.
const CALL_DEPTH: u32 = 200_000;

/// How many calls an error remembers.
const TRACE_LENGTH: i32 = 12;

pub fn program<'a>(unit: &Unit<'a>, program: &mut Program<'a>, resolved: &Resolved<'a>, root: &Expanded, goal: Goal) {
    let mut support = Support::new(unit, program);
    let run = Lowerer::new(&mut support, resolved, root.routine, Purpose::Program).whole(root);
    support.set_entry(run, |support, _, value| match goal {
        Goal::Run | Goal::Check => value,
        Goal::Evaluate => support.display(value),
    });
}

/// Runs the last of `inputs`, and shows its value unless that is `none`.
pub fn interactive<'a>(unit: &Unit<'a>, program: &mut Program<'a>, resolved: &Resolved<'a>, inputs: &[Expanded]) {
    let mut support = Support::new(unit, program);
    let mut run = support.build.constant(NONE);
    for input in inputs {
        run = Lowerer::new(&mut support, resolved, input.routine, Purpose::Interactive).whole(input);
    }
    support.set_entry(run, |support, locals, run| {
        let (b, value) = (support.build, locals.local(Type::Any));
        b.if_then(b.compare(Condition::Ne, b.set(value, run), b.constant(NONE)), support.display(b.get(value)))
    });
}

/// Errors go to the fault handler of the language that calls.
pub fn exports<'a>(
    unit: &Unit<'a>,
    program: &mut Program<'a>,
    resolved: &Resolved<'a>,
    root: &Expanded,
) -> Exports<'a> {
    let mut support = Support::new(unit, program);
    support.prefix = format!("mozzarella{}.", support.program.functions.len());
    let mut lowerer = Lowerer::new(&mut support, resolved, root.routine, Purpose::Exports);
    let run = lowerer.whole(root);
    let initialise = lowerer.support.helper("mozzarella.initialise", &[], Type::Void, |support, _, _| {
        let start = support.start();
        support.build.statements(&[start, run])
    });
    let mut functions = Vec::new();
    for &id in &resolved.routine(root.routine).nested {
        let routine = resolved.routine(id);
        let outermost =
            routine.variable.filter(|&variable| resolved.variable(variable).lifetime == Lifetime::Outermost);
        let Some(variable) = outermost.filter(|_| routine.kind == RoutineKind::Func) else { continue };
        let (b, parameters) = (lowerer.support.build, vec![Type::Any; routine.parameters.len()]);
        let locals = Locals::new(&parameters);
        let [take_in, hand_out] = ["take_in", "hand_out"].map(|name| lowerer.support.operation(name, 1, Type::Any));
        let arguments = (0..parameters.len()).map(|index| b.call(take_in, &[b.get(locals.param(index))])).collect();
        let body = b.call(hand_out, &[lowerer.call_directly(variable, id, arguments, Span::NONE)]);
        let func = lowerer.support.helper(routine.name, &parameters, Type::Any, |_, _, _| body);
        functions.push(Export { name: routine.name, arity: parameters.len(), func });
    }
    lowerer.define_all();
    Exports { initialise, functions }
}

impl<'a, 'r> Lowerer<'a, 'r, '_, '_> {
    /// Lowers a program, and gives the code that runs it.
    fn whole(&mut self, root: &'r Expanded) -> Expr<'a> {
        let b = self.support.build;
        let mut steps = Vec::new();
        if let Some(starting) = &root.starting {
            let name = format!("{}mozzarella.starting_values#{}", self.support.prefix, root.routine.0);
            let array = self.support.program.global(name, ANY_ARRAY);
            let image = b.constant(self.support.program.utf16(&starting.image));
            steps.push(b.set(array, self.support.native(b, "restore", &[image], ANY_ARRAY)));
            self.starting = Some((starting, array));
        }
        steps.push(b.call(self.function(root.routine).func, &[]));
        self.define_all();
        b.block(&steps)
    }

    /// Makes a failure that leaves `body`, the result of a macro call, point at that call too.
    pub(super) fn blame_call(&mut self, result: &Expansion, call: Span, ty: Type, body: Expr<'a>) -> Expr<'a> {
        let is_needless =
            !result.is_outermost || self.purpose == Purpose::Exports || matches!(body.kind, Kind::Const(_));
        let Some(at) = (!is_needless).then(|| self.support.sources.locate(call)).flatten() else { return body };
        let (name, path) = (result.name, self.support.sources.stored_path(at.file));
        let description = self.support.string(&format!("{name}\t{path}\t{}\t{}", at.line, at.column));
        let (b, expansion) = (self.support.build, self.support.failure.expansion);
        let caught = self.frame.locals.local(Type::Ref(self.support.failure.class));
        let failure = b.get(caught);
        let blame = b.if_then(b.is_null(b.field(failure, expansion)), b.set_field(failure, expansion, description));
        self.support.catching(ty, body, caught, b.statements(&[blame, b.throw(failure)]))
    }
}

impl<'a> Support<'a, '_> {
    fn set_entry(&mut self, run: Expr<'a>, finish: impl FnOnce(&mut Self, &mut Locals, Expr<'a>) -> Expr<'a>) {
        let entry = self.helper("mozzarella.start", &[], Type::Void, |support, locals, _| {
            let (b, body) = (support.build, finish(support, locals, run));
            let failure = locals.local(Type::Ref(support.failure.class));
            let report = support.program.import("mozzarella.report", &[Type::OBJECT], Type::Void);
            let exit = support.program.import("process.exit", &[Type::I32], Type::Void);
            let handler = b.statements(&[b.call(report, &[b.get(failure)]), b.call(exit, &[b.i32(1)])]);
            b.statements(&[support.start(), support.catching(Type::Void, body, failure, handler)])
        });
        self.program.module.entry = Some(entry.id);
        self.handle_faults();
    }

    fn display(&mut self, value: Expr<'a>) -> Expr<'a> {
        let write_line = self.program.import("console.write_line", &[Type::STRING], Type::Void);
        self.build.call(write_line, &[self.native(self.build, "display", &[value], Type::STRING)])
    }

    fn catching(&self, ty: Type, body: Expr<'a>, failure: Local, handler: Expr<'a>) -> Expr<'a> {
        let classes = self.build.arena.alloc([self.failure.class]);
        self.build.try_catch(ty, body, &[Catch { classes, exception: failure, body: handler }])
    }

    /// Has every fault thrown as a failure.
    pub(super) fn handle_faults(&mut self) {
        self.program.module.call_depth = CALL_DEPTH;
        self.program.module.fault_handler = Some(self.fault_handler().id);
    }

    fn fault_handler(&mut self) -> Func {
        let (numbers, strings) = (Type::Ref(ClassId::I32_ARRAY), Type::Ref(ClassId::STRING_ARRAY));
        let backtrace = self.program.import("vm.backtrace", &[Type::I32], numbers);
        let describe = self.program.import("vm.describe_frame", &[Type::I32; 2], Type::STRING);
        self.helper("mozzarella.fault", &[Type::I32, Type::STRING], Type::OBJECT, |support, locals, arguments| {
            let (b, class) = (support.build, support.failure);
            let types = [numbers, strings, Type::I32, Type::Ref(class.class)];
            let [trace, frames, index, failure] = types.map(|ty| locals.local(ty));
            let plus = |a, number| b.binary(BinaryOp::Add, a, b.i32(number));
            let pair = b.binary(BinaryOp::Mul, b.get(index), b.i32(2));
            let frame = b.call(describe, &[pair, plus(pair, 1)].map(|at| b.element(b.get(trace), at, Type::I32)));
            let round =
                [b.set_element(b.get(frames), b.get(index), Type::STRING, frame), b.set(index, plus(b.get(index), 1))];
            let count = b.binary(BinaryOp::Div, b.length(b.get(trace)), b.i32(2));
            b.block(&[
                b.set(trace, b.call(backtrace, &[b.i32(TRACE_LENGTH)])),
                b.set(frames, b.new_array(ClassId::STRING_ARRAY, count)),
                b.while_loop(locals, b.compare(Condition::Lt, b.get(index), count), b.statements(&round)),
                b.set(failure, b.new_object(class.class)),
                b.set_field(b.get(failure), class.message, support.native(b, "word_fault", arguments, Type::STRING)),
                b.set_field(b.get(failure), class.frames, b.get(frames)),
                b.get(failure),
            ])
        })
    }
}
