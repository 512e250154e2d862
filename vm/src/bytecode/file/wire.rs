//! How each part of a module is stored. Stored files depend on every number and on the order of every list here.

use crate::bytecode::op::for_each_op;
use crate::bytecode::{
    BinaryOp, Callee, Case, Class, ClassId, Condition, Const, Field, FieldId, FuncId, Function, Global, GlobalId,
    Handler, LineEntry, Module, NullMessage, Op, Position, Reg, Selector, SelectorId, Src, StringId, Target, Type,
    UnaryOp,
};

/// A list claims its length before it has shown its items, so no more room than this is made on its word.
const MAX_RESERVED_ITEMS: usize = 4096;

type Read<T> = Result<T, &'static str>;

pub(super) struct Reader<'b> {
    rest: &'b [u8],
    /// Of the file's format.
    version: u32,
}

impl<'b> Reader<'b> {
    pub fn new(bytes: &'b [u8], version: u32) -> Self {
        Self { rest: bytes, version }
    }

    pub fn remaining(&self) -> usize {
        self.rest.len()
    }

    pub fn finish(&self) -> Read<()> {
        if self.rest.is_empty() { Ok(()) } else { Err("bytes follow the module") }
    }

    fn take(&mut self, count: usize) -> Read<&'b [u8]> {
        self.rest.split_off(..count).ok_or("the module ends early")
    }
}

pub(super) trait Wire: Sized {
    fn write(&self, out: &mut Vec<u8>);
    fn read(input: &mut Reader<'_>) -> Read<Self>;
}

impl Wire for u8 {
    fn write(&self, out: &mut Vec<u8>) {
        out.push(*self);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        Ok(input.take(1)?[0])
    }
}

/// LEB128: seven bits a byte, the lowest first.
impl Wire for u64 {
    fn write(&self, out: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            out.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        out.push(rest as u8);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        let mut value = 0;
        for shift in (0..Self::BITS).step_by(7) {
            let byte = u8::read(input)?;
            value |= Self::from(byte & 0x7F) << shift;
            if byte < 0x80 {
                return Ok(value);
            }
        }
        Err("a number is too long")
    }
}

/// Zigzag, so that small negative numbers are short.
impl Wire for i64 {
    fn write(&self, out: &mut Vec<u8>) {
        ((self << 1) ^ (self >> 63)).cast_unsigned().write(out);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        let folded = u64::read(input)?;
        Ok((folded >> 1).cast_signed() ^ -(folded & 1).cast_signed())
    }
}

macro_rules! narrower_numbers {
    ($($ty:ty as $wide:ty),*) => {$(
        impl Wire for $ty {
            fn write(&self, out: &mut Vec<u8>) {
                <$wide>::from(*self).write(out);
            }

            fn read(input: &mut Reader<'_>) -> Read<Self> {
                Self::try_from(<$wide>::read(input)?).map_err(|_| "a number is out of range")
            }
        }
    )*};
}

narrower_numbers!(bool as u8, u16 as u64, u32 as u64, i32 as i64);

impl Wire for String {
    fn write(&self, out: &mut Vec<u8>) {
        write_list(self.as_bytes(), out);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        let length = u32::read(input)?;
        str::from_utf8(input.take(length as usize)?).map(str::to_owned).map_err(|_| "a name is not UTF-8")
    }
}

fn write_list<T: Wire>(items: &[T], out: &mut Vec<u8>) {
    (items.len() as u32).write(out);
    items.iter().for_each(|item| item.write(out));
}

impl<T: Wire> Wire for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        write_list(self, out);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        let length = u32::read(input)? as usize;
        let mut items = Self::with_capacity(length.min(MAX_RESERVED_ITEMS));
        for _ in 0..length {
            items.push(T::read(input)?);
        }
        Ok(items)
    }
}

impl<T: Wire> Wire for Box<[T]> {
    fn write(&self, out: &mut Vec<u8>) {
        write_list(self, out);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        Vec::read(input).map(Vec::into)
    }
}

impl<T: Wire> Wire for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.is_some().write(out);
        self.iter().for_each(|item| item.write(out));
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        bool::read(input)?.then(|| T::read(input)).transpose()
    }
}

impl<A: Wire, B: Wire> Wire for (A, B) {
    fn write(&self, out: &mut Vec<u8>) {
        self.0.write(out);
        self.1.write(out);
    }

    fn read(input: &mut Reader<'_>) -> Read<Self> {
        Ok((A::read(input)?, B::read(input)?))
    }
}

/// Its fields, in the order given. One that a later version added is empty in the files of earlier ones.
macro_rules! records {
    ($($name:ident { $($field:tt),* } $([since $version:literal: $added:ident])*)*) => {$(
        impl Wire for $name {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)*
                $(self.$added.write(out);)*
            }

            fn read(input: &mut Reader<'_>) -> Read<Self> {
                Ok(Self {
                    $($field: Wire::read(input)?,)*
                    $($added: if input.version >= $version { Wire::read(input)? } else { Default::default() },)*
                })
            }
        }
    )*};
}

records! {
    Module { files, strings, classes, fields, selectors, globals, functions, entry, fault_handler, call_depth }
    Class { name, supers, element, methods }
    Field { name, owner, ty }
    Selector { name, params, result }
    Global { name, ty, stable }
    Function { name, param_count, registers, result, code, handlers, lines, hidden } [since 2: null_messages]
    NullMessage { pc, text }
    Handler { start, end, class, exception, target }
    LineEntry { pc, position }
    Position { file, line, column }
    Case { key, target }
    ClassId { 0 }
    FieldId { 0 }
    FuncId { 0 }
    GlobalId { 0 }
    Reg { 0 }
    SelectorId { 0 }
    StringId { 0 }
    Target { 0 }
}

/// A byte for the variant, then its content.
macro_rules! variants {
    ($($name:ident $unknown:literal { $($number:literal $variant:ident $(($content:ident))?),* })*) => {$(
        impl Wire for $name {
            fn write(&self, out: &mut Vec<u8>) {
                match self {
                    $(Self::$variant $(($content))? => {
                        out.push($number);
                        $($content.write(out);)?
                    })*
                }
            }

            fn read(input: &mut Reader<'_>) -> Read<Self> {
                match u8::read(input)? {
                    $($number => {
                        $(let $content = Wire::read(input)?;)?
                        Ok(Self::$variant $(($content))?)
                    })*
                    _ => Err($unknown),
                }
            }
        }
    )*};
}

variants! {
    Type "an unknown type" { 0 Void, 1 Bool, 2 I8, 3 U16, 4 I16, 5 I32, 6 I64, 7 F32, 8 F64, 9 Any, 10 Ref(class) }
    Const "an unknown kind of constant" {
        0 I32(value), 1 I64(value), 2 F32(bits), 3 F64(bits), 4 Null, 5 String(string), 6 Small(value), 7 Atom(number),
        8 Class(class)
    }
    Src "an unknown kind of operand" { 0 Reg(reg), 1 Const(constant) }
    Callee "an unknown kind of call" { 0 Direct(func), 1 Virtual(selector) }
}

/// A byte for its position in `ALL`.
macro_rules! operators {
    ($($name:ident),*) => {$(
        impl Wire for $name {
            fn write(&self, out: &mut Vec<u8>) {
                out.push(*self as u8);
            }

            fn read(input: &mut Reader<'_>) -> Read<Self> {
                Self::ALL.get(usize::from(u8::read(input)?)).copied().ok_or("an unknown operator")
            }
        }
    )*};
}

operators!(UnaryOp, BinaryOp, Condition);

macro_rules! instructions {
    ($($(#[$doc:meta])* $number:literal $mnemonic:literal $name:ident { $($field:ident: $ty:ty),* })*) => {
        impl Wire for Op {
            fn write(&self, out: &mut Vec<u8>) {
                match self {
                    $(Self::$name { $($field),* } => {
                        out.push($number);
                        $($field.write(out);)*
                    })*
                }
            }

            fn read(input: &mut Reader<'_>) -> Read<Self> {
                match u8::read(input)? {
                    $($number => Ok(Self::$name { $($field: Wire::read(input)?),* }),)*
                    _ => Err("an unknown instruction"),
                }
            }
        }
    };
}
for_each_op!(instructions);
