//! The fields and methods of dynamic values.
//!
//! A program is a closed world, so there is no reflection: each way of using a name gets a function that tests for the
//! instantiated classes which have such a member. It is made anew whenever more of those are found.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::{Backend, Lowerer, Value};
use crate::godiva::check::{MemberUse, Use};
use crate::godiva::warnings::UnknownMember;
use crate::ir::checked::Expr;
use crate::ir::symbols::{Class, Name};
use crate::ir::typed::{Func, Type};
use crate::java::link::Linker;
use crate::java::lower::{self as java, Code, Function};
use crate::library::{KnownClass, KnownMethod};

#[derive(Clone)]
pub(super) struct Accessor<'a> {
    func: Func,
    usage: Use,
    /// The first use, and the class that it is in.
    name: Name<'a>,
    user: &'a Class<'a>,
    /// Those that its code tests for so far.
    classes: Option<Vec<&'a Class<'a>>>,
}

pub(super) type Accessors<'a> = IndexMap<(&'a str, Use), Accessor<'a>, FxBuildHasher>;

/// The object and the arguments.
fn parameters(usage: Use) -> Vec<Type> {
    vec![Type::Any; 1 + usage.argument_count()]
}

fn generates(usage: Use) -> bool {
    matches!(usage, Use::Call { generates: true, .. })
}

impl<'a> Backend<'_, 'a> {
    pub(super) fn define_accessors(&self, link: &mut Linker<'a, '_>) {
        for index in 0.. {
            let Some(accessor) = self.accessors.borrow().get_index(index).map(|(_, it)| it.clone()) else { break };
            let Accessor { func, usage, name, user, .. } = accessor;
            let classes = self.state.classes_with(link.analysis, user, &link.instantiated_classes(), name.text, usage);
            if accessor.classes.as_ref() == Some(&classes) {
                continue;
            }
            let mut java = java::Lowerer::new(link, self, Function::new(user, true, &parameters(usage)));
            let body = self.over(&mut java).accessor_body(&accessor, &classes);
            let locals = java.function.locals;
            if generates(usage) {
                let frame = link.program.frame(Type::Any);
                link.program.define_generator(func, frame, locals, body);
            } else {
                link.program.define(func, locals, body);
            }
            self.accessors.borrow_mut()[index].classes = Some(classes);
        }
    }

    /// The members of dynamic values that no object of the program has.
    pub fn unknown_members(&self) -> Vec<UnknownMember<'a>> {
        let accessors = self.accessors.borrow();
        let unknown = accessors.values().filter(|accessor| accessor.classes.as_ref().is_some_and(Vec::is_empty));
        unknown.map(|it| UnknownMember { name: it.name, is_method: matches!(it.usage, Use::Call { .. }) }).collect()
    }
}

impl<'a> Lowerer<'_, '_, 'a, '_> {
    /// The function for this use of a member of any dynamic value.
    pub(super) fn accessor(&mut self, name: Name<'a>, usage: Use) -> Func {
        let user = self.java.function.class.outermost();
        let program = &mut *self.java.link.program;
        let declare = || {
            let result = if generates(usage) { Type::Ref(program.frame(Type::Any).class) } else { Type::Any };
            let func = program.declare(format!("godiva.dynamic.{}", name.text), &parameters(usage), result);
            program.function_mut(func).hidden = true;
            Accessor { func, usage, name, user, classes: None }
        };
        self.backend.accessors.borrow_mut().entry((name.text, usage)).or_insert_with(declare).func
    }

    pub(super) fn dynamic_call(&mut self, name: Name<'a>, operands: &[&'a Expr<'a>], generates: bool) -> Code<'a> {
        let b = self.java.at(name.span);
        let operands = self.java.exprs(operands);
        let func = self.accessor(name, Use::Call { arity: operands.len() - 1, generates });
        if !generates {
            return b.fallible_call(func, &operands);
        }
        let frame = self.java.link.program.frame(Type::Any);
        self.resume_repeatedly(b.call(func, &operands), frame, name.span)
    }

    fn accessor_body(
        &mut self,
        &Accessor { usage, name, user, .. }: &Accessor<'a>,
        classes: &[&'a Class<'a>],
    ) -> Code<'a> {
        let span = name.span;
        let b = self.java.at(span);
        let dynamic = self.types.library_type(KnownClass::Dynamic);
        let passed = self.java.passed(1 + usage.argument_count(), span);
        let mut steps = Vec::new();
        let instance = self.convert(Value { code: passed[0], ty: dynamic }, self.types.object());
        let instance = self.java.keep(instance, &mut steps);
        for &class in classes {
            let found = self.backend.state.member_use(self.java.link.analysis, user, class, name, usage);
            let Some(MemberUse { object, arguments, result }) = found else { continue };
            let id = self.java.link.class_id(class);
            self.java.substitute(object, b.cast(instance, Type::Ref(id)));
            arguments.iter().zip(&passed[1..]).for_each(|(argument, code)| self.java.substitute(argument, code));
            let result = self.result_as(result, dynamic);
            let deliver = match generates(usage) {
                true => b.statements(&[b.exhaust(b.suspend(Some(result))), b.fail()]),
                false => b.or_fail(b.ret(Some(result))),
            };
            steps.push(b.if_then(b.instance_of(instance, id), deliver));
        }
        let text = self.java.string(name.text, span);
        let is_method = b.bool(matches!(usage, Use::Call { .. }));
        steps.push(match usage {
            Use::Read => b.ret(Some(self.java.library(KnownMethod::DynamicField, &[passed[0], text], span))),
            _ => b.throw(self.java.library(KnownMethod::NoMember, &[passed[0], text, is_method], span)),
        });
        b.statements(&steps)
    }
}
