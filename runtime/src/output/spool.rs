//! A buffer that one thread fills without taking a lock, while another may write out what it holds so far.

#![allow(unsafe_code)]

use std::cell::UnsafeCell;
use std::io::{self, Write};
use std::mem::MaybeUninit;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};

pub const CAPACITY: usize = 64 << 10;

struct Shared {
    bytes: Box<[MaybeUninit<UnsafeCell<u8>>]>,
    /// The bytes below this are complete. It goes down only under the lock.
    filled: AtomicUsize,
    progress: Mutex<Progress>,
}

#[derive(Default)]
struct Progress {
    written: usize,
    /// What the other thread met, kept for the one that can report it.
    error: Option<io::Error>,
}

// SAFETY: only the `Spool` writes bytes, and only above `filled`; they are read only below it, under the lock.
unsafe impl Sync for Shared {}

impl Shared {
    #[inline]
    fn start(&self) -> *mut u8 {
        UnsafeCell::raw_get(self.bytes.as_ptr().cast())
    }

    fn write_out(&self, sink: &mut dyn Write) -> MutexGuard<'_, Progress> {
        let mut progress = self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        // SAFETY: these bytes are complete, and stay as they are while the lock is held.
        let complete = unsafe { std::slice::from_raw_parts(self.start(), self.filled.load(Ordering::Acquire)) };
        let fresh = &complete[progress.written..];
        if !fresh.is_empty() && progress.error.is_none() {
            progress.error = sink.write_all(fresh).and_then(|()| sink.flush()).err();
        }
        progress.written = complete.len();
        progress
    }
}

/// The end that is filled.
pub struct Spool(Arc<Shared>);

impl Default for Spool {
    fn default() -> Self {
        let bytes = Box::new_uninit_slice(CAPACITY);
        Self(Arc::new(Shared { bytes, filled: AtomicUsize::new(0), progress: Mutex::default() }))
    }
}

impl Spool {
    /// Adds a byte for each item, or gives false if there is no room for them all.
    #[inline(always)]
    pub fn push<T: Copy>(&mut self, items: &[T], to_byte: impl Fn(T) -> u8) -> bool {
        let filled = self.0.filled.load(Ordering::Relaxed);
        if items.len() > CAPACITY - filled {
            return false;
        }
        // SAFETY: the range is in the buffer and above `filled`, where no one else looks.
        let room = unsafe { std::slice::from_raw_parts_mut(self.0.start().add(filled).cast(), items.len()) };
        room.iter_mut().zip(items).for_each(|(byte, &item)| *byte = MaybeUninit::new(to_byte(item)));
        self.0.filled.store(filled + items.len(), Ordering::Release);
        true
    }

    /// Writes what the tap has not, and makes the whole buffer free. Fails too if the tap has.
    pub fn empty_into(&mut self, sink: &mut dyn Write) -> io::Result<()> {
        if self.0.filled.load(Ordering::Relaxed) == 0 {
            return Ok(());
        }
        let mut progress = self.0.write_out(sink);
        self.0.filled.store(0, Ordering::Relaxed);
        std::mem::take(&mut *progress).error.map_or(Ok(()), Err)
    }

    pub fn tap(&self) -> Tap {
        Tap(Arc::downgrade(&self.0))
    }
}

/// The end for another thread.
#[derive(Clone)]
pub struct Tap(Weak<Shared>);

impl Tap {
    /// Whether its spool still exists.
    pub fn is_open(&self) -> bool {
        self.0.strong_count() != 0
    }

    pub fn write_out(&self, sink: &mut dyn Write) {
        if let Some(shared) = self.0.upgrade() {
            drop(shared.write_out(sink));
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[derive(Clone, Default)]
    struct Collected(Arc<Mutex<Vec<u8>>>);

    impl Write for Collected {
        fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
            self.0.lock().unwrap().write(bytes)
        }

        fn flush(&mut self) -> io::Result<()> {
            Ok(())
        }
    }

    #[test]
    fn every_byte_arrives_once_and_in_order_whichever_thread_writes_it() {
        let mut spool = Spool::default();
        let mut sink = Collected::default();
        let tap = spool.tap();
        let mut other_sink = sink.clone();
        let other = std::thread::spawn(move || {
            while tap.is_open() {
                tap.write_out(&mut other_sink);
                std::thread::yield_now();
            }
        });
        let expected: Vec<u8> = (0..2_000_000_u32).map(|index| (index % 251) as u8).collect();
        for piece in expected.chunks(37) {
            while !spool.push(piece, |byte| byte) {
                spool.empty_into(&mut sink).unwrap();
            }
        }
        spool.empty_into(&mut sink).unwrap();
        drop(spool);
        other.join().unwrap();
        assert!(*sink.0.lock().unwrap() == expected);
    }

    #[test]
    fn a_failure_of_the_tap_is_reported_by_the_spool() {
        let mut spool = Spool::default();
        assert!(spool.push(b"lost", |byte| byte));
        spool.tap().write_out(&mut &mut [0_u8; 2][..]);
        assert_eq!(spool.empty_into(&mut io::sink()).unwrap_err().kind(), io::ErrorKind::WriteZero);
    }
}
