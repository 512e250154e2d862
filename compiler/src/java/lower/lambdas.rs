//! Lambdas and method references. Each becomes a class with a field for what it captures.

use super::{Code, Function, Lowerer};
use crate::ir::checked::{Lambda, VariableKind};
use crate::ir::symbols::Ty;
use crate::ir::typed::{ClassId, Type};
use crate::source::Span;

impl<'a> Lowerer<'_, 'a, '_> {
    pub(super) fn lambda(&mut self, lambda: &'a Lambda<'a>, target: Ty<'a>, span: Span) -> Code<'a> {
        let b = self.at(span);
        let mut steps = Vec::new();
        if let Some(receiver) = lambda.receiver {
            let object = b.check_null(self.expr(receiver.value));
            steps.push(b.set(self.local_of(receiver.variable), object));
        }
        let class = self.lambda_class(target, span);
        let (body, mut function) = self.lambda_body(lambda, class, span);
        let this = b.get(function.locals.param(0));
        let mut code = Vec::new();
        let mut stores = Vec::new();
        for (index, (variable, local)) in function.captured.take().into_iter().flatten().enumerate() {
            let field = self.link.program.field(class, format!("captured${index}"), local.ty);
            code.push(b.set(local, b.field(this, field)));
            let value = match variable {
                Some(variable) => Some(self.read_variable(variable, span)),
                None => self.this(span),
            };
            stores.extend(value.map(|value| (field, value)));
        }
        code.push(body);
        self.define_lambda(lambda, class, function, b.statements(&code));
        if stores.is_empty() {
            let name = format!("{}.instance", self.link.program.module.classes[class.index()].name);
            let only_instance = self.made_once(name, b.new_object(class));
            return self.after(steps, only_instance);
        }
        let object = self.keep(b.new_object(class), &mut steps);
        steps.extend(stores.into_iter().map(|(field, value)| b.set_field(object, field, value)));
        self.after(steps, object)
    }

    fn lambda_class(&mut self, target: Ty<'a>, span: Span) -> ClassId {
        let interfaces = self.types.member_owners(target).into_iter().filter_map(Ty::class);
        let supers: Vec<_> = interfaces.filter(|class| class.is_interface()).map(|it| self.link.class_id(it)).collect();
        let offset = self.link.analysis.names.unit().sources.file(span).map_or(0, |file| span.start - file.base);
        self.link.program.class(format!("{}$$Lambda${offset}", self.function.class.binary_name()), &supers)
    }

    /// Lowers the body as the method of `class`.
    fn lambda_body(&mut self, lambda: &'a Lambda<'a>, class: ClassId, span: Span) -> (Code<'a>, Function<'a>) {
        let b = self.at(span);
        let mut parameters = self.link.machine_parameters(lambda.method);
        parameters[0] = Type::Ref(class);
        let mut function = Function::new(self.function.class, self.function.is_static, &parameters);
        function.method = self.function.method;
        function.depth = lambda.body.depth;
        function.captured = Some(Vec::new());
        let outer = std::mem::replace(&mut self.function, function);
        let mut code = Vec::new();
        for (index, &parameter) in lambda.body.parameters.iter().enumerate() {
            let passed = self.function.locals.param(index + 1);
            if parameter.kind == VariableKind::StandIn || self.link.erase(parameter.ty).widened() == passed.ty {
                self.declare_in(parameter, passed);
            } else {
                code.push(b.set(self.local_of(parameter), b.get(passed)));
            }
        }
        code.push(self.statement(&lambda.body.code));
        (b.statements(&code), std::mem::replace(&mut self.function, outer))
    }

    fn define_lambda(&mut self, lambda: &'a Lambda<'a>, class: ClassId, function: Function<'a>, code: Code<'a>) {
        let around = match function.method.filter(|around| !around.is_constructor()) {
            Some(method) => method.name.text,
            None if function.is_static => "static",
            None => "new",
        };
        let name = format!("{}.lambda${around}${}", function.class.binary_name(), self.link.lambda_count());
        let result = self.link.machine_result(lambda.method);
        let func = self.link.program.declare(name, &function.locals.types[..=lambda.method.arity], result);
        self.link.program.define(func, function.locals, code);
        self.link.program.function_mut(func).hidden = lambda.is_reference || function.class.is_library();
        self.link.note_lambda(class, lambda.interface, lambda.method, func);
    }

    /// The object that `make` gives when it is first wanted. A global of that name keeps it.
    pub fn made_once(&mut self, name: String, make: Code<'a>) -> Code<'a> {
        let b = self.at(make.span);
        let global = self.link.program.global(name, make.ty);
        self.link.program.mark_stable(global);
        b.block(&[b.if_then(b.is_null(b.get(global)), b.set(global, make)), b.get(global)])
    }
}
