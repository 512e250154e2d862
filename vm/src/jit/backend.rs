//! Cranelift, and the stubs between compiled code and the rest of the machine.
//!
//! Compiled functions take their arguments in registers and give two results: a register's content, and a `Status`.
//! The pinned register holds the machine. Every frame keeps its frame pointer, so that the stack can be walked.

use std::collections::BTreeMap;
use std::mem::offset_of;

use cranelift_codegen::control::ControlPlane;
use cranelift_codegen::ir::types::{F32, F64, I32, I64};
use cranelift_codegen::ir::{self, AbiParam, InstBuilder, MemFlagsData, Signature, StackSlotData, StackSlotKind};
use cranelift_codegen::isa::{CallConv, OwnedTargetIsa, TargetIsa};
use cranelift_codegen::settings::{self, Configurable};
use cranelift_codegen::{CodegenError, Context};
use cranelift_frontend::{FunctionBuilder, FunctionBuilderContext};
use cranelift_jit::{JITBuilder, JITModule};
use cranelift_module::{Linkage, Module, ModuleReloc, default_libcall_names};
use rustc_hash::FxHashMap;

use super::code::{CallTable, Code};
use super::helpers;
use crate::bytecode::Type;
use crate::machine::{Activation, Vm};

pub const TRUSTED: MemFlagsData = MemFlagsData::trusted();
const COMPILED_FRAME: i32 = (offset_of!(Vm, here) + offset_of!(Activation, compiled_frame)) as i32;

const CODE_ALIGNMENT: u64 = 64;

/// Leaves the machine code in `context`, unless the function is past Cranelift's limits.
pub fn run_cranelift(context: &mut Context, isa: &dyn TargetIsa) {
    match context.compile(isa, &mut ControlPlane::default()) {
        Ok(code) => code.vcode.iter().for_each(|disassembly| eprintln!("{disassembly}")),
        // Only tests have the verifier on.
        Err(error) => assert!(!matches!(error.inner, CodegenError::Verifier(_)), "invalid code: {error:?}"),
    }
}

pub fn machine_type(ty: Type) -> ir::Type {
    match ty.widened() {
        Type::I32 => I32,
        Type::F32 => F32,
        Type::F64 => F64,
        _ => I64,
    }
}

pub fn signature(call_conv: CallConv, params: impl IntoIterator<Item = ir::Type>, results: &[ir::Type]) -> Signature {
    let returns = results.iter().copied().map(AbiParam::new).collect();
    Signature { params: params.into_iter().map(AbiParam::new).collect(), returns, call_conv }
}

/// That of a compiled function.
pub fn function_signature(params: &[Type]) -> Signature {
    signature(CallConv::Tail, params.iter().map(|&ty| machine_type(ty)), &[I64, I64])
}

/// A value as a register of the interpreter holds it.
pub fn to_bits(builder: &mut FunctionBuilder<'_>, value: ir::Value) -> ir::Value {
    match builder.func.dfg.value_type(value) {
        I32 => builder.ins().sextend(I64, value),
        F64 => builder.ins().bitcast(I64, MemFlagsData::new(), value),
        F32 => {
            let bits = builder.ins().bitcast(I32, MemFlagsData::new(), value);
            builder.ins().uextend(I64, bits)
        }
        _ => value,
    }
}

pub fn from_bits(builder: &mut FunctionBuilder<'_>, bits: ir::Value, ty: ir::Type) -> ir::Value {
    let narrowed = if ty.bits() == 32 { builder.ins().ireduce(I32, bits) } else { bits };
    if ty.is_float() { builder.ins().bitcast(ty, MemFlagsData::new(), narrowed) } else { narrowed }
}

/// Copies values to a new place on the stack as registers, and gives its address.
pub fn spill(builder: &mut FunctionBuilder<'_>, slot: ir::StackSlot, values: &[ir::Value]) -> ir::Value {
    let address = builder.ins().stack_addr(I64, slot, 0);
    for (&value, index) in values.iter().zip(0..) {
        let bits = to_bits(builder, value);
        builder.ins().store(TRUSTED, bits, address, index * 8);
    }
    address
}

pub fn stack_slot(builder: &mut FunctionBuilder<'_>, registers: usize) -> ir::StackSlot {
    builder.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, registers as u32 * 8, 3))
}

/// Calls the code at `address`, and gives its results.
pub fn call(
    builder: &mut FunctionBuilder<'_>,
    signature: Signature,
    address: ir::Value,
    args: &[ir::Value],
) -> Vec<ir::Value> {
    let signature = builder.import_signature(signature);
    let call = builder.ins().call_indirect(signature, address, args);
    builder.inst_results(call).to_vec()
}

/// The stubs through which compiled code calls a helper, which takes the machine and three words.
#[derive(Clone, Copy, Default)]
pub struct Stubs {
    pub call_out: usize,
    /// Keeps every register, so that a rare call costs the code around it nothing. The helper's value goes to
    /// `Vm::helper_result`.
    pub call_aside: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Direction {
    IntoCompiled,
    IntoInterpreter,
}

pub struct Backend {
    /// `None` only while it is dropped.
    module: Option<JITModule>,
    isa: OwnedTargetIsa,
    /// Kept for the sake of its allocations.
    spare_context: Option<Box<Context>>,
    builder_context: FunctionBuilderContext,
    code: BTreeMap<usize, Code>,
    adapters: FxHashMap<(Direction, Signature), usize>,
    pub stubs: Stubs,
    pub native_convention: CallConv,
}

impl Backend {
    /// `None` on a processor that Cranelift does not know, or a system that gives no executable memory.
    pub fn new(verifies: bool) -> Option<Self> {
        let mut flags = settings::builder();
        let switches = [
            ("opt_level", "speed"),
            ("enable_verifier", if verifies { "true" } else { "false" }),
            ("enable_pinned_reg", "true"),
            ("preserve_frame_pointers", "true"),
            ("enable_alias_analysis", "false"),
            ("unwind_info", "false"),
        ];
        switches.into_iter().try_for_each(|(name, value)| flags.set(name, value)).ok()?;
        let isa = cranelift_native::builder().ok()?.finish(settings::Flags::new(flags)).ok()?;
        let mut backend = Self {
            native_convention: isa.default_call_conv(),
            module: Some(JITModule::new(JITBuilder::with_isa(OwnedTargetIsa::clone(&isa), default_libcall_names()))),
            isa,
            spare_context: None,
            builder_context: FunctionBuilderContext::new(),
            code: BTreeMap::new(),
            adapters: FxHashMap::default(),
            stubs: Stubs::default(),
        };
        backend.stubs = Stubs { call_out: backend.helper_stub(false)?, call_aside: backend.helper_stub(true)? };
        Some(backend)
    }

    pub fn isa(&self) -> OwnedTargetIsa {
        OwnedTargetIsa::clone(&self.isa)
    }

    /// A function in Cranelift's IR, which `build` makes from its parameters.
    pub fn function(
        &mut self,
        signature: Signature,
        build: impl FnOnce(&mut FunctionBuilder<'_>, &[ir::Value]),
    ) -> Box<Context> {
        let mut context = self.spare_context.take().unwrap_or_else(|| Box::new(Context::new()));
        context.clear();
        context.func.signature = signature;
        let mut builder = FunctionBuilder::new(&mut context.func, &mut self.builder_context);
        let entry = builder.create_block();
        builder.append_block_params_for_function_params(entry);
        builder.switch_to_block(entry);
        let params = builder.block_params(entry).to_vec();
        build(&mut builder, &params);
        builder.seal_all_blocks();
        builder.finalize(self.isa.frontend_config());
        context
    }

    /// Forgets a function that was left half built.
    pub fn abandon_function(&mut self) {
        self.builder_context = FunctionBuilderContext::new();
    }

    pub fn compile(&self, context: &mut Context) {
        run_cranelift(context, &*self.isa);
    }

    /// Makes compiled code executable, and gives its address.
    pub fn install(&mut self, name: &str, context: Box<Context>, calls: CallTable) -> Option<usize> {
        let module = self.module.as_mut()?;
        let compiled = context.compiled_code()?;
        let function = &context.func;
        let code = Code::new(compiled, calls)?;
        let name = format!("{name} #{}", self.code.len());
        let id = module.declare_function(&name, Linkage::Local, &function.signature).ok()?;
        let relocations =
            compiled.buffer.relocs().iter().map(|reloc| ModuleReloc::from_mach_reloc(reloc, function, id));
        let alignment = CODE_ALIGNMENT.max(compiled.buffer.alignment.into());
        module
            .define_function_bytes(id, alignment, compiled.code_buffer(), &relocations.collect::<Vec<ModuleReloc>>())
            .ok()?;
        module.finalize_definitions().ok()?;
        let address = module.get_finalized_function(id) as usize;
        self.code.insert(address, code);
        self.spare_context = Some(context);
        Some(address)
    }

    fn stub(
        &mut self,
        name: &str,
        signature: Signature,
        build: impl FnOnce(&mut FunctionBuilder<'_>, &[ir::Value]),
    ) -> Option<usize> {
        let mut context = self.function(signature, build);
        self.compile(&mut context);
        self.install(name, context, CallTable::default())
    }

    /// The code that `address` is in, and how far into it that is.
    pub fn code_at(&self, address: usize) -> Option<(&Code, u32)> {
        let (&start, code) = self.code.range(..=address).next_back()?;
        (address - start <= code.bytes).then(|| (code, (address - start) as u32))
    }

    fn helper_stub(&mut self, preserves: bool) -> Option<usize> {
        let native = self.native_convention;
        self.stub("helper stub", helper_stub_signature(preserves, 3), |builder, params| {
            let results = call_helper(builder, native, params[0], &params[1..]);
            if preserves {
                let vm = builder.ins().get_pinned_reg(I64);
                builder.ins().store(TRUSTED, results[0], vm, offset_of!(Vm, helper_result) as i32);
            }
            builder.ins().return_(if preserves { &[] } else { &results });
        })
    }

    /// A [`helpers::Trampoline`] to compiled functions with these parameters.
    pub fn trampoline(&mut self, params: &[Type]) -> Option<usize> {
        let key = (Direction::IntoCompiled, function_signature(params));
        if !self.adapters.contains_key(&key) {
            let own = signature(self.native_convention, [I64; 3], &[I64, I64]);
            let address = self.stub("trampoline", own, |builder, own| {
                let &[vm, code, registers] = own else { return };
                let saved = builder.ins().get_pinned_reg(I64);
                // Through memory, or reading the register could move to after setting it.
                let slot = stack_slot(builder, 1);
                let saved_at = spill(builder, slot, &[saved]);
                builder.ins().set_pinned_reg(vm);
                let load =
                    |(&ty, index): (&Type, i32)| builder.ins().load(machine_type(ty), TRUSTED, registers, index * 8);
                let args: Vec<ir::Value> = params.iter().zip(0..).map(load).collect();
                let results = call(builder, key.1.clone(), code, &args);
                let saved = builder.ins().load(I64, TRUSTED, saved_at, 0);
                builder.ins().set_pinned_reg(saved);
                builder.ins().return_(&results);
            })?;
            self.code.get_mut(&address)?.is_trampoline = true;
            self.adapters.insert(key.clone(), address);
        }
        self.adapters.get(&key).copied()
    }

    /// What stands in for a function with these parameters that is not compiled: it interprets `Vm::callee`.
    pub fn bridge(&mut self, params: &[Type]) -> Option<usize> {
        let key = (Direction::IntoInterpreter, function_signature(params));
        let native = self.native_convention;
        if !self.adapters.contains_key(&key) {
            let address = self.stub("bridge", key.1.clone(), |builder, args| {
                let slot = stack_slot(builder, args.len());
                let registers = spill(builder, slot, args);
                let helper = builder.ins().iconst(I64, helpers::address(helpers::interpret));
                let count = builder.ins().iconst(I64, args.len() as i64);
                let results = call_helper(builder, native, helper, &[registers, count, count]);
                builder.ins().return_(&results);
            })?;
            self.adapters.insert(key.clone(), address);
        }
        self.adapters.get(&key).copied()
    }
}

#[allow(unsafe_code)]
impl Drop for Backend {
    fn drop(&mut self) {
        if let Some(module) = self.module.take() {
            // SAFETY: a backend that has installed code is dropped only with its machine, which runs no more.
            unsafe { module.free_memory() };
        }
    }
}

/// Arguments travel in registers, so a caller may leave out those that the helper ignores.
pub fn helper_stub_signature(preserves: bool, arguments: usize) -> Signature {
    let params = std::iter::repeat_n(I64, 1 + arguments);
    match preserves {
        true => signature(CallConv::PreserveAll, params, &[]),
        false => signature(CallConv::Tail, params, &[I64, I64]),
    }
}

/// Notes where compiled code was left, and calls a helper.
fn call_helper(
    builder: &mut FunctionBuilder<'_>,
    native: CallConv,
    helper: ir::Value,
    args: &[ir::Value],
) -> Vec<ir::Value> {
    let vm = builder.ins().get_pinned_reg(I64);
    let frame = builder.ins().get_frame_pointer(I64);
    builder.ins().store(TRUSTED, frame, vm, COMPILED_FRAME);
    call(builder, signature(native, [I64; 4], &[I64, I64]), helper, &[&[vm], args].concat())
}
