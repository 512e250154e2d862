//! A thread that runs Cranelift on big functions while the program goes on in the interpreter.

use std::collections::VecDeque;
use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::time::{Duration, Instant};

use cranelift_codegen::Context;
use cranelift_codegen::isa::OwnedTargetIsa;

use super::backend::run_cranelift;

const STACK_BYTES: usize = 16 << 20;

/// A compiled function, and how long that took.
type Finished = (Box<Context>, Duration);

/// Jobs finish in the order in which they were given. `T` is what their owner wants back with each.
pub struct Worker<T> {
    jobs: Sender<Box<Context>>,
    results: Receiver<Finished>,
    waiting: VecDeque<T>,
}

impl<T> Worker<T> {
    /// `None` if the system refuses a thread. It ends when the worker is dropped.
    pub fn start(isa: OwnedTargetIsa) -> Option<Self> {
        let ((jobs, inbox), (outbox, results)) = (mpsc::channel::<Box<Context>>(), mpsc::channel());
        let work = move || {
            for mut context in inbox {
                let started = Instant::now();
                run_cranelift(&mut context, &*isa);
                if outbox.send((context, started.elapsed())).is_err() {
                    return;
                }
            }
        };
        std::thread::Builder::new().name("jit".to_owned()).stack_size(STACK_BYTES).spawn(work).ok()?;
        Some(Self { jobs, results, waiting: VecDeque::new() })
    }

    pub fn backlog(&self) -> usize {
        self.waiting.len()
    }

    pub fn submit(&mut self, context: Box<Context>, ticket: T) {
        self.waiting.push_back(ticket);
        // If the thread has died, `take_finished` says so.
        let _ = self.jobs.send(context);
    }

    /// The oldest job, if it has ended: with its result and its time, unless the thread has died.
    pub fn take_finished(&mut self) -> Option<(T, Option<Finished>)> {
        self.waiting.front()?;
        let result = match self.results.try_recv() {
            Ok(result) => Some(result),
            Err(TryRecvError::Empty) => return None,
            Err(TryRecvError::Disconnected) => None,
        };
        Some((self.waiting.pop_front()?, result))
    }
}
