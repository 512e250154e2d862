//! Types. Every variable declares its own, so inference has only to find what an empty list holds and what a lambda
//! gives. No unknown is ever shared by two expressions, which is why unification needs no occurs check.

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

/// Two types without unknowns are the same if their numbers are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ty(u32);

impl Ty {
    pub const INT: Self = Self(0);
    pub const BOOL: Self = Self(1);
    pub const CHAR: Self = Self(2);
    pub const UNIT: Self = Self(3);
    pub const VOID: Self = Self(4);
    pub const STRING: Self = Self(5);
    /// The type of an expression whose error has been reported. It fits everywhere.
    pub const ERROR: Self = Self(6);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Int,
    Bool,
    Char,
    Unit,
    Void,
    List(Ty),
    Pair(Ty, Ty),
    Function(Ty, Ty),
    Unknown(usize),
    Error,
}

pub struct Types {
    shapes: IndexSet<Shape, FxBuildHasher>,
    solutions: Vec<Option<Ty>>,
    settled: FxHashMap<Ty, Ty>,
}

impl Default for Types {
    fn default() -> Self {
        use Shape::*;
        let shapes = [Int, Bool, Char, Unit, Void, List(Ty::CHAR), Error].into_iter().collect();
        Self { shapes, solutions: Vec::new(), settled: FxHashMap::default() }
    }
}

impl Types {
    pub fn of(&mut self, shape: Shape) -> Ty {
        Ty(self.shapes.insert_full(shape).0 as u32)
    }

    pub fn unknown(&mut self) -> Ty {
        self.solutions.push(None);
        self.of(Shape::Unknown(self.solutions.len() - 1))
    }

    /// Looks through the unknowns that have been solved.
    pub fn shape(&self, mut ty: Ty) -> Shape {
        loop {
            match self.shapes[ty.0 as usize] {
                Shape::Unknown(index) if let Some(solution) = self.solutions[index] => ty = solution,
                shape => return shape,
            }
        }
    }

    /// What a function gives.
    pub fn result(&self, function: Ty) -> Ty {
        if let Shape::Function(_, result) = self.shape(function) { result } else { Ty::ERROR }
    }

    /// Solves unknowns so that the two are one type, if that can be done.
    pub fn unify(&mut self, a: Ty, b: Ty) -> bool {
        match (self.shape(a), self.shape(b)) {
            (a, b) if a == b => return true,
            (_, Shape::Unknown(index)) => self.solutions[index] = Some(a),
            (Shape::Unknown(index), _) => self.solutions[index] = Some(b),
            (Shape::Error, _) | (_, Shape::Error) => {}
            (Shape::List(a), Shape::List(b)) => return self.unify(a, b),
            (Shape::Pair(a, c), Shape::Pair(b, d)) | (Shape::Function(a, c), Shape::Function(b, d)) => {
                return self.unify(a, b) && self.unify(c, d);
            }
            _ => return false,
        }
        true
    }

    /// The type without unknowns, once checking is over. No value of an unsolved one exists, so `int` will do for it.
    pub fn settle(&mut self, ty: Ty) -> Ty {
        if let Some(&settled) = self.settled.get(&ty) {
            return settled;
        }
        let shape = match self.shape(ty) {
            Shape::List(element) => Shape::List(self.settle(element)),
            Shape::Pair(first, second) => Shape::Pair(self.settle(first), self.settle(second)),
            Shape::Function(param, result) => Shape::Function(self.settle(param), self.settle(result)),
            Shape::Unknown(_) | Shape::Error => Shape::Int,
            scalar => scalar,
        };
        let settled = self.of(shape);
        self.settled.insert(ty, settled);
        settled
    }

    /// The first of the parts that lists and pairs are made of, or the type itself, that passes `test`.
    pub fn find_leaf(&self, ty: Ty, test: fn(Shape) -> bool) -> Option<Ty> {
        match self.shape(ty) {
            Shape::List(element) => self.find_leaf(element, test),
            Shape::Pair(first, second) => self.find_leaf(first, test).or_else(|| self.find_leaf(second, test)),
            leaf => test(leaf).then_some(ty),
        }
    }

    /// As a program would write it.
    pub fn text(&self, ty: Ty) -> String {
        let mut text = String::new();
        self.write(ty, &mut text);
        text
    }

    fn write(&self, ty: Ty, text: &mut String) {
        let mut around = |open: &str, first: Ty, middle: &str, second: Option<Ty>, close: &str| {
            text.push_str(open);
            self.write(first, text);
            text.push_str(middle);
            second.inspect(|&second| self.write(second, text));
            text.push_str(close);
        };
        match self.shape(ty) {
            Shape::List(element) => around("[", element, "", None, "]"),
            Shape::Pair(first, second) => around("(", first, ", ", Some(second), ")"),
            Shape::Function(param, result) => match self.shape(param) {
                Shape::Function(..) => around("(", param, ") -> ", Some(result), ""),
                _ => around("", param, " -> ", Some(result), ""),
            },
            Shape::Int => text.push_str("int"),
            Shape::Bool => text.push_str("bool"),
            Shape::Char => text.push_str("char"),
            Shape::Unit => text.push_str("()"),
            Shape::Void => text.push_str("void"),
            Shape::Unknown(_) | Shape::Error => text.push('_'),
        }
    }
}
