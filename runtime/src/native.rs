//! Turns plain Rust functions into natives, deriving each one's signature from its types.

#![allow(unsafe_code)]

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::heap::Element;
use crate::{Any, Array, Big, ClassId, Fault, Obj, Runtime, Str, Type, Value};

/// A Rust type that a native can take or give.
///
/// # Safety
/// `into_bits` gives a value that fits `TYPE`.
pub unsafe trait Crossing: Sized {
    const TYPE: Type;

    /// `None` for a null that the type has no room for.
    ///
    /// # Safety
    /// `bits` is the content of a register that fits `TYPE`.
    unsafe fn from_bits(bits: u64) -> Option<Self>;

    fn into_bits(self) -> u64;
}

macro_rules! scalars {
    ($($ty:ty: $machine:ident, |$bits:pat_param| $from:expr, |$value:pat_param| $into:expr;)*) => {$(
        // SAFETY: any bits are a number.
        unsafe impl Crossing for $ty {
            const TYPE: Type = Type::$machine;

            #[inline(always)]
            unsafe fn from_bits($bits: u64) -> Option<Self> {
                Some($from)
            }

            #[inline(always)]
            fn into_bits(self) -> u64 {
                let $value = self;
                $into.bits()
            }
        }
    )*};
}

scalars! {
    (): Void, |_| (), |()| Value::Void;
    bool: I32, |bits| bits as i32 != 0, |value| Value::I32(value.into());
    u16: I32, |bits| bits as u16, |value| Value::I32(value.into());
    i32: I32, |bits| bits as i32, |value| Value::I32(value);
    i64: I64, |bits| bits as i64, |value| Value::I64(value);
    f32: F32, |bits| f32::from_bits(bits as u32), |value| Value::F32(value);
    f64: F64, |bits| f64::from_bits(bits), |value| Value::F64(value);
}

macro_rules! pointers {
    ($(<$($generic:ident)?> $ty:ty: $machine:expr, $narrow:expr;)*) => {$(
        // SAFETY: a handle's Rust type implies its class.
        unsafe impl<$($generic: Element)?> Crossing for $ty {
            const TYPE: Type = $machine;

            #[inline(always)]
            unsafe fn from_bits(bits: u64) -> Option<Self> {
                // SAFETY: by the caller.
                $narrow(unsafe { Any::from_bits(bits) })
            }

            #[inline(always)]
            fn into_bits(self) -> u64 {
                Any::from(self).bits()
            }
        }
    )*};
}

pointers! {
    <> Any: Type::Any, Some;
    <> Obj: Type::OBJECT, Any::as_obj;
    <> Str: Type::STRING, Any::as_str;
    <> Big: Type::Ref(ClassId::BIGINT), Any::as_big;
    <T> Array<T>: Type::Ref(T::ARRAY), Any::as_array;
    <> Option<Obj>: Type::OBJECT, |any: Any| Some(any.as_obj());
    <> Option<Str>: Type::STRING, |any: Any| Some(any.as_str());
    <> Option<Big>: Type::Ref(ClassId::BIGINT), |any: Any| Some(any.as_big());
    <T> Option<Array<T>>: Type::Ref(T::ARRAY), |any: Any| Some(any.as_array());
}

/// What a native returns: a value, or a `Result` of one.
pub trait Outcome {
    type Value: Crossing;

    fn into_result(self) -> Result<Self::Value, Fault>;
}

impl<T: Crossing> Outcome for T {
    type Value = T;

    fn into_result(self) -> Result<T, Fault> {
        Ok(self)
    }
}

impl<T: Crossing> Outcome for Result<T, Fault> {
    type Value = T;

    fn into_result(self) -> Self {
        self
    }
}

/// A native's result, or with `faulted` set, word that `Runtime::take_fault` has its fault. It fits two registers.
#[repr(C)]
pub struct Reply {
    pub bits: u64,
    pub faulted: u64,
}

/// Takes the runtime, the arguments as registers, and [`Native::closure`].
pub type Thunk = unsafe extern "C" fn(&mut Runtime, *const u64, *const ()) -> Reply;

#[derive(Clone)]
pub struct Native {
    pub params: &'static [Type],
    pub result: Type,
    /// Compiled code calls this itself.
    pub thunk: Thunk,
    closure: Rc<dyn std::any::Any>,
}

impl Native {
    pub fn closure(&self) -> *const () {
        Rc::as_ptr(&self.closure).cast()
    }

    /// `None` if it faulted.
    ///
    /// # Safety
    /// `args` points at a register for each parameter, whose content fits it.
    #[inline(always)]
    pub unsafe fn call(&self, runtime: &mut Runtime, args: *const u64) -> Option<u64> {
        // SAFETY: by the caller, and the closure is the thunk's own.
        let reply = unsafe { (self.thunk)(runtime, args, self.closure()) };
        (reply.faulted == 0).then_some(reply.bits)
    }
}

#[inline(always)]
fn reply(runtime: &mut Runtime, call: impl FnOnce(&mut Runtime) -> Result<u64, Fault>) -> Reply {
    // A panic cannot unwind through compiled code. It would be a bug of ours, but it need not end in a signal.
    let caught = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| call(runtime)));
    match caught.unwrap_or_else(|_| Err(Fault::Abort("internal error in a native function".to_owned()))) {
        Ok(bits) => Reply { bits, faulted: 0 },
        Err(fault) => {
            runtime.fault = Some(fault);
            Reply { bits: 0, faulted: 1 }
        }
    }
}

pub trait IntoNative<Args> {
    fn into_native(self) -> Native;
}

macro_rules! arities {
    ($(($($arg:ident $index:literal)*))*) => {$(
        impl<F, R, $($arg: Crossing),*> IntoNative<($($arg,)*)> for F
        where
            F: Fn(&mut Runtime, $($arg),*) -> R + 'static,
            R: Outcome,
        {
            fn into_native(self) -> Native {
                unsafe extern "C" fn thunk<F, R, $($arg: Crossing),*>(
                    runtime: &mut Runtime,
                    _args: *const u64,
                    closure: *const (),
                ) -> Reply
                where
                    F: Fn(&mut Runtime, $($arg),*) -> R,
                    R: Outcome,
                {
                    reply(runtime, |runtime| {
                        // SAFETY: a thunk is given its own closure, and arguments that fit.
                        let outcome = unsafe {
                            (*closure.cast::<F>())(runtime, $($arg::from_bits(*_args.add($index)).ok_or_else(Fault::null_pointer)?),*)
                        };
                        outcome.into_result().map(Crossing::into_bits)
                    })
                }
                let params = const { &[$($arg::TYPE),*] };
                let thunk = thunk::<F, R, $($arg),*>;
                Native { params, result: R::Value::TYPE, thunk, closure: Rc::new(self) }
            }
        }
    )*};
}

arities! {
    ()
    (A 0)
    (A 0 B 1)
    (A 0 B 1 C 2)
    (A 0 B 1 C 2 D 3)
    (A 0 B 1 C 2 D 3 E 4)
    (A 0 B 1 C 2 D 3 E 4 G 5)
    (A 0 B 1 C 2 D 3 E 4 G 5 H 6)
}

/// The natives that a program may import. Stored programs find them by name, so a name and its signature never change.
#[derive(Clone, Default)]
pub struct Natives {
    by_name: FxHashMap<&'static str, Native>,
}

impl Natives {
    /// Those that belong to no source language.
    pub(crate) fn core() -> Self {
        let mut natives = Self { by_name: FxHashMap::with_capacity_and_hasher(256, Default::default()) };
        crate::natives::register(&mut natives);
        natives
    }

    /// `function` takes the runtime and up to seven of `bool u16 i32 i64 f32 f64 Any Obj Str Big Array<T>`, and gives
    /// one of those or `()`, alone or in a `Result`. A null for a handle that is not in an `Option` is a fault.
    pub fn add<Args>(&mut self, name: &'static str, function: impl IntoNative<Args>) {
        let previous = self.by_name.insert(name, function.into_native());
        debug_assert!(previous.is_none(), "two natives are named {name}");
    }

    pub fn get(&self, name: &str) -> Option<&Native> {
        self.by_name.get(name)
    }
}
