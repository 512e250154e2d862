//! The embedded sources of the libraries. Internal to mvm: no stable API.

/// A source's path below this crate's folder, and its text.
pub type Source = (&'static str, &'static str);

static SOURCES: &[Source] = include!(concat!(env!("OUT_DIR"), "/sources.rs"));

pub fn find(path: &str) -> Option<Source> {
    SOURCES.binary_search_by_key(&path, |source| source.0).ok().map(|index| SOURCES[index])
}

/// Every source whose path starts with `prefix`, in order.
pub fn below(prefix: &str) -> &'static [Source] {
    let rest = &SOURCES[SOURCES.partition_point(|source| source.0 < prefix)..];
    &rest[..rest.partition_point(|source| source.0.starts_with(prefix))]
}
