//! Whole programs: how they start, and how their errors leave them.

use super::support::{ANY_ARRAY, NONE, Support};
use super::{Lowerer, Purpose};
use crate::contract::{Export, Exports, Goal};
use crate::ir::typed::{BinaryOp, Catch, ClassId, Condition, Expr, Func, Kind, Local, Locals, Program, Type};
use crate::mozzarella::expanded::Expanded;
use crate::mozzarella::modules::Guest;
use crate::mozzarella::resolved::{Expansion, Resolved, RoutineKind};
use crate::source::Span;
use crate::unit::Unit;

/// The language promises 100,000 calls, whatever the size of their frames.
const CALL_DEPTH: u32 = 200_000;

/// How many calls an error remembers.
const TRACE_LENGTH: i32 = 12;

pub fn program<'a>(
    unit: &Unit<'a>,
    program: &mut Program<'a>,
    resolved: &Resolved<'a>,
    root: &Expanded,
    goal: Goal,
    guest: Option<Guest>,
) {
    let mut support = Support::new(unit, program);
    support.guest = guest;
    let (_, run) = Lowerer::whole(&mut support, resolved, root, Purpose::Program);
    support.set_entry(run, |support, _, value| match goal {
        Goal::Run | Goal::Check => value,
        Goal::Evaluate => support.display(value),
    });
    support.handle_faults(guest.map(|guest| guest.fault_handler));
}

/// Runs the last of `inputs`, and shows its value unless that is `none`.
pub fn interactive<'a>(unit: &Unit<'a>, program: &mut Program<'a>, resolved: &Resolved<'a>, inputs: &[Expanded]) {
    let mut support = Support::new(unit, program);
    let mut run = support.build.constant(NONE);
    for input in inputs {
        (_, run) = Lowerer::whole(&mut support, resolved, input, Purpose::Interactive);
    }
    support.set_entry(run, |support, locals, run| {
        let b = support.build;
        let value = locals.local(Type::Any);
        b.if_then(b.compare(Condition::Ne, b.set(value, run), b.constant(NONE)), support.display(b.get(value)))
    });
    support.handle_faults(None);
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
    let (mut lowerer, run) = Lowerer::whole(&mut support, resolved, root, Purpose::Exports);
    let initialise = lowerer.support.helper("mozzarella.initialise", &[], Type::Void, |support, _, _| {
        let start = support.start();
        support.build.statements(&[start, run])
    });
    let mut functions = Vec::new();
    for (id, variable) in resolved.outermost_routines(root.routine) {
        let routine = resolved.routine(id);
        if routine.kind != RoutineKind::Func {
            continue;
        }
        let b = lowerer.support.build;
        let parameters = vec![Type::Any; routine.parameters.len()];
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

impl<'a, 'r, 'p, 's> Lowerer<'a, 'r, 'p, 's> {
    /// Lowers a program and its libraries. Gives the program's own lowerer, and the code that runs them all.
    fn whole(
        support: &'s mut Support<'a, 'p>,
        resolved: &'r Resolved<'a>,
        root: &'r Expanded,
        purpose: Purpose,
    ) -> (Self, Expr<'a>) {
        let b = support.build;
        let mut steps = Vec::new();
        let starting = root.starting.as_ref().map(|starting| {
            let name = format!("{}mozzarella.starting_values#{}", support.prefix, root.routine.0);
            let array = support.program.global(name, ANY_ARRAY);
            let image = b.constant(support.program.utf16(&starting.image));
            steps.push(b.set(array, support.native(b, "restore", &[image], ANY_ARRAY)));
            (starting, array)
        });
        for &library in &root.libraries {
            steps.push(Lowerer { starting, ..Lowerer::new(support, resolved, library, Purpose::Library) }.top_level());
        }
        let mut lowerer = Self { starting, ..Self::new(support, resolved, root.routine, purpose) };
        steps.push(lowerer.top_level());
        (lowerer, b.block(&steps))
    }

    /// Lowers the root, and gives the call of it.
    fn top_level(&mut self) -> Expr<'a> {
        let func = self.function(self.root).func;
        self.define_all();
        self.support.build.call(func, &[])
    }

    /// Makes a failure that leaves `body`, the result of a macro call, point at that call too.
    pub(super) fn blame_call(&mut self, result: &Expansion, call: Span, ty: Type, body: Expr<'a>) -> Expr<'a> {
        let is_needless =
            !result.is_outermost || self.purpose == Purpose::Exports || matches!(body.kind, Kind::Const(_));
        let Some(at) = (!is_needless).then(|| self.support.sources.locate(call)).flatten() else { return body };
        let name = result.name;
        let path = self.support.sources.stored_path(at.file);
        let description = self.support.string(&format!("{name}\t{path}\t{}\t{}", at.line, at.column));
        let b = self.support.build;
        let expansion = self.support.failure.expansion;
        let caught = self.frame.locals.local(Type::Ref(self.support.failure.class));
        let failure = b.get(caught);
        let blame = b.if_then(b.is_null(b.field(failure, expansion)), b.set_field(failure, expansion, description));
        self.support.catching(ty, body, caught, b.statements(&[blame, b.throw(failure)]))
    }
}

impl<'a> Support<'a, '_> {
    fn set_entry(&mut self, run: Expr<'a>, finish: impl FnOnce(&mut Self, &mut Locals, Expr<'a>) -> Expr<'a>) {
        let entry = self.helper("mozzarella.start", &[], Type::Void, |support, locals, _| {
            let b = support.build;
            let body = finish(support, locals, run);
            let failure = locals.local(Type::Ref(support.failure.class));
            let report = support.program.import("mozzarella.report", &[Type::OBJECT], Type::Void);
            let exit = support.program.import("process.exit", &[Type::I32], Type::Void);
            let finish_guest = support.finish_guest();
            let handler = b.statements(&[b.call(report, &[b.get(failure)]), finish_guest, b.call(exit, &[b.i32(1)])]);
            b.statements(&[support.start(), support.catching(Type::Void, body, failure, handler), finish_guest])
        });
        self.program.module.entry = Some(entry.id);
    }

    fn display(&mut self, value: Expr<'a>) -> Expr<'a> {
        let write_line = self.program.import("console.write_line", &[Type::STRING], Type::Void);
        self.build.call(write_line, &[self.native(self.build, "display", &[value], Type::STRING)])
    }

    fn catching(&self, ty: Type, body: Expr<'a>, failure: Local, handler: Expr<'a>) -> Expr<'a> {
        let classes = self.build.arena.alloc([self.failure.class]);
        self.build.try_catch(ty, body, &[Catch { classes, exception: failure, body: handler }])
    }

    /// Has every fault thrown as a failure, but for those in code that has a `foreign_handler`.
    pub(super) fn handle_faults(&mut self, foreign_handler: Option<Func>) {
        let own = self.fault_handler();
        let handler = foreign_handler.map_or(own, |foreign| self.share_faults(own, foreign));
        self.program.module.fault_handler = Some(handler.id);
        self.program.module.call_depth = self.program.module.call_depth.max(CALL_DEPTH);
    }

    fn fault_handler(&mut self) -> Func {
        let numbers = Type::Ref(ClassId::I32_ARRAY);
        let strings = Type::Ref(ClassId::STRING_ARRAY);
        let backtrace = self.program.import("vm.backtrace", &[Type::I32], numbers);
        let describe = self.program.import("vm.describe_frame", &[Type::I32; 2], Type::STRING);
        self.helper("mozzarella.fault", &[Type::I32, Type::STRING], Type::OBJECT, |support, locals, arguments| {
            let b = support.build;
            let class = support.failure;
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
