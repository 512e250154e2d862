//! Methods that suspend, and their `suspend` statements. See [`frames`](super::frames) for chains.

use rustc_hash::FxHashMap;

use super::frames::{Chain, Protocol};
use super::generation::Creation;
use super::{Backend, Lowerer};
use crate::godiva::types::is_dynamic;
use crate::ir::checked::{Expr, ExprKind, Member, Node, Stmt, StmtKind, godiva};
use crate::ir::symbols::{Method, Ty};
use crate::ir::typed::{Builder, Func, Local, Locals, Type};
use crate::java::link::Linker;
use crate::java::lower::{self as java, Code, Function};
use crate::source::Span;

/// What a generator that takes a chain needs to hand it on.
pub(super) struct Delegation<'a> {
    /// The parameter that holds the chain.
    own: Local,
    result: Ty<'a>,
    /// The `suspend` statements that may delegate, by where they start, each with whether nothing follows it.
    statements: FxHashMap<u32, bool>,
}

/// Collects the `suspend` statements outside any `try`: an exception from a callee's frame does not pass this one.
fn find_delegating<'a>(statement: &'a Stmt<'a>, is_last: bool, found: &mut FxHashMap<u32, bool>) {
    match statement.kind {
        StmtKind::Extension(godiva::Stmt::Suspend(_)) => _ = found.insert(statement.span.start, is_last),
        StmtKind::Try(_) => {}
        StmtKind::Block(statements) => {
            let fails = |next: &Stmt<'a>| matches!(next.kind, StmtKind::Extension(godiva::Stmt::Fail));
            for (index, inner) in statements.iter().enumerate() {
                find_delegating(inner, statements.get(index + 1).map_or(is_last, fails), found);
            }
        }
        kind => Node::Stmt(statement).for_each_child(&mut |child| {
            if let Node::Stmt(inner) = child {
                find_delegating(inner, is_last && matches!(kind, StmtKind::If { .. }), found);
            }
        }),
    }
}

impl<'a> Backend<'_, 'a> {
    /// Defines both functions of a method that suspends.
    pub(super) fn define_generator(
        &self,
        link: &mut Linker<'a, '_>,
        method: &'a Method<'a>,
        member: &'a Member<'a>,
        ordinary: Func,
    ) {
        let Protocol { frame, chain } = self.frames.protocol(link, method);
        let creator = self.frames.creator(link, method);
        let function = Function::of(member.routine, &self.frames.creator_parameters(link, method));
        self.delegation.replace(chain.map(|_| {
            let mut statements = FxHashMap::default();
            find_delegating(&member.body.code, true, &mut statements);
            Delegation { own: function.locals.param(method.operand_count()), result: member.body.result, statements }
        }));
        let mut java = java::Lowerer::new(link, self, function);
        let code = java.body(&member.body);
        let locals = java.function.locals;
        link.program.define_generator(creator, frame, locals, code);

        let b = Builder::new(link.types.arena).at(method.name.span);
        let mut locals = Locals::new(&link.machine_parameters(method));
        let mut passed: Vec<_> = (0..method.operand_count()).map(|index| b.get(locals.param(index))).collect();
        let created = match chain {
            Some(chain) => {
                let own = locals.local(Type::Ref(chain.class));
                passed.push(b.get(own));
                b.set_field(b.set(own, b.new_object(chain.class)), chain.top, b.call(creator, &passed))
            }
            None => b.call(creator, &passed),
        };
        link.program.define(ordinary, locals, b.or_fail(b.ret(Some(b.fallible_call(frame.resume, &[created])))));
        link.program.function_mut(ordinary).hidden = true;
    }
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    pub(super) fn suspend(&mut self, parts: &[&'a Expr<'a>], span: Span) -> Code<'a> {
        let b = self.java.at(span);
        let mut code = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let delegated = self.delegated(part.unconverted(), index + 1 == parts.len(), span);
            code.push(b.exhaust(delegated.unwrap_or_else(|| b.suspend(Some(self.java.expr(part))))));
        }
        b.statements(&code)
    }

    /// `suspend part`, if it has all the results of a callee that can use this generator's chain.
    fn delegated(&mut self, part: &'a Expr<'a>, is_last: bool, statement: Span) -> Option<Code<'a>> {
        let Some(godiva::Expr::AllResults(first @ Expr { kind: ExprKind::Call(call), .. })) = part.godiva() else {
            return None;
        };
        let (own, wanted, nothing_follows) = {
            let delegation = self.backend.delegation.borrow();
            let Delegation { own, result, statements } = delegation.as_ref()?;
            (*own, *result, *statements.get(&statement.start)?)
        };
        let ty = part.ty;
        let needs_no_conversion =
            ty == wanted || ty.is_reference() && !is_dynamic(ty) && self.types.is_subtype(ty, wanted);
        let protocol = self.backend.frames.protocol(self.java.link, call.invocation.method);
        let chain = protocol.chain.filter(|chain| needs_no_conversion && own.ty == Type::Ref(chain.class))?;
        let b = self.java.at(part.span);
        let mut steps = Vec::new();
        let Creation { creator, mut arguments } = self.creation(call, &mut steps, part.span);
        arguments.push(b.get(own));
        let is_tail = is_last && nothing_follows && !first.effects.generates();
        steps.push(self.delegate(b.call(creator, &arguments), protocol, chain, own, is_tail));
        Some(b.statements(&steps))
    }

    /// Starts the callee's frame at once, and suspends only if it has a result.
    fn delegate(&mut self, create: Code<'a>, protocol: Protocol, chain: Chain, own: Local, is_tail: bool) -> Code<'a> {
        let b = self.java.at(create.span);
        let [empty, done] = [(); 2].map(|()| self.java.label());
        let mut steps = Vec::new();
        let callee = self.java.keep(create, &mut steps);
        let caller = self.java.keep(b.field(b.get(own), chain.top), &mut steps);
        steps.push(b.set_field(callee, chain.parent, if is_tail { b.field(caller, chain.parent) } else { caller }));
        steps.push(b.set_field(b.get(own), chain.top, callee));
        steps.push(b.suspend(Some(b.call_or(protocol.frame.resume, &[callee], Some(empty)))));
        steps.extend([b.goto(done), b.label(empty), b.set_field(b.get(own), chain.top, caller), b.label(done)]);
        b.statements(&steps)
    }
}
