//! Java's constant expressions, worked out from the trees of programs that are parsed but never checked.

use std::cmp::Ordering;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::tree::{
    BinaryOp, Class, ClassKind, Expr, ExprKind, Flags, Import, Literal, Member, Primitive, Type, TypeKind, UnaryOp,
};
use crate::moc::text::from_utf16;
use crate::unit::MAX_NESTING;

/// Java's own limit, which also keeps constants that double one another small.
const MAX_STRING_UNITS: usize = 65_535;

/// A `byte` or a `short` is an `Int`.
#[derive(Clone)]
pub enum Value {
    Boolean(bool),
    Char(u16),
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    String(Rc<[u16]>),
}

/// A class, as a place in which names are looked up.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScopeId(usize);

struct Scope<'a> {
    class: Class<'a>,
    outer: Option<ScopeId>,
    imports: &'a [Import<'a>],
}

enum Field<'a> {
    Unevaluated(Type<'a>, &'a Expr<'a>),
    /// `None` if it is no constant, and while it is being evaluated.
    Evaluated(Option<Value>),
}

#[derive(Default)]
pub struct Constants<'a> {
    scopes: Vec<Scope<'a>>,
    /// The first class of each name: in each class, and under `None` anywhere.
    classes: FxHashMap<(Option<ScopeId>, &'a str), ScopeId>,
    fields: FxHashMap<(ScopeId, &'a str), Field<'a>>,
    depth: usize,
}

pub fn is_static_and_final(class: &Class<'_>, flags: Flags) -> bool {
    class.kind == ClassKind::Interface || flags.has(Flags::STATIC) && flags.has(Flags::FINAL)
}

impl<'a> Constants<'a> {
    pub fn add_class(&mut self, class: Class<'a>, outer: Option<ScopeId>, imports: &'a [Import<'a>]) -> ScopeId {
        let scope = ScopeId(self.scopes.len());
        self.scopes.push(Scope { class, outer, imports });
        for holder in [outer, None] {
            self.classes.entry((holder, class.name.text)).or_insert(scope);
        }
        for member in class.members {
            let Member::Field(fields) = member else { continue };
            for declarator in fields.declarators {
                let value = declarator.initializer.filter(|_| is_static_and_final(&class, fields.modifiers.flags));
                let field = value.map_or(Field::Evaluated(None), |value| Field::Unevaluated(declarator.ty, value));
                self.fields.insert((scope, declarator.name.text), field);
            }
        }
        scope
    }

    /// The value of a field that the class itself declares.
    pub fn field(&mut self, scope: ScopeId, name: &'a str) -> Option<Value> {
        let (ty, initializer) = match self.fields.get(&(scope, name))? {
            Field::Evaluated(value) => return value.clone(),
            &Field::Unevaluated(ty, initializer) => (ty, initializer),
        };
        self.fields.insert((scope, name), Field::Evaluated(None));
        let value = self.evaluate(initializer, Some(scope)).and_then(|value| value.cast(&ty));
        self.fields.insert((scope, name), Field::Evaluated(value.clone()));
        value
    }

    /// Without a scope, an expression with a name in it has no value.
    pub fn evaluate(&mut self, expr: &Expr<'a>, scope: Option<ScopeId>) -> Option<Value> {
        if self.depth > MAX_NESTING {
            return None;
        }
        self.depth += 1;
        let value = self.value_of(expr, scope);
        self.depth -= 1;
        value
    }

    fn value_of(&mut self, expr: &Expr<'a>, scope: Option<ScopeId>) -> Option<Value> {
        match expr.kind {
            ExprKind::Literal(literal) => Value::of(literal),
            ExprKind::Parenthesized(inner) => self.evaluate(inner, scope),
            ExprKind::Unary { op, operand } => self.evaluate(operand, scope)?.unary(op),
            ExprKind::Binary { op, left, right } => {
                self.evaluate(left, scope)?.binary(op, self.evaluate(right, scope)?)
            }
            ExprKind::Cast { types: [ty], operand } => self.evaluate(operand, scope)?.cast(ty),
            ExprKind::Conditional { condition, then, otherwise } => {
                let Value::Boolean(holds) = self.evaluate(condition, scope)? else { return None };
                let then = self.evaluate(then, scope)?;
                let otherwise = self.evaluate(otherwise, scope)?;
                let ty = then.promoted_with(&otherwise).filter(|&ty| ty != Primitive::Int);
                let chosen = if holds { then } else { otherwise };
                ty.map_or(Some(chosen.clone()), |ty| chosen.convert(ty))
            }
            ExprKind::Name(name) => {
                let owner = self.owner_of_simple_name(scope?, name)?;
                self.field(owner, name)
            }
            ExprKind::Field { target, name } => {
                let class_name = target.as_path()?.last()?.text;
                let Some(class) = self.class_named(scope?, class_name) else { return limit(class_name, name.text) };
                self.field(self.owner(class, name.text)?, name.text)
            }
            _ => None,
        }
    }

    fn enclosing(&self, scope: ScopeId) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(scope), |scope| self.scopes[scope.0].outer)
    }

    fn class_named(&self, scope: ScopeId, name: &'a str) -> Option<ScopeId> {
        self.enclosing(scope).map(Some).chain([None]).find_map(|holder| self.classes.get(&(holder, name)).copied())
    }

    /// The class or the ancestor of it that declares the field.
    fn owner(&self, class: ScopeId, field: &'a str) -> Option<ScopeId> {
        let mut due = vec![class];
        let mut seen = FxHashSet::default();
        while let Some(scope) = due.pop() {
            if self.fields.contains_key(&(scope, field)) {
                return Some(scope);
            }
            let class = &self.scopes[scope.0].class;
            for parent in class.extends.iter().chain(class.implements) {
                if let TypeKind::Named([.., last]) = parent.kind {
                    due.extend(self.class_named(scope, last.name.text).filter(|&parent| seen.insert(parent)));
                }
            }
        }
        None
    }

    fn owner_of_simple_name(&self, scope: ScopeId, field: &'a str) -> Option<ScopeId> {
        let imported = self.scopes[scope.0].imports.iter().filter(|import| import.is_static).filter_map(|import| {
            match import.path {
                [.., class] if import.on_demand => self.class_named(scope, class.text),
                [.., class, member] if member.text == field => self.class_named(scope, class.text),
                _ => None,
            }
        });
        self.enclosing(scope).chain(imported).find_map(|class| self.owner(class, field))
    }
}

/// The constants of `java.lang` that the bounds of integers are written with.
fn limit(class: &str, field: &str) -> Option<Value> {
    let bits = match class {
        "Byte" => 8,
        "Short" => 16,
        "Integer" => 32,
        "Long" => 64,
        _ => return None,
    };
    let value = match field {
        "MIN_VALUE" => i64::MIN >> (64 - bits),
        "MAX_VALUE" => i64::MAX >> (64 - bits),
        _ => return None,
    };
    Some(if bits == 64 { Value::Long(value) } else { Value::Int(value as i32) })
}

impl Value {
    fn of(literal: Literal<'_>) -> Option<Self> {
        Some(match literal {
            Literal::Null => return None,
            Literal::Boolean(value) => Self::Boolean(value),
            Literal::Char(value) => Self::Char(value),
            Literal::Int(value) => Self::Int(value),
            Literal::Long(value) => Self::Long(value),
            Literal::Float(value) => Self::Float(value),
            Literal::Double(value) => Self::Double(value),
            Literal::String(units) => Self::String(units.into()),
        })
    }

    /// As C, SQL and JSON read it. `None` for what is not a finite number.
    pub fn text(&self) -> Option<Vec<u8>> {
        let text = match *self {
            Self::String(ref units) => return Some(from_utf16(units)),
            Self::Boolean(value) => value.to_string(),
            Self::Float(value) => value.is_finite().then(|| format!("{value:?}"))?,
            Self::Double(value) => value.is_finite().then(|| format!("{value:?}"))?,
            Self::Char(_) | Self::Int(_) | Self::Long(_) => self.integer()?.to_string(),
        };
        Some(text.into_bytes())
    }

    fn integer(&self) -> Option<i64> {
        match *self {
            Self::Char(value) => Some(value.into()),
            Self::Int(value) => Some(value.into()),
            Self::Long(value) => Some(value),
            _ => None,
        }
    }

    fn real(&self) -> Option<f64> {
        match *self {
            Self::Float(value) => Some(value.into()),
            Self::Double(value) => Some(value),
            _ => self.integer().map(|value| value as f64),
        }
    }

    /// As a part of a concatenation. Java prints a real in a way of its own, so that is left without a value.
    fn units(&self) -> Option<Vec<u16>> {
        match *self {
            Self::String(ref units) => Some(units.to_vec()),
            Self::Char(unit) => Some(vec![unit]),
            Self::Float(_) | Self::Double(_) => None,
            _ => Some(self.text()?.into_iter().map(u16::from).collect()),
        }
    }

    fn cast(self, ty: &Type<'_>) -> Option<Self> {
        match ty.kind {
            TypeKind::Primitive(primitive) => self.convert(primitive),
            _ => Some(self),
        }
    }

    fn convert(self, to: Primitive) -> Option<Self> {
        let int = || self.integer().map(|value| value as i32).or(self.real().map(|value| value as i32));
        Some(match to {
            Primitive::Boolean => return matches!(self, Self::Boolean(_)).then_some(self),
            Primitive::Byte => Self::Int((int()? as i8).into()),
            Primitive::Short => Self::Int((int()? as i16).into()),
            Primitive::Char => Self::Char(int()? as u16),
            Primitive::Int => Self::Int(int()?),
            Primitive::Long => Self::Long(self.integer().unwrap_or(self.real()? as i64)),
            Primitive::Float => Self::Float(self.integer().map_or(self.real()? as f32, |value| value as f32)),
            Primitive::Double => Self::Double(self.real()?),
        })
    }

    /// The type in which an operator works on the two, if both are numbers.
    fn promoted_with(&self, other: &Self) -> Option<Primitive> {
        match (self, other) {
            (Self::Boolean(_) | Self::String(_), _) | (_, Self::Boolean(_) | Self::String(_)) => None,
            (Self::Double(_), _) | (_, Self::Double(_)) => Some(Primitive::Double),
            (Self::Float(_), _) | (_, Self::Float(_)) => Some(Primitive::Float),
            (Self::Long(_), _) | (_, Self::Long(_)) => Some(Primitive::Long),
            _ => Some(Primitive::Int),
        }
    }

    fn unary(self, op: UnaryOp) -> Option<Self> {
        match (op, &self) {
            (UnaryOp::Not, Self::Boolean(value)) => Some(Self::Boolean(!value)),
            (UnaryOp::Not, _) => None,
            (UnaryOp::Plus, _) => self.binary(BinaryOp::Multiply, Self::Int(1)),
            (UnaryOp::Minus, _) => self.binary(BinaryOp::Multiply, Self::Int(-1)),
            (UnaryOp::Complement, _) => self.binary(BinaryOp::BitXor, Self::Int(-1)),
        }
    }

    fn binary(self, op: BinaryOp, right: Self) -> Option<Self> {
        use BinaryOp::*;
        match (&self, op, &right) {
            (Self::String(_), Add, _) | (_, Add, Self::String(_)) => {
                let units = [self.units()?, right.units()?].concat();
                (units.len() <= MAX_STRING_UNITS).then(|| Self::String(units.into()))
            }
            (&Self::Boolean(a), _, &Self::Boolean(b)) => Some(Self::Boolean(match op {
                And | BitAnd => a && b,
                Or | BitOr => a || b,
                NotEqual | BitXor => a != b,
                Equal => a == b,
                _ => return None,
            })),
            (Self::Long(value), ShiftLeft | ShiftRight | UnsignedShiftRight, _) => {
                Some(Self::Long(shift(*value, op, right.integer()? & 63)))
            }
            (_, ShiftLeft | ShiftRight | UnsignedShiftRight, _) => {
                let value = self.integer()?;
                let bits = if op == UnsignedShiftRight { i64::from(value as u32) } else { value };
                Some(Self::Int(shift(bits, op, right.integer()? & 31) as i32))
            }
            _ => {
                // The widest type of each kind gives the narrower one's result once that is rounded or wrapped.
                let ty = self.promoted_with(&right)?;
                let result = match ty {
                    Primitive::Int | Primitive::Long => of_integers(self.integer()?, op, right.integer()?)?,
                    _ => of_reals(self.convert(ty)?.real()?, op, right.convert(ty)?.real()?)?,
                };
                if matches!(result, Self::Boolean(_)) { Some(result) } else { result.convert(ty) }
            }
        }
    }
}

fn shift(value: i64, op: BinaryOp, distance: i64) -> i64 {
    match op {
        BinaryOp::ShiftLeft => value << distance,
        BinaryOp::ShiftRight => value >> distance,
        _ => (value as u64 >> distance) as i64,
    }
}

fn of_integers(a: i64, op: BinaryOp, b: i64) -> Option<Value> {
    Some(Value::Long(match op {
        BinaryOp::Add => a.wrapping_add(b),
        BinaryOp::Subtract => a.wrapping_sub(b),
        BinaryOp::Multiply => a.wrapping_mul(b),
        BinaryOp::Divide if b != 0 => a.wrapping_div(b),
        BinaryOp::Remainder if b != 0 => a.wrapping_rem(b),
        BinaryOp::BitAnd => a & b,
        BinaryOp::BitXor => a ^ b,
        BinaryOp::BitOr => a | b,
        _ => return comparison(op, Some(a.cmp(&b))),
    }))
}

fn of_reals(a: f64, op: BinaryOp, b: f64) -> Option<Value> {
    Some(Value::Double(match op {
        BinaryOp::Add => a + b,
        BinaryOp::Subtract => a - b,
        BinaryOp::Multiply => a * b,
        BinaryOp::Divide => a / b,
        BinaryOp::Remainder => a % b,
        _ => return comparison(op, a.partial_cmp(&b)),
    }))
}

fn comparison(op: BinaryOp, order: Option<Ordering>) -> Option<Value> {
    Some(Value::Boolean(match op {
        BinaryOp::Less => order.is_some_and(Ordering::is_lt),
        BinaryOp::LessOrEqual => order.is_some_and(Ordering::is_le),
        BinaryOp::Greater => order.is_some_and(Ordering::is_gt),
        BinaryOp::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        BinaryOp::Equal => order.is_some_and(Ordering::is_eq),
        BinaryOp::NotEqual => order.is_none_or(Ordering::is_ne),
        _ => return None,
    }))
}
