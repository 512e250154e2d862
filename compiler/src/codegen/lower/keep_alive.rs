//! Keeps variables alive across a collection that the program asks for.
//!
//! The machine frees what will not be read again. A program with weak references could tell: its author expects an
//! object to outlast a call of the collector for as long as a variable in scope holds it. Such a program reads each of
//! those variables after the call. No other program is changed.

use mvm_vm::bytecode::{FuncId, Op, Reg, Src};
use rustc_hash::FxHashSet;

use super::{Declarations, Lowerer, lower};
use crate::codegen::code::Step;
use crate::ir::typed::{Callee, Expr, Kind, Place, Program, Type};

const COLLECT: &str = "vm.collect";
/// The library's weak references call this, so only a program that has any imports it.
const KEEP_ALIVE: &str = "reference.keep_alive";

pub(super) struct Collectors {
    keep_alive: FuncId,
    /// The collector, and the functions that lead to it by direct calls.
    functions: FxHashSet<FuncId>,
}

impl Collectors {
    /// `None` unless the program both has weak references and calls the collector.
    pub fn of(declarations: &Declarations<'_, '_>) -> Option<Self> {
        let keep_alive = import(declarations.program, KEEP_ALIVE)?;
        let mut pending = vec![import(declarations.program, COLLECT)?];
        let mut callers = vec![Vec::new(); declarations.program.functions.len()];
        for (function, id) in declarations.program.functions.iter().zip(0..) {
            let Some(body) = &function.body else { continue };
            for inst in lower(declarations, &function.params, function.result, body).insts {
                if let Step::Op(Op::Call { callee: Callee::Direct(callee), .. }) = inst.step {
                    callers[callee.index()].push(FuncId(id));
                }
            }
        }
        let mut functions = FxHashSet::default();
        while let Some(func) = pending.pop() {
            if functions.insert(func) {
                pending.append(&mut callers[func.index()]);
            }
        }
        Some(Self { keep_alive, functions })
    }
}

fn import(program: &Program<'_>, name: &str) -> Option<FuncId> {
    let index = program.functions.iter().position(|function| function.body.is_none() && function.name == name)?;
    Some(FuncId(index as u32))
}

impl Lowerer<'_, '_> {
    /// Notes the variables that a statement gives values, which are in scope for the rest of its block.
    pub(super) fn note_variables(&mut self, statement: Expr<'_>) {
        if self.declarations.collectors.is_none() {
            return;
        }
        match statement.kind {
            Kind::Set(Place::Local(local), _) if !self.in_scope.contains(&Reg(local.index)) => {
                self.in_scope.push(Reg(local.index));
            }
            // One declaration of several.
            Kind::Block(items) if items.iter().all(|item| matches!(item.kind, Kind::Set(Place::Local(_), _))) => {
                items.iter().for_each(|item| self.note_variables(item));
            }
            _ => {}
        }
    }

    /// Follows a call that is a statement.
    pub(super) fn keep_variables_alive(&mut self, callee: Callee) {
        let (Some(collectors), Callee::Direct(func)) = (&self.declarations.collectors, callee) else { return };
        if !collectors.functions.contains(&func) {
            return;
        }
        let callee = Callee::Direct(collectors.keep_alive);
        for variable in [&self.code.params[..], &self.in_scope].concat() {
            if matches!(self.code.registers[variable.index()], Type::Ref(_)) {
                self.emit(Op::Call { dst: None, callee, args: [Src::Reg(variable)].into(), on_fail: None });
            }
        }
    }
}
