//! Operators, conditions, array literals and quotes.

use super::support::{ANY_ARRAY, FALSE, TRUE};
use super::{Held, Lowerer, Want, small_integer};
use crate::ir::typed::{BinaryOp, ClassId, Condition, Const, Expr, Kind, Type};
use crate::mozzarella::error::ErrorName;
use crate::mozzarella::operator::{Infix, Prefix};
use crate::mozzarella::resolved::{Chain, Form, Quote, Term};
use crate::source::Span;

/// An array that starts empty is nearly always pushed to.
const FIRST_CAPACITY: i32 = 4;

impl<'a> Lowerer<'a, '_, '_, '_> {
    pub(super) fn prefix(&mut self, term: &'a Term<'a>, operator: Prefix, operand: &'a Term<'a>) -> Expr<'a> {
        let b = self.at(term.span);
        if let (Prefix::Minus, Form::Int(digits)) = (operator, operand.form)
            && let Some(negative) = small_integer(&format!("-{digits}"))
        {
            return b.constant(negative);
        }
        let (op, fallback) = match operator {
            Prefix::Truth | Prefix::Not => return self.boolean(term),
            Prefix::Stringify => {
                return b.call(self.support.operation("to_text", 1, Type::Any), &[self.value(operand)]);
            }
            Prefix::Plus => (BinaryOp::Add, "plus"),
            Prefix::Minus => (BinaryOp::Sub, "minus"),
        };
        let fallback = self.support.operation(fallback, 2, Type::Any);
        b.small_binary(op, b.constant(Const::Small(0)), self.value(operand), fallback)
    }

    pub(super) fn infix(
        &mut self,
        term: &'a Term<'a>,
        operator: Infix,
        [left, right]: &'a [Term<'a>; 2],
        want: Want,
    ) -> Expr<'a> {
        let b = self.at(term.span);
        match operator {
            Infix::Assign => self.assignment(left, right),
            Infix::Compare(_) => self.boolean(term),
            Infix::And | Infix::Or => self.short_circuit(operator == Infix::And, left, right, want),
            Infix::Join => {
                let mut text = self.value(left);
                // The right side could change an array before it is stringified.
                if !self.is_inert(right) && !matches!(left.form, Form::Str(_) | Form::Infix(Infix::Join, _)) {
                    text = b.call(self.support.operation("to_text", 1, Type::Any), &[text]);
                }
                b.call(self.support.operation("concatenate", 2, Type::Any), &[text, self.value(right)])
            }
            Infix::Arithmetic(op) => {
                let fallback = match op {
                    BinaryOp::Add => "add",
                    BinaryOp::Sub => "subtract",
                    BinaryOp::Mul => "multiply",
                    BinaryOp::FloorDiv => "divide",
                    _ => "modulo",
                };
                b.small_binary(op, self.value(left), self.value(right), self.support.operation(fallback, 2, Type::Any))
            }
        }
    }

    /// Whether evaluating it can neither fail nor change anything.
    pub(super) fn is_inert(&self, term: &'a Term<'a>) -> bool {
        match term.bare().form {
            Form::Variable(reference) => self.plan.is_initialized(reference),
            form => matches!(form, Form::None | Form::Bool(_) | Form::Int(_) | Form::Str(_)),
        }
    }

    fn short_circuit(&mut self, is_and: bool, left: &'a Term<'a>, right: &'a Term<'a>, want: Want) -> Expr<'a> {
        let b = self.support.build;
        let (truth, decider) = if want == Want::Effect || gives_bool(left) {
            (self.condition(left), b.constant(if is_and { FALSE } else { TRUE }))
        } else {
            let held = self.hold([left]);
            let truth = self.truth(left, held[0].value);
            (self.after(&held, truth), held[0].value)
        };
        let goes_on = if is_and { truth } else { b.not(truth) };
        let right = self.term(right, want);
        if want == Want::Effect { b.if_then(goes_on, right) } else { b.if_else(Type::Any, goes_on, right, decider) }
    }

    /// The truth of a term, as a `Bool`.
    pub(super) fn boolean(&mut self, term: &'a Term<'a>) -> Expr<'a> {
        let b = self.support.build;
        b.if_else(Type::Any, self.condition(term), b.constant(TRUE), b.constant(FALSE))
    }

    /// The truth of a term, as an `i32`.
    pub(super) fn condition(&mut self, term: &'a Term<'a>) -> Expr<'a> {
        let b = self.support.build;
        match term.form {
            Form::Group(inner) => self.condition(inner),
            Form::Expansion(expansion) => {
                let result = self.condition(&expansion.result);
                self.blame_call(expansion, term.span, Type::I32, result)
            }
            Form::Bool(value) => b.bool(value),
            Form::Prefix(Prefix::Truth, operand) => self.condition(operand),
            Form::Prefix(Prefix::Not, operand) => b.not(self.condition(operand)),
            Form::Infix(Infix::And, [left, right]) => b.and(self.condition(left), self.condition(right)),
            Form::Infix(Infix::Or, [left, right]) => b.or(self.condition(left), self.condition(right)),
            Form::Infix(Infix::Compare(condition), [left, right]) => {
                let left = self.value(left);
                let right = self.value(right);
                self.compare(condition, left, right, term.span)
            }
            Form::Chain(chain) => self.chain(chain),
            _ => {
                let held = self.hold([term]);
                let truth = self.truth(term, held[0].value);
                self.after(&held, truth)
            }
        }
    }

    /// `value` is that of `term`, and is read more than once.
    fn truth(&mut self, term: &'a Term<'a>, value: Expr<'a>) -> Expr<'a> {
        let b = self.support.build;
        let test = |condition, constant| b.compare(condition, value, b.constant(constant));
        if self.gives_int(term) {
            return test(Condition::Ne, Const::Small(0));
        }
        b.and(test(Condition::Ne, FALSE), b.or(test(Condition::Eq, TRUE), b.call(self.support.truth(), &[value])))
    }

    pub(super) fn compare(&mut self, condition: Condition, left: Expr<'a>, right: Expr<'a>, span: Span) -> Expr<'a> {
        let is_unboxed = |operand: Expr| matches!(operand.kind, Kind::Const(Const::Small(_) | Const::Atom(_)));
        let fallback = match condition {
            Condition::Eq | Condition::Ne if is_unboxed(left) || is_unboxed(right) => {
                return self.at(span).compare(condition, left, right);
            }
            Condition::Eq | Condition::Ne if let Some(equal) = self.equals_literal(left, right) => {
                return if condition == Condition::Eq { equal } else { self.support.build.not(equal) };
            }
            Condition::Eq => "equal",
            Condition::Ne => "unequal",
            Condition::Lt => "less",
            Condition::Le => "less_or_equal",
            Condition::Gt => "greater",
            Condition::Ge => "greater_or_equal",
        };
        self.at(span).small_compare(condition, left, right, self.support.operation(fallback, 2, Type::I32))
    }

    /// Compares with a string literal, if either side is a short one.
    /// Most such tests end at the length or the first unit.
    fn equals_literal(&mut self, left: Expr<'a>, right: Expr<'a>) -> Option<Expr<'a>> {
        let (id, literal, other) = match (left.kind, right.kind) {
            (_, Kind::Const(Const::String(id))) => (id, right, left),
            (Kind::Const(Const::String(id)), _) => (id, left, right),
            _ => return None,
        };
        let units = &self.support.program.module.strings[id.index()];
        let b = self.support.build;
        let length = units.len();
        let first = units.first().copied();
        let held = self.settle(other);
        let text = self.frame.locals.local(Type::STRING);
        let is = |found, wanted| b.compare(Condition::Eq, found, b.i32(wanted));
        let has_length = is(b.length(b.set(text, held.value)), length as i32);
        let mut equal = b.and(b.instance_of(held.value, ClassId::STRING), has_length);
        if let Some(first) = first {
            equal = b.and(equal, is(b.element(b.get(text), b.i32(0), Type::U16), first.into()));
        }
        if length > 1 {
            equal = b.and(equal, b.call(self.support.operation("equal", 2, Type::I32), &[held.value, literal]));
        }
        Some(self.after(&[held], equal))
    }

    fn chain(&mut self, chain: &'a Chain<'a>) -> Expr<'a> {
        let b = self.support.build;
        if let Some((span, problem)) = forbidden_link(chain) {
            return b.block(&[self.raise(span, ErrorName::UnchainableOps, problem), b.bool(false)]);
        }
        let operands = self.hold(chain.operands);
        let link = |(&(condition, span), pair): (_, &[Held<'a>])| {
            b.block(&[pair[1].setup, self.compare(condition, pair[0].value, pair[1].value, span)])
        };
        let mut links: Vec<Expr> = chain.links.iter().zip(operands.windows(2)).map(link).collect();
        // Joining neighbours keeps the tree of a long chain shallow.
        while links.len() > 1 {
            links = links.chunks(2).map(|pair| pair.get(1).map_or(pair[0], |next| b.and(pair[0], next))).collect();
        }
        self.after(&operands[..1], links[0])
    }

    pub(super) fn array(&mut self, elements: &'a [Term<'a>]) -> Expr<'a> {
        let b = self.support.build;
        let count = elements.len() as i32;
        let items = self.frame.locals.local(ANY_ARRAY);
        let array = self.frame.locals.local(Type::Ref(self.support.array));
        let slots = match elements {
            [] => b.new_array(ClassId::ANY_ARRAY, b.i32(FIRST_CAPACITY)),
            _ => self.packed(elements),
        };
        b.block(&[
            b.set(items, slots),
            b.set(array, b.new_object(self.support.array)),
            b.set_field(b.get(array), self.support.items, b.get(items)),
            b.set_field(b.get(array), self.support.length, b.i32(count)),
            b.get(array),
        ])
    }

    /// The values of `terms` in an `any[]`.
    pub(super) fn packed(&mut self, terms: &'a [Term<'a>]) -> Expr<'a> {
        let values = self.values(terms);
        self.support.pack(&mut self.frame.locals, &values)
    }

    pub(super) fn quote(&mut self, quote: &'a Quote<'a>, span: Span) -> Expr<'a> {
        let b = self.at(span);
        let contents = self.hold(quote.holes.iter().map(|hole| &hole.content));
        let fill_hole = self.support.program.import("mozzarella.fill_hole", &[Type::Any, Type::I32], Type::Any);
        let holes = quote.holes.iter().zip(&contents);
        let fillings: Vec<Expr> = holes
            .map(|(hole, held)| b.at(hole.span).call(fill_hole, &[held.value, b.i32(hole.source as i32)]))
            .collect();
        let template = b.constant(self.support.program.utf16(quote.template));
        let fillings = self.support.pack(&mut self.frame.locals, &fillings);
        let node = self.support.native(b, "quote", &[template, fillings, b.i32(quote.first_source as i32)], Type::Any);
        self.after(&contents, node)
    }
}

fn gives_bool<'a>(term: &'a Term<'a>) -> bool {
    matches!(
        term.bare().form,
        Form::Bool(_)
            | Form::Chain(_)
            | Form::Infix(Infix::Compare(_), _)
            | Form::Prefix(Prefix::Truth | Prefix::Not, _)
    )
}

/// The first link that the chain may not have, and why.
fn forbidden_link(chain: &Chain) -> Option<(Span, &'static str)> {
    let mut rises = false;
    let mut falls = false;
    chain.links.iter().find_map(|&(condition, span)| {
        rises |= matches!(condition, Condition::Lt | Condition::Le);
        falls |= matches!(condition, Condition::Gt | Condition::Ge);
        match condition {
            Condition::Ne => Some((span, "`!=` cannot be part of a chain\nhelp: join the comparisons with `&&`")),
            _ if rises && falls => {
                Some((span, "a chain cannot both rise and fall\nhelp: join the comparisons with `&&`"))
            }
            _ => None,
        }
    })
}
