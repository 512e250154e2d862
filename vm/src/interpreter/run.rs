//! The dispatch loop.

use mvm_runtime::heap::ELEMENTS_OFFSET;
use mvm_runtime::{Any, ClassId, FaultKind, Obj};

use super::insn::{Insn, R, Slot};
use crate::arithmetic::{self, floor_mod, small_binary};
use crate::bytecode::BinaryOp;
use crate::machine::{FrameHeader, Outcome, Routine, Row, Status, Unwind, Vm, header};

#[inline(always)]
fn is_instance(vm: &Vm, value: Any, class: ClassId) -> bool {
    value.as_obj().is_some_and(|object| object.class() == class || is_subclass(vm, object.class(), class))
}

#[inline(never)]
fn is_subclass(vm: &Vm, class: ClassId, of: ClassId) -> bool {
    vm.runtime.heap.hierarchy().is_subclass(class, of)
}

/// The array of a list, and the slot of an item in it, if the fast path of `getitem` and `setitem` applies.
///
/// # Safety
/// `items` is the `Items` of the instruction.
#[inline(always)]
unsafe fn item_slot(list: Any, index: Any, items: *const Slot) -> Option<(Obj, *mut Any)> {
    // SAFETY: by the caller; and an object of that class has an array of `any`, or null, at that offset.
    unsafe {
        let Insn::Items { class, offset } = (*items).insn else { std::hint::unreachable_unchecked() };
        let list = list.as_obj().filter(|list| list.class() == class)?;
        let array = (*list.at::<Option<Obj>>(offset as usize))?;
        let index = index.as_small().map(|index| index as usize).filter(|&index| index < array.length())?;
        let slot = array.at::<Any>(ELEMENTS_OFFSET as usize).add(index);
        (!(*slot).is_null()).then_some((array, slot))
    }
}

/// Interprets from `pc` until the activation's first frame ends.
///
/// # Safety
/// `regs` is the innermost frame, and `pc` is in its routine's code. Everything else follows from the verifier: an
/// instruction names only registers of its frame, each of which holds a value of its declared type when read.
#[rustfmt::skip]
pub(super) unsafe fn run(vm: &mut Vm, mut pc: *const Slot, mut regs: *mut u64) -> Outcome {
    use Insn::*;

    // SAFETY: see above.
    unsafe { 'dispatch: loop {
        // Leaving this block means that an exception is pending.
        'unwind: {
            macro_rules! get { ($reg:expr) => { *regs.byte_add($reg.0 as usize) } }
            macro_rules! int { ($reg:expr) => { get!($reg) as i64 } }
            macro_rules! float { ($reg:expr) => { *regs.byte_add($reg.0 as usize).cast::<f64>() } }
            macro_rules! any { ($reg:expr) => { Any::from_bits(get!($reg)) } }
            macro_rules! next { ($slots:expr) => {{ pc = pc.add($slots); continue 'dispatch }} }
            macro_rules! hop { ($to:expr) => {{ pc = pc.byte_offset($to.0 as isize); continue 'dispatch }} }
            macro_rules! set { ($dst:expr, $value:expr) => {{ get!($dst) = $value as i64 as u64; next!(1) }} }
            macro_rules! set_float { ($dst:expr, $value:expr) => {{ float!($dst) = $value; next!(1) }} }
            macro_rules! branch {
                // Without the barrier the two ways become a conditional move, and every later load waits for it.
                ($taken:expr, $to:expr) => {{ if $taken { std::arch::asm!("", options(nomem, nostack, preserves_flags)); hop!($to) } next!(1) }}
            }
            // Calls the machine, which may collect, walk the stack or run more code.
            macro_rules! outside { ($call:expr) => {{ (vm.here.pc, vm.here.registers) = (pc, regs); $call }} }
            macro_rules! attempt {
                ($call:expr) => { match outside!($call) { Ok(value) => value, Err(Unwind) => break 'unwind } }
            }
            macro_rules! raise { ($call:expr) => {{ let Unwind = outside!($call); break 'unwind }} }
            macro_rules! object {
                ($reg:expr) => {
                    match get!($reg) {
                        0 => raise!(vm.raise_kind(FaultKind::NullPointer)),
                        address => Obj::from_address(address as usize),
                    }
                }
            }
            macro_rules! element {
                ($ty:ty, $array:expr, $index:expr) => {{
                    let array = object!($array);
                    let index = get!($index) as usize;
                    if index >= array.length() { raise!(vm.raise_bad_index(array, index as i32)) }
                    array.at::<$ty>(ELEMENTS_OFFSET as usize).add(index)
                }}
            }
            macro_rules! field { ($ty:ty, $object:expr, $offset:expr) => { object!($object).at::<$ty>($offset as usize) } }
            macro_rules! store { ($slot:expr, $value:expr) => {{ *$slot = get!($value) as _; next!(1) }} }
            macro_rules! divisor {
                ($reg:expr) => { match int!($reg) { 0 => raise!(vm.raise_kind(FaultKind::DivideByZero)), b => b } }
            }
            macro_rules! small {
                ($op:ident, $dst:expr, $a:expr, $b:expr) => {
                    match small_binary(BinaryOp::$op, get!($a), $b as u64) {
                        Some(result) => set!($dst, result),
                        None => set!($dst, attempt!(vm.run_fallback())),
                    }
                }
            }
            macro_rules! small_branch {
                ($when:expr, $a:expr, $holds:tt, $b:expr, $to:expr) => {{
                    let (a, b) = (int!($a), $b as i64);
                    if a & b & 1 == 0 { branch!(attempt!(vm.run_fallback()) != 0, $to) }
                    branch!((a $holds b) == $when, $to)
                }}
            }
            macro_rules! method {
                ($receiver:expr, $row:expr) => {{
                    let row: &Row = &*$row;
                    let method = *(row.origin.get() as *const *const Routine).wrapping_add(object!($receiver).class().index());
                    if method.is_null() { raise!(vm.raise_kind(FaultKind::MissingMethod)) }
                    method
                }}
            }
            macro_rules! call {
                ($routine:expr, $first:expr $(, $index:literal $more:ident)*) => {{
                    let (routine, link): (*const Routine, _) = ($routine, &(*pc.add(1)).link);
                    let callee = regs.byte_add(link.callee.0 as usize);
                    if callee as usize > vm.register_limit { raise!(vm.raise_kind(FaultKind::StackOverflow)) }
                    *callee = get!($first);
                    $(*callee.add($index) = get!(link.$more);)*
                    *header(callee) = FrameHeader { routine, return_to: pc.add(2), caller: regs };
                    (pc, regs) = ((*routine).entry.get(), callee);
                    continue 'dispatch
                }}
            }
            macro_rules! tail_call {
                ($routine:expr, $first:expr) => {{
                    let (routine, link): (*const Routine, _) = ($routine, &(*pc.add(1)).link);
                    *regs.cast() = [get!($first), get!(link.second), get!(link.third)];
                    for index in 3..link.result {
                        // Volatile, or this becomes a call of `memmove` for a word or two.
                        regs.add(index as usize).write_volatile(get!(R(link.callee.0 + index * 8)));
                    }
                    header(regs).routine = routine;
                    pc = (*routine).entry.get();
                    continue 'dispatch
                }}
            }
            macro_rules! pop_frame { () => { (pc, regs) = (header(regs).return_to, header(regs).caller) } }
            macro_rules! finish {
                (returning $value:expr) => {{
                    let value = $value;
                    pop_frame!();
                    if regs.is_null() { return Outcome { value, status: Status::Returned } }
                    get!(R((*pc.sub(1)).link.result)) = value;
                    continue 'dispatch
                }};
                (failing) => {{
                    pop_frame!();
                    if regs.is_null() { return Outcome { value: 0, status: Status::Failed } }
                    if let OnFail { to } = (*pc).insn { hop!(to) }
                    pc = pc.sub(1);
                    raise!(vm.raise_kind(FaultKind::UnexpectedFailure))
                }};
                ($outcome:expr) => {{
                    let outcome: Outcome = $outcome;
                    match outcome.status {
                        Status::Returned => finish!(returning outcome.value),
                        Status::Failed => finish!(failing),
                        Status::Deoptimised => { (pc, regs) = (vm.here.pc, vm.here.registers); continue 'dispatch }
                        // Compiled code has tried the frame's handlers already.
                        Status::Thrown => { pc = std::ptr::null(); break 'unwind }
                    }
                }};
            }

            match (*pc).insn {
                Move { dst, src } => set!(dst, get!(src)),
                Const { dst, bits } => set!(dst, bits),
                Zero { first, count } => { regs.byte_add(first.0 as usize).write_bytes(0, count as usize); next!(1) }

                Add32 { dst, a, b } => set!(dst, int!(a).wrapping_add(int!(b)) as i32),
                Sub32 { dst, a, b } => set!(dst, int!(a).wrapping_sub(int!(b)) as i32),
                Mul32 { dst, a, b } => set!(dst, (int!(a) as i32).wrapping_mul(int!(b) as i32)),
                Add64 { dst, a, b } => set!(dst, int!(a).wrapping_add(int!(b))),
                Sub64 { dst, a, b } => set!(dst, int!(a).wrapping_sub(int!(b))),
                Mul64 { dst, a, b } => set!(dst, int!(a).wrapping_mul(int!(b))),
                Add32K { dst, a, k } => set!(dst, (int!(a) as i32).wrapping_add(k)),
                Mul32K { dst, a, k } => set!(dst, (int!(a) as i32).wrapping_mul(k)),
                Add64K { dst, a, k } => set!(dst, int!(a).wrapping_add(k.into())),
                Mul64K { dst, a, k } => set!(dst, int!(a).wrapping_mul(k.into())),
                Div32 { dst, a, b } => set!(dst, int!(a).wrapping_div(divisor!(b)) as i32),
                Div64 { dst, a, b } => set!(dst, int!(a).wrapping_div(divisor!(b))),
                Rem { dst, a, b } => set!(dst, int!(a).wrapping_rem(divisor!(b))),
                FloorMod { dst, a, b } => set!(dst, floor_mod(int!(a), divisor!(b))),
                DivK { dst, a, k } => set!(dst, int!(a) / i64::from(k.get())),
                RemK { dst, a, k } => set!(dst, int!(a) % i64::from(k.get())),
                FloorDivK { dst, a, k } => set!(dst, int!(a).div_euclid(k.get().into())),
                FloorModK { dst, a, k } => set!(dst, int!(a).rem_euclid(k.get().into())),
                And { dst, a, b } => set!(dst, int!(a) & int!(b)),
                Or { dst, a, b } => set!(dst, int!(a) | int!(b)),
                Xor { dst, a, b } => set!(dst, int!(a) ^ int!(b)),
                AndK { dst, a, k } => set!(dst, int!(a) & i64::from(k)),
                XorK { dst, a, k } => set!(dst, int!(a) ^ i64::from(k)),
                Shl32 { dst, a, b } => set!(dst, (int!(a) as i32).wrapping_shl(int!(b) as u32)),
                Shr32 { dst, a, b } => set!(dst, (int!(a) as i32).wrapping_shr(int!(b) as u32)),
                Shl32K { dst, a, k } => set!(dst, (int!(a) as i32).wrapping_shl(k)),
                Shl64K { dst, a, k } => set!(dst, int!(a).wrapping_shl(k)),
                ShrK { dst, a, k } => set!(dst, int!(a).wrapping_shr(k)),
                Ushr32K { dst, a, k } => set!(dst, (get!(a) as u32).wrapping_shr(k) as i32),
                Ushr64K { dst, a, k } => set!(dst, get!(a).wrapping_shr(k)),
                AddF64 { dst, a, b } => set_float!(dst, float!(a) + float!(b)),
                SubF64 { dst, a, b } => set_float!(dst, float!(a) - float!(b)),
                MulF64 { dst, a, b } => set_float!(dst, float!(a) * float!(b)),
                DivF64 { dst, a, b } => set_float!(dst, float!(a) / float!(b)),
                SqrtF64 { dst, src } => set_float!(dst, float!(src).sqrt()),
                ToI32 { dst, src } => set!(dst, int!(src) as i32),
                ToU16 { dst, src } => set!(dst, int!(src) as u16),
                IntToF64 { dst, src } => set_float!(dst, int!(src) as f64),
                Tag { dst, src } => set!(dst, Any::wrapping(int!(src)).bits()),

                Unary { op, kind, dst, src } => set!(dst, arithmetic::unary(op, kind.ty(), get!(src))),
                Binary { op, kind, dst, a, b } => match arithmetic::binary(op, kind.ty(), get!(a), get!(b)) {
                    Some(result) => set!(dst, result),
                    None => raise!(vm.raise_kind(FaultKind::DivideByZero)),
                },
                Convert { from, to, dst, src } => set!(dst, arithmetic::convert(from.ty(), to.ty(), get!(src))),
                Compare { condition, kind, dst, a, b } => set!(dst, arithmetic::compare(condition, kind.ty(), get!(a), get!(b))),

                Jump { to } | Case { to, .. } => hop!(to),
                IfEq { a, b, to } => branch!(int!(a) == int!(b), to),
                IfNe { a, b, to } => branch!(int!(a) != int!(b), to),
                IfLt { a, b, to } => branch!(int!(a) < int!(b), to),
                IfLe { a, b, to } => branch!(int!(a) <= int!(b), to),
                IfEqK { a, k, to } => branch!(int!(a) == k.into(), to),
                IfNeK { a, k, to } => branch!(int!(a) != k.into(), to),
                IfLtK { a, k, to } => branch!(int!(a) < k.into(), to),
                IfGeK { a, k, to } => branch!(int!(a) >= k.into(), to),
                IfLtF64 { when, a, b, to } => branch!((float!(a) < float!(b)) == when, to),
                IfLeF64 { when, a, b, to } => branch!((float!(a) <= float!(b)) == when, to),
                Table { value, low, count } => {
                    pc = pc.add(1 + (int!(value).wrapping_sub(low.into()) as u64).min(count.into()) as usize);
                    let Jump { to } = (*pc).insn else { std::hint::unreachable_unchecked() };
                    hop!(to)
                }
                Search { value, count } => next!(1 + find_case(pc.add(1), count as usize, int!(value) as i32)),

                Add32KThenIfLt { dst, a, k } => {
                    get!(dst) = (int!(a) as i32).wrapping_add(k) as u64;
                    pc = pc.add(1);
                    let IfLt { a, b, to } = (*pc).insn else { std::hint::unreachable_unchecked() };
                    branch!(int!(a) < int!(b), to)
                }
                Add32KThenIfLtK { dst, a, k } => {
                    get!(dst) = (int!(a) as i32).wrapping_add(k) as u64;
                    pc = pc.add(1);
                    let IfLtK { a, k, to } = (*pc).insn else { std::hint::unreachable_unchecked() };
                    branch!(int!(a) < k.into(), to)
                }
                InstanceOfThenIf { when, dst, value, class } => {
                    let holds = is_instance(vm, any!(value), class);
                    get!(dst) = holds.into();
                    pc = pc.add(1);
                    let (IfEqK { to, .. } | IfNeK { to, .. }) = (*pc).insn else { std::hint::unreachable_unchecked() };
                    branch!(holds == when, to)
                }

                SmallAdd { dst, a, b } => small!(Add, dst, a, get!(b)),
                SmallSub { dst, a, b } => small!(Sub, dst, a, get!(b)),
                SmallMul { dst, a, b } => small!(Mul, dst, a, get!(b)),
                SmallDiv { dst, a, b } => small!(FloorDiv, dst, a, get!(b)),
                SmallMod { dst, a, b } => small!(FloorMod, dst, a, get!(b)),
                SmallAddK { dst, a, k } => small!(Add, dst, a, k | 1),
                SmallMulK { dst, a, k } => small!(Mul, dst, a, k | 1),
                SmallModK { dst, a, k } => small!(FloorMod, dst, a, k as u32 | 1),
                IfSmallLt { when, a, b, to } => small_branch!(when, a, <, int!(b), to),
                IfSmallEq { when, a, b, to } => small_branch!(when, a, ==, int!(b), to),
                IfSmallLtK { when, a, k, to } => small_branch!(when, a, <, k | 1, to),
                IfSmallEqK { when, a, k, to } => small_branch!(when, a, ==, k | 1, to),
                GetItem { dst, list, index } => {
                    get!(dst) = match item_slot(any!(list), any!(index), pc.add(1)) {
                        Some((_, slot)) => (*slot).bits(),
                        None => attempt!(vm.run_fallback()),
                    };
                    next!(2)
                }
                SetItem { list, index, value } => {
                    match item_slot(any!(list), any!(index), pc.add(1)) {
                        Some((array, slot)) => vm.runtime.heap.store(array, slot, any!(value)),
                        None => _ = attempt!(vm.run_fallback()),
                    }
                    next!(2)
                }

                GetGlobal { dst, address } => set!(dst, *address),
                SetGlobal { value, address } => store!(address, value),
                GetFieldU8 { dst, object, offset } => set!(dst, *field!(u8, object, offset)),
                GetFieldI8 { dst, object, offset } => set!(dst, *field!(i8, object, offset)),
                GetFieldU16 { dst, object, offset } => set!(dst, *field!(u16, object, offset)),
                GetFieldI16 { dst, object, offset } => set!(dst, *field!(i16, object, offset)),
                GetField32 { dst, object, offset } => set!(dst, *field!(i32, object, offset)),
                GetField64 { dst, object, offset } => set!(dst, *field!(i64, object, offset)),
                SetField8 { object, offset, value } => store!(field!(u8, object, offset), value),
                SetField16 { object, offset, value } => store!(field!(u16, object, offset), value),
                SetField32 { object, offset, value } => store!(field!(u32, object, offset), value),
                SetField64 { object, offset, value } => store!(field!(u64, object, offset), value),
                SetFieldPointer { object, offset, value } => {
                    let object = object!(object);
                    vm.runtime.heap.store(object, object.at(offset as usize), any!(value));
                    next!(1)
                }
                GetElementU8 { dst, array, index } => set!(dst, *element!(u8, array, index)),
                GetElementI8 { dst, array, index } => set!(dst, *element!(i8, array, index)),
                GetElementU16 { dst, array, index } => set!(dst, *element!(u16, array, index)),
                GetElementI16 { dst, array, index } => set!(dst, *element!(i16, array, index)),
                GetElement32 { dst, array, index } => set!(dst, *element!(i32, array, index)),
                GetElement64 { dst, array, index } => set!(dst, *element!(i64, array, index)),
                SetElement8 { array, index, value } => store!(element!(u8, array, index), value),
                SetElement16 { array, index, value } => store!(element!(u16, array, index), value),
                SetElement32 { array, index, value } => store!(element!(u32, array, index), value),
                SetElement64 { array, index, value } => store!(element!(u64, array, index), value),
                SetElementPointer { checked, array, index, value } => {
                    let slot = element!(Any, array, index);
                    let array = Obj::from_address(get!(array) as usize);
                    if checked && array.class() != ClassId::OBJECT_ARRAY { attempt!(vm.check_element(array, any!(value))) }
                    vm.runtime.heap.store(array, slot, any!(value));
                    next!(1)
                }
                New { size_class, dst, class } => match vm.runtime.heap.bump(class, size_class.into()) {
                    Some(object) => set!(dst, object.address()),
                    None => set!(dst, attempt!(vm.allocate(class, 0)).address()),
                },
                NewArray { dst, class, length } => set!(dst, attempt!(vm.allocate(class, int!(length) as i32)).address()),
                InstanceOf { dst, value, class } => set!(dst, is_instance(vm, any!(value), class)),
                Cast { dst, value, class } => {
                    let value = any!(value);
                    if !value.is_null() && !is_instance(vm, value, class) { raise!(vm.raise_bad_cast(value, class)) }
                    set!(dst, value.bits())
                }
                CheckNull { object } => { object!(object); next!(1) }

                Call1 { first, routine } => call!(routine, first),
                Call2 { first, routine } => call!(routine, first, 1 second),
                Call3 { first, routine } => call!(routine, first, 1 second, 2 third),
                CallVirtual { receiver, row } => call!(method!(receiver, row), receiver, 1 second, 2 third),
                TailCall { first, routine } => tail_call!(routine, first),
                TailCallVirtual { receiver, row } => tail_call!(method!(receiver, row), receiver),
                OnFail { .. } | Items { .. } => next!(1),
                Return { value } => finish!(returning get!(value)),
                Fail => finish!(failing),
                Throw { exception } => { vm.exception = object!(exception).into(); break 'unwind }

                Prepare => pc = attempt!(vm.start_routine()),
                RunImport => {
                    let value = attempt!(vm.run_import(&*header(regs).routine, regs));
                    if vm.sampler.is_some() { vm.poll_sampler() }
                    finish!(returning value)
                }
                RunCompiled => finish!(outside!(vm.run_compiled())),
                Rethrow => { pc = vm.unwind_from; break 'unwind }
                RejectFailure => { pc = vm.unwind_from; raise!(vm.raise_kind(FaultKind::UnexpectedFailure)) }

                Count { counter } => { (*counter).update(|count| count.saturating_add(1)); next!(1) }
                CountAndJump { to, counter } => { (*counter).update(|count| count.saturating_add(1)); hop!(to) }
                Observe { receiver, receivers } => { (*receivers).observe(any!(receiver)); next!(1) }
                EnterFunction { hotness } => {
                    if (*hotness).tick() && outside!(vm.function_is_hot()) { finish!(vm.run_compiled()) }
                    next!(1)
                }
                EnterLoop { hotness } => {
                    if (*hotness).tick() && let Some(outcome) = outside!(vm.loop_is_hot(&*hotness)) { finish!(outcome) }
                    next!(1)
                }
                Poll => { outside!(vm.poll_sampler()); next!(1) }
            }
            continue 'dispatch;
        }
        match vm.find_handler(pc, regs) {
            Some(resumed) => (pc, regs) = resumed,
            None => return Outcome::THROWN,
        }
    } }
}

/// The index of the case with `key`, or `count`.
///
/// # Safety
/// `count` cases start at `cases`.
#[inline(never)]
unsafe fn find_case(cases: *const Slot, count: usize, key: i32) -> usize {
    // SAFETY: by the caller.
    let key_of = |slot: &Slot| if let Insn::Case { key, .. } = unsafe { slot.insn } { key } else { 0 };
    // SAFETY: by the caller.
    unsafe { std::slice::from_raw_parts(cases, count) }.binary_search_by_key(&key, key_of).unwrap_or(count)
}
