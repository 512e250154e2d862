//! Lowers a resolved routine, with the functions inside it, to the typed IR.
//!
//! Every value is an `any`, and null stands for an uninitialized variable. The common case of an operation is inline,
//! and a native takes the rest, errors included.

mod assignment;
mod calls;
mod control;
pub mod entry;
mod foreign;
pub mod macro_time;
mod operations;
mod plan;
mod standard;
mod support;
mod variables;

use mvm_runtime::languages::mozzarella::LongText;
use rustc_hash::FxHashMap;

use self::plan::Plan;
use self::support::{MAX_SPREAD, NONE, Support};
use super::error::ErrorName;
use super::expanded::StartingValues;
use super::resolved::{Form, Resolved, RoutineId, RoutineKind, Term, VariableId};
use crate::ir::typed::{
    Builder, ClassId, Condition, Const, Expr, Field, Func, Global, Kind, Label, Local, Locals, Place, Type,
};
use crate::source::Span;

/// What the root is lowered for, which tells who else can reach its variables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Purpose {
    Program,
    /// Another language calls its outermost functions.
    Exports,
    /// The files that import it see its outermost functions and macros.
    Library,
    /// Later inputs see its outermost variables.
    Interactive,
    /// It is a function or macro that runs during expansion. The variables around it are globals.
    MacroTime,
}

/// Whether a term's value is used.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Want {
    Value,
    Effect,
}

/// What a function was lowered to.
#[derive(Clone)]
struct Lowered {
    func: Func,
    /// With a closure, that is its first parameter.
    has_closure: bool,
    captures: Vec<(VariableId, Field)>,
}

/// The function being lowered.
#[derive(Default)]
struct Frame {
    locals: Locals,
    variables: FxHashMap<VariableId, Local>,
    /// The targets of `next` and `last`, innermost last.
    loops: Vec<(Label, Label)>,
    is_routine: bool,
    /// How many stores to variables have been lowered.
    stores: usize,
}

/// An operand that has been evaluated, and can be read any number of times.
#[derive(Clone, Copy)]
struct Held<'a> {
    setup: Expr<'a>,
    value: Expr<'a>,
}

struct Lowerer<'a, 'r, 'p, 's> {
    support: &'s mut Support<'a, 'p>,
    resolved: &'r Resolved<'a>,
    plan: Plan<'r, 'a>,
    purpose: Purpose,
    root: RoutineId,
    /// The variables that macros have left a value in, each with its index in the array that the global holds.
    starting: Option<(&'r StartingValues, Global)>,
    classes: FxHashMap<RoutineId, ClassId>,
    functions: FxHashMap<RoutineId, Lowered>,
    undefined: Vec<RoutineId>,
    long_literals: usize,
    frame: Frame,
}

impl<'a, 'r, 'p, 's> Lowerer<'a, 'r, 'p, 's> {
    fn new(support: &'s mut Support<'a, 'p>, resolved: &'r Resolved<'a>, root: RoutineId, purpose: Purpose) -> Self {
        Self {
            support,
            resolved,
            plan: Plan::new(resolved, root, purpose),
            purpose,
            root,
            starting: None,
            classes: FxHashMap::default(),
            functions: FxHashMap::default(),
            undefined: Vec::new(),
            long_literals: 0,
            frame: Frame::default(),
        }
    }

    /// Declares a routine's function, which [`define_all`](Self::define_all) will define.
    fn function(&mut self, id: RoutineId) -> &Lowered {
        if !self.functions.contains_key(&id) {
            let lowered = self.declare(id);
            self.functions.insert(id, lowered);
            self.undefined.push(id);
        }
        &self.functions[&id]
    }

    fn declare(&mut self, id: RoutineId) -> Lowered {
        let routine = self.resolved.routine(id);
        let count = routine.parameters.len();
        let class = (routine.kind == RoutineKind::Func && self.plan.has_closure(id)).then(|| self.closure_class(id));
        let parameters: Vec<Type> = class.map(Type::Ref).into_iter().chain(vec![Type::Any; count]).collect();
        let func = self.support.program.declare(routine.name, &parameters, Type::Any);
        let Some(class) = class else { return Lowered { func, has_closure: false, captures: Vec::new() } };
        if count <= MAX_SPREAD {
            self.support.program.implement(class, self.support.selector(count), func);
        } else {
            self.support.implement_call(class, count, |support, _, arguments| {
                let b = support.build;
                let given = support.build.length(arguments[1]);
                let spread: Vec<Expr> = [arguments[0]].into_iter().chain(support.unpack(arguments[1], count)).collect();
                let refusal = support.refuse_call(arguments[0], given);
                let fits = b.compare(Condition::Eq, given, b.i32(count as i32));
                b.if_else(Type::Any, fits, b.tail_call(func, &spread), refusal)
            });
        }
        let captured: Vec<VariableId> = self.plan.captures(id).collect();
        let field = |variable| {
            let name = self.unique_name(variable);
            let ty = self.local_type(variable);
            (variable, self.support.program.field(class, name, ty))
        };
        Lowered { func, has_closure: true, captures: captured.into_iter().map(field).collect() }
    }

    /// A function may be lowered under several roots, and captures other variables under each.
    fn closure_class(&mut self, id: RoutineId) -> ClassId {
        *self.classes.entry(id).or_insert_with(|| {
            let name = format!("{}{}#{}@{}", self.support.prefix, self.resolved.routine(id).name, id.0, self.root.0);
            self.support.program.class(name, &[self.support.callable])
        })
    }

    fn define_all(&mut self) {
        while let Some(id) = self.undefined.pop() {
            self.define(id);
        }
    }

    fn define(&mut self, id: RoutineId) {
        let b = self.support.build;
        let routine = self.resolved.routine(id);
        let lowered = self.functions[&id].clone();
        let locals = Locals::new(&self.support.program.function_mut(lowered.func).params);
        let names = routine.variable.filter(|_| lowered.has_closure).into_iter().chain(routine.parameters.clone());
        let variables = names.enumerate().map(|(index, variable)| (variable, locals.param(index))).collect();
        self.frame = Frame { locals, variables, is_routine: routine.kind != RoutineKind::Program, ..Frame::default() };
        let mut steps = Vec::new();
        for (variable, field) in lowered.captures {
            steps.push(b.set(self.local(variable), b.field(b.get(self.frame.locals.param(0)), field)));
        }
        let body = routine.body.unwrap_or_default();
        let gives_last_value = match routine.kind {
            RoutineKind::Program => true,
            RoutineKind::Func => false,
            RoutineKind::Macro => body.last().is_some_and(is_bare_quote),
        };
        if let Some(foreign) = routine.foreign {
            // Its errors then point at the call.
            self.support.program.function_mut(lowered.func).hidden = true;
            steps.extend([self.block(body, Want::Effect), self.call_foreign(routine, foreign)]);
        } else if gives_last_value {
            steps.push(self.block(body, Want::Value));
        } else {
            steps.extend([self.block(body, Want::Effect), b.constant(NONE)]);
        }
        self.support.program.define(lowered.func, std::mem::take(&mut self.frame.locals), b.block(&steps));
    }

    fn value(&mut self, term: &'a Term<'a>) -> Expr<'a> {
        self.term(term, Want::Value)
    }

    fn values(&mut self, terms: &'a [Term<'a>]) -> Vec<Expr<'a>> {
        terms.iter().map(|term| self.value(term)).collect()
    }

    fn term(&mut self, term: &'a Term<'a>, want: Want) -> Expr<'a> {
        let b = self.at(term.span);
        let span = term.span;
        match term.form {
            Form::None | Form::Empty | Form::Routine(_) | Form::My(_, None) => b.constant(NONE),
            Form::Bool(value) => b.constant(if value { support::TRUE } else { support::FALSE }),
            Form::Int(digits) => self.integer(digits),
            Form::Str(text) => self.string(text),
            Form::Variable(reference) => self.read(reference, span),
            Form::Standard(function) => self.support.standard_value(&mut self.frame.locals, function),
            Form::Undeclared(name) => self.undeclared(name, span),
            Form::Prefix(operator, operand) => self.prefix(term, operator, operand),
            Form::Infix(operator, operands) => self.infix(term, operator, operands, want),
            Form::Chain(_) => self.boolean(term),
            Form::Call(parts) => self.call(&parts[0], &parts[1..], span),
            Form::Index([array, index]) => {
                let get_item = self.support.operation("get_item", 2, Type::Any);
                b.get_item(self.value(array), self.value(index), self.support.items, get_item)
            }
            Form::Array(elements) => self.array(elements),
            Form::Dictionary(items) => {
                let items = self.packed(items);
                self.support.native(b, "dictionary", &[items], Type::Any)
            }
            Form::Quote(quote) => self.quote(quote, span),
            Form::Group(inner) => self.term(inner, want),
            Form::Expansion(expansion) => {
                let result = self.term(&expansion.result, want);
                self.blame_call(expansion, span, if want == Want::Value { Type::Any } else { Type::Void }, result)
            }
            Form::Block(block) => self.block(block, want),
            Form::If(statement) => self.if_statement(statement, want),
            Form::While(clause) => self.while_loop(clause),
            Form::For(variable, clause) => self.for_loop(variable, clause),
            Form::Last | Form::Next => self.jump(term),
            Form::Return(value) => self.return_statement(value, span),
            Form::My(variable, Some(initializer)) => {
                let value = self.value(initializer);
                b.block(&[self.store(variable, value), b.constant(NONE)])
            }
        }
    }

    fn integer(&mut self, digits: &str) -> Expr<'a> {
        let b = self.support.build;
        small_integer(digits).map(|small| b.constant(small)).unwrap_or_else(|| {
            let parse = b.call(self.support.operation("int", 1, Type::Any), &[self.support.string(digits)]);
            self.support.constant(format!("mozzarella.int.{digits}"), parse)
        })
    }

    fn string(&mut self, text: &str) -> Expr<'a> {
        let literal = self.support.string(text);
        if text.encode_utf16().count() < LongText::MIN_LENGTH {
            return literal;
        }
        self.long_literals += 1;
        let name = format!("{}mozzarella.literal#{}@{}", self.support.prefix, self.long_literals, self.root.0);
        let make = self.support.native(self.support.build, "long_literal", &[literal], Type::Any);
        self.support.constant(name, make)
    }

    /// Evaluates operands from left to right. One that is a local already stays there, unless a later one assigns.
    fn hold(&mut self, terms: impl IntoIterator<Item = &'a Term<'a>>) -> Vec<Held<'a>> {
        let lowered: Vec<_> = terms.into_iter().map(|term| (self.value(term), self.frame.stores)).collect();
        let stores_in_all = self.frame.stores;
        let hold = |(value, stores): (Expr<'a>, usize)| match value.kind {
            Kind::Get(_) if stores < stores_in_all => self.copy(value),
            _ => self.settle(value),
        };
        lowered.into_iter().map(hold).collect()
    }

    /// Holds a value that is read before anything else is assigned.
    fn settle(&mut self, value: Expr<'a>) -> Held<'a> {
        match value.kind {
            Kind::Const(_) | Kind::Get(Place::Local(_)) => Held { setup: self.support.build.nothing(), value },
            _ => self.copy(value),
        }
    }

    fn copy(&mut self, value: Expr<'a>) -> Held<'a> {
        let b = self.support.build;
        let temporary = self.frame.locals.local(Type::Any);
        Held { setup: b.set(temporary, value), value: b.get(temporary) }
    }

    /// Sets up the operands, then gives `result`.
    fn after(&self, operands: &[Held<'a>], result: Expr<'a>) -> Expr<'a> {
        let steps: Vec<Expr> = operands.iter().map(|held| held.setup).chain([result]).collect();
        self.support.build.block(&steps)
    }

    fn at(&self, span: Span) -> Builder<'a> {
        self.support.build.at(span)
    }

    fn raise(&mut self, span: Span, name: ErrorName, text: impl std::fmt::Display) -> Expr<'a> {
        self.raise_message(span, &name.message(text))
    }

    fn raise_message(&mut self, span: Span, message: &str) -> Expr<'a> {
        let message = self.support.string(message);
        self.support.native(self.at(span), "raise", &[message], Type::Any)
    }
}

fn small_integer(digits: &str) -> Option<Const> {
    digits.parse().ok().filter(|&value| mvm_runtime::Any::small(value).is_some()).map(Const::Small)
}

fn is_bare_quote(term: &Term) -> bool {
    match term.form {
        Form::Expansion(expansion) => is_bare_quote(&expansion.result),
        form => matches!(form, Form::Quote(_)),
    }
}
