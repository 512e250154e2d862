//! A whole program: its tables and its functions.

use mvm_runtime::{BUILTIN_CLASSES, Inherits};

use super::{ClassId, FuncId, Op, Reg, SelectorId, Src, Target, Type};

#[derive(Clone, Debug, PartialEq)]
pub struct Module {
    /// The names that positions refer to.
    pub files: Vec<String>,
    /// UTF-16 constants.
    pub strings: Vec<Box<[u16]>>,
    /// Starts with the built-in classes, to which a module may add supers and methods.
    pub classes: Vec<Class>,
    pub fields: Vec<Field>,
    pub selectors: Vec<Selector>,
    pub globals: Vec<Global>,
    pub functions: Vec<Function>,
    /// `() -> void`.
    pub entry: Option<FuncId>,
    /// `(kind: i32, message: string) -> object`: makes the exception that is thrown for a `FaultKind`.
    /// Without one a fault ends the program.
    pub fault_handler: Option<FuncId>,
    /// How many ordinary frames must fit on the stack.
    pub call_depth: u32,
}

impl Default for Module {
    fn default() -> Self {
        let builtin = |&(name, element): &(&str, Option<Type>)| Class {
            name: name.to_owned(),
            supers: Vec::new(),
            element,
            methods: Vec::new(),
        };
        Self {
            files: Vec::new(),
            strings: Vec::new(),
            classes: BUILTIN_CLASSES.iter().map(builtin).collect(),
            fields: Vec::new(),
            selectors: Vec::new(),
            globals: Vec::new(),
            functions: Vec::new(),
            entry: None,
            fault_handler: None,
            call_depth: 100_000,
        }
    }
}

/// A class, an interface or an array type: the machine makes no difference between the first two.
#[derive(Clone, Debug, PartialEq)]
pub struct Class {
    pub name: String,
    /// Any number, each of which may have fields. The root class is implied, and so is array covariance.
    /// Every array of references has the supers of the array of objects, whatever it lists.
    pub supers: Vec<ClassId>,
    /// A class with elements is nobody's super. Its fields, inherited ones included, are at most one of four bytes or
    /// less, and none if its elements are references.
    pub element: Option<Type>,
    /// A selector that is not listed is looked for in `supers`, depth first from the left, and last in the root.
    pub methods: Vec<(SelectorId, FuncId)>,
}

impl Inherits for Class {
    fn supers(&self) -> &[ClassId] {
        &self.supers
    }

    fn element(&self) -> Option<Type> {
        self.element
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub name: String,
    pub owner: ClassId,
    pub ty: Type,
}

/// A virtual method's name and signature. A function that implements it accepts at least these arguments.
#[derive(Clone, Debug, PartialEq)]
pub struct Selector {
    pub name: String,
    /// The first is the receiver, a reference.
    pub params: Vec<Type>,
    pub result: Type,
}

/// Starts as zero or null.
#[derive(Clone, Debug, PartialEq)]
pub struct Global {
    pub name: String,
    pub ty: Type,
    /// Once it is not zero it never changes, so compiled code may take it for a constant.
    pub stable: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Function {
    pub name: String,
    /// The first `param_count` registers receive the arguments.
    pub param_count: u32,
    pub registers: Vec<Type>,
    pub result: Type,
    /// Empty for an import: a native, or a function of a module loaded earlier, found by `name`.
    pub code: Vec<Op>,
    /// The first that matches wins, so inner ones come first.
    pub handlers: Vec<Handler>,
    /// In ascending order of `pc`.
    pub lines: Vec<LineEntry>,
    /// In ascending order of `pc`.
    pub null_messages: Vec<NullMessage>,
    /// Left out of stack traces.
    pub hidden: bool,
}

impl Function {
    pub fn params(&self) -> &[Type] {
        &self.registers[..self.param_count as usize]
    }

    pub fn is_import(&self) -> bool {
        self.code.is_empty()
    }

    pub fn type_of(&self, src: Src) -> Type {
        match src {
            Src::Reg(reg) => self.registers[reg.index()],
            Src::Const(constant) => constant.ty(),
        }
    }

    pub fn null_message(&self, pc: u32) -> Option<&str> {
        let index = self.null_messages.binary_search_by_key(&pc, |message| message.pc).ok()?;
        Some(&self.null_messages[index].text)
    }

    pub fn position(&self, pc: u32) -> Option<Position> {
        let after = self.lines.partition_point(|entry| entry.pc <= pc);
        Some(self.lines[after.checked_sub(1)?].position)
    }
}

/// Catches instances of `class` thrown by the instructions `start..end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Handler {
    pub start: u32,
    pub end: u32,
    pub class: ClassId,
    pub exception: Reg,
    pub target: Target,
}

impl Handler {
    pub fn covers(&self, pc: u32) -> bool {
        (self.start..self.end).contains(&pc)
    }
}

/// What the fault says that the instruction at `pc` raises on null.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NullMessage {
    pub pc: u32,
    pub text: String,
}

/// The source of the instructions from `pc` up to the next entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineEntry {
    pub pc: u32,
    pub position: Position,
}

/// Lines and columns count from 1, columns in characters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub file: u32,
    pub line: u32,
    pub column: u32,
}
