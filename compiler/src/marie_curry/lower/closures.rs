//! Lambdas as classes and functions.
//!
//! A lambda of n parameters has up to n classes, its *stages*: stage 0 is the closure, and stage k is the closure
//! applied to k arguments. Its body is compiled into up to two functions: the method of the last stage, and a *direct*
//! function that takes all the arguments at once.

use std::rc::Rc;

use super::Lowering;
use super::layout::construct;
use super::statement::Body;
use super::variables::Binding;
use crate::ir::typed::{ClassId, Expr, Field, Func, Place, Type};
use crate::marie_curry::checked::{LambdaId, Values, VarId};
use crate::marie_curry::storage::Storage;

pub struct Stage {
    class: ClassId,
    /// For stage 0 the captured variables. For the others the closure, if that carries anything, and the arguments.
    fields: Option<Rc<[Field]>>,
    has_method: bool,
}

/// A function that is declared and has yet to be defined.
pub enum Job {
    Direct(LambdaId, Func),
    Method(LambdaId, usize, Func),
}

impl<'a> Lowering<'_, 'a> {
    fn stage(&mut self, lambda: LambdaId, applied: usize) -> &mut Stage {
        if !self.stages.contains_key(&(lambda, applied)) {
            let (base, _) = self.function_class(self.checked.lambdas[lambda.0].types[applied]);
            let name = format!("{}#{}{}", self.checked.lambdas[lambda.0].name, lambda.0, "'".repeat(applied));
            let class = self.program.class(name, &[base]);
            self.stages.insert((lambda, applied), Stage { class, fields: None, has_method: false });
        }
        self.stages.get_mut(&(lambda, applied)).expect("it was just added")
    }

    pub(super) fn stage_class(&mut self, lambda: LambdaId, applied: usize) -> ClassId {
        self.stage(lambda, applied).class
    }

    fn stage_fields(&mut self, lambda: LambdaId, applied: usize) -> Rc<[Field]> {
        if let Some(fields) = &self.stage(lambda, applied).fields {
            return Rc::clone(fields);
        }
        let class = self.stage_class(lambda, applied);
        let mut fields = Vec::new();
        let variables = if applied == 0 {
            self.plan.captures(lambda).to_vec()
        } else {
            fields.extend(self.closure_type(lambda).map(|ty| self.program.field(class, "(closure)", ty)));
            self.checked.lambdas[lambda.0].params[..applied].to_vec()
        };
        for id in variables {
            let is_cell = if applied == 0 { self.plan.storage(id) == Storage::Cell } else { self.is_reassigned(id) };
            let ty = if is_cell { Type::Ref(self.cell_of(id).class) } else { self.value_type(id) };
            fields.push(self.program.field(class, self.variable_name(id), ty));
        }
        Rc::clone(self.stage(lambda, applied).fields.insert(fields.into()))
    }

    /// Such a parameter is shared by all the calls of a partial application, which keeps it in a cell.
    fn is_reassigned(&self, param: VarId) -> bool {
        matches!(self.checked.variables[param.0].values, Values::Many)
    }

    /// `None` if the closure carries nothing, so that there is no need to pass it on.
    pub(super) fn closure_type(&mut self, lambda: LambdaId) -> Option<Type> {
        (!self.plan.captures(lambda).is_empty()).then(|| Type::Ref(self.stage_class(lambda, 0)))
    }

    /// Gives a stage its method, which it needs once it may be called by code that does not know it.
    pub(super) fn let_escape(&mut self, lambda: LambdaId, applied: usize) {
        if std::mem::replace(&mut self.stage(lambda, applied).has_method, true) {
            return;
        }
        let class = self.stage_class(lambda, applied);
        let source = &self.checked.lambdas[lambda.0];
        let name = source.name;
        let param = source.params[applied];
        let ty = source.types[applied];
        let param = self.value_type(param);
        let (_, apply) = self.function_class(ty);
        let method = self.program.declare(name, &[Type::Ref(class), param], apply.result);
        self.program.implement(class, apply, method);
        self.jobs.push_back(Job::Method(lambda, applied, method));
    }

    /// Takes the closure, if that carries anything, and all the arguments.
    pub(super) fn direct(&mut self, lambda: LambdaId) -> Func {
        if let Some(&func) = self.directs.get(&lambda) {
            return func;
        }
        let source = &self.checked.lambdas[lambda.0];
        let name = source.name;
        let params = source.params.clone();
        let result = source.types[source.params.len()];
        let closure = self.closure_type(lambda);
        let params: Vec<Type> = closure.into_iter().chain(params.iter().map(|&id| self.value_type(id))).collect();
        let result = self.machine(result);
        let func = self.program.declare(name, &params, result);
        self.directs.insert(lambda, func);
        self.jobs.push_back(Job::Direct(lambda, func));
        func
    }

    pub(super) fn run(&mut self, job: Job) {
        let (Job::Direct(_, func) | Job::Method(_, _, func)) = job;
        let params = self.program.function_mut(func).params.clone();
        let mut body = Body::new(self, &params);
        let code = match job {
            Job::Direct(lambda, _) => body.direct(lambda),
            Job::Method(lambda, applied, _) => body.method(lambda, applied),
        };
        body.define(func, code);
    }
}

impl<'a> Body<'_, '_, 'a> {
    pub(super) fn closure(&mut self, lambda: LambdaId) -> Expr<'a> {
        let captures = self.lowering.plan.captures(lambda).to_vec();
        let values = captures.into_iter().map(|id| self.carried(id)).collect();
        self.instantiate(lambda, 0, values)
    }

    /// `args` starts with the closure, if that carries anything.
    pub(super) fn partial(&mut self, lambda: LambdaId, applied: usize, mut args: Vec<Expr<'a>>) -> Expr<'a> {
        let params = self.lowering.checked.lambdas[lambda.0].params[..applied].to_vec();
        for (arg, param) in args.iter_mut().rev().zip(params.into_iter().rev()) {
            *arg = self.kept_argument(param, arg);
        }
        self.lowering.let_escape(lambda, applied);
        self.instantiate(lambda, applied, args)
    }

    fn kept_argument(&mut self, param: VarId, value: Expr<'a>) -> Expr<'a> {
        if !self.lowering.is_reassigned(param) {
            return value;
        }
        let cell = self.lowering.cell_of(param);
        construct(self.b, &mut self.locals, cell.class, &[(cell.value, value)])
    }

    fn instantiate(&mut self, lambda: LambdaId, applied: usize, values: Vec<Expr<'a>>) -> Expr<'a> {
        let values: Vec<_> = self.lowering.stage_fields(lambda, applied).iter().copied().zip(values).collect();
        construct(self.b, &mut self.locals, self.lowering.stage_class(lambda, applied), &values)
    }

    fn bind_field(&mut self, id: VarId, place: Place<'a>, is_cell: bool) {
        let binding = if is_cell { Binding::Cell(place, self.lowering.cell_of(id)) } else { Binding::value(place) };
        self.bindings.insert(id, binding);
    }

    fn bind_captures(&mut self, lambda: LambdaId, closure: Place<'a>) {
        let plan = &self.lowering.plan;
        if let Some(owner) = plan.owner(lambda).filter(|&owner| plan.storage(owner) == Storage::Local) {
            self.bindings.insert(owner, Binding::value(closure));
        }
        let captures = plan.captures(lambda).to_vec();
        let fields = self.lowering.stage_fields(lambda, 0);
        for (id, &field) in captures.into_iter().zip(fields.iter()) {
            let is_cell = self.lowering.plan.storage(id) == Storage::Cell;
            self.bind_field(id, Place::Field(self.b.get(closure), field), is_cell);
        }
    }

    /// Binds a variable to the function's parameter number `index`. Gives the code that moves it to a cell, if any.
    fn bind_param(&mut self, id: VarId, index: usize) -> Option<Expr<'a>> {
        let param = self.locals.param(index);
        if self.lowering.plan.storage(id) == Storage::Cell {
            return Some(self.bind_new_cell(id, Some(self.b.get(param))));
        }
        self.bindings.insert(id, Binding::value(param));
        None
    }

    fn direct(&mut self, lambda: LambdaId) -> Expr<'a> {
        let source = &self.lowering.checked.lambdas[lambda.0];
        let params = source.params.clone();
        let statements = source.body;
        let first = usize::from(self.lowering.closure_type(lambda).is_some());
        if first > 0 {
            self.bind_captures(lambda, self.locals.param(0).into());
        }
        let mut code = vec![self.start_loop(lambda, first)];
        code.extend(params.iter().enumerate().filter_map(|(index, &id)| self.bind_param(id, first + index)));
        code.push(self.block(statements));
        self.b.statements(&code)
    }

    fn method(&mut self, lambda: LambdaId, applied: usize) -> Expr<'a> {
        let b = self.b;
        let this = self.locals.param(0);
        let source = &self.lowering.checked.lambdas[lambda.0];
        let params = source.params.clone();
        let statements = source.body;
        let has_closure = self.lowering.closure_type(lambda).is_some();
        let fields = self.lowering.stage_fields(lambda, applied);
        // The closure, if it carries anything, and the arguments so far.
        let held: Vec<Place<'a>> = match applied {
            0 if has_closure => vec![this.into()],
            0 => Vec::new(),
            _ => fields.iter().map(|&field| Place::Field(b.get(this), field)).collect(),
        };
        if applied + 1 < params.len() {
            let mut values: Vec<_> = held.into_iter().map(|place| b.get(place)).collect();
            values.push(self.kept_argument(params[applied], b.get(self.locals.param(1))));
            self.lowering.let_escape(lambda, applied + 1);
            return b.ret(Some(self.instantiate(lambda, applied + 1, values)));
        }
        if has_closure {
            self.bind_captures(lambda, held[0]);
        }
        for (&id, &place) in params.iter().zip(&held[usize::from(has_closure)..]) {
            self.bind_field(id, place, self.lowering.is_reassigned(id));
        }
        let mut code = Vec::from_iter(self.bind_param(params[applied], 1));
        code.push(self.block(statements));
        b.statements(&code)
    }
}
