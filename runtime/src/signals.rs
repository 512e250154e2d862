//! The process's signal settings.

#![allow(unsafe_code)]

/// Makes a write past `ulimit -f` an error that can be reported, where by default it kills the process.
pub fn ignore_file_size_signal() {
    // SAFETY: ignoring a signal installs no code.
    unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
}
