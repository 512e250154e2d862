//! Gathers the functions of a module. A method is wanted once its selector is called and its class has an instance.

use bumpalo::Bump;
use mvm_runtime::BUILTIN_CLASSES;
use mvm_vm::bytecode::{self, ClassId, FuncId, Hierarchy, Module, Op, Part, SelectorId, StringId, Type};
use rustc_hash::FxHashMap;

use super::assemble::Assembler;
use super::code::{Code, Step};
use super::lower::{Declarations, lower};
use super::{Keep, flow, generator};
use crate::diagnostic::Diagnostic;
use crate::ir::typed::{Body, Builder, Func, Locals, Program};
use crate::unit::{Reported, Unit};

pub(super) fn link(
    unit: &Unit<'_>,
    program: &Program<'_>,
    hierarchy: &Hierarchy,
    keep: Keep,
) -> Result<Module, Reported> {
    let mut linker = Linker::new(unit, program, hierarchy);
    if keep == Keep::All {
        (0..program.functions.len() as u32).for_each(|func| _ = linker.want(FuncId(func)));
        linker.called.fill(true);
    }
    linker.module.entry = program.module.entry.map(|func| linker.want(func));
    linker.module.fault_handler = program.module.fault_handler.map(|func| linker.want(func));
    for (id, class) in (0..).map(ClassId).zip(&program.module.classes) {
        // Natives make these.
        if keep == Keep::All || id.index() < BUILTIN_CLASSES.len() || class.element.is_some() {
            linker.instantiate(id);
        }
    }
    linker.run()
}

enum Job {
    Function(FuncId),
    Method(ClassId, SelectorId, FuncId),
}

struct Linker<'l, 'u, 'a> {
    unit: &'l Unit<'u>,
    declarations: Declarations<'l, 'a>,
    assembler: Assembler<'l, 'u>,
    module: Module,
    jobs: Vec<Job>,
    /// The module's numbers for the program's functions and strings.
    functions: Vec<Option<FuncId>>,
    strings: Vec<Option<StringId>>,
    /// By class: whether it or a subclass has an instance.
    instantiated: Vec<bool>,
    /// By selector: whether it is called, and until then the methods that wait for that.
    called: Vec<bool>,
    waiting: Vec<Vec<Job>>,
    bridges: FxHashMap<(SelectorId, FuncId, Type), FuncId>,
}

impl<'l, 'u, 'a> Linker<'l, 'u, 'a> {
    fn new(unit: &'l Unit<'u>, program: &'l Program<'a>, hierarchy: &'l Hierarchy) -> Self {
        let tables = &program.module;
        let without_methods = |class: &bytecode::Class| bytecode::Class {
            name: class.name.clone(),
            supers: class.supers.clone(),
            element: class.element,
            methods: Vec::new(),
        };
        let module = Module {
            classes: tables.classes.iter().map(without_methods).collect(),
            fields: tables.fields.clone(),
            selectors: tables.selectors.clone(),
            globals: tables.globals.clone(),
            call_depth: tables.call_depth,
            ..Module::default()
        };
        Self {
            unit,
            declarations: Declarations::new(program, hierarchy),
            assembler: Assembler::new(&unit.sources),
            module,
            jobs: Vec::new(),
            functions: vec![None; program.functions.len()],
            strings: vec![None; tables.strings.len()],
            instantiated: vec![false; tables.classes.len()],
            called: vec![false; tables.selectors.len()],
            waiting: tables.selectors.iter().map(|_| Vec::new()).collect(),
            bridges: FxHashMap::default(),
        }
    }

    fn run(mut self) -> Result<Module, Reported> {
        while let Some(job) = self.jobs.pop() {
            match job {
                Job::Function(func) => self.define(func)?,
                Job::Method(class, selector, func) => {
                    let method = self.method(class, selector, func)?;
                    self.module.classes[class.index()].methods.push((selector, method));
                }
            }
        }
        self.module.classes.iter_mut().for_each(|class| class.methods.sort_unstable());
        self.module.files = self.assembler.files;
        Ok(self.module)
    }

    /// The module's number for a function of the program, which stays an import until it is defined.
    fn want(&mut self, func: FuncId) -> FuncId {
        if let Some(known) = self.functions[func.index()] {
            return known;
        }
        let declared = &self.declarations.program.functions[func.index()];
        let number = self.add(bytecode::Function {
            name: declared.name.clone(),
            param_count: declared.params.len() as u32,
            registers: declared.params.clone(),
            result: declared.result,
            code: Vec::new(),
            handlers: Vec::new(),
            lines: Vec::new(),
            null_messages: Vec::new(),
            hidden: declared.hidden,
        });
        self.functions[func.index()] = Some(number);
        self.jobs.push(Job::Function(func));
        number
    }

    fn add(&mut self, function: bytecode::Function) -> FuncId {
        self.module.functions.push(function);
        FuncId(self.module.functions.len() as u32 - 1)
    }

    fn instantiate(&mut self, class: ClassId) {
        // A generator's frames are of a class that the program does not know, and which has its method already.
        if self.instantiated.get(class.index()) != Some(&false) {
            return;
        }
        let Declarations { program, hierarchy, .. } = self.declarations;
        for &ancestor in hierarchy.ancestors(class) {
            if std::mem::replace(&mut self.instantiated[ancestor.index()], true) {
                continue;
            }
            // Of two methods for one selector, the later stands.
            let mut methods = program.module.classes[ancestor.index()].methods.clone();
            methods.reverse();
            methods.sort_by_key(|&(selector, _)| selector);
            methods.dedup_by_key(|&mut (selector, _)| selector);
            for (selector, func) in methods {
                let list =
                    if self.called[selector.index()] { &mut self.jobs } else { &mut self.waiting[selector.index()] };
                list.push(Job::Method(ancestor, selector, func));
            }
        }
    }

    fn define(&mut self, func: FuncId) -> Result<(), Reported> {
        let declared = &self.declarations.program.functions[func.index()];
        let Some(body) = &declared.body else { return Ok(()) };
        let name = &declared.name;
        let hidden = declared.hidden;
        let code = self.lower(name, &declared.params, declared.result, body)?;
        let function = match body.frame {
            None => self.finish(code, name, declared.result, hidden),
            Some(frame) => {
                let generator = generator::split(&mut self.module, name, frame, code);
                let resume = self.finish(generator.resume, name, frame.resume.result, hidden);
                let resume = self.add(resume);
                self.module.classes[generator.class.index()].methods.push((frame.resume.id, resume));
                self.instantiate(frame.class);
                self.finish(generator.create, name, declared.result, true)
            }
        };
        let number = self.want(func);
        self.module.functions[number.index()] = function;
        Ok(())
    }

    fn lower(&self, name: &str, params: &[Type], result: Type, body: &Body<'_>) -> Result<Code, Reported> {
        let mut code = lower(&self.declarations, params, result, body);
        flow::simplify(&mut code);
        for inst in &code.insts {
            if let Step::Invalid(problem) = &inst.step {
                let error = Diagnostic::error(inst.span, format!("internal error in `{name}`: {problem}"));
                return Err(self.unit.report(error.note("this is a fault in mvm, not in the program")));
            }
        }
        Ok(code)
    }

    fn finish(&mut self, code: Code, name: &str, result: Type, hidden: bool) -> bytecode::Function {
        let mut function = self.assembler.assemble(self.declarations.program, code, name, result, hidden);
        function.code.iter_mut().for_each(|op| self.resolve(op));
        function
    }

    /// Notes what an instruction reaches, and gives it the module's numbers.
    fn resolve(&mut self, op: &mut Op) {
        let only_tests_class = matches!(op, Op::InstanceOf { .. });
        op.map_parts(|part| match part {
            Part::Func(func) => Part::Func(self.want(func)),
            Part::String(string) => Part::String(*self.strings[string.index()].get_or_insert_with(|| {
                self.module.strings.push(self.declarations.program.module.strings[string.index()].clone());
                StringId(self.module.strings.len() as u32 - 1)
            })),
            Part::Selector(selector) => {
                self.called[selector.index()] = true;
                self.jobs.append(&mut self.waiting[selector.index()]);
                part
            }
            // A native that is given a class constant may make an instance too.
            Part::Class(class) if !only_tests_class => {
                self.instantiate(class);
                part
            }
            _ => part,
        });
    }

    /// `func` if it fits the selector, or else a bridge that casts its arguments and its result.
    fn method(&mut self, class: ClassId, id: SelectorId, func: FuncId) -> Result<FuncId, Reported> {
        let Declarations { program, hierarchy, .. } = self.declarations;
        let selector = &program.module.selectors[id.index()];
        let declared = &program.functions[func.index()];
        let own_receiver = declared.params.first().copied().filter(|&ty| hierarchy.fits(Type::Ref(class), ty));
        let receiver = own_receiver.unwrap_or(Type::Ref(class));
        let params: Vec<Type> = std::iter::once(receiver).chain(selector.params.iter().copied().skip(1)).collect();
        if params.len() == declared.params.len()
            && params.iter().zip(&declared.params).all(|(&given, &wanted)| hierarchy.fits(given, wanted))
            && hierarchy.fits(declared.result, selector.result)
        {
            return Ok(self.want(func));
        }
        if let Some(&bridge) = self.bridges.get(&(id, func, receiver)) {
            return Ok(bridge);
        }
        let arena = Bump::new();
        let build = Builder::new(&arena);
        let locals = Locals::new(&params);
        let args: Vec<_> = (0..params.len()).map(|index| build.get(locals.param(index))).collect();
        let expr = build.tail_call(Func { id: func, result: declared.result }, &args);
        let name = format!("{}$bridge", declared.name);
        let code = self.lower(&name, &params, selector.result, &Body { locals, expr, frame: None })?;
        let bridge = self.finish(code, &name, selector.result, true);
        let bridge = self.add(bridge);
        self.bridges.insert((id, func, receiver), bridge);
        Ok(bridge)
    }
}
