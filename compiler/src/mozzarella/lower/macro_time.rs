//! Modules that run during expansion. Each holds macros or functions, and the variables around those are globals.
//!
//! A function from outside is a *stand-in* there: at its first call it asks the compiler, which expands the real one if
//! need be and loads it. So a body is expanded early only if it really runs.

use super::support::{Support, class};
use super::{Lowerer, Purpose};
use crate::ir::typed::{ClassId, Const, Expr, Field, Func, Global, Program, Type};
use crate::mozzarella::resolved::{Resolved, Role, RoutineId, RoutineKind, VariableId};
use crate::unit::Unit;

pub struct Staged {
    /// `() -> void`: to be called first.
    pub prepare: Func,
    /// A macro itself, or for a function a `() -> any` that makes its closure.
    pub main: Func,
    /// The variables around it that it may assign.
    pub assignable: Vec<(VariableId, Global)>,
}

/// Lowers each of `roots`. Only the first module of a VM defines what all of them share.
pub fn stage<'a>(
    unit: &Unit<'a>,
    program: &mut Program<'a>,
    resolved: &Resolved<'a>,
    roots: &[RoutineId],
    is_first: bool,
) -> Vec<Staged> {
    let mut support = Support::new(unit, program);
    let stand_in = StandIn::declare(&mut support);
    let mut start = is_first.then(|| support.start());
    if is_first {
        support.handle_faults(None);
        stand_in.define(&mut support);
    }
    roots.iter().map(|&root| stage_root(&mut support, resolved, root, stand_in, start.take())).collect()
}

/// Its preparation begins with `start`.
fn stage_root<'a>(
    support: &mut Support<'a, '_>,
    resolved: &Resolved<'a>,
    root: RoutineId,
    stand_in: StandIn,
    start: Option<Expr<'a>>,
) -> Staged {
    let b = support.build;
    let mut steps = Vec::from_iter(start);
    let mut lowerer = Lowerer::new(support, resolved, root, Purpose::MacroTime);
    let mut main = lowerer.function(root).func;
    lowerer.define_all();
    if resolved.routine(root).kind == RoutineKind::Func {
        let class = lowerer.closure_class(root);
        main = lowerer.support.helper("mozzarella.close", &[], Type::Any, |support, locals, _| {
            support.new_callable(locals.local(Type::Ref(class)), class, &resolved.signature(root))
        });
    }
    let mut externals: Vec<_> = lowerer.plan.externals().into_iter().map(|id| (id, lowerer.global(id))).collect();
    let prepare = support.helper("mozzarella.prepare", &[], Type::Void, |support, locals, _| {
        for &(variable, global) in &externals {
            let Role::Routine(id) = resolved.variable(variable).role else { continue };
            let is_func = resolved.routine(id).kind == RoutineKind::Func;
            let class = if is_func { stand_in.class } else { support.callable };
            let object = locals.local(Type::Ref(class));
            let mut make = vec![b.set(global, support.new_callable(object, class, &resolved.signature(id)))];
            let number = b.constant(Const::Small(id.0.into()));
            make.extend(is_func.then(|| b.set_field(b.get(object), stand_in.routine, number)));
            // An earlier module may have made it, and it has to stay the same object.
            steps.push(b.if_then(b.is_null(b.get(global)), b.statements(&make)));
        }
        b.statements(&steps)
    });
    externals.retain(|&(id, _)| resolved.variable(id).assigned_inside);
    Staged { prepare, main, assignable: externals }
}

#[derive(Clone, Copy)]
struct StandIn {
    class: ClassId,
    routine: Field,
    real: Field,
}

impl StandIn {
    fn declare(support: &mut Support) -> Self {
        let fields = [("routine", Type::Any), ("real", Type::Ref(support.callable))];
        let (class, [routine, real]) = class(support.program, "mozzarella.StandIn", &[support.callable], fields);
        Self { class, routine, real }
    }

    fn define(self, support: &mut Support) {
        let b = support.build;
        let upcall = support.program.import("host.upcall", &[Type::Any], Type::Any);
        support.implement_calls(self.class, |support, _, count, arguments| {
            let this = arguments[0];
            let load = b.set_field(this, self.real, b.call(upcall, &[b.field(this, self.routine)]));
            let forwarded = [&[b.field(this, self.real)], &arguments[1..]].concat();
            b.statements(&[b.if_then(b.is_null(forwarded[0]), load), b.tail_call(support.selector(count), &forwarded)])
        });
    }
}
