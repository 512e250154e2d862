//! Assignment: finding the cell of the left side, which may take running it, and storing there.

use super::{Held, Lowerer};
use crate::ir::typed::{Condition, Expr, Local, Type, UnaryOp};
use crate::mozzarella::error::ErrorName;
use crate::mozzarella::operator::Infix;
use crate::mozzarella::resolved::{Block, Form, Role, RoutineKind, Term, VariableId};
use crate::source::Span;

#[derive(Clone, Copy)]
enum Cell<'a> {
    Variable(VariableId),
    Element { array: Expr<'a>, index: Expr<'a>, span: Span },
}

/// The cells that a target can turn out to have, and the local that tells which it has.
struct Choice<'a> {
    cells: Vec<Cell<'a>>,
    chosen: Local,
}

impl<'a> Lowerer<'a, '_, '_, '_> {
    pub(super) fn assignment(&mut self, target: &'a Term<'a>, source: &'a Term<'a>) -> Expr<'a> {
        let b = self.support.build;
        let target = target.bare();
        match target.form {
            Form::Variable(reference) if self.readonly_role(reference.variable).is_none() => {
                let value = self.value(source);
                self.store(reference.variable, value)
            }
            Form::Index([array, index]) => {
                let held = self.hold([array, index, source]);
                let check =
                    if self.is_inert(source) { b.nothing() } else { self.check_cell(&held, index, target.span) };
                let cell = Cell::Element { array: held[0].value, index: held[1].value, span: target.span };
                let store = self.store_in(cell, held[2].value);
                b.block(&[held[0].setup, held[1].setup, check, held[2].setup, store, held[2].value])
            }
            _ => {
                let mut choice = Choice { cells: Vec::new(), chosen: self.frame.locals.local(Type::I32) };
                self.assign_chosen(target, source, &mut choice)
            }
        }
    }

    fn assign_chosen(&mut self, target: &'a Term<'a>, source: &'a Term<'a>, choice: &mut Choice<'a>) -> Expr<'a> {
        let b = self.support.build;
        let first = choice.cells.len();
        let mut steps = vec![self.find_cell(target, choice)];
        let value = self.value(source);
        let held = self.copy(value);
        steps.push(held.setup);
        for (number, &cell) in choice.cells.iter().enumerate().skip(first) {
            let is_chosen = b.compare(Condition::Eq, b.get(choice.chosen), b.i32(number as i32));
            steps.push(b.if_then(is_chosen, self.store_in(cell, held.value)));
        }
        steps.push(held.value);
        b.block(&steps)
    }

    fn find_cell(&mut self, target: &'a Term<'a>, choice: &mut Choice<'a>) -> Expr<'a> {
        let b = self.support.build;
        let target = target.bare();
        let span = target.span;
        let mut choose = |cell| {
            choice.cells.push(cell);
            b.set(choice.chosen, b.i32(choice.cells.len() as i32 - 1))
        };
        match target.form {
            Form::Variable(reference) => match self.readonly_role(reference.variable) {
                Some(role) => self.readonly(self.resolved.variable(reference.variable).name.text, role, span),
                None => choose(Cell::Variable(reference.variable)),
            },
            Form::Standard(function) => self.readonly(function.name(), "a standard function", span),
            Form::Undeclared(name) => self.undeclared(name, span),
            Form::Index(operands) => {
                let held: Vec<Held> = self.values(operands).into_iter().map(|value| self.copy(value)).collect();
                let check = self.check_cell(&held, &operands[1], span);
                let choose = choose(Cell::Element { array: held[0].value, index: held[1].value, span });
                self.after(&held, b.statements(&[check, choose]))
            }
            Form::Infix(Infix::Assign, [inner, source]) => self.assign_chosen(inner, source, choice),
            Form::Block(block) => self.block_cell(block, span, choice),
            Form::If(statement) => self.branch(statement, |this, taken| match taken {
                Some(block) => this.block_cell(block, span, choice),
                None => this.no_cell(span, "this `if` took no block"),
            }),
            _ => self.no_cell(span, "this is no variable or element"),
        }
    }

    fn block_cell(&mut self, block: Block<'a>, span: Span, choice: &mut Choice<'a>) -> Expr<'a> {
        self.block_ending(block, |this, last| match last {
            Some(last) => this.find_cell(last, choice),
            None => this.no_cell(span, "the block is empty"),
        })
    }

    /// The types of an array and an index are checked before the value is evaluated, the range only after.
    fn check_cell(&mut self, held: &[Held<'a>], index_term: &'a Term<'a>, span: Span) -> Expr<'a> {
        let b = self.at(span);
        let array = held[0].value;
        let index = held[1].value;
        let mut is_plain = b.instance_of(array, self.support.array);
        if !self.gives_int(index_term) {
            is_plain = b.and(is_plain, b.unary(UnaryOp::IsSmall, b.cast(index, Type::Any)));
        }
        b.if_then(b.not(is_plain), b.call(self.support.operation("check_cell", 2, Type::Void), &[array, index]))
    }

    fn store_in(&mut self, cell: Cell<'a>, value: Expr<'a>) -> Expr<'a> {
        match cell {
            Cell::Variable(variable) => self.store(variable, value),
            Cell::Element { array, index, span } => {
                let set_item = self.support.operation("set_item", 3, Type::Void);
                self.at(span).set_item(array, index, value, self.support.items, set_item)
            }
        }
    }

    fn readonly_role(&self, variable: VariableId) -> Option<&'static str> {
        Some(match self.resolved.variable(variable).role {
            Role::My { .. } => return None,
            Role::Parameter => "a parameter",
            Role::LoopVariable | Role::LoopSubject => "a loop variable",
            Role::Routine(id) if self.resolved.routine(id).kind == RoutineKind::Macro => "a macro",
            Role::Routine(_) => "a function",
        })
    }

    fn readonly(&mut self, name: &str, role: &str, span: Span) -> Expr<'a> {
        self.raise(span, ErrorName::Readonly, format!("`{name}` is {role}\nnote: only `my` variables can be assigned"))
    }

    fn no_cell(&mut self, span: Span, reason: &str) -> Expr<'a> {
        self.raise(span, ErrorName::CannotAssign, format!("the left side of `=` has no cell: {reason}"))
    }
}
