//! How the frames of methods that suspend are made.
//!
//! Such a method has two functions. Its *creator* makes a frame and serves `@f(x)`; the other has the signature that
//! Java code expects, and takes that frame's first result.
//!
//! A recursive `suspend @walk(child)` would pass each result through every level. So the generators whose name has such
//! a statement take a *chain*, which holds the frame that is to be resumed next. A frame that delegates puts the
//! callee's there, linked to itself, and is not resumed until that ends. A result then costs the same at any depth.

use std::cell::RefCell;

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::godiva::methods::{Methods, Survey};
use crate::ir::symbols::Method;
use crate::ir::typed::{Builder, Callee, ClassId, Field, Frame, Func, Locals, Program, Selector, Type};
use crate::java::link::Linker;

/// The class of chains of one kind of frame.
#[derive(Clone, Copy)]
pub struct Chain {
    pub class: ClassId,
    pub top: Field,
    /// In a frame: the one that goes on when it ends.
    pub parent: Field,
}

/// How the frames of a method are made and resumed.
#[derive(Clone, Copy)]
pub struct Protocol {
    pub frame: Frame,
    pub chain: Option<Chain>,
}

/// What a virtual `@f(x)` calls.
#[derive(Clone, Copy)]
struct Dispatcher {
    selector: Selector,
    /// The creator for methods that do not suspend.
    fallback: Func,
    /// How many classes have been given a creator.
    connected: usize,
}

pub struct Frames<'s, 'a> {
    survey: &'s Survey<'a>,
    is_chained: RefCell<FxHashMap<&'a str, bool>>,
    chains: RefCell<FxHashMap<ClassId, Chain>>,
    creators: RefCell<FxHashMap<&'a Method<'a>, Func>>,
    dispatchers: RefCell<IndexMap<&'a Method<'a>, Dispatcher, FxBuildHasher>>,
}

impl<'s, 'a> Frames<'s, 'a> {
    pub fn new(survey: &'s Survey<'a>, link: &mut Linker<'a, '_>) -> Self {
        let frames = Self {
            survey,
            is_chained: RefCell::default(),
            chains: RefCell::default(),
            creators: RefCell::default(),
            dispatchers: RefCell::default(),
        };
        // A later module cannot add a field to a class of frames.
        if link.is_open {
            for result in [Type::Void, Type::I32, Type::I64, Type::F32, Type::F64, Type::Any, Type::OBJECT] {
                let frame = link.program.frame(result);
                frames.chain_for(link.program, frame);
            }
        }
        frames
    }

    pub fn methods<'m>(&'m self, link: &Linker<'a, 'm>) -> Methods<'m, 'a> {
        Methods { survey: self.survey, names: link.analysis.names }
    }

    pub fn protocol(&self, link: &mut Linker<'a, '_>, method: &'a Method<'a>) -> Protocol {
        let result = link.machine_result(method);
        let frame = link.program.frame(result);
        let name = method.name.text;
        // All methods of one name agree, since they may override one another.
        let is_chained = *self
            .is_chained
            .borrow_mut()
            .entry(name)
            .or_insert_with(|| self.methods(link).takes_chain(name, link.is_open));
        Protocol { frame, chain: is_chained.then(|| self.chain_for(link.program, frame)) }
    }

    fn chain_for(&self, program: &mut Program<'a>, frame: Frame) -> Chain {
        *self.chains.borrow_mut().entry(frame.class).or_insert_with(|| {
            let ty = Type::Ref(frame.class);
            let class = program.class(format!("{}Chain", program.module.classes[frame.class.index()].name), &[]);
            Chain { class, top: program.field(class, "top", ty), parent: program.field(frame.class, "parent", ty) }
        })
    }

    pub fn creator_parameters(&self, link: &mut Linker<'a, '_>, method: &'a Method<'a>) -> Vec<Type> {
        let mut parameters = link.machine_parameters(method);
        parameters.extend(self.protocol(link, method).chain.map(|chain| Type::Ref(chain.class)));
        parameters
    }

    fn declare_creator(&self, link: &mut Linker<'a, '_>, method: &'a Method<'a>) -> Func {
        let parameters = self.creator_parameters(link, method);
        let result = Type::Ref(self.protocol(link, method).frame.class);
        link.program.declare(format!("{}.{}", method.owner.binary_name(), method.name.text), &parameters, result)
    }

    /// The function that makes the frames of exactly this method.
    pub fn creator(&self, link: &mut Linker<'a, '_>, method: &'a Method<'a>) -> Func {
        if let Some(&known) = self.creators.borrow().get(method) {
            return known;
        }
        // Lowering the method defines both its functions.
        let ordinary = link.func_of(method);
        let func = match self.methods(link).suspends(method) {
            true => self.declare_creator(link, method),
            false => self.single_result(link, method, ordinary.into()),
        };
        self.creators.borrow_mut().insert(method, func);
        func
    }

    /// What makes the frame for a call of `method`.
    pub fn callee(&self, link: &mut Linker<'a, '_>, method: &'a Method<'a>, is_virtual: bool) -> (Callee, Type) {
        if !is_virtual {
            return self.creator(link, method).into();
        }
        if let Some(known) = self.dispatchers.borrow().get(method) {
            return known.selector.into();
        }
        let ordinary = link.selector_of(method);
        let fallback = self.single_result(link, method, ordinary.into());
        let parameters = self.creator_parameters(link, method);
        let name = format!("@{}.{}", method.owner.binary_name(), link.types.describe(method));
        let selector = link.program.selector(name, &parameters, fallback.result);
        if method.is_abstract() {
            let owner = link.class_id(method.owner);
            link.program.implement(owner, selector, fallback);
        }
        self.dispatchers.borrow_mut().insert(method, Dispatcher { selector, fallback, connected: 0 });
        selector.into()
    }

    /// A generator of the one result of an ordinary call.
    fn single_result(&self, link: &mut Linker<'a, '_>, method: &'a Method<'a>, ordinary: (Callee, Type)) -> Func {
        let b = Builder::new(link.types.arena);
        let func = self.declare_creator(link, method);
        let locals = Locals::new(&self.creator_parameters(link, method));
        let passed: Vec<_> = (0..method.operand_count()).map(|index| b.get(locals.param(index))).collect();
        let frame = self.protocol(link, method).frame;
        link.program.define_generator(func, frame, locals, b.attempt(b.ret(Some(b.fallible_call(ordinary, &passed)))));
        link.program.function_mut(func).hidden = true;
        func
    }

    /// Gives the classes that have been instantiated their creators for virtual calls.
    pub fn connect_selectors(&self, link: &mut Linker<'a, '_>) {
        let dispatchers = self.dispatchers.borrow().clone();
        for (method, Dispatcher { selector, fallback, connected }) in dispatchers {
            let classes = link.instances_of(method.owner);
            self.dispatchers.borrow_mut()[method].connected = classes.len();
            for &class in classes[connected..].iter().filter(|&&class| class != method.owner || !method.is_abstract()) {
                let implementation = link.implementation_in(class, method);
                let shares_frames = self.protocol(link, implementation).frame == self.protocol(link, method).frame;
                let suspends = self.methods(link).suspends(implementation);
                let func = if suspends && shares_frames { self.creator(link, implementation) } else { fallback };
                let id = link.class_id(class);
                link.program.implement(id, selector, func);
            }
        }
    }
}
