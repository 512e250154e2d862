//! The profiler: a timer raises a flag, and both tiers look at it on entering a function, on each round of a loop and
//! after each native.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use super::Vm;
use crate::bytecode::FuncId;

const PERIOD: Duration = Duration::from_micros(500);
/// How far up the stack a sample counts toward callers' totals.
const MAX_SAMPLED_FRAMES: usize = 512;

#[derive(Clone, Debug, Default)]
pub struct FunctionTime {
    pub name: String,
    /// In its own code, and in the natives that it called.
    pub own: Duration,
    /// With all its callees.
    pub total: Duration,
}

pub struct Sampler {
    pub due: Arc<AtomicBool>,
    last: Instant,
    times: FxHashMap<FuncId, FunctionTime>,
}

impl Sampler {
    /// `None` if the system refuses a thread. The timer ends when the sampler is dropped.
    pub fn start() -> Option<Self> {
        let due = Arc::new(AtomicBool::new(false));
        let flag = Arc::downgrade(&due);
        let tick = move || {
            while flag.upgrade().map(|flag| flag.store(true, Ordering::Relaxed)).is_some() {
                std::thread::sleep(PERIOD);
            }
        };
        std::thread::Builder::new().spawn(tick).ok()?;
        Some(Self { due, last: Instant::now(), times: FxHashMap::default() })
    }
}

impl Vm {
    /// Charges the time since the last sample to the running functions, if a sample is due.
    #[inline(never)]
    pub(crate) fn poll_sampler(&mut self) {
        let Some(mut sampler) = self.sampler.take_if(|sampler| sampler.due.load(Ordering::Relaxed)) else { return };
        let mut running = Vec::new();
        self.walk_frames(|site| {
            running.push(site.func);
            running.len() < MAX_SAMPLED_FRAMES
        });
        let elapsed = sampler.last.elapsed();
        if let Some(&innermost) = running.first() {
            sampler.times.entry(innermost).or_default().own += elapsed;
        }
        running.sort_unstable();
        running.dedup();
        running.into_iter().for_each(|func| sampler.times.entry(func).or_default().total += elapsed);
        sampler.last = Instant::now();
        sampler.due.store(false, Ordering::Relaxed);
        self.sampler = Some(sampler);
    }

    /// What `Options::profile` measured, the function with the most time of its own first.
    pub fn profile(&self) -> Vec<FunctionTime> {
        let named = |(func, time): (&FuncId, &FunctionTime)| FunctionTime {
            name: self.module.functions[func.index()].name.clone(),
            ..*time
        };
        let mut times: Vec<FunctionTime> = self.sampler.iter().flat_map(|sampler| &sampler.times).map(named).collect();
        times.sort_by(|a, b| (b.own, b.total, &a.name).cmp(&(a.own, a.total, &b.name)));
        times
    }
}
