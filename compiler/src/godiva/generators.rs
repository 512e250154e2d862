//! Methods that suspend.
//!
//! Such a method has two functions. One makes a frame and serves `@f(x)`; the other has the signature that Java code
//! expects, and takes that frame's first result.
//!
//! A recursive `suspend @walk(child)` would pass each result through every level. So the generators whose name has such
//! a statement take a *chain*, which holds the frame that is to be resumed next. A frame that delegates puts the
//! callee's there, linked to itself, and is not resumed until that ends. A result then costs the same at any depth.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::backtracking::{FAIL, choice, fail_if};
use super::calls::Results;
use super::expressions::alternatives_of;
use super::library::is_dynamic;
use super::matching::pattern_of;
use super::methods::{block_of, generated_by};
use crate::diagnostic::Diagnostic;
use crate::ir::tree::{self, Node, StmtKind, godiva};
use crate::ir::typed::{self, Callee, ClassId, Expr, Field, Func, Kind, Local, Locals, Selector, Type};
use crate::java::Checker;
use crate::java::body::{self, Argument, Frame, Mode, Value, Wanted};
use crate::java::link::unreachable_func;
use crate::java::model::{Method, Ty};
use crate::source::Span;
use crate::syntax::Dialect;

/// The class of chains of one kind of frame.
#[derive(Clone, Copy)]
struct Chain {
    class: ClassId,
    top: Field,
    /// In a frame: the one that goes on when it ends.
    parent: Field,
}

/// How the frames of a method are made and resumed.
#[derive(Clone, Copy)]
struct Protocol {
    frame: typed::Frame,
    chain: Option<Chain>,
}

pub(super) struct Suspension<'a> {
    /// The parameter that holds the chain.
    chain: Option<Local>,
    /// The `suspend` statements that may delegate, each with whether nothing follows it.
    delegating: FxHashMap<*const tree::Stmt<'a>, bool>,
}

#[derive(Default)]
pub(super) struct Generators<'a> {
    is_chained: FxHashMap<&'a str, bool>,
    chains: FxHashMap<ClassId, Chain>,
    creators: FxHashMap<&'a Method<'a>, Func>,
    /// For a virtual `@f(x)`: its selector, the function for methods that do not suspend, and the classes given one.
    selectors: IndexMap<&'a Method<'a>, (Selector, Func, usize), FxBuildHasher>,
    /// The method of each call that may turn out to be the operand of `@`.
    calls: super::ByNode<'a, &'a Method<'a>>,
}

/// Collects the `suspend` statements outside any `try`: an exception from a callee's frame does not pass this one.
fn find_delegating<'a>(
    statement: &'a tree::Stmt<'a>,
    is_last: bool,
    found: &mut FxHashMap<*const tree::Stmt<'a>, bool>,
) {
    match statement.kind {
        StmtKind::Godiva(godiva::Stmt::Suspend(_)) => _ = found.insert(statement, is_last),
        StmtKind::Try(_) => {}
        StmtKind::Block(block) => {
            let last = block.statements.len().wrapping_sub(1);
            block
                .statements
                .iter()
                .enumerate()
                .for_each(|(index, inner)| find_delegating(inner, is_last && index == last, found));
        }
        kind => Node::Stmt(statement).for_each_child(&mut |child| {
            if let Node::Stmt(inner) = child {
                find_delegating(inner, is_last && matches!(kind, StmtKind::If { .. }), found);
            }
        }),
    }
}

impl<'a> Checker<'a, '_> {
    fn protocol(&mut self, method: &'a Method<'a>) -> Protocol {
        let (result, name) = (self.machine_result(method), method.name.text);
        let (frame, takes_chain) = (self.program.frame(result), self.takes_chain(name));
        // All methods of one name agree, since they may override one another.
        let is_chained = *self.godiva.generators.is_chained.entry(name).or_insert(takes_chain);
        Protocol { frame, chain: is_chained.then(|| self.chain_for(frame)) }
    }

    fn chain_for(&mut self, frame: typed::Frame) -> Chain {
        *self.godiva.generators.chains.entry(frame.class).or_insert_with(|| {
            let (program, ty) = (&mut *self.program, Type::Ref(frame.class));
            let class = program.class(format!("{}Chain", program.module.classes[frame.class.index()].name), &[]);
            Chain { class, top: program.field(class, "top", ty), parent: program.field(frame.class, "parent", ty) }
        })
    }

    /// Gives every kind of frame its link now, for a program that later ones may extend.
    pub(super) fn reserve_chains(&mut self) {
        for result in [Type::Void, Type::I32, Type::I64, Type::F32, Type::F64, Type::Any, Type::OBJECT] {
            let frame = self.program.frame(result);
            self.chain_for(frame);
        }
    }

    fn creator_parameters(&mut self, method: &'a Method<'a>, protocol: Protocol) -> Vec<Type> {
        let mut parameters = self.machine_parameters(method);
        parameters.extend(protocol.chain.map(|chain| Type::Ref(chain.class)));
        parameters
    }

    fn declare_creator(&mut self, method: &'a Method<'a>) -> Func {
        let protocol = self.protocol(method);
        let (parameters, result) = (self.creator_parameters(method, protocol), Type::Ref(protocol.frame.class));
        match self.mode {
            Mode::Lower => self.program.declare(
                format!("{}.{}", method.owner.binary_name(), method.name.text),
                &parameters,
                result,
            ),
            _ => unreachable_func(result),
        }
    }

    /// The function that makes the frames of exactly this method.
    fn creator(&mut self, method: &'a Method<'a>) -> Func {
        if let Some(&known) = self.godiva.generators.creators.get(method) {
            return known;
        }
        let func = if self.outline(method).suspends {
            self.declare_creator(method)
        } else {
            self.single_result(method, false)
        };
        if self.mode == Mode::Lower {
            // Lowering the method defines both its functions.
            self.func_of(method);
            self.godiva.generators.creators.insert(method, func);
        }
        func
    }

    /// A generator of the one result of an ordinary call.
    fn single_result(&mut self, method: &'a Method<'a>, is_virtual: bool) -> Func {
        let (b, protocol, func) = (self.at(Span::NONE), self.protocol(method), self.declare_creator(method));
        if self.mode == Mode::Lower {
            let mut locals = Locals::new(&self.creator_parameters(method, protocol));
            let passed: Vec<_> = (0..method.arity() + usize::from(!method.is_static()))
                .map(|index| b.get(locals.param(index)))
                .collect();
            let callee: (Callee, Type) =
                if is_virtual { self.selector_of(method).into() } else { self.func_of(method).into() };
            let failed = locals.label();
            let body = b.statements(&[b.ret(Some(b.call_or(callee, &passed, Some(failed)))), b.label(failed)]);
            self.program.define_generator(func, protocol.frame, locals, body);
            self.program.function_mut(func).hidden = true;
        }
        func
    }

    fn virtual_creator(&mut self, method: &'a Method<'a>) -> (Callee, Type) {
        if let Some(&(selector, ..)) = self.godiva.generators.selectors.get(method) {
            return selector.into();
        }
        let (protocol, fallback) = (self.protocol(method), self.single_result(method, true));
        if self.mode != Mode::Lower {
            return fallback.into();
        }
        let (parameters, owner) = (self.creator_parameters(method, protocol), self.class_id(method.owner));
        let name = format!("@{}.{}", method.owner.binary_name(), self.world.describe(method));
        let selector = self.program.selector(name, &parameters, fallback.result);
        if method.is_abstract() {
            self.program.implement(owner, selector, fallback);
        }
        self.godiva.generators.selectors.insert(method, (selector, fallback, 0));
        selector.into()
    }

    /// Gives the classes that have been instantiated their methods for the selectors of generators.
    pub(super) fn connect_generators(&mut self) {
        for index in 0..self.godiva.generators.selectors.len() {
            let Some((&method, &(selector, fallback, connected))) = self.godiva.generators.selectors.get_index(index)
            else {
                break;
            };
            let classes = self.instances_of(method.owner);
            self.godiva.generators.selectors[index].2 = classes.len();
            for &class in &classes[connected..] {
                let implementation = self.implementation_in(class, method);
                let shares_frames = self.protocol(implementation).frame == self.protocol(method).frame;
                let func = if self.outline(implementation).suspends && shares_frames {
                    self.creator(implementation)
                } else {
                    fallback
                };
                if class != method.owner || !method.is_abstract() {
                    let id = self.class_id(class);
                    self.program.implement(id, selector, func);
                }
            }
        }
    }

    /// The code of a call in Godiva: one that may fail, and that [`Self::all_results`] can make a generator.
    pub(crate) fn godiva_call(
        &mut self,
        method: &'a Method<'a>,
        callee: (Callee, Type),
        arguments: &[Expr<'a>],
        is_virtual: bool,
        span: Span,
    ) -> Expr<'a> {
        let on_fail = self.on_failure(method, is_virtual);
        let call = self.at(span).call_or(callee, arguments, on_fail);
        self.godiva.generators.calls.insert(call, method);
        call
    }

    /// Turns `first`, the ordinary call of a generator, into one for all its results.
    pub(super) fn all_results(&mut self, first: Value<'a>, results: Results, span: Span) -> Value<'a> {
        let (b, mut steps, mut call) = (self.at(span), Vec::new(), first.expr);
        while let Kind::Block([before @ .., last]) = call.kind {
            steps.extend(before);
            call = last;
        }
        let method = self.godiva.generators.calls.get(&std::ptr::from_ref(call)).copied();
        let (Some(method), Kind::Call { callee, args, .. }) = (method, call.kind) else { return first };
        let is_virtual = matches!(callee, Callee::Virtual(_)) && Self::is_overridable(method);
        let mut arguments: Vec<_> = args.iter().map(|argument| self.keep(argument, &mut steps)).collect();
        if !is_virtual && matches!(callee, Callee::Virtual(_)) {
            arguments[0] = b.check_null(arguments[0]);
        }
        let creator = if is_virtual { self.virtual_creator(method) } else { self.creator(method).into() };
        let protocol = self.protocol(method);
        if let Results::Delegated { is_tail } = results
            && let Some((chain, own)) = self.shared_chain(protocol, first.ty)
        {
            let is_tail = is_tail && !self.effects(first.expr).generates();
            arguments.push(b.get(own));
            steps.push(self.delegate(b.call(creator, &arguments), protocol.frame, chain, own, is_tail));
            return self.after_failure(steps, first.ty, span);
        }
        let code = match protocol.chain {
            Some(chain) => self.resume_chain(creator, arguments, protocol.frame, chain, span),
            None => self.resume_repeatedly(b.call(creator, &arguments), protocol.frame, span),
        };
        Value::new(self.after(steps, code), first.ty)
    }

    /// A new frame of a method whose name is that of a pattern, and so takes no chain.
    pub(super) fn pattern_frame(
        &mut self,
        method: &'a Method<'a>,
        arguments: &[Expr<'a>],
        span: Span,
    ) -> (Expr<'a>, typed::Frame) {
        let creator =
            if Self::is_overridable(method) { self.virtual_creator(method) } else { self.creator(method).into() };
        (self.at(span).call(creator, arguments), self.protocol(method).frame)
    }

    /// Generates the results of the frame that `create` makes.
    pub(super) fn resume_repeatedly(&mut self, create: Expr<'a>, frame: typed::Frame, span: Span) -> Expr<'a> {
        let (b, again, mut steps) = (self.at(span), self.label(), Vec::new());
        let suspended = self.keep(create, &mut steps);
        steps.push(b.label(again));
        let result = self.hold_result(b.call_or(frame.resume, &[suspended], Some(FAIL)), &mut steps);
        steps.push(choice(b, b.goto(again)));
        self.after(steps, result)
    }

    fn hold_result(&mut self, resume: Expr<'a>, steps: &mut Vec<Expr<'a>>) -> Expr<'a> {
        if resume.ty != Type::Void {
            return self.keep(resume, steps);
        }
        steps.push(resume);
        self.at(resume.span).nothing()
    }

    fn resume_chain(
        &mut self,
        creator: (Callee, Type),
        mut arguments: Vec<Expr<'a>>,
        frame: typed::Frame,
        chain: Chain,
        span: Span,
    ) -> Expr<'a> {
        let (b, mut steps, next) = (self.at(span), Vec::new(), self.temporary(Type::Ref(frame.class)));
        let [again, ended, produced] = [(); 3].map(|()| self.label());
        let own = self.keep(b.new_object(chain.class), &mut steps);
        arguments.push(own);
        steps.extend([b.set_field(own, chain.top, b.call(creator, &arguments)), b.label(again)]);
        let result = self.hold_result(b.call_or(frame.resume, &[b.field(own, chain.top)], Some(ended)), &mut steps);
        steps.extend([b.goto(produced), b.label(ended), b.set(next, b.field(b.field(own, chain.top), chain.parent))]);
        steps.extend([fail_if(b, b.is_null(b.get(next))), b.set_field(own, chain.top, b.get(next)), b.goto(again)]);
        steps.extend([b.label(produced), choice(b, b.goto(again))]);
        self.after(steps, result)
    }

    /// This generator's chain, if a callee with that protocol and type can use it.
    fn shared_chain(&mut self, protocol: Protocol, ty: Ty<'a>) -> Option<(Chain, Local)> {
        let own = self.code.frame.godiva.suspension.as_ref()?.chain?;
        let Wanted::Type(wanted) = self.code.frame.results.wanted else { return None };
        let needs_no_conversion =
            ty == wanted || ty.is_reference() && !is_dynamic(ty) && self.world.is_subtype(ty, wanted);
        protocol.chain.filter(|chain| needs_no_conversion && own.ty == Type::Ref(chain.class)).map(|chain| (chain, own))
    }

    /// Starts the callee's frame at once, and suspends only if it has a result.
    fn delegate(&mut self, create: Expr<'a>, frame: typed::Frame, chain: Chain, own: Local, is_tail: bool) -> Expr<'a> {
        let (b, mut steps) = (self.at(create.span), Vec::new());
        let [empty, done] = [(); 2].map(|()| self.label());
        let callee = self.keep(create, &mut steps);
        let caller = self.keep(b.field(b.get(own), chain.top), &mut steps);
        steps.push(b.set_field(callee, chain.parent, if is_tail { b.field(caller, chain.parent) } else { caller }));
        steps.push(b.set_field(b.get(own), chain.top, callee));
        steps.push(b.suspend(Some(b.call_or(frame.resume, &[callee], Some(empty)))));
        steps.extend([b.goto(done), b.label(empty), b.set_field(b.get(own), chain.top, caller), b.label(done)]);
        b.statements(&steps)
    }

    /// `suspend results`.
    pub(super) fn suspend_statement(&mut self, statement: &'a tree::Stmt<'a>, results: &'a tree::Expr<'a>) -> Expr<'a> {
        let b = self.at(statement.span);
        let Some(suspension) = &self.code.frame.godiva.suspension else {
            let error = Diagnostic::error(statement.span, "only a method can `suspend`");
            return self.refuse_with(error.note("a lambda, a constructor and top-level code are not generators")).expr;
        };
        let position = suspension.delegating.get(&std::ptr::from_ref(statement)).copied();
        let (parts, mut code) = (alternatives_of(results), Vec::new());
        for (index, part) in parts.iter().enumerate() {
            let operand = match generated_by(part).zip(position) {
                Some((source, is_last)) => {
                    let results = Results::Delegated { is_tail: is_last && index + 1 == parts.len() };
                    body::Operand::Value(self.generation_for(source, results, part.span))
                }
                None => self.operand(part),
            };
            let result = self.suspended_value(Argument { operand, span: part.span });
            code.push(self.exhaust(b.suspend(Some(result.expr))));
        }
        b.statements(&code)
    }

    pub(super) fn suspended_value(&mut self, result: Argument<'a>) -> Value<'a> {
        let wanted = self.code.frame.results.wanted;
        match (wanted, result.value()) {
            (Wanted::Type(Ty::Void), _) => self.settle(result.operand, result.span),
            // All the results of a generator are wanted, so it is no condition.
            (Wanted::Type(Ty::BOOLEAN), Some(value))
                if self.effects(value.expr).fails_or_generates()
                    && (value.ty == Ty::BOOLEAN || is_dynamic(value.ty)) =>
            {
                self.coerce(value, Ty::BOOLEAN)
            }
            _ => {
                let mut results = std::mem::replace(&mut self.code.frame.results, body::Results::new(wanted));
                let value = self.deliver(result, &mut results);
                self.code.frame.results = results;
                value
            }
        }
    }

    /// Checks the code of `method` in `frame`, which has all its parameters.
    pub(super) fn check_body_in(&mut self, mut frame: Frame<'a>, method: &'a Method<'a>) -> (Expr<'a>, Frame<'a>) {
        if self.outline(method).suspends && !method.is_constructor() && !super::script::is_top_level_code(method) {
            let count = method.arity() + usize::from(!method.is_static());
            let chain = (frame.locals.types.len() > count).then(|| frame.locals.param(count));
            let mut delegating = FxHashMap::default();
            if let Some(block) = method.tree().and_then(block_of).filter(|_| chain.is_some()) {
                let whole = self.world.arena.alloc(tree::Stmt { kind: StmtKind::Block(block), span: block.span });
                find_delegating(whole, true, &mut delegating);
            }
            frame.godiva.suspension = Some(Suspension { chain, delegating });
        }
        self.in_frame(frame, self.world.signature(method).scope, |checker| match pattern_of(method) {
            Some(pattern) => checker.pattern_body(method, pattern),
            None if super::script::is_top_level_code(method) => checker.script_body(method),
            None => checker.method_body(method),
        })
    }

    /// The ordinary function of a method of a Godiva file. For one that suspends, this defines the other too.
    pub(crate) fn lower_godiva_method(&mut self, method: &'a Method<'a>) -> Option<(Locals, Expr<'a>)> {
        if method.owner.source().dialect != Dialect::Godiva {
            return None;
        }
        let mut frame = self.method_frame(method);
        if method.owner.is_within_code() {
            // Later, the variables that it captures would be out of scope.
            self.fallibility((method, false));
        }
        if !self.outline(method).suspends || method.is_constructor() || super::script::is_top_level_code(method) {
            let (code, frame) = self.check_body_in(frame, method);
            return Some((frame.locals, code));
        }
        let (b, protocol, creator) = (self.at(method.name.span), self.protocol(method), self.creator(method));
        let mut locals = std::mem::replace(&mut frame.locals, Locals::new(&self.creator_parameters(method, protocol)));
        let (code, frame) = self.check_body_in(frame, method);
        if self.mode == Mode::Lower {
            self.program.define_generator(creator, protocol.frame, frame.locals, code);
            let ordinary = self.func_of(method);
            self.program.function_mut(ordinary).hidden = true;
        }
        let mut passed: Vec<_> = (0..locals.types.len()).map(|index| b.get(locals.param(index))).collect();
        let created = match protocol.chain {
            Some(chain) => {
                let own = locals.local(Type::Ref(chain.class));
                passed.push(b.get(own));
                b.set_field(b.set(own, b.new_object(chain.class)), chain.top, b.call(creator, &passed))
            }
            None => b.call(creator, &passed),
        };
        let failed = locals.label();
        let first = b.call_or(protocol.frame.resume, &[created], Some(failed));
        Some((locals, b.statements(&[b.ret(Some(first)), b.label(failed), b.fail()])))
    }

    /// Whether the current function may end without a value, by failing.
    pub(crate) fn ends_by_failing(&mut self) -> bool {
        let frame = &self.code.frame;
        let Some(method) = frame.method.filter(|_| self.in_godiva() && frame.kind == body::FrameKind::Method) else {
            return false;
        };
        let has_result = !matches!(frame.results.wanted, Wanted::Type(Ty::Void));
        let fails = frame.godiva.suspension.is_some() || has_result && self.is_generator(method);
        if fails {
            self.note_failure(super::fallibility::Fallibility::Known);
        }
        fails
    }
}
