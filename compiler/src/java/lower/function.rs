//! The function being made: its locals, its labels, and where it finds variables and enclosing instances.

use rustc_hash::FxHashMap;

use super::{Code, Lowerer};
use crate::ir::checked::{Binding, Expr, Routine, Target, Variable, VariableKind};
use crate::ir::symbols::{Class, Field, Method, Ty};
use crate::ir::typed::{Builder, Kind, Label, Local, Locals, Type};
use crate::source::Span;

pub struct Function<'a> {
    pub class: &'a Class<'a>,
    /// The one that it is, or that it is a lambda in.
    pub method: Option<&'a Method<'a>>,
    pub is_static: bool,
    pub locals: Locals,
    /// Static fields that no other function uses, and that live here instead.
    pub fields_in_locals: FxHashMap<&'a Field<'a>, Local>,
    /// That of its body.
    pub(super) depth: u32,
    /// For a lambda, what it takes from the code around it; the variable `None` is `this`.
    pub(super) captured: Option<Vec<(Option<&'a Variable<'a>>, Local)>>,
    variables: FxHashMap<&'a Variable<'a>, Home<'a>>,
    pub(super) targets: Vec<Jumps<'a>>,
}

/// Where a variable's value is.
#[derive(Clone, Copy)]
pub(super) enum Home<'a> {
    Local(Local),
    /// It can only be read, by this code.
    Computed(Code<'a>),
}

/// The labels of a statement around this one.
#[derive(Clone, Copy)]
pub(super) struct Jumps<'a> {
    pub target: Target,
    pub exit: Label,
    /// Where `continue` goes, or a `yield` that fails.
    pub other: Label,
    /// Where the value of a `switch` expression goes.
    pub result: Option<(Local, Ty<'a>)>,
    /// Whether one of its `yield`s can fail.
    pub may_fail: bool,
}

impl<'a> Function<'a> {
    /// `parameters` starts with `this`, unless it is static.
    pub fn new(class: &'a Class<'a>, is_static: bool, parameters: &[Type]) -> Self {
        Self {
            class,
            method: None,
            is_static,
            locals: Locals::new(parameters),
            fields_in_locals: FxHashMap::default(),
            depth: 0,
            captured: None,
            variables: FxHashMap::default(),
            targets: Vec::new(),
        }
    }

    pub fn of(routine: Routine<'a>, parameters: &[Type]) -> Self {
        let mut function =
            Self { method: routine.method(), ..Self::new(routine.class(), routine.is_static(), parameters) };
        if !function.is_static {
            function.locals.name(function.locals.param(0), "this", Span::NONE);
        }
        function
    }
}

impl<'a> Lowerer<'_, 'a, '_> {
    pub fn at(&self, span: Span) -> Builder<'a> {
        Builder { arena: self.types.arena, span }
    }

    pub fn label(&mut self) -> Label {
        self.function.locals.label()
    }

    pub fn temporary(&mut self, ty: Type) -> Local {
        self.function.locals.local(ty)
    }

    /// A new local for values of a checked type.
    pub fn temporary_for(&mut self, ty: Ty<'a>) -> Local {
        let machine = self.link.erase(ty);
        self.temporary(machine)
    }

    /// The first parameters, as they are passed.
    pub fn passed(&self, count: usize, span: Span) -> Vec<Code<'a>> {
        (0..count).map(|index| self.at(span).get(self.function.locals.param(index))).collect()
    }

    /// Adds to `prelude` what keeps the value of `code`, and gives code that can be used many times.
    pub fn keep(&mut self, code: Code<'a>, prelude: &mut Vec<Code<'a>>) -> Code<'a> {
        let b = self.at(code.span);
        match code.kind {
            Kind::Const(_) => code,
            _ if code.ty == Type::Void => {
                prelude.push(code);
                b.nothing()
            }
            _ => {
                let local = self.temporary(code.ty);
                prelude.push(b.set(local, code));
                b.get(local)
            }
        }
    }

    /// Like [`Self::keep`], for an expression. The code has exactly the machine type of its checked one.
    pub fn hold(&mut self, expr: &'a Expr<'a>, prelude: &mut Vec<Code<'a>>) -> Code<'a> {
        let code = self.exact(expr);
        self.keep(code, prelude)
    }

    /// Moves `operands` into `prelude` if one generates, so that an object made from them is new for each result.
    pub fn hoist_generators(&mut self, operands: &mut [Code<'a>], prelude: &mut Vec<Code<'a>>) {
        if operands.iter().any(|operand| operand.backtracking.generates) {
            operands.iter_mut().for_each(|operand| *operand = self.keep(operand, prelude));
        }
    }

    /// `last`, after the effects in `prelude`.
    pub fn after(&self, mut prelude: Vec<Code<'a>>, last: Code<'a>) -> Code<'a> {
        if prelude.is_empty() {
            return last;
        }
        prelude.push(last);
        self.at(last.span).block(&prelude)
    }

    /// Makes `local` the home of a variable.
    pub fn declare_in(&mut self, variable: &'a Variable<'a>, local: Local) {
        if variable.kind != VariableKind::StandIn {
            self.function.locals.name(local, variable.name.text, variable.name.span);
        }
        self.function.variables.insert(variable, Home::Local(local));
    }

    /// The local of a variable that this function declares.
    pub fn local_of(&mut self, variable: &'a Variable<'a>) -> Local {
        if let Some(&Home::Local(local)) = self.function.variables.get(variable) {
            return local;
        }
        let local = self.temporary_for(variable.ty);
        self.declare_in(variable, local);
        local
    }

    /// Gives a variable its value.
    pub fn initialize(&mut self, Binding { variable, value }: Binding<'a>) -> Code<'a> {
        let code = self.expr(value);
        self.at(variable.name.span).set(self.local_of(variable), code)
    }

    /// From here on, each use of a stand-in is `code`.
    pub fn substitute(&mut self, stand_in: &'a Variable<'a>, code: Code<'a>) {
        self.function.variables.insert(stand_in, Home::Computed(code));
    }

    pub(super) fn home_of(&mut self, variable: &'a Variable<'a>, span: Span) -> Home<'a> {
        if let Some(&known) = self.function.variables.get(variable) {
            return known;
        }
        if variable.depth >= self.function.depth {
            return Home::Local(self.local_of(variable));
        }
        let ty = self.link.erase(variable.ty);
        if let Some(local) = self.captured(Some(variable), ty) {
            self.declare_in(variable, local);
            return Home::Local(local);
        }
        let b = self.at(span);
        let analysis = self.link.analysis;
        let holder =
            self.function.class.enclosing().find(|class| analysis.captures(class).variables.contains(&variable));
        // There is no instance to ask only where a static method of a local class makes one.
        Home::Computed(match holder.and_then(|holder| Some((holder, self.enclosing_this(holder, span)?))) {
            Some((holder, this)) => b.field(this, self.link.capture_field(holder, variable)),
            None => b.zero(ty),
        })
    }

    pub fn read_variable(&mut self, variable: &'a Variable<'a>, span: Span) -> Code<'a> {
        match self.home_of(variable, span) {
            Home::Local(local) => self.at(span).get(local),
            Home::Computed(code) => code,
        }
    }

    /// The local in which this function, if it is a lambda, holds a variable, or `this`, of the code around it.
    fn captured(&mut self, variable: Option<&'a Variable<'a>>, ty: Type) -> Option<Local> {
        let Function { captured, locals, .. } = &mut self.function;
        let captured = captured.as_mut()?;
        if let Some(&(_, local)) = captured.iter().find(|(known, _)| *known == variable) {
            return Some(local);
        }
        let local = locals.local(ty);
        if variable.is_none() {
            locals.name(local, "this", Span::NONE);
        }
        captured.push((variable, local));
        Some(local)
    }

    /// `None` in a static context.
    pub fn this(&mut self, span: Span) -> Option<Code<'a>> {
        if self.function.is_static {
            return None;
        }
        let local = match self.function.captured {
            Some(_) => {
                let ty = self.link.erase(self.function.class.raw());
                self.captured(None, ty)?
            }
            None => self.function.locals.param(0),
        };
        Some(self.at(span).get(local))
    }

    /// `Outer.this`, for a class that the current one is or is nested in.
    pub(super) fn enclosing_this(&mut self, outer: &'a Class<'a>, span: Span) -> Option<Code<'a>> {
        let mut class = self.function.class;
        let mut object = self.this(span)?;
        while class != outer {
            object = self.at(span).field(object, self.link.outer_field(class)?);
            class = class.outer?;
        }
        Some(object)
    }

    /// Runs `lower` inside a statement whose `break` goes to `exit`, and whose `continue` to `next`.
    pub fn within<T>(&mut self, target: Target, exit: Label, next: Label, lower: impl FnOnce(&mut Self) -> T) -> T {
        self.function.targets.push(Jumps { target, exit, other: next, result: None, may_fail: false });
        let result = lower(self);
        self.function.targets.pop();
        result
    }

    pub(super) fn jumps(&self, target: Target) -> Jumps<'a> {
        let found = self.function.targets.iter().rfind(|jumps| jumps.target == target);
        *found.expect("the checker lets a jump name only a statement around it")
    }

    pub fn exit_of(&self, target: Target) -> Label {
        self.jumps(target).exit
    }
}
