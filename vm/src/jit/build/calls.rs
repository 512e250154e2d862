//! Calls: binding virtual ones, and choosing what to inline.

use std::rc::Rc;

use mvm_runtime::FaultKind;

use super::{Arrival, Builder, Plan};
use crate::bytecode::{Callee, ClassId, FuncId, Reg, SelectorId, Src, Target, Type};
use crate::interpreter::Receivers;
use crate::jit::fold::{exact_class, is_object};
use crate::jit::graph::{Args, Assumption, End, Exit, Opcode, Reason, Test, Value};
use crate::machine::Status;

/// Sizes count instructions of bytecode. Cranelift takes more than linear time on functions past this one.
pub const MAX_FUNCTION_SIZE: usize = 8000;
const MAX_INLINED_SIZE: usize = 3000;
const MAX_CALLEE_SIZE: usize = 250;
/// What a call in the busiest place may bring in at first, and how much inlining halves that.
const FIRST_ALLOWANCE: f32 = 2000.0;
const HALVING_SIZE: f32 = 160.0;
/// No bigger than the call that it replaces.
const TINY_SIZE: usize = 10;
const MAX_DEPTH: usize = 14;
/// A callee that loops this often gains nothing from saving one call, and its loop wants all the registers.
const LONG_LOOP: f32 = 40.0;

/// How the alternatives of one call end.
#[derive(Default)]
struct Endings {
    returns: Vec<Arrival>,
    failures: Vec<Arrival>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    /// Failure is a fault.
    Plain,
    MayFail,
    /// Its end is the end of the compiled code.
    Last,
}

impl<'v> Builder<'v> {
    pub(super) fn call_op(&mut self, dst: Option<Reg>, callee: Callee, args: &[Src], on_fail: Option<Target>) {
        let mut endings = self.call(callee, args, if on_fail.is_some() { Kind::MayFail } else { Kind::Plain });
        self.join(endings.failures, &[]);
        match on_fail {
            Some(target) => self.follow_call(1, target),
            None if self.current.is_some() => {
                let exit = self.unexpected_failure();
                let trace = self.trace();
                self.finish(End::Leave(exit, Args::new(), trace));
            }
            None => {}
        }
        let ty = dst.map(|dst| self.type_of(Src::Reg(dst)));
        if dst.is_none() {
            endings.returns.iter_mut().for_each(|arrival| arrival.values.clear());
        }
        let values = self.join(endings.returns, ty.as_slice());
        if let Some(dst) = dst {
            self.write(dst, values[0]);
        }
        if on_fail.is_some() {
            self.follow_call(0, Target(self.scope().pc + 1));
        }
    }

    /// A call cannot be run again, so the interpreter does not see a way that is left out: the exit counts it.
    pub(super) fn follow_call(&mut self, way: usize, target: Target) {
        let block = self.block_at(target);
        let plan = &self.scope().plan;
        if plan.keeps_way(self.scope().pc, way) || !plan.includes(block) {
            self.go_to(block);
        } else {
            self.leave_at(block, Reason::UnforeseenEnding(self.site(), way));
        }
    }

    pub(super) fn tail_call_op(&mut self, callee: Callee, args: &[Src]) {
        let endings = self.call(callee, args, if self.scope().is_last { Kind::Last } else { Kind::MayFail });
        let gives_value = self.scope().plan.analysis.function.result != Type::Void;
        let scope = self.scope_mut();
        scope.returns.extend(endings.returns);
        scope.returns.iter_mut().for_each(|arrival| arrival.values.truncate(gives_value.into()));
        scope.failures.extend(endings.failures);
    }

    fn call(&mut self, callee: Callee, args: &[Src], kind: Kind) -> Endings {
        let receiver_type = args.first().and_then(|&receiver| self.type_of(receiver).class());
        let args: Args = args.iter().map(|&arg| self.read(arg)).collect();
        let mut endings = Endings::default();
        match callee {
            Callee::Direct(func) => self.call_function(func, &args, kind, &mut endings),
            Callee::Virtual(selector) => {
                self.check_not_null(args[0]);
                self.call_method(selector, receiver_type.unwrap_or(ClassId::OBJECT), &args, kind, &mut endings);
            }
        }
        endings
    }

    fn call_method(&mut self, selector: SelectorId, declared: ClassId, args: &[Value], kind: Kind, to: &mut Endings) {
        let vm = self.vm;
        if self.current.is_none() {
            return;
        }
        // After inlining, the value may be known better than its register.
        let narrower =
            self.graph[args[0]].ty.class().filter(|&class| vm.runtime.heap.hierarchy().is_subclass(class, declared));
        let declared = narrower.unwrap_or(declared);
        let only = match exact_class(&self.graph, vm, args[0]) {
            Some(class) if narrower.is_some() => vm.method(class, selector),
            _ => vm.only_method(declared, selector),
        };
        if let Some(only) = only {
            return self.call_function(only, args, kind, to);
        }

        let class = self.emit(Opcode::Class, &[args[0]], Type::I32);
        let assumption = Assumption::Receiver(self.site());
        let fits = |class: &ClassId| vm.runtime.heap.hierarchy().is_subclass(*class, declared);
        if let Some(guess) = self.likely_class(args[0]).filter(fits)
            && let Some(method) = vm.method(guess, selector)
            && vm.may_assume(assumption)
            && self.receivers().is_some()
        {
            let right = self.has_class(class, guess);
            self.guard(right, &[], |this| Exit::Deoptimise(this.state(Reason::Wrong(assumption))));
            return self.call_function(method, args, kind, to);
        }

        let mut seen: Vec<(ClassId, u32)> = self.receivers().into_iter().flat_map(Receivers::seen).collect();
        let others = self.receivers().map_or(1, |receivers| receivers.others.get());
        seen.retain(|(class, _)| fits(class));
        seen.sort_by_key(|&(_, count)| std::cmp::Reverse(count));
        let mut left = seen.iter().map(|&(_, count)| count as f32).sum::<f32>() + others as f32;
        for (index, &(candidate, count)) in seen.iter().enumerate() {
            let Some(method) = vm.method(candidate, selector) else { break };
            let share = count as f32 / left;
            let is_last = index + 1 == seen.len() && others == 0 && self.prunes;
            // A test pays if it usually succeeds, or if it opens the way to inlining.
            if share < 0.6 && (share < 0.15 || self.plan_to_inline(method, args, share).is_none()) {
                break;
            }
            let matches = self.has_class(class, candidate);
            let otherwise = if is_last { None } else { self.fork(matches, share) };
            if is_last {
                self.speculate(matches);
            }
            let outer = self.likely_classes.insert(args[0], candidate);
            self.call_function(method, args, kind, to);
            if seen.len() > 1 {
                self.likely_classes.remove(&args[0]);
                self.likely_classes.extend(outer.map(|class| (args[0], class)));
            }
            self.resume(otherwise);
            left -= count as f32;
        }
        if self.current.is_some() && !vm.is_implemented_by_all(selector) {
            let found = self.test(Test::HasMethod(selector), &[class]);
            self.check(found, FaultKind::MissingMethod, &[]);
        }
        self.call_out(Callee::Virtual(selector), args, kind, to);
    }

    fn is_tail_call(&self) -> bool {
        !self.scope().plan.analysis.function.code[self.scope().pc as usize].falls_through()
    }

    fn call_function(&mut self, func: FuncId, args: &[Value], kind: Kind, endings: &mut Endings) {
        if self.current.is_none() {
            return;
        }
        let Some(plan) = self.plan_to_inline(func, args, 1.0) else {
            return self.call_out(Callee::Direct(func), args, kind, endings);
        };
        self.size += plan.size;
        self.inlined_calls += 1;
        let arguments: Vec<(Reg, Value)> = (0..).map(Reg).zip(args.iter().copied()).collect();
        self.scope_mut().has_left = self.is_tail_call();
        let scope = self.run_scope(func, plan, &arguments, kind == Kind::Last);
        self.scope_mut().has_left = false;
        endings.returns.extend(scope.returns);
        endings.failures.extend(scope.failures);
    }

    /// `share` of the current block's runs make the call.
    fn plan_to_inline(&mut self, func: FuncId, args: &[Value], share: f32) -> Option<Rc<Plan<'v>>> {
        let vm = self.vm;
        let profile = self.vm.profile_of(func);
        let function = &vm.module.functions[func.index()];
        let is_tiny = function.code.len() <= TINY_SIZE;
        if function.is_import() || function.code.len() > MAX_INLINED_SIZE || self.scopes.len() > MAX_DEPTH {
            return None;
        }
        let is_ready = match profile {
            Some(profile) => profile.function.entries.get() > 0,
            None => is_tiny && vm.missing_strings(func).is_empty(),
        };
        if !is_ready {
            return None;
        }
        let analysis = vm.analysis(func)?;
        let prunes = self.prunes;
        let plan =
            Rc::clone(self.plans.entry(func).or_insert_with(|| Rc::new(Plan::new(analysis, profile, prunes, None))));

        let is_fresh = |&arg: &Value| is_object(&self.graph, self.likely_values.get(&arg).copied().unwrap_or(arg));
        let specialises = args.iter().any(is_fresh);
        let loops_long = plan.peak_frequency() > LONG_LOOP && !(specialises && plan.calls_indirectly());
        let ceiling = match self.scopes.iter().filter(|scope| scope.func == func).count() {
            _ if self.size > MAX_INLINED_SIZE => 0,
            _ if loops_long => TINY_SIZE,
            0 => MAX_CALLEE_SIZE,
            1 => 40,
            2 => 16,
            _ => 0,
        };
        // Against the busiest part of the function that is compiled. The more has been taken on, the more a call must
        // be worth, and code that does not loop by itself is worth less.
        let weight = (self.frequency() * share / self.peak_frequency).min(4.0) * if specialises { 4.0 } else { 1.0 };
        let halving = if self.peak_frequency > 4.0 { HALVING_SIZE } else { HALVING_SIZE / 2.0 };
        let allowance = weight * FIRST_ALLOWANCE / (self.size as f32 / halving).exp2();
        (plan.size <= ceiling.min(TINY_SIZE.max(allowance as usize))).then_some(plan)
    }

    /// A call that is not inlined.
    fn call_out(&mut self, callee: Callee, args: &[Value], kind: Kind, endings: &mut Endings) {
        if kind == Kind::Last && !self.vm.is_import(callee) {
            return self.finish(End::TailCall(callee, args.into()));
        }
        self.scope_mut().has_left = self.is_tail_call();
        let value = self.emit_call(callee, args, (kind != Kind::Plain).then_some(&mut endings.failures));
        self.scope_mut().has_left = false;
        let values = if self.graph[value].ty == Type::Void { &[][..] } else { &[value] };
        endings.returns.extend(self.depart(values));
    }

    /// Goes on where the callee returns. Without `failures`, its failing is a fault.
    pub(super) fn emit_call(&mut self, callee: Callee, args: &[Value], failures: Option<&mut Vec<Arrival>>) -> Value {
        let ty = self.vm.result_of(callee);
        let may_fail = self.vm.may_fail(callee);
        let failures = failures.filter(|_| may_fail);
        if failures.is_none() && !self.has_compiled_handler() {
            let exit = self.throw_exit();
            let value = self.emit_with_exit(Opcode::Call(callee), args, ty, Some(exit));
            self.poll();
            return value;
        }
        let value = self.emit(Opcode::Call(callee), args, ty);
        let status = self.emit(Opcode::Status, &[value], Type::I32);
        let returned = self.is_zero(status);
        let counted = failures.is_some() && !self.is_tail_call();
        let probability = if counted { self.scope().plan.probabilities(self.scope().pc)[0] } else { 0.95 };
        let otherwise = self.fork(returned, probability);
        let after = std::mem::replace(&mut self.current, otherwise);
        if may_fail {
            let code = self.graph.int(Status::Failed as i32);
            let failed = self.test(Test::Equal, &[status, code]);
            if let Some(failures) = failures {
                let otherwise = self.fork(failed, 0.999);
                failures.extend(self.depart(&[]));
                self.resume(otherwise);
            } else {
                self.guard(!failed, &[], Self::unexpected_failure);
            }
        }
        if self.has_compiled_handler() {
            self.catch_pending();
        } else if self.current.is_some() {
            let exit = self.throw_exit();
            self.finish(End::Leave(exit, Args::new(), None));
        }
        self.resume(after);
        value
    }
}
