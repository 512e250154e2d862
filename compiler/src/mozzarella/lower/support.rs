//! The classes and small functions that all lowered code leans on.

use mvm_runtime::languages::mozzarella::{Callable, Dictionary, Failure, List, LongText, SyntaxNode};
use mvm_vm::bytecode::{FieldId, SelectorId};
use rustc_hash::FxHashMap;

use crate::ir::typed::{
    Builder, ClassId, Condition, Const, Expr, Field, Func, Global, Local, Locals, Program, Selector, Type, UnaryOp,
};
use crate::mozzarella::modules::Guest;
use crate::mozzarella::standard::Standard;
use crate::source::Sources;
use crate::unit::Unit;

pub const NONE: Const = Const::Atom(0);
pub const FALSE: Const = Const::Atom(1);
pub const TRUE: Const = Const::Atom(2);
pub const ANY_ARRAY: Type = Type::Ref(ClassId::ANY_ARRAY);

/// A function value takes up to this many arguments in registers, and more in an array.
pub const MAX_SPREAD: usize = 6;

#[derive(Clone, Copy)]
pub struct FailureClass {
    pub class: ClassId,
    pub message: Field,
    pub frames: Field,
    pub expansion: Field,
}

pub struct Support<'a, 'p> {
    pub program: &'p mut Program<'a>,
    pub build: Builder<'a>,
    pub sources: &'p Sources<'a>,
    /// Keeps apart the names of several files in one program.
    pub prefix: String,
    pub array: ClassId,
    pub items: Field,
    pub length: Field,
    pub cell: ClassId,
    pub content: Field,
    pub callable: ClassId,
    pub signature: Field,
    node: ClassId,
    long_text: ClassId,
    dictionary: ClassId,
    pub failure: FailureClass,
    pub guest: Option<Guest>,
    /// By the number of arguments. The last takes an array.
    calls: Vec<Selector>,
    truth: Option<Func>,
    globals: FxHashMap<String, Global>,
    pub(super) sort: Option<Func>,
    pub(super) standard_classes: FxHashMap<Standard, ClassId>,
}

impl<'a, 'p> Support<'a, 'p> {
    pub fn new(unit: &'p Unit<'a>, program: &'p mut Program<'a>) -> Self {
        let (array, [items, length]) = class(program, List::CLASS, &[], List::FIELDS);
        let (callable, [signature]) = class(program, Callable::CLASS, &[], Callable::FIELDS);
        let (cell, [content]) = class(program, "mozzarella.Cell", &[], [("content", Type::Any)]);
        let (node, _) = class(program, SyntaxNode::CLASS, &[], SyntaxNode::FIELDS);
        let (long_text, _) = class(program, LongText::CLASS, &[], LongText::FIELDS);
        let (dictionary, _) = class(program, Dictionary::CLASS, &[], Dictionary::FIELDS);
        let (class, [message, frames, expansion]) = class(program, Failure::CLASS, &[], Failure::FIELDS);
        let selector = |count| {
            let name = format!("mozzarella.call{count}");
            match program.module.selectors.iter().position(|selector| selector.name == name) {
                Some(index) => Selector { id: SelectorId(index as u32), result: Type::Any },
                None => program.selector(name, &method_parameters(callable, count), Type::Any),
            }
        };
        Self {
            calls: (0..=MAX_SPREAD + 1).map(selector).collect(),
            program,
            build: Builder::new(unit.arena),
            sources: &unit.sources,
            prefix: String::new(),
            array,
            items,
            length,
            cell,
            content,
            callable,
            signature,
            node,
            long_text,
            dictionary,
            failure: FailureClass { class, message, frames, expansion },
            guest: None,
            truth: None,
            globals: FxHashMap::default(),
            sort: None,
            standard_classes: FxHashMap::default(),
        }
    }

    /// Makes every call fail that a subclass has no method for, and gives the code that must run before all other.
    pub fn start(&mut self) -> Expr<'a> {
        let b = self.build;
        self.implement_calls(self.callable, |support, _, count, arguments| {
            let given = if count > MAX_SPREAD { b.length(arguments[1]) } else { b.i32(count as i32) };
            support.refuse_call(arguments[0], given)
        });
        let classes = [self.array, self.callable, self.node].map(|class| b.constant(Const::Class(class)));
        let more_classes = [self.long_text, self.dictionary].map(|class| b.constant(Const::Class(class)));
        b.statements(&[
            self.native(b, "name_classes", &classes, Type::Void),
            self.native(b, "name_more_classes", &more_classes, Type::Void),
        ])
    }

    /// The one `any` global of this name.
    pub fn global(&mut self, name: String) -> Global {
        *self.globals.entry(name).or_insert_with_key(|name| self.program.global(name, Type::Any))
    }

    /// Defines a function that stack traces leave out.
    pub fn helper(
        &mut self,
        name: &str,
        parameters: &[Type],
        result: Type,
        body: impl FnOnce(&mut Self, &mut Locals, &[Expr<'a>]) -> Expr<'a>,
    ) -> Func {
        let func = self.program.declare(name, parameters, result);
        let mut locals = Locals::new(parameters);
        let arguments: Vec<Expr> = (0..parameters.len()).map(|index| self.build.get(locals.param(index))).collect();
        let body = body(self, &mut locals, &arguments);
        self.program.define(func, locals, body);
        self.program.function_mut(func).hidden = true;
        func
    }

    /// The selector for a call with so many arguments.
    pub fn selector(&self, count: usize) -> Selector {
        self.calls[count.min(MAX_SPREAD + 1)]
    }

    /// Gives `class` a method for calls with `count` arguments. `body` gets the receiver too.
    pub fn implement_call(
        &mut self,
        class: ClassId,
        count: usize,
        body: impl FnOnce(&mut Self, &mut Locals, &[Expr<'a>]) -> Expr<'a>,
    ) {
        let name = format!("{}.call{count}", self.program.class_mut(class).name);
        let method = self.helper(&name, &method_parameters(class, count), Type::Any, body);
        self.program.implement(class, self.selector(count), method);
    }

    pub fn implement_calls(
        &mut self,
        class: ClassId,
        body: impl Fn(&mut Self, &mut Locals, usize, &[Expr<'a>]) -> Expr<'a>,
    ) {
        for count in 0..=MAX_SPREAD + 1 {
            self.implement_call(class, count, |support, locals, arguments| body(support, locals, count, arguments));
        }
    }

    /// Calls the native `mozzarella.NAME`, declaring any pointer but a string or raw array as an `any`.
    pub fn native(&mut self, b: Builder<'a>, name: &str, arguments: &[Expr<'a>], result: Type) -> Expr<'a> {
        let is_value = |ty: Type| ty.is_pointer() && ![Type::STRING, ANY_ARRAY].contains(&ty);
        let types: Vec<Type> = arguments.iter().map(|a| if is_value(a.ty) { Type::Any } else { a.ty }).collect();
        b.call(self.program.import(&format!("mozzarella.{name}"), &types, result), arguments)
    }

    /// The native `mozzarella.NAME`, which takes `count` values.
    pub fn operation(&mut self, name: &str, count: usize, result: Type) -> Func {
        self.program.import(&format!("mozzarella.{name}"), &vec![Type::Any; count], result)
    }

    pub fn string(&mut self, text: &str) -> Expr<'a> {
        self.build.constant(self.program.string(text))
    }

    pub fn refuse_call(&mut self, callee: Expr<'a>, given: Expr<'a>) -> Expr<'a> {
        let refuse = self.program.import("mozzarella.refuse_call", &[Type::Any, Type::I32], Type::Any);
        self.build.call(refuse, &[callee, given])
    }

    /// An `any[]` of `elements`.
    pub fn pack(&self, locals: &mut Locals, elements: &[Expr<'a>]) -> Expr<'a> {
        let b = self.build;
        let array = locals.local(ANY_ARRAY);
        let mut steps = vec![b.set(array, b.new_array(ClassId::ANY_ARRAY, b.i32(elements.len() as i32)))];
        steps.extend((0..).zip(elements).map(|(at, value)| b.set_element(b.get(array), b.i32(at), Type::Any, value)));
        steps.push(b.get(array));
        b.block(&steps)
    }

    /// The first `count` elements of an `any[]`.
    pub fn unpack(&self, array: Expr<'a>, count: usize) -> impl Iterator<Item = Expr<'a>> + use<'a> {
        let b = self.build;
        (0..count as i32).map(move |index| b.element(array, b.i32(index), Type::Any))
    }

    /// Makes `target` a new function or macro, without its captures.
    pub fn new_callable(&mut self, target: Local, class: ClassId, signature: &str) -> Expr<'a> {
        let b = self.build;
        let signature = self.string(signature);
        b.block(&[
            b.set(target, b.new_object(class)),
            b.set_field(b.get(target), self.signature, signature),
            b.get(target),
        ])
    }

    /// `(any) -> i32`. The JIT can inline the common cases, which it could not in a native.
    pub fn truth(&mut self) -> Func {
        let truth = self.truth.unwrap_or_else(|| {
            self.helper("mozzarella.is_true", &[Type::Any], Type::I32, |support, _, arguments| {
                let b = support.build;
                let value = arguments[0];
                let differs = |constant| b.compare(Condition::Ne, value, b.constant(constant));
                let answer = |condition, answer| b.if_then(condition, b.ret(Some(answer)));
                let has_elements = b.compare(Condition::Ne, b.field(value, support.length), b.i32(0));
                let has_units = b.compare(Condition::Ne, b.length(b.cast(value, Type::STRING)), b.i32(0));
                b.block(&[
                    answer(b.unary(UnaryOp::IsSmall, value), differs(Const::Small(0))),
                    answer(b.not(differs(NONE)), b.bool(false)),
                    answer(b.instance_of(value, support.array), has_elements),
                    answer(b.instance_of(value, ClassId::STRING), has_units),
                    support.native(b, "truth", &[value], Type::I32),
                ])
            })
        });
        *self.truth.insert(truth)
    }

    /// A value that `make` gives the first time that it is needed.
    pub fn constant(&mut self, name: String, make: Expr<'a>) -> Expr<'a> {
        let global = self.global(name);
        self.program.mark_stable(global);
        let b = self.build;
        b.block(&[b.if_then(b.is_null(b.get(global)), b.set(global, make)), b.get(global)])
    }
}

/// Declares a class, unless another file of the program has.
pub fn class<const N: usize>(
    program: &mut Program,
    name: &str,
    supers: &[ClassId],
    fields: [(&str, Type); N],
) -> (ClassId, [Field; N]) {
    let known = program.module.classes.iter().position(|class| class.name == name);
    let class = known.map_or_else(|| program.class(name, supers), |index| ClassId(index as u32));
    let field = |(name, ty): (&str, Type)| {
        let known = program.module.fields.iter().position(|field| field.owner == class && field.name == name);
        known.map_or_else(|| program.field(class, name, ty), |index| Field { id: FieldId(index as u32), ty })
    };
    (class, fields.map(field))
}

fn method_parameters(receiver: ClassId, count: usize) -> Vec<Type> {
    let arguments = if count > MAX_SPREAD { vec![ANY_ARRAY] } else { vec![Type::Any; count] };
    [vec![Type::Ref(receiver)], arguments].concat()
}
