//! What instructions are made of.

use super::{ClassId, Type};

macro_rules! indices {
    ($($(#[$doc:meta])* $name:ident)*) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub struct $name(pub u32);

        impl $name {
            pub fn index(self) -> usize {
                self.0 as usize
            }
        }
    )*};
}

indices! {
    /// A register. As an operand by itself it is written; one that is read is a [`Src`].
    Reg
    /// The index of an instruction in its function.
    Target
    FuncId
    FieldId
    GlobalId
    SelectorId
    StringId
}

/// Declares an operator enum. Stored files hold an operator's position in `ALL`, so new ones go last.
macro_rules! operators {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident $text:literal)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }

            pub fn from_name(name: &str) -> Option<Self> {
                Self::ALL.iter().copied().find(|op| op.name() == name)
            }
        }
    };
}

operators! {
    UnaryOp {
        Neg "neg"
        /// Flips every bit.
        Not "not"
        Abs "abs"
        Sqrt "sqrt"
        Floor "floor"
        Ceil "ceil"
        /// Rounds half to even.
        Nearest "nearest"
        Popcount "popcount"
        LeadingZeros "leadingzeros"
        TrailingZeros "trailingzeros"
        ToI8 "toi8"
        ToU16 "tou16"
        ToI16 "toi16"
        /// The same bits as the other type of their size: `f64` and `i64`, or `f32` and `i32`.
        Bits "bits"
        /// Whether an `any` is a small integer.
        IsSmall "issmall"
    }
}

impl UnaryOp {
    /// The type of the result, or `None` if the operator does not apply to `operand`.
    pub fn result(self, operand: Type) -> Option<Type> {
        use UnaryOp::*;
        match (self, operand.widened()) {
            (Neg | Abs | Not, ty @ (Type::I32 | Type::I64)) => Some(ty),
            (Neg | Abs | Sqrt | Floor | Ceil | Nearest, ty @ (Type::F32 | Type::F64)) => Some(ty),
            (Popcount | LeadingZeros | TrailingZeros, Type::I32 | Type::I64) => Some(Type::I32),
            (ToI8 | ToU16 | ToI16, Type::I32) | (Bits, Type::F32) | (IsSmall, Type::Any | Type::Ref(_)) => {
                Some(Type::I32)
            }
            (Bits, Type::I32) => Some(Type::F32),
            (Bits, Type::I64) => Some(Type::F64),
            (Bits, Type::F64) => Some(Type::I64),
            _ => None,
        }
    }
}

operators! {
    /// Integers wrap, shifts mask their count, and the four integer divisions fault on zero.
    BinaryOp {
        Add "add"
        Sub "sub"
        Mul "mul"
        /// Truncates integers.
        Div "div"
        /// Has the dividend's sign.
        Rem "rem"
        /// On floats NaN wins, and -0.0 is below 0.0.
        Min "min"
        Max "max"
        FloorDiv "floordiv"
        /// Has the divisor's sign.
        FloorMod "floormod"
        And "and"
        Or "or"
        Xor "xor"
        Shl "shl"
        Shr "shr"
        Ushr "ushr"
    }
}

impl BinaryOp {
    pub fn applies_to_floats(self) -> bool {
        matches!(self, Self::Add | Self::Sub | Self::Mul | Self::Div | Self::Rem | Self::Min | Self::Max)
    }

    pub fn applies_to_small(self) -> bool {
        matches!(self, Self::Add | Self::Sub | Self::Mul | Self::FloorDiv | Self::FloorMod)
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::Shl | Self::Shr | Self::Ushr)
    }

    pub fn is_division(self) -> bool {
        matches!(self, Self::Div | Self::Rem | Self::FloorDiv | Self::FloorMod)
    }

    pub fn is_commutative(self) -> bool {
        matches!(self, Self::Add | Self::Mul | Self::Min | Self::Max | Self::And | Self::Or | Self::Xor)
    }
}

operators! {
    /// Integers compare with their sign. With a NaN only `ne` holds.
    Condition {
        Eq "eq"
        Ne "ne"
        Lt "lt"
        Le "le"
        Gt "gt"
        Ge "ge"
    }
}

impl Condition {
    /// The opposite condition, for anything but floats.
    pub fn negated(self) -> Self {
        match self {
            Self::Eq => Self::Ne,
            Self::Ne => Self::Eq,
            Self::Lt => Self::Ge,
            Self::Le => Self::Gt,
            Self::Gt => Self::Le,
            Self::Ge => Self::Lt,
        }
    }

    /// The condition that says the same of exchanged operands.
    pub fn swapped(self) -> Self {
        match self {
            Self::Eq | Self::Ne => self,
            Self::Lt => Self::Gt,
            Self::Le => Self::Ge,
            Self::Gt => Self::Lt,
            Self::Ge => Self::Le,
        }
    }

    pub fn holds<T: PartialOrd>(self, a: T, b: T) -> bool {
        match self {
            Self::Eq => a == b,
            Self::Ne => a != b,
            Self::Lt => a < b,
            Self::Le => a <= b,
            Self::Gt => a > b,
            Self::Ge => a >= b,
        }
    }
}

/// Floats are kept as bits, so that constants can be compared and hashed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Const {
    I32(i32),
    I64(i64),
    F32(u32),
    F64(u64),
    /// Fits every pointer type.
    Null,
    /// Equal texts are one object.
    String(StringId),
    /// An `any` holding the low 63 bits.
    Small(i64),
    /// An `any` that is neither a number nor an object, and equals only itself.
    Atom(u32),
    /// The `i32` that `classof` gives for an instance of exactly this class.
    Class(ClassId),
}

impl Const {
    pub fn zero(ty: Type) -> Self {
        match ty {
            Type::I64 => Self::I64(0),
            Type::F32 => Self::F32(0),
            Type::F64 => Self::F64(0),
            Type::Any | Type::Ref(_) => Self::Null,
            Type::Void | Type::Bool | Type::I8 | Type::U16 | Type::I16 | Type::I32 => Self::I32(0),
        }
    }

    pub fn ty(self) -> Type {
        match self {
            Self::I32(_) | Self::Class(_) => Type::I32,
            Self::I64(_) => Type::I64,
            Self::F32(_) => Type::F32,
            Self::F64(_) => Type::F64,
            Self::Null => Type::OBJECT,
            Self::String(_) => Type::STRING,
            Self::Small(_) | Self::Atom(_) => Type::Any,
        }
    }
}

/// An operand that is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Src {
    Reg(Reg),
    Const(Const),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    Direct(FuncId),
    /// The method that the first argument's class has for the selector. Faults on null.
    Virtual(SelectorId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Case {
    pub key: i32,
    pub target: Target,
}

/// A reference from an instruction to something outside it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Read(Reg),
    Write(Reg),
    Target(Target),
    Class(ClassId),
    Field(FieldId),
    Func(FuncId),
    Global(GlobalId),
    Selector(SelectorId),
    String(StringId),
}

/// A column of the instruction table.
pub(super) trait Operand {
    fn parts(&self, _visit: &mut impl FnMut(Part)) {}
    fn map_parts(&mut self, _map: &mut impl FnMut(Part) -> Part) {}
}

impl Operand for bool {}
impl Operand for UnaryOp {}
impl Operand for BinaryOp {}
impl Operand for Condition {}

macro_rules! single_parts {
    ($($ty:ty => $kind:ident),*) => {$(
        impl Operand for $ty {
            fn parts(&self, visit: &mut impl FnMut(Part)) {
                visit(Part::$kind(*self));
            }

            fn map_parts(&mut self, map: &mut impl FnMut(Part) -> Part) {
                if let Part::$kind(new) = map(Part::$kind(*self)) {
                    *self = new;
                }
            }
        }
    )*};
}

single_parts!(
    Reg => Write, Target => Target, ClassId => Class, FieldId => Field, FuncId => Func, GlobalId => Global,
    SelectorId => Selector, StringId => String
);

impl Operand for Src {
    fn parts(&self, visit: &mut impl FnMut(Part)) {
        match self {
            Self::Reg(reg) => visit(Part::Read(*reg)),
            Self::Const(Const::String(string)) => string.parts(visit),
            Self::Const(Const::Class(class)) => class.parts(visit),
            Self::Const(_) => {}
        }
    }

    fn map_parts(&mut self, map: &mut impl FnMut(Part) -> Part) {
        match self {
            Self::Reg(reg) => {
                if let Part::Read(new) = map(Part::Read(*reg)) {
                    *reg = new;
                }
            }
            Self::Const(Const::String(string)) => string.map_parts(map),
            Self::Const(Const::Class(class)) => class.map_parts(map),
            Self::Const(_) => {}
        }
    }
}

impl Operand for Callee {
    fn parts(&self, visit: &mut impl FnMut(Part)) {
        match self {
            Self::Direct(func) => func.parts(visit),
            Self::Virtual(selector) => selector.parts(visit),
        }
    }

    fn map_parts(&mut self, map: &mut impl FnMut(Part) -> Part) {
        match self {
            Self::Direct(func) => func.map_parts(map),
            Self::Virtual(selector) => selector.map_parts(map),
        }
    }
}

impl Operand for Case {
    fn parts(&self, visit: &mut impl FnMut(Part)) {
        self.target.parts(visit);
    }

    fn map_parts(&mut self, map: &mut impl FnMut(Part) -> Part) {
        self.target.map_parts(map);
    }
}

macro_rules! repeated_parts {
    ($($ty:ty),*) => {$(
        impl<T: Operand> Operand for $ty {
            fn parts(&self, visit: &mut impl FnMut(Part)) {
                self.iter().for_each(|operand| operand.parts(visit));
            }

            fn map_parts(&mut self, map: &mut impl FnMut(Part) -> Part) {
                self.iter_mut().for_each(|operand| operand.map_parts(map));
            }
        }
    )*};
}

repeated_parts!(Option<T>, Box<[T]>);
