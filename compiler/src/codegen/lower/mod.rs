//! Turns a body's tree into instructions, driven by where each value is to go: so a result is computed straight into
//! its register, a local or a constant is an operand as it is, and a condition becomes a branch.
//!
//! Every temporary is a new virtual register. Until the end, a `Target` is the number of a label.

mod control;
mod fold;
mod keep_alive;
mod unwind;
mod value;

use bumpalo::Bump;
use mvm_vm::bytecode::{Hierarchy, Op, Part, Reg, Src, Target};
use rustc_hash::FxHashMap;

use super::backtracking;
use super::code::{Code, GuardId, Inst, Step};
use crate::ir::typed::{Body, Callee, ClassId, Const, Label, Program, Type};
use crate::source::Span;

/// What lowering looks up.
pub(super) struct Declarations<'d, 'a> {
    pub program: &'d Program<'a>,
    pub hierarchy: &'d Hierarchy,
    /// By the type of their elements.
    arrays: FxHashMap<Type, ClassId>,
    collectors: Option<keep_alive::Collectors>,
}

impl<'d, 'a> Declarations<'d, 'a> {
    pub fn new(program: &'d Program<'a>, hierarchy: &'d Hierarchy) -> Self {
        let classes = (0..).map(ClassId).zip(&program.module.classes).filter(|(id, _)| !id.is_immutable());
        let arrays = classes.filter_map(|(id, class)| Some((class.element?, id))).collect();
        let declarations = Self { program, hierarchy, arrays, collectors: None };
        Self { collectors: keep_alive::Collectors::of(&declarations), ..declarations }
    }

    fn signature(&self, callee: Callee) -> (&'d str, &'d [Type], Type) {
        match callee {
            Callee::Direct(func) => {
                let function = &self.program.functions[func.index()];
                (&function.name, &function.params, function.result)
            }
            Callee::Virtual(selector) => {
                let selector = &self.program.module.selectors[selector.index()];
                (&selector.name, &selector.params, selector.result)
            }
        }
    }

    fn element(&self, array: Type) -> Option<Type> {
        self.program.module.classes[array.class()?.index()].element
    }
}

/// Where a value goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dest {
    Drop,
    /// Written last on every path, so the expression may still read the register's old value.
    Into(Reg),
    Return,
    /// Jumps if the value's truth is `when`.
    Branch {
        when: bool,
        target: Target,
    },
}

struct Lowerer<'d, 'a> {
    declarations: &'d Declarations<'d, 'a>,
    code: Code,
    result: Type,
    is_generator: bool,
    /// By label: the instruction that it stands before.
    labels: Vec<Option<u32>>,
    /// By register: how many instructions there were just after it was last written.
    written_at: Vec<usize>,
    span: Span,
    guard: Option<GuardId>,
    cleanups: Vec<unwind::Cleanup>,
    /// Whether a `Finally` has been met. The jump that ends its cleanup makes paths look possible that are not.
    has_cleanup: bool,
    /// The variables of the enclosing blocks, if the program needs [`keep_alive`].
    in_scope: Vec<Reg>,
}

pub(super) fn lower(declarations: &Declarations<'_, '_>, params: &[Type], result: Type, body: &Body<'_>) -> Code {
    let arena = Bump::new();
    let threaded = backtracking::into_jumps(&arena, body);
    let body = threaded.as_ref().unwrap_or(body);
    let registers = body.locals.types.clone();
    let mut lowerer = Lowerer {
        declarations,
        written_at: vec![0; registers.len()],
        code: Code { registers, ..Code::default() },
        result: body.frame.map_or(result, |frame| frame.resume.result),
        is_generator: body.frame.is_some(),
        labels: vec![None; body.locals.label_count as usize],
        span: body.expr.span,
        guard: None,
        cleanups: Vec::new(),
        has_cleanup: false,
        in_scope: Vec::new(),
    };
    if body.locals.types.starts_with(params) {
        lowerer.code.params = (0..params.len() as u32).map(Reg).collect();
        lowerer.body(body);
    } else {
        lowerer.invalid("its first locals are not its parameters".to_owned());
    }
    lowerer.resolve_labels()
}

impl Lowerer<'_, '_> {
    fn body(&mut self, body: &Body<'_>) {
        if self.is_generator {
            self.push(Step::Resume);
        }
        let has_value = !self.is_generator && self.result != Type::Void && body.expr.ty != Type::Void;
        self.lower(body.expr, if has_value { Dest::Return } else { Dest::Drop });
        let returns = !self.is_generator && self.result == Type::Void;
        self.emit(if returns { Op::Return { value: None } } else { Op::Fail {} });
    }

    fn resolve_labels(mut self) -> Code {
        let unplaced = self.code.insts.len() as u32;
        self.invalid("a jump goes to a label that is never placed".to_owned());
        self.code.retarget(|label| Target(self.labels.get(label.index()).copied().flatten().unwrap_or(unplaced)));
        self.code
    }

    fn push(&mut self, step: Step) {
        let pc = self.code.insts.len();
        step.parts(|part| match (part, self.cleanups.last_mut()) {
            (Part::Write(reg), _) => self.written_at[reg.index()] = pc + 1,
            (Part::Target(_), Some(cleanup)) => cleanup.note_jump(pc),
            _ => {}
        });
        self.code.insts.push(Inst { step, span: self.span, guard: self.guard });
    }

    fn emit(&mut self, op: Op) {
        self.push(Step::Op(op));
    }

    /// Marks this point as ill-typed, and gives a stand-in for whatever value was wanted.
    fn invalid(&mut self, problem: String) -> Src {
        self.push(Step::Invalid(problem));
        Src::Const(Const::Null)
    }

    fn temporary(&mut self, ty: Type) -> Reg {
        self.written_at.push(0);
        self.code.register(ty)
    }

    fn new_label(&mut self) -> Target {
        self.labels.push(None);
        Target(self.labels.len() as u32 - 1)
    }

    fn place(&mut self, label: Target) {
        if self.labels[label.index()].replace(self.code.insts.len() as u32).is_some() {
            self.invalid(format!("label {} is placed twice", label.0));
        }
    }

    fn jump(&mut self, target: Target) {
        self.emit(Op::Jump { target });
    }

    /// Runs `lower` with `span` as the position of what it emits, unless that is `Span::NONE`.
    fn at<T>(&mut self, span: Span, lower: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.span;
        if span != Span::NONE {
            self.span = span;
        }
        let result = lower(self);
        self.span = outer;
        result
    }

    fn type_of(&self, src: Src) -> Type {
        match src {
            Src::Reg(reg) => self.code.registers[reg.index()],
            Src::Const(constant) => constant.ty(),
        }
    }

    fn fits(&self, value: Type, place: Type) -> bool {
        self.declarations.hierarchy.fits(value, place)
    }

    fn value_fits(&self, src: Src, place: Type) -> bool {
        self.fits(self.type_of(src), place) || (src == Src::Const(Const::Null) && place.is_pointer())
    }

    /// `dst = src`, with a checked cast if that narrows a pointer.
    fn assign(&mut self, dst: Reg, src: Src) {
        let found = self.type_of(src);
        let wanted = self.type_of(Src::Reg(dst));
        if src == Src::Reg(dst) {
            return;
        }
        if self.value_fits(src, wanted) {
            self.emit(Op::Move { dst, src });
        } else if found.is_pointer() && wanted.is_pointer() {
            self.emit(Op::Cast { dst, value: src });
        } else {
            let tables = &self.declarations.program.module;
            self.invalid(format!("expected {}, found {}", tables.type_name(wanted), tables.type_name(found)));
        }
    }

    fn coerce(&mut self, src: Src, wanted: Type) -> Src {
        if self.value_fits(src, wanted) { src } else { self.copy(src, wanted) }
    }

    fn copy(&mut self, src: Src, ty: Type) -> Src {
        let copy = self.temporary(ty);
        self.assign(copy, src);
        Src::Reg(copy)
    }
}

fn target_of(label: Label) -> Target {
    Target(label.0)
}
