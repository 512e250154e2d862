//! Values, the counted heap and native functions. Internal to mvm: no stable API.

mod console;
mod container;
mod decode;
mod fault;
pub mod heap;
mod hierarchy;
pub mod languages;
pub mod memory;
mod native;
pub mod natives;
mod output;
mod resources;
mod signals;
mod types;

use std::any::{Any as HostState, TypeId};
use std::ffi::OsString;

pub use console::Console;
pub use decode::decode;
pub use fault::{Fault, FaultKind};
pub use heap::{Any, Array, Big, Heap, Obj, Primitive, Str, Value};
pub use hierarchy::{Hierarchy, HierarchyError, Inherits};
pub use native::{Native, Natives};
pub use output::Output;
pub use resources::Resources;
pub use signals::{flush_output_on_signals, ignore_file_size_signal};
pub use types::{BUILTIN_CLASSES, ClassId, Type};

/// Everything that a native can reach.
pub struct Runtime {
    pub heap: Heap,
    pub console: Console,
    pub resources: Resources,
    /// The program's command-line arguments.
    pub arguments: Vec<OsString>,
    states: Vec<(TypeId, Box<dyn HostState>)>,
    /// That of the native that has just returned.
    fault: Option<Fault>,
}

impl Runtime {
    /// The only way to a heap, and so to a handle: an [`Obj`], [`Str`], [`Big`], [`Array`], or an [`Any`] or [`Value`]
    /// that holds one. Handles carry no lifetime, so the caller answers for all code that gets any from this runtime:
    /// the natives that it registers, and its own use of the machine.
    ///
    /// # Safety
    /// - A handle, and what is borrowed from one, is used only with this runtime, and not after it is dropped.
    /// - Unless its object is pinned, a handle is not used once a machine has run more code. So a native keeps none
    ///   from one call to the next. The natives of this crate keep to these rules.
    /// - Neither the runtime nor its heap or resources is exchanged for another.
    #[allow(unsafe_code)]
    pub unsafe fn new(console: Console) -> Self {
        Self {
            heap: Heap::new(),
            console,
            resources: Resources::default(),
            arguments: Vec::new(),
            states: Vec::new(),
            fault: None,
        }
    }

    /// Ties a resource to an object, in place of any that it had. `weight` is about the bytes that the resource holds:
    /// the more there are, the sooner a collection looks for dead owners.
    pub fn attach<T: HostState>(&mut self, owner: Obj, resource: T, weight: usize) {
        self.resources.insert(owner, Box::new(resource), weight);
        if self.resources.need_collection() {
            self.heap.make_collection_due();
        }
    }

    /// Why the last native gave no result.
    pub fn take_fault(&mut self) -> Fault {
        self.fault.take().unwrap_or_else(|| Fault::Abort("a native failed without a cause".to_owned()))
    }

    /// The one value of type `T` that a group of natives keeps between calls. Each object that it names must be pinned.
    pub fn state<T: HostState + Default>(&mut self) -> &mut T {
        self.split().0
    }

    /// [`state`](Self::state), together with the heap and the console.
    #[inline]
    pub fn split<T: HostState + Default>(&mut self) -> (&mut T, &mut Heap, &mut Console) {
        let index = self.states.iter().position(|state| state.0 == TypeId::of::<T>()).unwrap_or_else(|| {
            self.states.push((TypeId::of::<T>(), Box::new(T::default())));
            self.states.len() - 1
        });
        let state = self.states[index].1.downcast_mut().expect("the state was found by its type");
        (state, &mut self.heap, &mut self.console)
    }
}
