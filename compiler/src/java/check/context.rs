//! Where the checker is: the functions being checked, one inside another, and the names in scope.

use rustc_hash::FxHashMap;

use super::extension::Unextended;
use super::{Checker, Checking, Value};
use crate::diagnostic::Diagnostic;
use crate::ir::checked::{Body, Effects, Stmt, Target, Variable};
use crate::ir::symbols::{Class, Field, Method, Ty};
use crate::java::enter::{Rules, Scope};
use crate::source::Span;

/// Within one trial.
const MAX_TRIALS: u32 = 100_000;

/// The state of one member of a class that is not local, with all the lambdas and classes inside it.
pub struct Context<'a> {
    pub frame: Frame<'a>,
    /// How many frames enclose that one.
    pub depth: u32,
    pub scope: Scope<'a>,
    pub rules: &'static Rules,
    pub(super) visible: FxHashMap<&'a str, &'a Variable<'a>>,
    /// The names in scope in the order of their declaration, each with the variable that it hides.
    pub(super) declared: Vec<(&'a str, Option<&'a Variable<'a>>)>,
    /// Whether any pattern has declared a variable.
    pub(super) has_patterns: bool,
    /// The pattern variables that are in scope only for the rest of an expression.
    pub(super) active_patterns: Vec<&'a Variable<'a>>,
    /// The local classes being checked, whose captures are not all known yet.
    pub(super) open_classes: Vec<&'a Class<'a>>,
    /// How many of the parser's error nodes have been met.
    pub(super) syntax_errors: usize,
    target_count: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FrameKind {
    Method,
    Constructor,
    /// Field initialisers and initialiser blocks.
    Initializer,
    Lambda,
}

/// One function that is being checked.
pub struct Frame<'a> {
    pub kind: FrameKind,
    pub class: &'a Class<'a>,
    pub method: Option<&'a Method<'a>>,
    pub is_static: bool,
    pub parameters: Vec<&'a Variable<'a>>,
    pub results: Results<'a>,
    /// The checked exceptions that may leave it; `None` allows all.
    pub throws: Option<&'a [Ty<'a>]>,
    pub targets: Vec<OpenTarget<'a>>,
    /// Whether these are the arguments of `this(…)` or `super(…)`, which may not use the object.
    pub(super) is_before_super: bool,
    pub(super) blank_fields: &'a [&'a Field<'a>],
}

/// What becomes of the values of `return` or `yield` statements.
#[derive(Clone, Copy)]
pub enum Wanted<'a> {
    Type(Ty<'a>),
    /// They only bound the inference variables in this type.
    Constraint(Ty<'a>),
    /// They keep their own types.
    Anything,
}

pub struct Results<'a> {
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

    pub fn are_void(&self) -> bool {
        matches!(self.wanted, Wanted::Type(Ty::Void))
    }
}

/// A statement around this one that can be jumped out of.
pub struct OpenTarget<'a> {
    pub target: Target,
    pub kind: TargetKind<'a>,
    pub is_exited: bool,
    pub is_continued: bool,
}

pub enum TargetKind<'a> {
    Labeled {
        name: &'a str,
        is_loop: bool,
    },
    Loop,
    Switch,
    SwitchExpression {
        results: Results<'a>,
        /// How its `yield`s can fail; `None` until it has one.
        failure: Option<Effects>,
    },
    /// Only an extension's own statements jump to it.
    Extension,
}

impl<'a> Frame<'a> {
    pub fn new(kind: FrameKind, class: &'a Class<'a>, is_static: bool) -> Self {
        Self {
            kind,
            class,
            method: None,
            is_static,
            parameters: Vec::new(),
            results: Results::new(Wanted::Type(Ty::Void)),
            throws: None,
            targets: Vec::new(),
            is_before_super: false,
            blank_fields: &[],
        }
    }
}

impl<'a> Context<'a> {
    pub(super) fn new(frame: Frame<'a>, scope: Scope<'a>) -> Self {
        Self {
            frame,
            depth: 0,
            scope,
            rules: scope.source.rules(),
            visible: FxHashMap::default(),
            declared: Vec::new(),
            has_patterns: false,
            active_patterns: Vec::new(),
            open_classes: Vec::new(),
            syntax_errors: 0,
            target_count: 0,
        }
    }
}

impl<'a, 'u> Checker<'a, 'u> {
    /// The language of the code at hand.
    pub(super) fn language(&self) -> &'u dyn Checking<'a> {
        if self.code.rules.is_extended { self.analysis.extension } else { &Unextended }
    }

    pub fn in_library(&self) -> bool {
        self.code.scope.source.is_library()
    }

    /// What `check` declares goes out of scope when it ends.
    pub fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let scope = self.code.scope;
        let earlier = self.code.declared.len();
        let result = check(self);
        let Context { declared, visible, .. } = &mut self.code;
        while declared.len() > earlier
            && let Some((name, hidden)) = declared.pop()
        {
            match hidden {
                Some(variable) => visible.insert(name, variable),
                None => visible.remove(name),
            };
        }
        self.code.scope = scope;
        result
    }

    /// Runs `check` in a function of its own. The local variables around stay visible only to what is nested in code.
    pub(super) fn in_frame<T>(
        &mut self,
        frame: Frame<'a>,
        scope: Scope<'a>,
        check: impl FnOnce(&mut Self) -> T,
    ) -> (T, Frame<'a>) {
        if frame.kind != FrameKind::Lambda && !frame.class.is_within_code() {
            let outside = std::mem::replace(&mut self.code, Context::new(frame, scope));
            let result = check(self);
            return (result, std::mem::replace(&mut self.code, outside).frame);
        }
        let outer = std::mem::replace(&mut self.code.frame, frame);
        let outer_rules = std::mem::replace(&mut self.code.rules, scope.source.rules());
        self.code.depth += 1;
        let result = self.scoped(|checker| {
            checker.code.scope = scope;
            check(checker)
        });
        self.code.depth -= 1;
        self.code.rules = outer_rules;
        (result, std::mem::replace(&mut self.code.frame, outer))
    }

    /// Makes a whole body of the code that `check` gives.
    pub fn body(
        &mut self,
        frame: Frame<'a>,
        scope: Scope<'a>,
        check: impl FnOnce(&mut Self) -> Stmt<'a>,
    ) -> (Body<'a>, Frame<'a>) {
        self.in_frame(frame, scope, |checker| {
            let count_errors = |checker: &Self| checker.log.count() + checker.code.syntax_errors;
            let earlier_errors = count_errors(checker);
            let code = check(checker);
            let frame = &checker.code.frame;
            Body {
                parameters: checker.types.arena.alloc_slice_copy(&frame.parameters),
                code,
                result: if let Wanted::Type(ty) = frame.results.wanted { ty } else { Ty::Error },
                throws: frame.throws,
                depth: checker.code.depth,
                has_errors: count_errors(checker) > earlier_errors,
            }
        })
    }

    /// Runs `check` inside a statement that can be jumped out of.
    pub fn within_target<T>(
        &mut self,
        kind: TargetKind<'a>,
        check: impl FnOnce(&mut Self) -> T,
    ) -> (T, OpenTarget<'a>) {
        let target = Target(self.code.target_count);
        self.code.target_count += 1;
        self.code.frame.targets.push(OpenTarget { target, kind, is_exited: false, is_continued: false });
        let result = check(self);
        (result, self.code.frame.targets.pop().expect("a target was pushed above"))
    }

    pub fn on_trial<T>(&mut self, check: impl FnOnce(&mut Self) -> T) -> T {
        let was_trial = std::mem::replace(&mut self.is_trial, true);
        let was_muted = self.log.mute(true);
        let result = check(self);
        self.log.mute(was_muted);
        self.is_trial = was_trial;
        result
    }

    /// Counts a trial of the lambda or `switch` at `span`, and tells whether it may go ahead. Overloads that are nested
    /// in each other's lambdas take a number of trials that is exponential in their depth.
    pub fn admit_trial(&mut self, span: Span) -> bool {
        let trials = &self.analysis.trials;
        if trials.get() < MAX_TRIALS {
            trials.set(if self.is_trial { trials.get() + 1 } else { 0 });
            if trials.get() == MAX_TRIALS {
                let error = Diagnostic::error(span, "this expression is too complex for its types to be inferred");
                self.log.report_last(error.help("move a part of it into a variable or a method"));
            }
        }
        trials.get() < MAX_TRIALS
    }
}
