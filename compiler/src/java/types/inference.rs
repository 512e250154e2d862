//! Inference variables: their bounds, and the choice of a type within those.
//!
//! Equality is unification. A new bound is at once compared with the opposite ones, so a contradiction shows where it
//! arises. Every change is logged, so that an overload can be tried and undone.

use smallvec::SmallVec;

use super::Types;
use crate::diagnostic::Diagnostic;
use crate::ir::symbols::{Primitive, Ty, TypeVariable, Wildcard};
use crate::source::Span;

/// A type can double in size with each call that it passes through.
const MAX_TYPE_SIZE: usize = 2000;

#[derive(Default)]
pub(super) struct Table<'a> {
    /// The values of the earliest variables, whose bounds have been dropped. A checked tree may still mention one in
    /// the bound of a capture.
    settled: Vec<Ty<'a>>,
    /// Those after them.
    variables: Vec<Variable<'a>>,
    log: Vec<(u32, Change)>,
    has_overflowed: bool,
}

impl<'a> Table<'a> {
    fn variable(&mut self, number: u32) -> &mut Variable<'a> {
        &mut self.variables[number as usize - self.settled.len()]
    }

    fn value(&self, number: u32) -> Option<Ty<'a>> {
        match (number as usize).checked_sub(self.settled.len()) {
            Some(index) => self.variables[index].value,
            None => Some(self.settled[number as usize]),
        }
    }
}

#[derive(Default)]
struct Variable<'a> {
    value: Option<Ty<'a>>,
    lower: Bounds<'a>,
    upper: Bounds<'a>,
    is_being_resolved: bool,
}

type Bounds<'a> = SmallVec<[Ty<'a>; 2]>;

#[derive(Clone, Copy)]
enum Change {
    Value,
    Lower,
    Upper,
}

impl<'a> Types<'a, '_> {
    /// A variable for each of `parameters`, within its declared bound as a member of `owner`.
    pub fn fresh_variables(&self, parameters: &[&'a TypeVariable<'a>], owner: Ty<'a>) -> &'a [Ty<'a>] {
        let variables = self.list(parameters.iter().map(|_| {
            let mut table = self.inference.borrow_mut();
            table.variables.push(Variable::default());
            Ty::Infer((table.settled.len() + table.variables.len() - 1) as u32)
        }));
        for (&variable, parameter) in variables.iter().zip(parameters) {
            let bound = self.substitute(self.upper_bound(parameter), parameters, variables);
            self.is_subtype(variable, self.as_member_of(owner, bound));
        }
        variables
    }

    /// Ends the inference of all variables so far. One without a value becomes `Object`.
    pub fn settle_inference(&self) {
        let object = self.object();
        let Table { settled, variables, log, .. } = &mut *self.inference.borrow_mut();
        settled.extend(variables.drain(..).map(|variable| variable.value.unwrap_or(object)));
        log.clear();
    }

    /// A point to which [`Self::undo`] can return.
    pub fn mark(&self) -> usize {
        self.inference.borrow().log.len()
    }

    pub fn undo(&self, mark: usize) {
        let mut table = self.inference.borrow_mut();
        while table.log.len() > mark
            && let Some((variable, change)) = table.log.pop()
        {
            let variable = table.variable(variable);
            match change {
                Change::Value => variable.value.take(),
                Change::Lower => variable.lower.pop(),
                Change::Upper => variable.upper.pop(),
            };
        }
    }

    /// Keeps the bounds that `constrain` adds only if it succeeds.
    pub fn attempt(&self, constrain: impl FnOnce() -> bool) -> bool {
        let mark = self.mark();
        let holds = constrain();
        if !holds {
            self.undo(mark);
        }
        holds
    }

    /// What `ty` stands for, if it is a variable with a value.
    pub fn shallow(&self, mut ty: Ty<'a>) -> Ty<'a> {
        while let Ty::Infer(variable) = ty {
            match self.inference.borrow().value(variable) {
                Some(value) => ty = value,
                None => break,
            }
        }
        ty
    }

    /// The variables without a value in `ty`.
    pub fn open_variables(&self, ty: Ty<'a>, found: &mut Vec<u32>) {
        match self.shallow(ty) {
            Ty::Infer(variable) => found.push(variable),
            Ty::Var(TypeVariable { captured: Some(wildcard), .. }) => {
                self.open_variables(Ty::Wildcard(*wildcard), found)
            }
            other => other.parts().iter().for_each(|&part| self.open_variables(part, found)),
        }
    }

    /// Whether nothing in `ty` is left to infer.
    pub fn is_proper(&self, ty: Ty<'a>) -> bool {
        let mut open = Vec::new();
        self.open_variables(ty, &mut open);
        open.is_empty()
    }

    /// The lower and the upper bounds.
    fn bounds(&self, variable: u32) -> (Bounds<'a>, Bounds<'a>) {
        let mut table = self.inference.borrow_mut();
        let variable = table.variable(variable);
        (variable.lower.clone(), variable.upper.clone())
    }

    fn is_open(&self, ty: Ty<'a>) -> bool {
        matches!(self.shallow(ty), Ty::Infer(_))
    }

    pub fn has_lower_bound(&self, variable: u32) -> bool {
        self.bounds(variable).0.iter().any(|&bound| !self.is_open(bound))
    }

    /// Whether its bounds say anything of what type it is.
    pub fn is_informed(&self, variable: u32) -> bool {
        let (lower, upper) = self.bounds(variable);
        lower.iter().chain(&upper).any(|&bound| !self.is_open(bound) && !self.shallow(bound).is_object())
    }

    /// The primitive type whose box bounds the variable.
    pub(super) fn boxed_bound(&self, variable: u32) -> Option<Primitive> {
        let (lower, upper) = self.bounds(variable);
        lower.iter().chain(&upper).find_map(|&bound| self.unboxed(bound))
    }

    /// Tells whether the bound is new.
    fn record(&self, variable: u32, change: Change, bound: Ty<'a>) -> bool {
        let mut table = self.inference.borrow_mut();
        let state = table.variable(variable);
        match change {
            Change::Value => state.value = Some(bound),
            Change::Lower if !state.lower.contains(&bound) => state.lower.push(bound),
            Change::Upper if !state.upper.contains(&bound) => state.upper.push(bound),
            Change::Lower | Change::Upper => return false,
        }
        table.log.push((variable, change));
        true
    }

    /// Makes `sub` a subtype of `of`, at least one of which is a variable without a value.
    pub(super) fn add_bound(&self, sub: Ty<'a>, of: Ty<'a>) -> bool {
        match (sub, of) {
            (Ty::Infer(below), Ty::Infer(above)) => {
                if !self.record(below, Change::Upper, of) {
                    return true;
                }
                self.record(above, Change::Lower, sub);
                self.bounds(below).0.iter().all(|&lower| self.is_open(lower) || self.is_subtype(lower, of))
                    && self.bounds(above).1.iter().all(|&upper| self.is_open(upper) || self.is_subtype(sub, upper))
            }
            (Ty::Infer(_), Ty::Intersection(parts)) => parts.iter().all(|&part| self.is_subtype(sub, part)),
            (Ty::Infer(variable), _) => {
                let (lower, upper) = self.bounds(variable);
                !self.record(variable, Change::Upper, of)
                    || lower.iter().all(|&lower| self.is_subtype(lower, of))
                        && upper.iter().all(|&other| self.agree(self.shallow(other), of))
            }
            (_, Ty::Infer(variable)) => {
                !self.record(variable, Change::Lower, sub)
                    || self.bounds(variable).1.iter().all(|&upper| self.is_subtype(sub, upper))
            }
            _ => false,
        }
    }

    /// Whether two upper bounds of one variable can both hold: a shared generic supertype has one list of arguments.
    fn agree(&self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let (Some(first), Some(second)) = (a.class(), b.class()) else { return true };
        let is_related = self.is_subclass(first, second) || self.is_subclass(second, first);
        if !is_related && !first.is_interface() && !second.is_interface() {
            return false;
        }
        self.ancestor_classes(first).filter(|shared| !shared.type_parameters.is_empty()).all(|shared| {
            let (Some(a), Some(b)) = (self.as_super(a, shared), self.as_super(b, shared)) else { return true };
            let has_wildcard = |ty: Ty<'a>| ty.mentions(&Ty::is_wildcard);
            let mut pairs = a.arguments().iter().zip(b.arguments());
            pairs.all(|(&a, &b)| {
                a.is_wildcard()
                    || b.is_wildcard()
                    || self.attempt(|| self.is_same(a, b))
                    || has_wildcard(a)
                    || has_wildcard(b)
            })
        })
    }

    /// The number of parts of `ty`, unless that is above `limit`.
    fn size(&self, ty: Ty<'a>, limit: usize) -> Option<usize> {
        let add = |size: usize, &part| Some(size + self.size(part, limit.checked_sub(size)?)?);
        self.shallow(ty).parts().iter().try_fold(1, add).filter(|&size| size <= limit)
    }

    /// Reports at `span` if an inferred type has grown too large.
    pub fn check_inferred_sizes(&self, span: Span) {
        if self.inference.borrow().has_overflowed {
            self.log.report_last(Diagnostic::error(
                span,
                format!("the type inferred here has more than {MAX_TYPE_SIZE} parts"),
            ));
        }
    }

    /// Gives a variable its value, and tells whether that is within its bounds.
    pub(super) fn bind(&self, variable: u32, value: Ty<'a>) -> bool {
        if self.size(value, MAX_TYPE_SIZE).is_none() {
            self.inference.borrow_mut().has_overflowed = true;
            return self.bind(variable, Ty::Error);
        }
        let mut inside = Vec::new();
        self.open_variables(value, &mut inside);
        if inside.contains(&variable) {
            return false;
        }
        let (lower, upper) = self.bounds(variable);
        self.record(variable, Change::Value, value);
        lower.iter().all(|&lower| self.is_subtype(lower, value))
            && upper.iter().all(|&upper| self.is_subtype(value, upper))
    }

    /// `ty` with the values that its variables have so far.
    pub fn as_inferred(&self, ty: Ty<'a>) -> Ty<'a> {
        self.map_type(ty, &|part| match (part, self.shallow(part)) {
            (_, open @ Ty::Infer(_)) => Some(open),
            (Ty::Infer(_), value) => Some(self.as_inferred(value)),
            // A capture made during inference would outlive the variables in its bound, so that bound stands in.
            (Ty::Var(TypeVariable { captured: Some(Wildcard::Extends(bound) | Wildcard::Super(bound)), .. }), _) => {
                bound.mentions(&|inner| matches!(inner, Ty::Infer(_))).then(|| self.as_inferred(**bound))
            }
            _ => None,
        })
    }

    /// Chooses a value for each variable in `ty`, and gives the resulting type.
    pub fn instantiate(&self, ty: Ty<'a>) -> Ty<'a> {
        self.resolve_within(ty);
        self.as_inferred(ty)
    }

    fn resolve_within(&self, ty: Ty<'a>) {
        loop {
            let mut open = Vec::new();
            self.open_variables(ty, &mut open);
            open.retain(|&variable| !self.inference.borrow_mut().variable(variable).is_being_resolved);
            if open.is_empty() {
                return;
            }
            // Those with lower bounds go first: their values may bound the others.
            open.sort_by_key(|&variable| !self.has_lower_bound(variable));
            open.into_iter().for_each(|variable| self.resolve_variable(variable));
        }
    }

    fn resolve_variable(&self, variable: u32) {
        let set_busy = |busy| self.inference.borrow_mut().variable(variable).is_being_resolved = busy;
        let is_unsolved = || self.shallow(Ty::Infer(variable)) == Ty::Infer(variable);
        if !is_unsolved() {
            return;
        }
        set_busy(true);
        if !self.has_lower_bound(variable) {
            self.bounds(variable).1.iter().for_each(|&upper| self.resolve_within(upper));
        }
        let lower = self.bounds(variable).0;
        lower.iter().filter(|&&lower| !self.is_open(lower)).for_each(|&lower| self.resolve_within(lower));
        if is_unsolved() {
            // Its bounds agree with each other, so a value from one side is kept even if the other side objects.
            self.bind(variable, self.choose_value(variable));
        }
        set_busy(false);
    }

    fn choose_value(&self, variable: u32) -> Ty<'a> {
        let known = |bounds: Bounds<'a>| -> Bounds<'a> {
            let closed = bounds.into_iter().filter(|&bound| !self.is_open(bound)).map(|bound| self.as_inferred(bound));
            closed.map(|bound| if self.is_proper(bound) { bound } else { self.erasure(bound) }).collect()
        };
        let (lower, upper) = self.bounds(variable);
        match self.least_upper_bound(&known(lower)) {
            Ty::Null => self.greatest_lower_bound(&known(upper)),
            value => value,
        }
    }
}
