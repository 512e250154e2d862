//! Turning faults into exceptions, and the slow paths that both tiers share.

use mvm_runtime::{Any, Fault, FaultKind, Obj, Value};

use super::routine::Import;
use super::stack::FAULT_RESERVE_BYTES;
use super::{Routine, Stop, Unwind, Vm};
use crate::bytecode::{ClassId, Type};

impl Vm {
    /// Ends the outermost call. With no exception pending, no handler matches on the way out.
    pub(crate) fn halt(&mut self, stop: Stop) -> Unwind {
        self.exception = Any::NULL;
        self.stop = Some(stop);
        Unwind
    }

    pub(crate) fn or_raise<T>(&mut self, result: Result<T, Fault>) -> Result<T, Unwind> {
        result.map_err(|fault| self.raise(fault))
    }

    /// Leaves the exception for `fault` pending.
    #[cold]
    #[inline(never)]
    pub(crate) fn raise(&mut self, fault: Fault) -> Unwind {
        let (kind, message) = match &fault {
            Fault::Raise(kind, message) => (*kind, message),
            Fault::Exit(status) => return self.halt(Stop::Exit(*status)),
            Fault::Abort(message) => return self.halt(Stop::Abort(message.clone())),
        };
        let Some(handler) = self.module.fault_handler.filter(|_| !self.handling_fault) else {
            return self.halt(Stop::Abort(format!("{fault}{}", self.describe_stack())));
        };
        self.runtime.heap.begin_report();
        self.handling_fault = true;
        self.stack_limit -= FAULT_RESERVE_BYTES;
        self.register_limit += FAULT_RESERVE_BYTES;
        let message = self.runtime.heap.new_string(message);
        let made = self.or_raise(message).and_then(|message| {
            // SAFETY: the verifier checked the handler's signature.
            unsafe { self.invoke_for_value(handler, &[kind as u64, Any::from(message).bits()]) }
        });
        self.stack_limit += FAULT_RESERVE_BYTES;
        self.register_limit -= FAULT_RESERVE_BYTES;
        self.handling_fault = false;
        self.runtime.heap.end_report(kind == FaultKind::OutOfMemory);
        match made {
            Ok(0) => return self.halt(Stop::Abort(fault.to_string())),
            // SAFETY: the handler gives a reference.
            Ok(exception) => self.exception = unsafe { Any::from_bits(exception) },
            Err(Unwind) => {}
        }
        Unwind
    }

    fn describe_stack(&self) -> String {
        let describe = |site: &super::Site| {
            let function = &self.module.functions[site.func.index()];
            let place = function.position(site.pc).map_or(String::new(), |position| {
                format!(" ({}:{}:{})", self.module.files[position.file as usize], position.line, position.column)
            });
            format!("\n  at {}{place}", function.name)
        };
        self.visible_frames(8).iter().map(describe).collect()
    }

    #[cold]
    pub(crate) fn raise_kind(&mut self, kind: FaultKind) -> Unwind {
        let fault = match kind {
            FaultKind::DivideByZero => Fault::divide_by_zero(),
            FaultKind::NullPointer => Fault::new(kind, self.null_message()),
            _ => Fault::new(kind, ""),
        };
        self.raise(fault)
    }

    /// That of the instruction which is running, or nothing.
    fn null_message(&self) -> &str {
        let mut message = None;
        self.walk_frames(|site| {
            message = self.module.functions[site.func.index()].null_message(site.pc);
            false
        });
        message.unwrap_or_default()
    }

    #[cold]
    pub(crate) fn raise_native_fault(&mut self) -> Unwind {
        let fault = self.runtime.take_fault();
        self.raise(fault)
    }

    #[cold]
    pub(crate) fn raise_bad_index(&mut self, array: Obj, index: i32) -> Unwind {
        let index = index.into();
        self.raise(if array.as_str().is_some() {
            Fault::string_index(index)
        } else {
            Fault::index(index, array.length())
        })
    }

    #[cold]
    pub(crate) fn raise_bad_cast(&mut self, value: Any, class: ClassId) -> Unwind {
        let heap = &self.runtime.heap;
        let actual = value.as_obj().map_or("mvm.Immediate", |object| heap.class_name(object));
        let message = format!("class {actual} cannot be cast to class {}", heap.layout(class).name);
        self.raise(Fault::new(FaultKind::BadCast, message))
    }

    /// Checks that `value` fits the actual class of an array of references.
    #[inline]
    pub(crate) fn check_element(&mut self, array: Obj, value: Any) -> Result<(), Unwind> {
        let heap = &self.runtime.heap;
        match (heap.layout(array.class()).element, value.as_obj()) {
            (Some(Type::Ref(class)), Some(object)) if !heap.is_instance(object, class) => {
                Err(self.raise(Fault::new(FaultKind::BadElementStore, heap.class_name(object))))
            }
            _ => Ok(()),
        }
    }

    /// # Safety
    /// `args` are on one of the stacks, and fit the import's parameters.
    #[inline(always)]
    pub(crate) unsafe fn run_import(&mut self, routine: &Routine, args: *const u64) -> Result<u64, Unwind> {
        let result = match &routine.import {
            Some(Import::Native(native)) => {
                // SAFETY: linking checked that what fits the import's parameters fits the native's.
                unsafe { native.call(&mut self.runtime, args) }.ok_or_else(|| self.raise_native_fault())
            }
            Some(Import::Service(service)) => {
                let mut values = [Value::Void; 2];
                for (index, (value, &ty)) in values.iter_mut().zip(service.params).enumerate() {
                    // SAFETY: as for a native.
                    *value = unsafe { Value::from_bits(*args.add(index), ty) };
                }
                (service.run)(self, &values).map(Any::bits)
            }
            None => Err(self.raise_kind(FaultKind::MissingMethod)),
        };
        self.collect_after_import(result?)
    }
}
