//! The operator `@`.

use super::Lowerer;
use super::frames::Chain;
use crate::ir::checked::{Call, Dispatch, Expr, ExprKind, Iteration};
use crate::ir::symbols::Ty;
use crate::ir::typed::{BinaryOp, Callee, Condition, Frame, Local, Type};
use crate::java::lower::Code;
use crate::source::Span;

/// The call that makes a frame, without the chain that it may take.
pub(super) struct Creation<'a> {
    pub creator: (Callee, Type),
    pub arguments: Vec<Code<'a>>,
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn count(&mut self, limit: &'a Expr<'a>, span: Span) -> Code<'a> {
        let mut steps = Vec::new();
        let limit = self.java.hold(limit, &mut steps);
        let counter = self.count_up(limit, &mut steps, span);
        self.java.after(steps, self.java.at(span).get(counter))
    }

    /// Those of an array or a string.
    pub(super) fn elements(&mut self, source: &'a Expr<'a>, ty: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let mut steps = Vec::new();
        let source = self.java.hold(source, &mut steps);
        let index = self.count_up(b.length(source), &mut steps, span);
        let element = b.element(source, b.get(index), self.erase(ty));
        self.java.after(steps, element)
    }

    /// Adds to `steps` a generator of the numbers below `limit`, which is evaluated for each.
    fn count_up(&mut self, limit: Code<'a>, steps: &mut Vec<Code<'a>>, span: Span) -> Local {
        let b = self.java.at(span);
        let counter = self.java.temporary(limit.ty.widened());
        let top = self.java.label();
        let is_below = b.compare(Condition::Lt, b.get(counter), limit);
        let one = if limit.ty == Type::I64 { b.i64(1) } else { b.i32(1) };
        let advance = b.set(counter, b.binary(BinaryOp::Add, b.get(counter), one));
        let resume = b.statements(&[advance, b.if_then(is_below, b.goto(top))]);
        steps.extend([
            b.set(counter, b.zero(counter.ty)),
            b.backtrack_unless(is_below),
            b.choice(resume),
            b.label(top),
        ]);
        counter
    }

    pub(super) fn iterate(&mut self, iteration: Iteration<'a>, element: &'a Expr<'a>, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let top = self.java.label();
        let mut steps: Vec<_> = iteration.setup.iter().map(|&binding| self.java.initialize(binding)).collect();
        steps.extend([b.label(top), b.backtrack_unless(self.java.expr(iteration.has_next)), b.choice(b.goto(top))]);
        let element = self.java.expr(element);
        self.java.after(steps, element)
    }

    /// `@first`, where that is the ordinary call of a generator.
    pub(super) fn all_results(&mut self, first: &'a Expr<'a>, span: Span) -> Code<'a> {
        let ExprKind::Call(call) = first.kind else { return self.java.expr(first) };
        let mut steps = Vec::new();
        let creation = self.creation(call, &mut steps, span);
        let protocol = self.backend.frames.protocol(self.java.link, call.invocation.method);
        let results = match protocol.chain {
            Some(chain) => self.resume_chain(creation, protocol.frame, chain, span),
            None => self.resume_repeatedly(
                self.java.at(span).call(creation.creator, &creation.arguments),
                protocol.frame,
                span,
            ),
        };
        self.java.after(steps, results)
    }

    /// Evaluates the operands of a generator's call into `steps`.
    pub(super) fn creation(&mut self, call: &'a Call<'a>, steps: &mut Vec<Code<'a>>, span: Span) -> Creation<'a> {
        let method = call.invocation.method;
        let operands = self.java.call_operands(call, steps);
        let mut arguments: Vec<_> = operands.into_iter().map(|operand| self.java.keep(operand, steps)).collect();
        if method.is_static() {
            steps.extend(self.java.initialization_check(method.owner, span));
        } else if !call.is_virtual() && call.dispatch != Dispatch::Direct {
            arguments[0] = self.java.at(span).check_null(arguments[0]);
        }
        Creation { creator: self.backend.frames.callee(self.java.link, method, call.is_virtual()), arguments }
    }

    /// Generates the results of the frame that `create` makes.
    pub(super) fn resume_repeatedly(&mut self, create: Code<'a>, frame: Frame, span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let again = self.java.label();
        let mut steps = Vec::new();
        let suspended = self.java.keep(create, &mut steps);
        steps.push(b.label(again));
        let result = self.java.keep(b.fallible_call(frame.resume, &[suspended]), &mut steps);
        steps.push(b.choice(b.goto(again)));
        self.java.after(steps, result)
    }

    fn resume_chain(
        &mut self,
        Creation { creator, mut arguments }: Creation<'a>,
        frame: Frame,
        chain: Chain,
        span: Span,
    ) -> Code<'a> {
        let b = self.java.at(span);
        let next = self.java.temporary(Type::Ref(frame.class));
        let [again, ended, produced] = [(); 3].map(|()| self.java.label());
        let mut steps = Vec::new();
        let own = self.java.keep(b.new_object(chain.class), &mut steps);
        arguments.push(own);
        steps.extend([b.set_field(own, chain.top, b.call(creator, &arguments)), b.label(again)]);
        let result = self.java.keep(b.call_or(frame.resume, &[b.field(own, chain.top)], Some(ended)), &mut steps);
        steps.extend([b.goto(produced), b.label(ended), b.set(next, b.field(b.field(own, chain.top), chain.parent))]);
        steps.extend([b.backtrack_if(b.is_null(b.get(next))), b.set_field(own, chain.top, b.get(next)), b.goto(again)]);
        steps.extend([b.label(produced), b.choice(b.goto(again))]);
        self.java.after(steps, result)
    }
}
