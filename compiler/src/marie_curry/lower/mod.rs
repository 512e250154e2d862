//! From the checked program to the typed IR. Classes and functions are made when code first needs them, so what a
//! program does not reach costs nothing.

mod calls;
mod closures;
mod compare;
mod errors;
mod exports;
mod expr;
mod layout;
mod print;
mod statement;
mod streams;
mod variables;

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use self::closures::{Job, Stage};
use self::errors::Exceptions;
use self::layout::{CellClass, Layout};
use self::print::Sink;
use self::statement::Body;
use self::streams::Batch;
use self::variables::Slot;
use super::ast::Exception;
use super::checked::{Block, Checked, LambdaId, VarId};
use super::storage::Plan;
use super::types::Ty;
use crate::contract::Exports;
use crate::ir::typed::{Builder, Expr, Func, Global, Local, Locals, Program, Type};
use crate::unit::Unit;

/// The language promises a million levels of recursion, and a level may pass through the prelude on its way.
const CALL_DEPTH: u32 = 2_100_000;

/// A generated function, of which a program needs only one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Helper {
    Write(Sink, Ty),
    Print(Ty),
    Show(Ty),
    Compare(Ty),
    Unpack,
    Create(Exception),
    StreamIndex,
    Divisor,
    NonEmpty(Ty),
    Import(Ty),
    Export(Ty),
}

struct Lowering<'l, 'a> {
    b: Builder<'a>,
    program: &'l mut Program<'a>,
    checked: Checked<'a>,
    plan: Plan,
    exceptions: Exceptions,
    layouts: FxHashMap<Ty, Layout>,
    cells: FxHashMap<(Type, bool), CellClass>,
    globals: FxHashMap<VarId, Slot<'a>>,
    texts: FxHashMap<&'a str, Global>,
    helpers: FxHashMap<Helper, Func>,
    directs: FxHashMap<LambdaId, Func>,
    stages: FxHashMap<(LambdaId, usize), Stage>,
    jobs: VecDeque<Job>,
    batches: FxHashMap<i64, Batch>,
}

/// Makes the checked statements the program's entry.
pub fn lower_program<'a>(unit: &Unit<'a>, checked: Checked<'a>, program: &mut Program<'a>) {
    let mut lowering = Lowering::new(unit, checked, program);
    if let earlier @ [_, ..] = lowering.checked.earlier {
        // Nothing calls this, but the closures that it made need their methods.
        lowering.top_level("earlier inputs", earlier);
    }
    let start = lowering.start();
    lowering.finish();
    lowering.program.module.entry = Some(lowering.entry(start).id);
    lowering.program.module.fault_handler = Some(lowering.fault_handler().id);
    lowering.program.module.call_depth = CALL_DEPTH;
}

pub fn lower_exports<'a>(unit: &Unit<'a>, checked: Checked<'a>, program: &mut Program<'a>) -> Exports<'a> {
    let mut lowering = Lowering::new(unit, checked, program);
    let start = lowering.start();
    let functions = lowering.checked.top_level.clone().into_iter().filter_map(|id| lowering.export(id)).collect();
    lowering.finish();
    let initialise = lowering
        .generate("initialise", &[], Type::Void, |this, locals| this.throwing_strings(locals, Type::Void, start));
    lowering.program.module.call_depth = lowering.program.module.call_depth.max(CALL_DEPTH);
    Exports { initialise, functions }
}

impl<'l, 'a> Lowering<'l, 'a> {
    fn new(unit: &Unit<'a>, checked: Checked<'a>, program: &'l mut Program<'a>) -> Self {
        Self {
            b: Builder::new(unit.arena),
            exceptions: Exceptions::declare(program),
            program,
            plan: Plan::new(&checked),
            layouts: FxHashMap::default(),
            cells: FxHashMap::default(),
            globals: FxHashMap::default(),
            texts: FxHashMap::default(),
            helpers: FxHashMap::default(),
            directs: FxHashMap::default(),
            stages: FxHashMap::default(),
            jobs: VecDeque::new(),
            batches: FxHashMap::default(),
            checked,
        }
    }

    fn top_level(&mut self, name: &str, statements: Block<'a>) -> Func {
        let func = self.program.declare(name, &[], Type::Void);
        let mut body = Body::new(self, &[]);
        let code = body.block(statements);
        body.define(func, code);
        func
    }

    /// Gives the code that starts the program.
    fn start(&mut self) -> Expr<'a> {
        let prepare = self.prepare_streams();
        let main = self.top_level("main", self.checked.main);
        self.b.statements(&[prepare, self.b.call(main, &[])])
    }

    /// Defines the functions that have been reached.
    fn finish(&mut self) {
        while let Some(job) = self.jobs.pop_front() {
            self.run(job);
        }
    }

    /// Calls a native whose parameters have exactly the types of `args`.
    fn native(&mut self, name: &str, args: &[Expr<'a>], result: Type) -> Expr<'a> {
        let params: Vec<Type> = args.iter().map(|arg| arg.ty).collect();
        self.b.call(self.program.import(name, &params, result), args)
    }

    fn string(&mut self, text: &str) -> Expr<'a> {
        self.b.constant(self.program.string(text))
    }

    /// A function without source.
    fn generate(
        &mut self,
        name: &str,
        params: &[Type],
        result: Type,
        body: impl FnOnce(&mut Self, &mut Locals) -> Expr<'a>,
    ) -> Func {
        let func = self.program.declare(name, params, result);
        let mut locals = Locals::new(params);
        let body = body(self, &mut locals);
        self.program.define(func, locals, body);
        self.program.function_mut(func).hidden = true;
        func
    }

    /// Calls a helper, generating it the first time. `body` gets its parameters.
    fn helper(
        &mut self,
        helper: Helper,
        args: &[(Type, Expr<'a>)],
        result: Type,
        body: impl FnOnce(&mut Self, &mut Locals, &[Local]) -> Expr<'a>,
    ) -> Expr<'a> {
        let (params, args): (Vec<Type>, Vec<Expr<'a>>) = args.iter().copied().unzip();
        let func = self.helpers.get(&helper).copied().unwrap_or_else(|| {
            let name = self.helper_name(helper);
            self.generate(&name, &params, result, |this, locals| {
                let params: Vec<Local> = (0..params.len()).map(|index| locals.param(index)).collect();
                body(this, locals, &params)
            })
        });
        self.helpers.insert(helper, func);
        self.b.call(func, &args)
    }

    fn helper_name(&mut self, helper: Helper) -> String {
        let (verb, ty) = match helper {
            Helper::Write(Sink::Output, ty) => ("write", ty),
            Helper::Write(Sink::Shown, ty) => ("add", ty),
            Helper::Show(ty) => ("show", ty),
            Helper::Print(ty) => ("print", ty),
            Helper::Compare(ty) => ("compare", ty),
            Helper::Unpack => ("unpack", Ty::STRING),
            Helper::StreamIndex => ("stream index", Ty::INT),
            Helper::Divisor => ("non-zero", Ty::INT),
            Helper::NonEmpty(ty) => ("non-empty", ty),
            Helper::Import(ty) => ("import", ty),
            Helper::Export(ty) => ("export", ty),
            Helper::Create(exception) => return format!("create {}", exception.name()),
        };
        format!("{verb} {}", self.type_name(ty))
    }
}
