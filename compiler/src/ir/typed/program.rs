//! The declarations of a program under construction.

use std::collections::hash_map::Entry;

use mvm_vm::bytecode::{self, Class, FieldId, FuncId, GlobalId, Module, SelectorId, StringId};
use rustc_hash::FxHashMap;

use super::{Callee, ClassId, Const, Expr, Locals, Type};
use crate::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Field {
    pub id: FieldId,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Global {
    pub id: GlobalId,
    pub ty: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Func {
    pub id: FuncId,
    pub result: Type,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Selector {
    pub id: SelectorId,
    pub result: Type,
}

impl From<Func> for (Callee, Type) {
    fn from(func: Func) -> Self {
        (Callee::Direct(func.id), func.result)
    }
}

impl From<Selector> for (Callee, Type) {
    fn from(selector: Selector) -> Self {
        (Callee::Virtual(selector.id), selector.result)
    }
}

/// The common super of the frames of all generators with one kind of result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Frame {
    pub class: ClassId,
    /// Runs the frame to its next result, or fails at its end. Any reference comes back as an `OBJECT`.
    pub resume: Selector,
}

#[derive(Clone, Debug)]
pub struct Function<'a> {
    pub name: String,
    pub params: Vec<Type>,
    pub result: Type,
    /// `None` for an import, and until it is defined.
    pub body: Option<Body<'a>>,
    /// Left out of stack traces.
    pub hidden: bool,
}

#[derive(Clone, Debug)]
pub struct Body<'a> {
    pub locals: Locals,
    /// Its value, if the function has a result and the end is reached, is returned.
    pub expr: Expr<'a>,
    /// Makes this a generator: a call only stores its arguments in a new frame and returns that.
    /// Reaching the end of `expr` fails.
    pub frame: Option<Frame>,
}

/// Names matter only in messages and between modules: when a VM loads a further module, its classes, fields, selectors
/// and globals are the earlier ones of the same names and types.
#[derive(Clone, Debug, Default)]
pub struct Program<'a> {
    /// Everything but the functions, in its final form.
    pub module: Module,
    pub functions: Vec<Function<'a>>,
    /// `None` where two claim one span.
    null_messages: FxHashMap<Span, Option<String>>,
    strings: FxHashMap<Box<[u16]>, StringId>,
    arrays: FxHashMap<ClassId, ClassId>,
    imports: FxHashMap<String, Vec<Func>>,
    frames: FxHashMap<Type, Frame>,
}

impl<'a> Program<'a> {
    pub fn class(&mut self, name: impl Into<String>, supers: &[ClassId]) -> ClassId {
        let class = Class { name: name.into(), supers: supers.to_vec(), element: None, methods: Vec::new() };
        self.module.classes.push(class);
        ClassId(self.module.classes.len() as u32 - 1)
    }

    pub fn class_mut(&mut self, class: ClassId) -> &mut Class {
        &mut self.module.classes[class.index()]
    }

    /// The one class of arrays with such elements.
    pub fn array_of(&mut self, element: Type) -> ClassId {
        let mut builtin = (ClassId::BOOL_ARRAY.0..=ClassId::STRING_ARRAY.0).map(ClassId);
        if let Some(array) = builtin.find(|array| self.module.classes[array.index()].element == Some(element)) {
            return array;
        }
        let class = element.class().unwrap_or(ClassId::OBJECT);
        if let Some(&array) = self.arrays.get(&class) {
            return array;
        }
        let name = &self.module.classes[class.index()].name;
        let name = if name.starts_with('[') { format!("[{name}") } else { format!("[L{name};") };
        let array = self.class(name, &[]);
        self.class_mut(array).element = Some(element);
        self.arrays.insert(class, array);
        array
    }

    pub fn field(&mut self, owner: ClassId, name: impl Into<String>, ty: Type) -> Field {
        self.module.fields.push(bytecode::Field { name: name.into(), owner, ty });
        Field { id: FieldId(self.module.fields.len() as u32 - 1), ty }
    }

    pub fn global(&mut self, name: impl Into<String>, ty: Type) -> Global {
        let ty = ty.widened();
        self.module.globals.push(bytecode::Global { name: name.into(), ty, stable: false });
        Global { id: GlobalId(self.module.globals.len() as u32 - 1), ty }
    }

    /// Promises that once `global` is not zero it never changes, which lets compiled code fold it.
    pub fn mark_stable(&mut self, global: Global) {
        self.module.globals[global.id.index()].stable = true;
    }

    /// `params` starts with the receiver.
    pub fn selector(&mut self, name: impl Into<String>, params: &[Type], result: Type) -> Selector {
        let result = result.widened();
        self.module.selectors.push(bytecode::Selector { name: name.into(), params: widened(params), result });
        Selector { id: SelectorId(self.module.selectors.len() as u32 - 1), result }
    }

    /// Makes `func` the method of `class` for `selector`. Its pointer types may be narrower or wider than the
    /// selector's: code generation adds a bridge that casts.
    pub fn implement(&mut self, class: ClassId, selector: Selector, func: Func) {
        self.class_mut(class).methods.push((selector.id, func.id));
    }

    pub fn declare(&mut self, name: impl Into<String>, params: &[Type], result: Type) -> Func {
        let result = result.widened();
        self.functions.push(Function { name: name.into(), params: widened(params), result, body: None, hidden: false });
        Func { id: FuncId(self.functions.len() as u32 - 1), result }
    }

    /// Gives the message of the fault that the code at `span` raises on null.
    pub fn explain_null(&mut self, span: Span, message: String) {
        match self.null_messages.entry(span) {
            Entry::Vacant(entry) => _ = entry.insert(Some(message)),
            Entry::Occupied(mut entry) => _ = entry.get_mut().take_if(|earlier| *earlier != message),
        }
    }

    pub fn null_message(&self, span: Span) -> Option<&str> {
        self.null_messages.get(&span)?.as_deref().filter(|_| span != Span::NONE)
    }

    pub fn define(&mut self, func: Func, locals: Locals, expr: Expr<'a>) {
        self.function_mut(func).body = Some(Body { locals, expr, frame: None });
    }

    /// `func` must have been declared with `frame.class` as its result.
    pub fn define_generator(&mut self, func: Func, frame: Frame, locals: Locals, expr: Expr<'a>) {
        self.function_mut(func).body = Some(Body { locals, expr, frame: Some(frame) });
    }

    pub fn function_mut(&mut self, func: Func) -> &mut Function<'a> {
        &mut self.functions[func.id.index()]
    }

    /// A native, or a function of a module loaded earlier. Asking twice gives the same one.
    pub fn import(&mut self, name: &str, params: &[Type], result: Type) -> Func {
        let same = |func: &&Func| {
            let declared = self.functions[func.id.index()].params.iter().copied();
            func.result == result.widened() && declared.eq(params.iter().map(|ty| ty.widened()))
        };
        if let Some(&func) = self.imports.get(name).and_then(|known| known.iter().find(same)) {
            return func;
        }
        let func = self.declare(name, params, result);
        self.imports.entry(name.to_owned()).or_default().push(func);
        func
    }

    /// The frames of generators that produce `result`, which may be `Void`.
    pub fn frame(&mut self, result: Type) -> Frame {
        let result = if result.class().is_some() { Type::OBJECT } else { result.widened() };
        if let Some(&frame) = self.frames.get(&result) {
            return frame;
        }
        let kind = if result == Type::OBJECT { "Object".to_owned() } else { format!("{result:?}") };
        let class = self.class(format!("mvm.{kind}Frame"), &[]);
        let frame = Frame { class, resume: self.selector("resume", &[Type::Ref(class)], result) };
        self.frames.insert(result, frame);
        frame
    }

    pub fn string(&mut self, text: &str) -> Const {
        self.utf16(&text.encode_utf16().collect::<Vec<u16>>())
    }

    pub fn utf16(&mut self, units: &[u16]) -> Const {
        if let Some(&id) = self.strings.get(units) {
            return Const::String(id);
        }
        let id = StringId(self.module.strings.len() as u32);
        self.module.strings.push(units.into());
        self.strings.insert(units.into(), id);
        Const::String(id)
    }
}

fn widened(types: &[Type]) -> Vec<Type> {
    types.iter().map(|ty| ty.widened()).collect()
}
