//! Turns a generator into a class of frames, a function that makes one, and the frame's `resume` method.
//!
//! A frame has a field for each register that is live across a suspension, and a state: the number of the point at
//! which it goes on, or `FINISHED`. The state is `FINISHED` while the frame runs too, so whatever way it ends, by
//! failure, return or exception, it stays ended.

use mvm_vm::bytecode::{Case, Class, ClassId, Const, Field, FieldId, Module, Op, Part, Reg, Src, Target, Type};

use super::code::{Code, Inst, Step};
use super::{flow, liveness};
use crate::ir::typed::Frame;
use crate::source::Span;

const FINISHED: i32 = -1;

pub(super) struct Generator {
    pub class: ClassId,
    pub create: Code,
    pub resume: Code,
}

/// Where the registers of a generator rest.
struct Layout {
    frame: Reg,
    state: FieldId,
    /// By register.
    fields: Vec<Option<FieldId>>,
    /// By register. One that is never written is in its field already.
    is_written: Vec<bool>,
}

impl Layout {
    fn save(&self, reg: Reg) -> Option<Op> {
        let field = self.fields[reg.index()].filter(|_| self.is_written[reg.index()])?;
        Some(Op::SetField { object: Src::Reg(self.frame), field, value: Src::Reg(reg) })
    }

    fn restore(&self, reg: Reg) -> Option<Op> {
        Some(Op::GetField { dst: reg, object: Src::Reg(self.frame), field: self.fields[reg.index()]? })
    }

    fn set_state(&self, state: i32) -> Op {
        Op::SetField { object: Src::Reg(self.frame), field: self.state, value: Src::Const(Const::I32(state)) }
    }
}

pub(super) fn split(module: &mut Module, name: &str, frame: Frame, mut code: Code) -> Generator {
    let span = code.insts.iter().map(|inst| inst.span).find(|&span| span != Span::NONE).unwrap_or_default();
    let class = ClassId(module.classes.len() as u32);
    // The offset tells overloads apart, and the successive definitions of an interactive session.
    let name = format!("{name}$Frame{}", span.start);
    module.classes.push(Class { name, supers: vec![frame.class], element: None, methods: Vec::new() });

    let live = liveness::analyse(&code);
    let resting = live.at_resumes.iter().map(|&(_, reg)| reg).chain(live.everywhere.iter().copied());
    let layout = lay_out(module, class, &mut code, resting);
    let create = creator(&code, &layout, class, span);
    make_resumable(&mut code, &layout, &live, frame.resume.result, span);
    flow::simplify(&mut code);
    Generator { class, create, resume: code }
}

fn lay_out(module: &mut Module, class: ClassId, code: &mut Code, resting: impl Iterator<Item = Reg>) -> Layout {
    let mut add_field = |name: String, ty: Type| {
        module.fields.push(Field { name, owner: class, ty });
        FieldId(module.fields.len() as u32 - 1)
    };
    let state = add_field("state".to_owned(), Type::I32);
    let mut fields = vec![None; code.registers.len()];
    for reg in resting {
        fields[reg.index()].get_or_insert_with(|| add_field(format!("saved{}", reg.0), code.registers[reg.index()]));
    }
    let mut is_written = vec![false; code.registers.len()];
    for inst in &code.insts {
        inst.step.parts(|part| {
            if let Part::Write(reg) = part {
                is_written[reg.index()] = true;
            }
        });
    }
    Layout { frame: code.register(Type::Ref(class)), state, fields, is_written }
}

fn unguarded(span: Span) -> impl Fn(Op) -> Inst {
    move |op| Inst { step: Step::Op(op), span, guard: None }
}

fn creator(body: &Code, layout: &Layout, class: ClassId, span: Span) -> Code {
    let mut code = Code::default();
    code.params = body.params.iter().map(|param| code.register(body.registers[param.index()])).collect();
    let frame = code.register(Type::Ref(class));
    let object = Src::Reg(frame);
    let stores = body.params.iter().zip(&code.params).filter_map(|(original, &param)| {
        Some(Op::SetField { object, field: layout.fields[original.index()]?, value: Src::Reg(param) })
    });
    let ops = [Op::New { dst: frame, class }].into_iter().chain(stores).chain([Op::Return { value: Some(object) }]);
    code.insts = ops.map(unguarded(span)).collect();
    code
}

fn make_resumable(code: &mut Code, layout: &Layout, live: &liveness::Liveness, result: Type, span: Span) {
    let resumes = (0..).zip(&code.insts).filter(|(_, inst)| matches!(inst.step, Step::Resume));
    let cases = (0..).zip(resumes).map(|(key, (pc, _))| Case { key, target: Target(pc) }).collect();
    let finished = Target(code.insts.len() as u32);
    code.insts.push(unguarded(span)(Op::Fail {}));

    // Registers that are live everywhere are saved and restored in one place, so that the code stays linear.
    let shared_exit = Target(code.insts.len() as u32);
    let shared_result = (result != Type::Void).then(|| code.register(result));
    let saves = live.everywhere.iter().filter_map(|&reg| layout.save(reg));
    code.insts.extend(saves.chain([Op::Return { value: shared_result.map(Src::Reg) }]).map(unguarded(span)));

    let state = code.register(Type::I32);
    let mut prologue: Vec<Op> = live.everywhere.iter().filter_map(|&reg| layout.restore(reg)).collect();
    prologue.extend([
        Op::GetField { dst: state, object: Src::Reg(layout.frame), field: layout.state },
        layout.set_state(FINISHED),
        Op::Switch { value: Src::Reg(state), cases, default: finished },
    ]);

    let live_at = |pc: usize| {
        let first = live.at_resumes.partition_point(|&(at, _)| (at as usize) < pc);
        live.at_resumes[first..].iter().take_while(move |&&(at, _)| at as usize == pc).map(|&(_, reg)| reg)
    };
    let mut next_state = 0;
    code.params = vec![layout.frame];
    code.rewrite(prologue.into_iter().map(unguarded(span)).collect(), |pc, inst, out| match inst.step {
        Step::Resume => out.extend(live_at(pc).filter_map(|reg| layout.restore(reg)).map(|op| inst.with(op))),
        Step::Suspend(value) => {
            next_state += 1;
            out.extend(live_at(pc + 1).filter_map(|reg| layout.save(reg)).map(|op| inst.with(op)));
            out.push(inst.with(layout.set_state(next_state)));
            if live.everywhere.is_empty() {
                out.push(inst.with(Op::Return { value }));
            } else {
                out.extend(shared_result.zip(value).map(|(dst, src)| inst.with(Op::Move { dst, src })));
                out.push(inst.with(Op::Jump { target: shared_exit }));
            }
        }
        _ => out.push(inst),
    });
}
