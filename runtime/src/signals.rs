//! The process's signal settings. They are the command's to make: a host that embeds the machine keeps its own.

#![allow(unsafe_code)]

use std::sync::atomic::{AtomicBool, AtomicI32, Ordering};

use libc::c_int;

const ENDING_SIGNALS: [c_int; 3] = [libc::SIGTERM, libc::SIGINT, libc::SIGHUP];
/// How long a signal waits for a reader that does not take the output.
const GRACE_SECONDS: u32 = 2;

static MAY_DEFER: AtomicBool = AtomicBool::new(false);
/// The signal that is to end the process once the output is written, or 0.
static DEFERRED: AtomicI32 = AtomicI32::new(0);

/// Makes a write past `ulimit -f` an error that can be reported, where by default it kills the process.
pub fn ignore_file_size_signal() {
    // SAFETY: ignoring a signal installs no code.
    unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
}

/// Has buffered output written before a signal ends the process. No handler is installed until output is held back.
pub fn flush_output_on_signals() {
    MAY_DEFER.store(true, Ordering::Relaxed);
}

pub(crate) fn may_defer() -> bool {
    MAY_DEFER.load(Ordering::Relaxed)
}

/// Starts to defer the signals that end the process, if that is allowed. From then on the caller must look at
/// [`deferred`] often, for as long as the process lives.
pub(crate) fn start_deferring() {
    if !may_defer() {
        return;
    }
    for signal in ENDING_SIGNALS {
        // SAFETY: all zeros is a `sigaction`, and the handler does only what is safe in one.
        unsafe {
            let mut current: libc::sigaction = std::mem::zeroed();
            // One that is ignored, as under `nohup`, stays so.
            if libc::sigaction(signal, std::ptr::null(), &mut current) == 0 && current.sa_sigaction == libc::SIG_DFL {
                handle(signal, defer);
            }
        }
    }
}

/// # Safety
/// The handler calls only functions that are async-signal-safe.
unsafe fn handle(signal: c_int, handler: extern "C" fn(c_int)) {
    // SAFETY: by the caller.
    unsafe { libc::signal(signal, handler as libc::sighandler_t) };
}

extern "C" fn defer(signal: c_int) {
    if DEFERRED.compare_exchange(0, signal, Ordering::SeqCst, Ordering::SeqCst).is_ok() {
        // SAFETY: `signal`, `alarm` and `raise` are async-signal-safe.
        unsafe {
            handle(libc::SIGALRM, give_up);
            libc::alarm(GRACE_SECONDS);
        }
    }
}

extern "C" fn give_up(_: c_int) {
    if let Some(signal) = deferred() {
        signal.obey();
    }
}

pub(crate) struct Deferred(c_int);

pub(crate) fn deferred() -> Option<Deferred> {
    let signal = DEFERRED.load(Ordering::SeqCst);
    (signal != 0).then_some(Deferred(signal))
}

impl Deferred {
    /// Ends the process by the signal itself, so that its parent sees the cause.
    pub fn obey(self) {
        // SAFETY: this installs no code.
        unsafe {
            libc::signal(self.0, libc::SIG_DFL);
            libc::raise(self.0);
        }
    }
}
