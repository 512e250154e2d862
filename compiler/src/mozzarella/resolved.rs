//! A program after expansion: no macro call is left, and each name has become the variable that it means.

use rustc_hash::{FxHashMap, FxHashSet};

use super::operator::{Infix, Prefix};
use super::standard::Standard;
use super::syntax::{Name, Tree};
use crate::ir::typed::{Condition, Func};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct VariableId(pub u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RoutineId(pub u32);

#[derive(Default)]
pub struct Resolved<'a> {
    pub variables: Vec<Variable<'a>>,
    pub routines: Vec<Routine<'a>>,
    /// The names that refer to nothing.
    pub undeclared: Vec<&'a Undeclared<'a>>,
    /// The standard functions that quotes name, whether or not the program hides them.
    pub quoted_standards: FxHashSet<Standard>,
    /// What a call of another language's function reaches instead, given another number of arguments.
    pub overloads: FxHashMap<(VariableId, usize), VariableId>,
}

impl<'a> Resolved<'a> {
    pub fn variable(&self, id: VariableId) -> &Variable<'a> {
        &self.variables[id.0 as usize]
    }

    pub fn variable_mut(&mut self, id: VariableId) -> &mut Variable<'a> {
        &mut self.variables[id.0 as usize]
    }

    pub fn routine(&self, id: RoutineId) -> &Routine<'a> {
        &self.routines[id.0 as usize]
    }

    pub fn routine_mut(&mut self, id: RoutineId) -> &mut Routine<'a> {
        &mut self.routines[id.0 as usize]
    }

    pub fn names_macro(&self, variable: VariableId) -> bool {
        matches!(self.variable(variable).role, Role::Routine(id) if self.routine(id).kind == RoutineKind::Macro)
    }

    /// The functions and macros that a program declares outside all blocks, each with its variable.
    pub fn outermost_routines(&self, program: RoutineId) -> impl Iterator<Item = (RoutineId, VariableId)> {
        let named = self.routine(program).nested.iter().filter_map(|&id| Some((id, self.routine(id).variable?)));
        named.filter(|&(_, variable)| self.variable(variable).lifetime == Lifetime::Outermost)
    }

    /// As in `func f(a, b)`.
    pub fn signature(&self, id: RoutineId) -> String {
        let routine = self.routine(id);
        let keyword = if routine.kind == RoutineKind::Macro { "macro" } else { "func" };
        let parameters: Vec<&str> = routine.parameters.iter().map(|&id| self.variable(id).name.text).collect();
        format!("{keyword} {}({})", routine.name, parameters.join(", "))
    }
}

pub struct Variable<'a> {
    pub name: Name<'a>,
    pub role: Role,
    pub owner: RoutineId,
    pub lifetime: Lifetime,
    /// The index of its declaration in its block.
    pub statement: u32,
    /// Something besides its initializer stores into it.
    pub assigned: bool,
    /// A function or macro inside its owner does.
    pub assigned_inside: bool,
    /// All that the program stores into it are integers.
    pub only_ints: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    My {
        has_initializer: bool,
    },
    Parameter,
    LoopVariable,
    /// The `x` that `e` sees in `for x in e`, which never has a value.
    LoopSubject,
    Routine(RoutineId),
}

/// How often a run of the program can enter a variable's block.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lifetime {
    /// The block is the program.
    Outermost,
    Once,
    Repeated,
}

/// A function, a macro or the program itself.
pub struct Routine<'a> {
    pub kind: RoutineKind,
    pub name: &'a str,
    /// `None` for a program, which has no parent either.
    pub variable: Option<VariableId>,
    pub parameters: Vec<VariableId>,
    /// `None` until it is expanded.
    pub body: Option<Block<'a>>,
    /// Those declared directly in its body or in its blocks.
    pub nested: Vec<RoutineId>,
    /// Those in its own code, not in that of `nested`.
    pub references: Vec<Reference>,
    /// The code in another language that it runs first.
    pub foreign: Option<Foreign>,
}

#[derive(Clone, Copy)]
pub struct Foreign {
    pub func: Func,
    /// The faults in it go to its own language's handler.
    pub has_own_faults: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoutineKind {
    Program,
    Func,
    Macro,
}

#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub variable: VariableId,
    pub site: Site,
    pub is_callee: bool,
}

/// What holds a reference, among the statements of the block that declares its variable.
#[derive(Clone, Copy, Debug)]
pub enum Site {
    Statement(u32),
    Routine(RoutineId),
}

pub type Block<'a> = &'a [Term<'a>];

/// An expression, statement or declaration. Each has a value.
#[derive(Clone, Copy)]
pub struct Term<'a> {
    pub form: Form<'a>,
    /// Where its errors point: for an operation, at the operator.
    pub span: Span,
}

#[derive(Clone, Copy)]
pub enum Form<'a> {
    None,
    Bool(bool),
    Int(&'a str),
    Str(&'a str),
    Variable(Reference),
    Standard(Standard),
    Undeclared(&'a Undeclared<'a>),
    Prefix(Prefix, &'a Term<'a>),
    Infix(Infix, &'a [Term<'a>; 2]),
    Chain(&'a Chain<'a>),
    /// The callee, then the arguments.
    Call(&'a [Term<'a>]),
    Index(&'a [Term<'a>; 2]),
    Array(&'a [Term<'a>]),
    /// Each key, then its value.
    Dictionary(&'a [Term<'a>]),
    Quote(&'a Quote<'a>),
    /// Parentheses, or `do`.
    Group(&'a Term<'a>),
    /// The result of the macro call that stood here.
    Expansion(&'a Expansion<'a>),
    Empty,
    Block(Block<'a>),
    If(&'a If<'a>),
    While(&'a Clause<'a>),
    For(VariableId, &'a Clause<'a>),
    Last,
    Next,
    Return(Option<&'a Term<'a>>),
    My(VariableId, Option<&'a Term<'a>>),
    Routine(RoutineId),
}

pub struct Expansion<'a> {
    pub result: Term<'a>,
    /// The macro's.
    pub name: &'a str,
    /// The call is not part of another's result.
    pub is_outermost: bool,
}

pub struct Undeclared<'a> {
    pub name: &'a str,
    pub span: Span,
    pub help: Option<&'a str>,
}

pub struct Chain<'a> {
    /// One more than there are links.
    pub operands: &'a [Term<'a>],
    pub links: &'a [(Condition, Span)],
}

#[derive(Clone, Copy)]
pub struct Clause<'a> {
    /// A condition, or the subject of a `for`.
    pub head: Term<'a>,
    pub body: Block<'a>,
}

pub struct If<'a> {
    pub clauses: &'a [Clause<'a>],
    pub otherwise: Option<Block<'a>>,
}

pub struct Quote<'a> {
    pub syntax: Tree<'a>,
    /// The image of the node that it gives.
    pub template: &'a [u16],
    /// The template's nodes and holes are numbered from here on, so that a copy can name its source.
    pub first_source: u32,
    pub holes: &'a [Hole<'a>],
}

#[derive(Clone, Copy)]
pub struct Hole<'a> {
    pub content: Term<'a>,
    pub source: u32,
    pub span: Span,
}

impl<'a> Term<'a> {
    /// Without the wrappers that change nothing about its value.
    pub fn bare(&'a self) -> &'a Self {
        let mut term = self;
        while let Form::Group(inner) | Form::Expansion(Expansion { result: inner, .. }) = term.form {
            term = inner;
        }
        term
    }

    /// The bounds, if it calls the standard `range`.
    pub fn as_range(&'a self) -> Option<&'a [Term<'a>; 2]> {
        match self.bare().form {
            Form::Call([Term { form: Form::Standard(Standard::Range), .. }, bounds @ ..]) => bounds.try_into().ok(),
            _ => None,
        }
    }

    /// Whether its value, if it has one, is surely an `Int`.
    pub fn gives_int(&'a self, holds_int: impl Fn(VariableId) -> bool) -> bool {
        match self.bare().form {
            Form::Int(_) | Form::Prefix(Prefix::Plus | Prefix::Minus, _) | Form::Infix(Infix::Arithmetic(_), _) => true,
            Form::Call([callee, ..]) => matches!(callee.form, Form::Standard(Standard::Len)),
            Form::Variable(reference) => holds_int(reference.variable),
            _ => false,
        }
    }
}
