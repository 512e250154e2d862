//! Calls, and the ways out of a function that take no stack.
//!
//! A tail call of the function itself is a jump. So is one under `cons`: `return x cons f y` appends `x` to the list
//! that the function is building, and goes round again. Whatever is returned in the end becomes that list's tail.

use super::layout::Couple;
use super::statement::Body;
use crate::ir::typed::{Builder, Callee, Expr, Kind, Label, Local, Place, Type};
use crate::marie_curry::ast::Infix;
use crate::marie_curry::checked::{self, Block, ExprKind, LambdaId, Statement, VarId};

type Args<'a> = &'a [&'a checked::Expr<'a>];

pub enum Applied<'a> {
    Value(Expr<'a>),
    /// Not made yet, since it may become a tail call.
    Call((Callee, Type), Vec<Expr<'a>>),
}

impl<'a> Applied<'a> {
    pub fn value(&self, b: Builder<'a>) -> Expr<'a> {
        match self {
            Self::Value(value) => value,
            Self::Call(callee, args) => b.call(*callee, args),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Recursion {
    lambda: LambdaId,
    top: Label,
    /// The number of the first parameter after the closure.
    first_param: usize,
    building: Option<Building>,
}

/// The list that a function builds in place. Both ends are null until it has a node.
#[derive(Clone, Copy)]
struct Building {
    node: Couple,
    first: Local,
    last: Local,
}

impl<'a> Body<'_, '_, 'a> {
    pub(super) fn apply(&mut self, b: Builder<'a>, callee: &checked::Expr<'a>, args: Args<'a>) -> Applied<'a> {
        let args = args.iter().map(|arg| self.expr(arg)).collect();
        self.apply_values(b, callee, args)
    }

    pub(super) fn apply_values(
        &mut self,
        b: Builder<'a>,
        callee: &checked::Expr<'a>,
        args: Vec<Expr<'a>>,
    ) -> Applied<'a> {
        let mut args = args.into_iter();
        let (mut applied, mut ty) = match self.known_callee(callee) {
            None => (Applied::Value(self.expr(callee)), callee.ty),
            Some((variable, lambda)) => {
                let source = &self.lowering.checked.lambdas[lambda.0];
                let arity = source.params.len();
                let count = source.params.len().min(args.len());
                let ty = source.types[count];
                let closure = self.lowering.closure_type(lambda).map(|_| self.read(variable));
                let mut taken: Vec<_> = closure.into_iter().chain(args.by_ref().take(count)).collect();
                if let ExprKind::Read { is_assigned: false, .. } = callee.kind {
                    taken[0] = b.block(&[self.require_assigned(b, variable), taken[0]]);
                }
                match count == arity {
                    true => (Applied::Call(self.lowering.direct(lambda).into(), taken), ty),
                    false => (Applied::Value(self.partial(lambda, count, taken)), ty),
                }
            }
        };
        for arg in args {
            let (_, apply) = self.lowering.function_class(ty);
            applied = Applied::Call(apply.into(), vec![applied.value(b), arg]);
            ty = self.lowering.checked.types.result(ty);
        }
        applied
    }

    fn known_callee(&self, callee: &checked::Expr<'a>) -> Option<(VarId, LambdaId)> {
        let ExprKind::Read { variable, .. } = callee.kind else { return None };
        Some((variable, self.lowering.checked.variables[variable.0].known_lambda()?))
    }

    /// Gives the label to which the function jumps when it calls itself.
    pub(super) fn start_loop(&mut self, lambda: LambdaId, first_param: usize) -> Expr<'a> {
        let top = self.locals.label();
        let mut recursion = Recursion { lambda, top, first_param, building: None };
        let source = &self.lowering.checked.lambdas[lambda.0];
        if self.builds_list(lambda, source.body) {
            let node = self.lowering.couple(source.types[source.params.len()]);
            let [first, last] = [(); 2].map(|()| self.locals.local(Type::Ref(node.class)));
            recursion.building = Some(Building { node, first, last });
        }
        self.recursion = Some(recursion);
        self.b.label(top)
    }

    /// The arguments, if `expr` is a saturated call of `lambda`.
    fn call_of(&self, lambda: LambdaId, expr: &checked::Expr<'a>) -> Option<Args<'a>> {
        let ExprKind::Apply(callee, args) = expr.kind else { return None };
        let is_saturated = args.len() == self.lowering.checked.lambdas[lambda.0].params.len();
        let (_, called) = self.known_callee(callee)?;
        if called == lambda && is_saturated { Some(args) } else { None }
    }

    /// What is consed onto a call of `lambda`, if `expr` is such a call, and the call's arguments.
    fn conses_onto_call(
        &self,
        lambda: LambdaId,
        mut expr: &'a checked::Expr<'a>,
    ) -> Option<(Vec<&'a checked::Expr<'a>>, Args<'a>)> {
        let mut heads = Vec::new();
        while let ExprKind::Infix(Infix::Cons, head, tail) = expr.kind {
            heads.push(head);
            expr = tail;
        }
        Some((heads, self.call_of(lambda, expr)?))
    }

    fn builds_list(&self, lambda: LambdaId, block: Block<'a>) -> bool {
        block.iter().any(|&statement| match statement {
            Statement::Return(value) => self.conses_onto_call(lambda, value).is_some_and(|call| !call.0.is_empty()),
            Statement::Block(block) | Statement::While(_, block) => self.builds_list(lambda, block),
            Statement::If(_, then, otherwise) => self.builds_list(lambda, then) || self.builds_list(lambda, otherwise),
            Statement::Try(_, handlers) => handlers.iter().any(|&(_, handler)| self.builds_list(lambda, handler)),
            _ => false,
        })
    }

    pub(super) fn return_value(&mut self, value: &'a checked::Expr<'a>) -> Expr<'a> {
        let b = self.b.at(value.span);
        if self.tries == 0
            && let Some(recursion) = self.recursion
            && let Some((heads, args)) = self.conses_onto_call(recursion.lambda, value)
        {
            let mut code = Vec::new();
            if let Some(building) = recursion.building {
                code.extend(heads.into_iter().map(|head| self.append(building, head)));
            }
            code.push(self.go_round(recursion, args));
            return b.statements(&code);
        }
        let applied = match value.kind {
            ExprKind::Apply(callee, args) => self.apply(b, callee, args),
            _ => Applied::Value(self.expr(value)),
        };
        let leave = match &applied {
            Applied::Call(callee, args) if self.tries == 0 => b.tail_call(*callee, args),
            _ => b.ret(Some(applied.value(b))),
        };
        let Some(Building { node, first, last }) = self.recursion.and_then(|recursion| recursion.building) else {
            return leave;
        };
        if let ExprKind::EmptyList = value.kind {
            return b.ret(Some(b.get(first)));
        }
        let complete = [b.set_field(b.get(last), node.second, applied.value(b)), b.ret(Some(b.get(first)))];
        b.if_else(Type::Void, b.is_null(b.get(last)), leave, b.statements(&complete))
    }

    fn append(&mut self, Building { node, first, last }: Building, head: &checked::Expr<'a>) -> Expr<'a> {
        let b = self.b;
        let head = self.expr(head);
        let new = self.locals.local(last.ty);
        let link = b.set_field(b.get(last), node.second, b.get(new));
        b.statements(&[
            b.set(new, node.construct(b, &mut self.locals, head, b.zero(last.ty))),
            b.if_else(Type::Void, b.is_null(b.get(last)), b.set(first, b.get(new)), link),
            b.set(last, b.get(new)),
        ])
    }

    /// Assigns the parameters and jumps to the top. One that a later argument reads is assigned last.
    fn go_round(&mut self, recursion: Recursion, args: Args<'a>) -> Expr<'a> {
        let b = self.b;
        let variables = self.lowering.checked.lambdas[recursion.lambda.0].params.clone();
        let mut code = Vec::new();
        let mut delayed = Vec::new();
        for (index, (arg, variable)) in args.iter().zip(variables).enumerate() {
            let param = self.locals.param(recursion.first_param + index);
            let value = self.expr(arg);
            if matches!(value.kind, Kind::Get(Place::Local(local)) if local == param) {
                continue;
            }
            if args[index + 1..].iter().any(|later| self.mentions(later, variable)) {
                let temporary = self.locals.local(param.ty);
                code.push(b.set(temporary, value));
                delayed.push(b.set(param, b.get(temporary)));
            } else {
                code.push(b.set(param, value));
            }
        }
        code.extend(delayed);
        code.push(b.goto(recursion.top));
        b.statements(&code)
    }

    fn mentions(&self, expr: &checked::Expr<'a>, wanted: VarId) -> bool {
        let within = |expr| self.mentions(expr, wanted);
        match expr.kind {
            ExprKind::Scalar(_) | ExprKind::Text(_) | ExprKind::EmptyList => false,
            ExprKind::Read { variable, .. } => variable == wanted,
            ExprKind::Prefix(_, operand) => within(operand),
            ExprKind::Pair(left, right) | ExprKind::Infix(_, left, right) => within(left) || within(right),
            ExprKind::Apply(callee, args) => within(callee) || args.iter().copied().any(within),
            ExprKind::Lambda(lambda) => self.lowering.checked.lambdas[lambda.0].free.contains(&wanted),
        }
    }
}
