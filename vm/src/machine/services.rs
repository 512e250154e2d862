//! The imports that need the whole machine, and so cannot be natives.

use mvm_runtime::heap::Collection;
use mvm_runtime::{Any, ClassId, Fault, Type, Value};

use super::{Stop, Unwind, Vm};

#[derive(Clone, Copy)]
pub struct Service {
    pub params: &'static [Type],
    pub result: Type,
    /// The arguments fit `params`.
    pub run: fn(&mut Vm, &[Value]) -> Result<Any, Unwind>,
}

impl Service {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "vm.backtrace" => Self { params: &[Type::I32], result: Type::Ref(ClassId::I32_ARRAY), run: backtrace },
            "vm.describe_frame" => Self { params: &[Type::I32, Type::I32], result: Type::STRING, run: describe_frame },
            "vm.collect" => Self { params: &[], result: Type::Void, run: collect },
            "host.upcall" => Self { params: &[Type::Any], result: Type::Any, run: upcall },
            _ => return None,
        })
    }
}

fn index(value: Value) -> usize {
    value.bits() as u32 as usize
}

/// Up to the given number of frames as pairs of function and instruction, innermost first, without hidden ones.
fn backtrace(vm: &mut Vm, args: &[Value]) -> Result<Any, Unwind> {
    let frames = vm.visible_frames(index(args[0]));
    let numbers: Vec<i32> = frames.iter().flat_map(|site| [site.func.0 as i32, site.pc as i32]).collect();
    let array = vm.runtime.heap.new_array(&numbers);
    Ok(vm.or_raise(array)?.into())
}

/// A function's name, file, line and column, with tabs between them.
fn describe_frame(vm: &mut Vm, args: &[Value]) -> Result<Any, Unwind> {
    let Some(function) = vm.module.functions.get(index(args[0])) else {
        return Err(vm.raise(Fault::illegal_argument("no function has this number")));
    };
    let (file, line, column) = function
        .position(index(args[1]) as u32)
        .map_or(("", 0, 0), |position| (&vm.module.files[position.file as usize], position.line, position.column));
    let text = vm.runtime.heap.new_string(&format!("{}\t{file}\t{line}\t{column}", function.name));
    Ok(vm.or_raise(text)?.into())
}

fn collect(vm: &mut Vm, _: &[Value]) -> Result<Any, Unwind> {
    vm.collect(Collection::Full, 0, None).map(|()| Any::NULL)
}

fn upcall(vm: &mut Vm, args: &[Value]) -> Result<Any, Unwind> {
    let Some(host) = vm.upcall.take() else {
        return Err(vm.halt(Stop::Abort("the program called its host, and has none".to_owned())));
    };
    // SAFETY: `call_with` keeps the closure alive while it is installed, and taking it out prevents a second borrow.
    let result = unsafe { (*host)(vm, args[0].any()) };
    vm.upcall = Some(host);
    result.map_err(|stop| vm.halt(stop))
}
