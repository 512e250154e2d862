//! The thread that writes out the process's buffered standard output while a program computes, and before a signal
//! ends it.

use std::io;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::spool::Tap;
use crate::signals::{self, Deferred};

const PERIOD: Duration = Duration::from_millis(40);
const STACK_BYTES: usize = 128 << 10;

/// `None` while there is no thread.
static TAPS: Mutex<Option<Vec<Tap>>> = Mutex::new(None);

fn taps() -> MutexGuard<'static, Option<Vec<Tap>>> {
    TAPS.lock().unwrap_or_else(PoisonError::into_inner)
}

/// False if the system refuses a thread.
pub fn watch(tap: Tap) -> bool {
    let mut taps = taps();
    let start = || std::thread::Builder::new().name("output".to_owned()).stack_size(STACK_BYTES).spawn(run);
    if taps.is_none() && start().is_err() {
        return false;
    }
    taps.get_or_insert_default().push(tap);
    // Before anything is held back, and so on this thread.
    signals::start_deferring();
    true
}

fn run() {
    loop {
        std::thread::sleep(PERIOD);
        if let Some(signal) = signals::deferred() {
            obey(signal);
        }
        let Some(open) = open_taps() else { return };
        write_out(&open);
    }
}

/// Writes all that has been printed, and ends the process.
pub fn obey(signal: Deferred) {
    write_out(&open_taps().unwrap_or_default());
    signal.obey();
}

fn write_out(taps: &[Tap]) {
    taps.iter().for_each(|tap| tap.write_out(&mut io::stdout()));
}

/// `None` if the thread has nothing left to do, and is to end.
fn open_taps() -> Option<Vec<Tap>> {
    let mut taps = taps();
    taps.as_mut()?.retain(Tap::is_open);
    taps.take_if(|open| open.is_empty() && !signals::may_defer());
    taps.clone()
}
