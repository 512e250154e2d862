//! The types of stored values, and the classes that every program has.

/// A class's index in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct ClassId(pub u32);

impl ClassId {
    /// The root of all classes.
    pub const OBJECT: Self = Self(0);
    /// Immutable UTF-16 text.
    pub const STRING: Self = Self(1);
    /// An immutable integer of any size. Programs can read its elements, so they stay as `Big` describes them.
    pub const BIGINT: Self = Self(2);
    pub const BOOL_ARRAY: Self = Self(3);
    pub const I8_ARRAY: Self = Self(4);
    pub const U16_ARRAY: Self = Self(5);
    pub const I16_ARRAY: Self = Self(6);
    pub const I32_ARRAY: Self = Self(7);
    pub const I64_ARRAY: Self = Self(8);
    pub const F32_ARRAY: Self = Self(9);
    pub const F64_ARRAY: Self = Self(10);
    pub const ANY_ARRAY: Self = Self(11);
    pub const OBJECT_ARRAY: Self = Self(12);
    pub const STRING_ARRAY: Self = Self(13);

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// Whether only natives may make an instance or write its elements.
    pub fn is_immutable(self) -> bool {
        self == Self::STRING || self == Self::BIGINT
    }
}

/// The default name and the element type of each class that [`ClassId`] has a constant for, in order.
pub const BUILTIN_CLASSES: [(&str, Option<Type>); 14] = [
    ("java.lang.Object", None),
    ("java.lang.String", Some(Type::U16)),
    ("mvm.BigValue", Some(Type::I32)),
    ("[Z", Some(Type::Bool)),
    ("[B", Some(Type::I8)),
    ("[C", Some(Type::U16)),
    ("[S", Some(Type::I16)),
    ("[I", Some(Type::I32)),
    ("[J", Some(Type::I64)),
    ("[F", Some(Type::F32)),
    ("[D", Some(Type::F64)),
    ("[A", Some(Type::Any)),
    ("[Ljava.lang.Object;", Some(Type::OBJECT)),
    ("[Ljava.lang.String;", Some(Type::STRING)),
];

/// What a register, field, element or global holds. The four types narrower than `I32` exist only in fields and
/// elements: a store truncates, and a load gives an `I32`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Type {
    /// The result of a function that gives none.
    Void,
    Bool,
    I8,
    U16,
    I16,
    I32,
    I64,
    F32,
    F64,
    /// A 63-bit integer, an atom, null or any object. Every `Ref` is also an `Any`.
    Any,
    /// Null, or an instance of the class or of a subclass.
    Ref(ClassId),
}

impl Type {
    pub const OBJECT: Self = Self::Ref(ClassId::OBJECT);
    pub const STRING: Self = Self::Ref(ClassId::STRING);

    /// The type of the register that holds such a value.
    pub fn widened(self) -> Self {
        match self {
            Self::Bool | Self::I8 | Self::U16 | Self::I16 => Self::I32,
            other => other,
        }
    }

    /// The bytes that it takes in an object.
    pub const fn size(self) -> u32 {
        match self {
            Self::Void => 0,
            Self::Bool | Self::I8 => 1,
            Self::U16 | Self::I16 => 2,
            Self::I32 | Self::F32 => 4,
            Self::I64 | Self::F64 | Self::Any | Self::Ref(_) => 8,
        }
    }

    /// Whether it can point at an object.
    pub fn is_pointer(self) -> bool {
        matches!(self, Self::Any | Self::Ref(_))
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    pub fn is_integer(self) -> bool {
        matches!(self.widened(), Self::I32 | Self::I64)
    }

    pub fn class(self) -> Option<ClassId> {
        match self {
            Self::Ref(class) => Some(class),
            _ => None,
        }
    }
}
