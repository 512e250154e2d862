//! Subtyping and the equality of types. Where an inference variable takes part, it is given the bound that makes the
//! relation hold.

use super::Types;
use crate::ir::symbols::{Ty, TypeVariable, Wildcard, widens};

/// Recursive bounds can make a comparison endless. Past this depth it is taken to succeed: the machine checks casts.
const MAX_DEPTH: u32 = 48;

impl<'a> Types<'a, '_> {
    /// A raw type also passes for any of its parameterisations, and sets `unchecked`.
    pub fn is_subtype(&self, sub: Ty<'a>, of: Ty<'a>) -> bool {
        let (sub, of) = (self.shallow(sub), self.shallow(of));
        if sub == of || self.depth.get() > MAX_DEPTH {
            return true;
        }
        self.depth.set(self.depth.get() + 1);
        let holds = self.relate(sub, of);
        self.depth.set(self.depth.get() - 1);
        holds
    }

    fn relate(&self, sub: Ty<'a>, of: Ty<'a>) -> bool {
        match (sub, of) {
            (Ty::Error, Ty::Infer(variable)) => self.bind(variable, sub),
            (Ty::Error, _) | (_, Ty::Error) => true,
            (Ty::Prim(sub), Ty::Prim(of)) => widens(sub, of),
            (Ty::Prim(_) | Ty::Void, _) | (_, Ty::Prim(_) | Ty::Void) => false,
            (Ty::Null, _) => true,
            _ if of.is_object() => true,
            (Ty::Wildcard(Wildcard::Extends(&upper)), _) => self.is_subtype(upper, of),
            (Ty::Wildcard(_), _) => self.is_subtype(self.object(), of),
            (Ty::Infer(_), _) | (_, Ty::Infer(_)) => self.add_bound(sub, of),
            (_, Ty::Intersection(parts)) => parts.iter().all(|&part| self.is_subtype(sub, part)),
            (Ty::Class(class, _), _) if self.log.count() > 0 && self.is_incomplete(class) => true,
            (_, Ty::Class(class, wanted)) => self.as_super(sub, class).is_some_and(|seen| {
                if wanted.is_empty() {
                    return true;
                }
                if seen.is_raw() {
                    let is_reifiable = wanted.iter().all(|&argument| argument == Ty::Wildcard(Wildcard::Unbounded));
                    self.unchecked.set(self.unchecked.get() || !is_reifiable);
                    return true;
                }
                self.arguments_fit(sub, seen, wanted)
            }),
            (_, Ty::Var(variable))
                if variable.lower().is_some_and(|lower| self.attempt(|| self.is_subtype(sub, lower))) =>
            {
                true
            }
            (Ty::Var(variable), _) => self.is_subtype(self.upper_bound(variable), of),
            (Ty::Intersection(parts), _) => parts.iter().any(|&part| self.attempt(|| self.is_subtype(part, of))),
            (Ty::Array(&sub), Ty::Array(&of)) if sub.is_primitive() || of.is_primitive() => sub == of,
            (Ty::Array(&sub), Ty::Array(&of)) => self.is_subtype(sub, of),
            _ => false,
        }
    }

    /// Compares the arguments of `seen`, a supertype of `sub`, with `wanted`.
    fn arguments_fit(&self, sub: Ty<'a>, seen: Ty<'a>, wanted: &[Ty<'a>]) -> bool {
        let needs_capture = seen.arguments().iter().zip(wanted).any(|pair| match pair {
            (_, Ty::Wildcard(Wildcard::Unbounded))
            | (Ty::Wildcard(Wildcard::Extends(_)), Ty::Wildcard(Wildcard::Extends(_)))
            | (Ty::Wildcard(Wildcard::Super(_)), Ty::Wildcard(Wildcard::Super(_))) => false,
            (argument, _) => argument.is_wildcard(),
        });
        let seen = match seen.class() {
            Some(class) if needs_capture => self.capture(self.as_super(self.capture(sub), class).unwrap_or(seen)),
            _ => seen,
        };
        seen.arguments().iter().zip(wanted).all(|(&argument, &wanted)| self.contains(wanted, argument))
    }

    /// Whether the type argument `range` allows all that `argument` does.
    fn contains(&self, range: Ty<'a>, argument: Ty<'a>) -> bool {
        match (range, argument) {
            (Ty::Wildcard(Wildcard::Unbounded), _) => true,
            (Ty::Wildcard(Wildcard::Extends(&upper)), _) => self.is_subtype(argument, upper),
            (Ty::Wildcard(Wildcard::Super(&lower)), Ty::Wildcard(Wildcard::Super(&other))) => {
                self.is_subtype(lower, other)
            }
            (Ty::Wildcard(Wildcard::Super(&lower)), _) => self.is_subtype(lower, argument),
            _ => self.is_same(range, argument),
        }
    }

    /// Whether `argument` is `?`, or a wildcard that only repeats the bound of its parameter.
    fn is_whole_range(&self, argument: Ty<'a>, parameter: &'a TypeVariable<'a>) -> bool {
        match argument {
            Ty::Wildcard(Wildcard::Extends(&upper)) => upper == self.upper_bound(parameter),
            other => other == Ty::Wildcard(Wildcard::Unbounded),
        }
    }

    pub fn is_same(&self, a: Ty<'a>, b: Ty<'a>) -> bool {
        let (a, b) = (self.shallow(a), self.shallow(b));
        let all_same =
            |a: &[Ty<'a>], b: &[Ty<'a>]| a.len() == b.len() && a.iter().zip(b).all(|(&a, &b)| self.is_same(a, b));
        match (a, b) {
            _ if a == b => true,
            (Ty::Infer(variable), other) | (other, Ty::Infer(variable)) => {
                other.is_reference() && !other.is_wildcard() && self.bind(variable, other)
            }
            (Ty::Error, _) | (_, Ty::Error) => true,
            _ if self.is_alias(a, b) || self.is_alias(b, a) => true,
            (Ty::Class(first, ours), Ty::Class(second, theirs)) => {
                let mut pairs = ours.iter().zip(theirs).zip(first.type_parameters);
                first == second
                    && ours.len() == theirs.len()
                    && pairs.all(|((&ours, &theirs), parameter)| {
                        self.is_whole_range(ours, parameter) && self.is_whole_range(theirs, parameter)
                            || self.is_same(ours, theirs)
                    })
            }
            (Ty::Array(_), Ty::Array(_))
            | (Ty::Wildcard(Wildcard::Extends(_)), Ty::Wildcard(Wildcard::Extends(_)))
            | (Ty::Wildcard(Wildcard::Super(_)), Ty::Wildcard(Wildcard::Super(_))) => all_same(a.parts(), b.parts()),
            (Ty::Wildcard(Wildcard::Unbounded), Ty::Wildcard(Wildcard::Extends(&upper)))
            | (Ty::Wildcard(Wildcard::Extends(&upper)), Ty::Wildcard(Wildcard::Unbounded)) => {
                self.is_same(upper, self.object())
            }
            (Ty::Intersection(_), Ty::Intersection(_)) => self.is_subtype(a, b) && self.is_subtype(b, a),
            _ => false,
        }
    }
}
