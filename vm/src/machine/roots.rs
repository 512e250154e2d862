//! Starting a collection. Its roots are the globals, and in each frame of either tier the pointers still to be read:
//! a dead register keeps nothing alive.

use mvm_runtime::heap::{Collection, Roots};
use mvm_runtime::{Fault, Obj};

use super::stack::Frame;
use super::{Unwind, Vm};
use crate::bytecode::{ClassId, GlobalId, Reg};

impl Vm {
    /// The slow path of `new` and `newarray`, and where most collections start.
    #[inline(never)]
    pub(crate) fn allocate(&mut self, class: ClassId, length: i32) -> Result<Obj, Unwind> {
        let count = self.or_raise(usize::try_from(length).map_err(|_| Fault::negative_length(length)))?;
        let heap = &self.runtime.heap;
        let bytes = heap.layout(class).bytes_with(count);
        if heap.collection_is_due() || heap.used_bytes() + bytes > heap.limit() {
            self.collect(Collection::Routine, bytes, None)?;
        }
        if let Ok(object) = self.runtime.heap.new_instance(class, count) {
            return Ok(object);
        }
        self.collect(Collection::LastResort, bytes, None)?;
        let object = self.runtime.heap.new_instance(class, count);
        self.or_raise(object)
    }

    /// Natives never collect, so a loop that allocates only in them relies on this. Gives their `result` back.
    #[inline(always)]
    pub(crate) fn collect_after_import(&mut self, result: u64) -> Result<u64, Unwind> {
        if self.runtime.heap.collection_is_due() {
            self.collect(Collection::Routine, 0, Some(result))?;
        }
        Ok(result)
    }

    /// Throws if the heap then has no room for `wanted` bytes. `held` is a root that is in no frame yet.
    #[inline(never)]
    pub(super) fn collect(&mut self, kind: Collection, wanted: usize, held: Option<u64>) -> Result<(), Unwind> {
        let mut words = vec![self.exception.bits() as usize];
        words.extend(held.map(|bits| bits as usize));
        self.add_globals(&mut words);
        self.add_frames(&mut words);
        let searched_bytes = self.stack_bytes() + self.module.globals.len() * size_of::<u64>();
        let roots = Roots { words: &words, searched_bytes };
        // SAFETY: the maps of both tiers name every pointer that their code reads again, and compiled code's constants
        // are pinned. The machine's own Rust holds no other across a collection, and a host has promised not to.
        let collected = unsafe { self.runtime.heap.collect(roots, &mut self.runtime.resources, kind, wanted) };
        self.or_raise(collected)
    }

    fn add_globals(&self, words: &mut Vec<usize>) {
        let pointers = self.module.globals.iter().zip(0..).filter(|(global, _)| global.ty.is_pointer());
        // SAFETY: the global exists.
        words.extend(pointers.map(|(_, id)| unsafe { *self.global_address(GlobalId(id)) } as usize));
    }

    fn add_frames(&self, words: &mut Vec<usize>) {
        self.for_each_frame(|frame| {
            match frame {
                // SAFETY: a stack map names words of its frame.
                Frame::Compiled(frame) => words.extend(frame.root_addresses().map(|address| unsafe { *address })),
                // One without code of its own is that of an import, whose arguments are dead by now.
                Frame::Interpreted { routine, pc, registers } => {
                    if let Some(prepared) = routine.prepared.get() {
                        let function = &self.module.functions[routine.id.index()];
                        // SAFETY: the registers are the function's own.
                        let content = |reg: Reg| unsafe { *registers.add(reg.index()) } as usize;
                        prepared.live_pointers(function, pc, |reg| words.push(content(reg)));
                    }
                }
            }
            true
        });
    }
}
