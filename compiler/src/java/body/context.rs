//! Where the checker is: the functions being made, one inside another, and the names in scope.

use rustc_hash::FxHashMap;

use super::Value;
use super::flow::Blank;
use crate::diagnostic::Diagnostic;
use crate::ir::tree::Name;
use crate::ir::typed::{self, Builder, Expr, Label, Local, Locals, Type};
use crate::java::Checker;
use crate::java::model::{Class, Method, Scope, Ty};
use crate::source::Span;
use crate::syntax::Dialect;

/// Within one trial.
const MAX_TRIALS: u32 = 100_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Mode {
    /// The code is kept, so what it uses is reachable.
    Lower,
    /// Errors are reported, but the code is never run.
    Check,
    /// Only types are wanted. Nothing is reported, and nested classes and lambdas are passed over.
    Trial,
}

impl Mode {
    /// The mode for code that stands here but never runs.
    pub fn at_most_checked(self) -> Self {
        if self == Self::Lower { Self::Check } else { self }
    }
}

/// The state of one member of a class that is not local, with all the lambdas and classes inside it.
pub(crate) struct Context<'a> {
    pub frame: Frame<'a>,
    pub outer_frames: Vec<Frame<'a>>,
    pub scope: Scope<'a>,
    pub variables: Vec<LocalVariable<'a>>,
    pub visible: FxHashMap<&'a str, VariableId>,
    /// The names in scope in the order of their declaration, each with the variable that it hides.
    pub declared: Vec<(&'a str, Option<VariableId>)>,
    /// The variables of `instanceof` patterns, by the address of their declaration.
    pub patterns: FxHashMap<usize, VariableId>,
    /// The pattern variables that are in scope only for the rest of an expression.
    pub active_patterns: Vec<VariableId>,
    /// The variables that each local or anonymous class keeps a copy of.
    pub captures: FxHashMap<&'a Class<'a>, Vec<(VariableId, typed::Field)>>,
    /// The local classes being checked, whose captures are not all known yet.
    pub open_classes: Vec<&'a Class<'a>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct VariableId(pub usize);

pub(crate) struct LocalVariable<'a> {
    pub name: Name<'a>,
    pub ty: Ty<'a>,
    pub local: Local,
    /// How many frames enclose its own.
    pub depth: usize,
    pub class: &'a Class<'a>,
    pub is_final: bool,
    /// Whether it is declared without a value.
    pub is_blank: bool,
    pub is_read: bool,
    pub constant: Option<Value<'a>>,
    pub reassigned_at: Option<Span>,
    pub captured_at: Option<Span>,
    /// For a `catch` parameter, the checked exceptions that it can hold.
    pub rethrows: Option<&'a [Ty<'a>]>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum FrameKind {
    Method,
    Constructor,
    /// Field initialisers and initialiser blocks.
    Initializer,
    Lambda,
}

/// One function under construction.
pub(crate) struct Frame<'a> {
    pub kind: FrameKind,
    pub class: &'a Class<'a>,
    pub method: Option<&'a Method<'a>>,
    pub is_static: bool,
    pub locals: Locals,
    pub results: Results<'a>,
    pub targets: Vec<Target<'a>>,
    /// What a lambda takes from the code around it; `None` is `this`.
    pub captured: Vec<(Option<VariableId>, Local)>,
    /// Whether the next statement can be reached.
    pub is_alive: bool,
    /// Whether these are the arguments of `this(…)` or `super(…)`, which may not use the object.
    pub is_before_super: bool,
    /// The checked exceptions that may leave the function; `None` allows all.
    pub throws: Option<&'a [Ty<'a>]>,
    pub handlers: Vec<Handler<'a>>,
    pub godiva: crate::godiva::FrameState<'a>,
    /// Whether it makes a call whose exception type could not be inferred.
    pub has_unknown_throws: bool,
    pub blanks: Vec<Blank<'a>>,
    /// How many diagnostics there were when the function began.
    pub earlier_reports: usize,
}

/// A `try` whose body is being checked.
pub(crate) struct Handler<'a> {
    pub catches: Vec<Ty<'a>>,
    pub thrown: Vec<Ty<'a>>,
}

/// What becomes of the values of `return` or `yield` statements.
#[derive(Clone, Copy)]
pub(crate) enum Wanted<'a> {
    Type(Ty<'a>),
    /// They only bound the inference variables in this type.
    Constraint(Ty<'a>),
    /// They keep their own types.
    Anything,
}

pub(crate) struct Results<'a> {
    pub wanted: Wanted<'a>,
    /// Whether all have met a `Constraint`.
    pub fit: bool,
    /// Those that were taken as `Anything`.
    pub values: Vec<Value<'a>>,
    /// Whether one of `values` would have made use of a target type.
    pub want_target: bool,
}

impl<'a> Results<'a> {
    pub fn new(wanted: Wanted<'a>) -> Self {
        Self { wanted, fit: true, values: Vec::new(), want_target: false }
    }
}

/// A statement that can be jumped out of.
pub(crate) struct Target<'a> {
    pub kind: TargetKind<'a>,
    pub exit: Label,
    pub is_exited: bool,
}

pub(crate) enum TargetKind<'a> {
    Labeled {
        name: &'a str,
        is_loop: bool,
    },
    Loop {
        next: Label,
        is_continued: bool,
    },
    Switch,
    /// The values of each type leave through a local and a label of their own.
    SwitchExpression {
        results: Results<'a>,
        exits: Vec<(Ty<'a>, Local, Label)>,
    },
}

impl<'a> Frame<'a> {
    /// `parameters` starts with `this`, unless the frame is static.
    pub fn new(kind: FrameKind, class: &'a Class<'a>, is_static: bool, parameters: &[Type]) -> Self {
        Self {
            kind,
            class,
            method: None,
            is_static,
            locals: Locals::new(parameters),
            results: Results::new(Wanted::Type(Ty::Void)),
            targets: Vec::new(),
            captured: Vec::new(),
            is_alive: true,
            is_before_super: false,
            throws: Some(&[]),
            handlers: Vec::new(),
            godiva: Default::default(),
            has_unknown_throws: false,
            blanks: Vec::new(),
            earlier_reports: 0,
        }
    }
}

impl<'a> Context<'a> {
    pub fn new(frame: Frame<'a>, scope: Scope<'a>) -> Self {
        Self {
            frame,
            outer_frames: Vec::new(),
            scope,
            variables: Vec::new(),
            visible: FxHashMap::default(),
            declared: Vec::new(),
            patterns: FxHashMap::default(),
            active_patterns: Vec::new(),
            captures: FxHashMap::default(),
            open_classes: Vec::new(),
        }
    }
}

impl<'a> Checker<'a, '_> {
    pub(crate) fn at(&self, span: Span) -> Builder<'a> {
        Builder { arena: self.world.arena, span }
    }

    pub(crate) fn dialect(&self) -> Dialect {
        self.code.scope.source.dialect
    }

    pub(crate) fn in_library(&self) -> bool {
        self.code.scope.source.is_library()
    }

    pub(crate) fn label(&mut self) -> Label {
        self.code.frame.locals.label()
    }

    pub(crate) fn temporary(&mut self, ty: Type) -> Local {
        self.code.frame.locals.local(ty)
    }

    /// Adds to `prelude` what keeps the value of `expr`, and gives an expression that can be used many times.
    pub(crate) fn keep(&mut self, expr: Expr<'a>, prelude: &mut Vec<Expr<'a>>) -> Expr<'a> {
        if let typed::Kind::Const(_) = expr.kind {
            return expr;
        }
        let (b, local) = (self.at(expr.span), self.temporary(expr.ty));
        prelude.push(b.set(local, expr));
        b.get(local)
    }

    /// `last`, after the effects in `prelude`.
    pub(crate) fn after(&self, mut prelude: Vec<Expr<'a>>, last: Expr<'a>) -> Expr<'a> {
        if prelude.is_empty() {
            return last;
        }
        prelude.push(last);
        self.at(last.span).block(&prelude)
    }

    /// What `check` declares goes out of scope when it ends.
    pub(crate) fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let (scope, declared) = (self.code.scope, self.code.declared.len());
        let result = check(self);
        let Context { declared: names, visible, .. } = &mut self.code;
        for (name, hidden) in names.drain(declared..).rev() {
            match hidden {
                Some(variable) => visible.insert(name, variable),
                None => visible.remove(name),
            };
        }
        self.code.scope = scope;
        result
    }

    /// Runs `check` in a function of its own. The local variables around stay visible only to what is nested in code.
    pub(crate) fn in_frame<T>(
        &mut self,
        mut frame: Frame<'a>,
        scope: Scope<'a>,
        check: impl FnOnce(&mut Self) -> T,
    ) -> (T, Frame<'a>) {
        frame.earlier_reports = self.world.report_count();
        if frame.kind != FrameKind::Lambda && !frame.class.is_within_code() {
            let outside = std::mem::replace(&mut self.code, Context::new(frame, scope));
            let result = check(self);
            return (result, std::mem::replace(&mut self.code, outside).frame);
        }
        let outer = std::mem::replace(&mut self.code.frame, frame);
        self.code.outer_frames.push(outer);
        let result = self.scoped(|checker| {
            checker.code.scope = scope;
            check(checker)
        });
        let outer = self.code.outer_frames.pop().expect("a frame was pushed above");
        (result, std::mem::replace(&mut self.code.frame, outer))
    }

    /// Makes a whole function of the code that `check` gives. `name` is where errors of the whole are shown.
    pub(crate) fn function_of(
        &mut self,
        frame: Frame<'a>,
        scope: Scope<'a>,
        name: Span,
        check: impl FnOnce(&mut Self) -> Expr<'a>,
    ) -> (Expr<'a>, Frame<'a>) {
        self.in_frame(frame, scope, |checker| {
            let code = check(checker);
            checker.check_flow(code, name);
            code
        })
    }

    pub(crate) fn in_mode<T>(&mut self, mode: Mode, check: impl FnOnce(&mut Self) -> T) -> T {
        let outside = std::mem::replace(&mut self.mode, mode);
        let was_muted = self.world.mute(mode == Mode::Trial);
        let result = check(self);
        self.world.mute(was_muted);
        self.mode = outside;
        result
    }

    /// Counts a trial of the lambda or `switch` at `span`, and tells whether it may go ahead. Overloads that are nested
    /// in each other's lambdas take a number of trials that is exponential in their depth.
    pub(crate) fn admit_trial(&mut self, span: Span) -> bool {
        if self.trials < MAX_TRIALS {
            self.trials = if self.mode == Mode::Trial { self.trials + 1 } else { 0 };
            if self.trials == MAX_TRIALS {
                let error = Diagnostic::error(span, "this expression is too complex for its types to be inferred");
                self.world.report_last(error.help("move a part of it into a variable or a method"));
            }
        }
        self.trials < MAX_TRIALS
    }

    pub(crate) fn on_trial<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        self.in_mode(Mode::Trial, check)
    }
}
