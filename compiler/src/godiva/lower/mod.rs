//! Lowers Godiva's nodes of the checked tree. Choice and failure become the typed IR's nodes of backtracking.
//!
//! This file has the walk. The modules that it calls are named for what they lower.

mod aggregates;
mod arithmetic;
mod assignments;
mod collections;
mod conditions;
mod conversions;
mod dynamic_members;
mod frames;
mod generation;
mod matcher;
mod matching;
mod overloads;
mod suspension;
mod top_level;

use std::cell::RefCell;

use super::check::State;
use super::types::Sort;
use crate::ir::checked::{Expr, Member, Stmt, StmtKind, godiva};
use crate::ir::symbols::Ty;
use crate::ir::typed::{Func, Type};
use crate::java::extension::Lowering;
use crate::java::link::Linker;
use crate::java::lower::{self as java, Code};
use crate::java::types::Types;
use crate::library::KnownMethod;

/// What lowering keeps for a whole program.
pub struct Backend<'s, 'a> {
    state: &'s State<'a>,
    frames: frames::Frames<'s, 'a>,
    accessors: RefCell<dynamic_members::Accessors<'a>>,
    /// Of the generator being lowered, if it takes a chain.
    delegation: RefCell<Option<suspension::Delegation<'a>>>,
}

impl<'s, 'a> Backend<'s, 'a> {
    pub fn new(state: &'s State<'a>, link: &mut Linker<'a, '_>) -> Self {
        Self {
            state,
            frames: frames::Frames::new(&state.survey, link),
            accessors: RefCell::default(),
            delegation: RefCell::default(),
        }
    }

    fn over<'c, 'l, 'u>(&'c self, java: &'c mut java::Lowerer<'l, 'a, 'u>) -> Lowerer<'c, 'l, 'a, 'u> {
        Lowerer { types: java.types, java, backend: self }
    }

    /// Makes `Printing.array` the `toString` of every array class.
    fn connect_array_printing(&self, link: &mut Linker<'a, '_>) {
        let methods = [KnownMethod::ObjectToString, KnownMethod::ArrayText].map(|it| link.types.library_method(it));
        let [Some(to_string), Some(printer)] = methods else { return };
        let entry = (link.selector_of(to_string).id, link.func_of(printer).id);
        let classes = link.program.module.classes.iter_mut();
        for array in classes.filter(|class| class.name.starts_with('[') && !class.methods.contains(&entry)) {
            array.methods.push(entry);
        }
    }
}

impl<'a> Lowering<'a> for Backend<'_, 'a> {
    fn expression(&self, java: &mut java::Lowerer<'_, 'a, '_>, expr: &'a Expr<'a>) -> Code<'a> {
        let Some(node) = expr.godiva() else { return java.expr(expr) };
        self.over(java).expression(node, expr)
    }

    fn statement(&self, java: &mut java::Lowerer<'_, 'a, '_>, statement: &'a Stmt<'a>) -> Code<'a> {
        let StmtKind::Extension(node) = statement.kind else { return java.statement(statement) };
        self.over(java).statement(node, statement)
    }

    fn conversion(
        &self,
        java: &mut java::Lowerer<'_, 'a, '_>,
        operand: &'a Expr<'a>,
        to: Ty<'a>,
        is_cast: bool,
    ) -> Option<Code<'a>> {
        Sort::own(operand.ty).or(Sort::own(to)).map(|_| self.over(java).conversion(operand, to, is_cast))
    }

    fn define(&self, link: &mut Linker<'a, '_>, member: &'a Member<'a>, func: Func) -> bool {
        let generator = member.routine.method().filter(|method| self.frames.methods(link).suspends(method));
        generator.inspect(|method| self.define_generator(link, method, member, func)).is_some()
    }

    fn extend_program(&self, link: &mut Linker<'a, '_>) {
        self.define_accessors(link);
        self.frames.connect_selectors(link);
        if self.state.has_arrays.get() {
            self.connect_array_printing(link);
        }
    }
}

/// The Java lowerer, where it meets one of Godiva's nodes.
struct Lowerer<'c, 'l, 'a, 'u> {
    java: &'c mut java::Lowerer<'l, 'a, 'u>,
    types: &'u Types<'a, 'u>,
    backend: &'c Backend<'c, 'a>,
}

/// Code, with the checked type of its value.
#[derive(Clone, Copy)]
struct Value<'a> {
    code: Code<'a>,
    ty: Ty<'a>,
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    fn expression(&mut self, node: &'a godiva::Expr<'a>, expr: &'a Expr<'a>) -> Code<'a> {
        use godiva::Expr::*;
        let Expr { ty, span, .. } = *expr;
        let b = self.java.at(span);
        match *node {
            BigInt(digits) => self.big_literal(digits, span),
            Default => self.default_value(ty, span),
            OrElse([value, default]) => b.first_or(self.erase(ty), self.java.expr(value), self.java.expr(default)),
            TableWithDefault(default) => {
                let mut steps = Vec::new();
                let default = self.java.hold(default, &mut steps);
                let table = self.java.library_new(KnownMethod::NewTableWithDefault, &[default], span);
                self.java.after(steps, table)
            }

            Truth(operand) => b.first_or(Type::I32, b.block(&[self.test(operand), b.bool(true)]), b.bool(false)),
            Require(operand) => b.block(&[self.test(operand), b.bool(true)]),
            Conjunction([left, right]) => b.block(&[self.test(left), self.successes(right, right.ty)]),
            Disjunction([left, right]) => {
                b.first_or(self.erase(ty), self.successes(left, ty), b.at_most_once(self.successes(right, ty)))
            }
            Alternation(operands) => self.alternation(operands, ty, span),
            Comparison(comparison) => self.comparison(comparison, span),

            Count(limit) => self.count(limit, span),
            Elements(source) => self.elements(source, ty, span),
            Iterate(iteration, element) => self.iterate(iteration, element, span),
            AllResults(call) => self.all_results(call, span),
            Collect(elements) => self.collect(elements, ty, span),

            Dynamic { op, entry, operands } => self.dynamic_operation(op, entry, operands, span),
            Extreme(op, operands) => self.extreme(op, operands, ty, span),
            ElementWise(ref operation) => self.element_wise(operation, ty, span),
            ReduceNumbers(op, elements) => self.reduce_numbers(op, elements, span),
            Juxtaposition(operands) => self.juxtaposition(operands, ty, span),
            Expansion(expansion) => {
                let mut steps = Vec::new();
                for binding in expansion.bindings {
                    let held = self.java.hold(binding.value, &mut steps);
                    self.java.substitute(binding.variable, held);
                }
                steps.extend(expansion.change.map(|change| self.java.expr(change)));
                let result = self.java.expr(expansion.result);
                self.java.after(steps, result)
            }

            Slot(_) => {
                let slot = self.target(expr);
                self.read(slot)
            }
            Store([target, value]) => {
                let slot = self.target(target);
                let value = self.java.expr(value);
                self.write(slot, value)
            }
            Update(update) => self.update(update),
            Swap(swap) => self.swap(swap),
            Declare(binding) => self.java.initialize(binding),

            RunTimeOverload(overload) => self.run_time_overload(overload, ty, span),
            DynamicCall { name, operands, generates } => self.dynamic_call(name, operands, generates),
            ForeignCall { name, file, function, arguments } => {
                self.foreign_call(self.backend.state.imports.file(file).functions[function].func, arguments, name.span)
            }
        }
    }

    fn statement(&mut self, node: &'a godiva::Stmt<'a>, statement: &'a Stmt<'a>) -> Code<'a> {
        let span = statement.span;
        let b = self.java.at(span);
        match node {
            godiva::Stmt::Suspend(results) => self.suspend(results, span),
            godiva::Stmt::Fail => b.fail(),
            godiva::Stmt::Reject(pattern) => b.goto(self.java.exit_of(*pattern)),
            godiva::Stmt::Every { target, head, body } => {
                let results = self.test(head);
                let (body, exit) = self.java.loop_body(*target, body);
                b.statements(&[b.every(results, body), b.label(exit)])
            }
            godiva::Stmt::Scan(scan) => self.scan(scan, span),
            godiva::Stmt::Pattern(pattern) => self.pattern(pattern, span),
            godiva::Stmt::Prologue(prologue) => self.prologue(prologue),
            godiva::Stmt::Show(value) => self.java.expr(value),
        }
    }

    fn sort(&self, ty: Ty<'a>) -> Sort {
        Sort::of(self.types, ty)
    }

    fn erase(&mut self, ty: Ty<'a>) -> Type {
        self.java.link.erase(ty)
    }

    fn value(&mut self, expr: &'a Expr<'a>) -> Value<'a> {
        Value { code: self.java.expr(expr), ty: expr.ty }
    }

    /// The value of `expr`, kept by code that is added to `steps`.
    fn hold(&mut self, expr: &'a Expr<'a>, steps: &mut Vec<Code<'a>>) -> Value<'a> {
        Value { code: self.java.hold(expr, steps), ty: expr.ty }
    }
}
