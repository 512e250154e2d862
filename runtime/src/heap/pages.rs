//! Zeroed memory straight from the system, committed as it is touched.

use std::ops::Range;
use std::ptr;

pub struct Pages {
    start: usize,
    bytes: usize,
}

impl Pages {
    pub fn new(bytes: usize) -> Option<Self> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE;
        // SAFETY: a new anonymous mapping touches no existing memory.
        let start = unsafe { libc::mmap(ptr::null_mut(), bytes, libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) };
        (start != libc::MAP_FAILED).then(|| Self { start: start as usize, bytes })
    }

    /// Both arguments are multiples of the page size.
    pub(super) fn aligned(bytes: usize, alignment: usize) -> Option<Self> {
        let whole = std::mem::ManuallyDrop::new(Self::new(bytes + alignment)?);
        let start = whole.start.next_multiple_of(alignment);
        drop(Self { start: whole.start, bytes: start - whole.start });
        drop(Self { start: start + bytes, bytes: whole.end() - (start + bytes) });
        Some(Self { start, bytes })
    }

    pub fn start(&self) -> usize {
        self.start
    }

    pub fn end(&self) -> usize {
        self.start + self.bytes
    }

    /// Asks for huge pages, which save faults and TLB misses in memory that will all be used.
    pub(super) fn prefer_huge(&self) {
        #[cfg(target_os = "linux")]
        // SAFETY: the advice does not change the memory's content.
        unsafe {
            libc::madvise(self.start as *mut _, self.bytes, libc::MADV_HUGEPAGE);
        }
    }
}

impl Drop for Pages {
    fn drop(&mut self) {
        if self.bytes != 0 {
            // SAFETY: the range is mapped, and only this value owns it.
            unsafe { libc::munmap(self.start as *mut _, self.bytes) };
        }
    }
}

/// Gives the system back the memory of a range, which stays mapped and reads as zeros. False if that could not be done.
///
/// # Safety
/// The range is part of some `Pages`, and its content is not needed.
pub(super) unsafe fn discard(range: Range<usize>) -> bool {
    // SAFETY: this only asks.
    let page_bytes = unsafe { libc::sysconf(libc::_SC_PAGESIZE) } as usize;
    if !range.start.is_multiple_of(page_bytes) || !range.end.is_multiple_of(page_bytes) {
        return false;
    }
    let start = range.start as *mut libc::c_void;
    // SAFETY: by the caller.
    unsafe {
        // Only Linux promises zeros after this advice.
        if cfg!(target_os = "linux") {
            return libc::madvise(start, range.len(), libc::MADV_DONTNEED) == 0;
        }
        let flags = libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_FIXED;
        libc::mmap(start, range.len(), libc::PROT_READ | libc::PROT_WRITE, flags, -1, 0) == start
    }
}

/// Has the C allocator give the system back what was freed, which glibc's seldom does by itself.
pub(super) fn trim_allocator() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: it touches only memory that is free.
    unsafe {
        libc::malloc_trim(0);
    }
}
