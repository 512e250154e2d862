//! Turns choice and failure into plain jumps.
//!
//! The pass walks a body in the order of evaluation, knowing at each point the label that backtracking leads to, and
//! moves operands that must outlive a result into locals. The code for resuming goes after whatever consumes a result,
//! latest choice first, so that each generator becomes a loop that is tested at its bottom. Nothing is allocated and no
//! stack is kept.

use bumpalo::Bump;
use smallvec::SmallVec;

use crate::ir::typed::{Body, Builder, Expr, Kind, Label, Locals, Type};

/// The body without nodes of backtracking, or `None` if it has none.
pub(super) fn into_jumps<'a>(arena: &'a Bump, body: &Body<'a>) -> Option<Body<'a>> {
    if !body.expr.backtracking.is_present {
        return None;
    }
    let b = Builder::new(arena);
    let mut locals = body.locals.clone();
    // Nothing goes here, since the whole is bounded.
    let on_failure = locals.label();
    let mut threader = Threader { b, locals, bound: Bound { on_failure, resumptions: Vec::new() } };
    let expr = threader.thread(b.at(body.expr.span).first_or(body.expr.ty, body.expr, b.fail()));
    Some(Body { locals: threader.locals, expr, frame: body.frame })
}

struct Threader<'a> {
    b: Builder<'a>,
    locals: Locals,
    bound: Bound<'a>,
}

/// The innermost bound, at the point reached.
struct Bound<'a> {
    on_failure: Label,
    /// The code for resuming each choice met so far.
    resumptions: Vec<Expr<'a>>,
}

/// What a bound holds, in two parts.
struct Closed<'a> {
    /// Completes with the first result.
    start: Expr<'a>,
    /// Completes when there are no more results, and otherwise jumps back into `start`. Failure leads into it, so it
    /// must be placed even if only one result is wanted.
    resume: Expr<'a>,
}

type Children<'a> = SmallVec<[Expr<'a>; 4]>;

fn children<'a>(expr: Expr<'a>) -> Children<'a> {
    let mut children = Children::new();
    expr.kind.for_each_child(|child| children.push(child));
    children
}

impl<'a> Threader<'a> {
    fn thread(&mut self, expr: Expr<'a>) -> Expr<'a> {
        if !expr.backtracking.is_present {
            return expr;
        }
        let b = self.b.at(expr.span);
        match expr.kind {
            Kind::Backtrack => b.goto(self.bound.on_failure),
            Kind::Choice(resume) => {
                let resume = self.thread(resume);
                self.add_resumption(resume);
                b.nothing()
            }
            Kind::Alternatives(branches) => self.alternatives(branches),
            Kind::First(code, fallback) => {
                let closed = self.close(code);
                let otherwise = b.block(&[closed.resume, self.thread(fallback)]);
                // Only failure leads to the second branch. As branches, both send their values straight on.
                b.if_else(expr.ty, b.bool(true), closed.start, otherwise)
            }
            Kind::Every(results, body) => {
                let closed = self.close(results);
                b.statements(&[closed.start, self.thread(body), closed.resume])
            }
            Kind::If(condition, then, otherwise) if then.backtracking.generates || otherwise.backtracking.generates => {
                self.generating_conditional(expr, condition, then, otherwise)
            }
            Kind::Block(_) | Kind::If(..) | Kind::And(..) | Kind::Or(..) | Kind::Try(..) | Kind::Finally(..) => {
                let parts: Children = children(expr).into_iter().map(|part| self.thread(part)).collect();
                b.node(expr.ty, expr.kind.with_children(b.arena, &parts))
            }
            _ => self.operation(expr),
        }
    }

    fn close(&mut self, code: Expr<'a>) -> Closed<'a> {
        let b = self.b;
        let exhausted = self.locals.label();
        let inner = Bound { on_failure: exhausted, resumptions: vec![b.label(exhausted)] };
        let outer = std::mem::replace(&mut self.bound, inner);
        let start = self.thread(code);
        let Bound { on_failure, mut resumptions } = std::mem::replace(&mut self.bound, outer);
        resumptions.push(b.goto(on_failure));
        resumptions.reverse();
        Closed { start, resume: b.at(code.span).statements(&resumptions) }
    }

    /// An operand keeps its value while those to its right are resumed.
    fn operation(&mut self, expr: Expr<'a>) -> Expr<'a> {
        let b = self.b.at(expr.span);
        let mut operands = children(expr);
        let kept = operands.iter().rposition(|operand| operand.backtracking.generates).unwrap_or(0);
        let mut steps = Vec::new();
        for (index, operand) in operands.iter_mut().enumerate() {
            *operand = self.thread(operand);
            if index < kept && !matches!(operand.kind, Kind::Const(_)) && operand.ty != Type::Void {
                let local = self.locals.local(operand.ty);
                steps.push(b.set(local, operand));
                *operand = b.get(local);
            }
        }
        let kind = match expr.kind.with_children(b.arena, &operands) {
            Kind::FallibleCall { callee, args } => Kind::Call { callee, args, on_fail: Some(self.bound.on_failure) },
            other => other,
        };
        steps.push(b.node(expr.ty, kind));
        if let [only] = steps[..] { only } else { b.block(&steps) }
    }

    fn add_resumption(&mut self, code: Expr<'a>) {
        let b = self.b;
        let label = self.locals.label();
        self.bound.resumptions.push(b.statements(&[b.label(label), code, b.goto(self.bound.on_failure)]));
        self.bound.on_failure = label;
    }

    /// Each branch notes its number in a local, by which failure finds the way back into it.
    fn alternatives(&mut self, branches: &[Expr<'a>]) -> Expr<'a> {
        let b = self.b;
        let taken = self.locals.local(Type::I32);
        let joined = self.locals.label();
        let exhausted = self.bound.on_failure;
        let mut code = Vec::new();
        let mut ways_back = Vec::new();
        for (number, branch) in (0..).zip(branches) {
            let next = (number as usize + 1 < branches.len()).then(|| self.locals.label());
            self.bound.on_failure = next.unwrap_or(exhausted);
            code.extend([self.thread(branch), b.set(taken, b.i32(number)), b.goto(joined)]);
            code.extend(next.map(|next| b.label(next)));
            ways_back.push((number, self.bound.on_failure));
        }
        code.push(b.label(joined));
        let last = ways_back.pop().map_or(exhausted, |(_, label)| label);
        self.add_resumption(b.switch(b.get(taken), &ways_back, last));
        b.statements(&code)
    }

    fn generating_conditional(
        &mut self,
        expr: Expr<'a>,
        condition: Expr<'a>,
        then: Expr<'a>,
        otherwise: Expr<'a>,
    ) -> Expr<'a> {
        let b = self.b.at(expr.span);
        let condition = self.thread(condition);
        let taken = self.locals.local(Type::I32);
        let before = self.bound.on_failure;
        let then = b.block(&[b.set(taken, b.i32(0)), self.thread(then)]);
        let into_then = std::mem::replace(&mut self.bound.on_failure, before);
        let otherwise = b.block(&[b.set(taken, b.i32(1)), self.thread(otherwise)]);
        self.add_resumption(b.switch(b.get(taken), &[(0, into_then)], self.bound.on_failure));
        b.if_else(expr.ty, condition, then, otherwise)
    }
}
