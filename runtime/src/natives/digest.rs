//! Hashes, checksums and Base64. Between calls the state of a hash lies in an array, so it needs no releasing.

use base64::engine::{DecodePaddingMode, GeneralPurpose, GeneralPurposeConfig};
use base64::{Engine, alphabet};
use sha2::digest::Digest;
use sha2::digest::common::hazmat::SerializableState;

use super::bytes::{bytes, new_bytes};
use crate::{Array, Fault, Natives, Runtime, memory};

/// Gives a running value with more bytes taken in.
type Checksum = fn(u32, &[u8]) -> u32;

pub fn register(natives: &mut Natives) {
    natives.add("digest.update", |rt: &mut Runtime, algorithm, state, input, offset, count| {
        hash(rt, algorithm, state, Some((input, offset, count)))
    });
    natives.add("digest.finish", |rt: &mut Runtime, algorithm, state| hash(rt, algorithm, state, None));
    let checksums: [(&str, Checksum); 3] = [
        ("checksum.crc32", zlib_rs::crc32::crc32),
        ("checksum.crc32c", crc32c::crc32c_append),
        ("checksum.adler32", zlib_rs::adler32::adler32),
    ];
    for (name, update) in checksums {
        natives.add(name, move |rt: &mut Runtime, value: i32, input, offset, count| {
            bytes(&rt.heap, input, offset, count).map(|input| update(value as u32, input) as i32)
        });
    }
    natives.add("base64.encode", encode_base64);
    natives.add("base64.decode", decode_base64);
}

/// Gives the state after more input, or with none the digest. An empty state is that of a new hash.
fn hash(
    rt: &mut Runtime,
    algorithm: i32,
    state: Array<i8>,
    input: Option<(Array<i8>, i32, i32)>,
) -> Result<Array<i8>, Fault> {
    // Stored programs name an algorithm by its position here.
    let algorithms = [
        advance::<md2::Md2>,
        advance::<md5::Md5>,
        advance::<sha1::Sha1>,
        advance::<sha2::Sha224>,
        advance::<sha2::Sha256>,
        advance::<sha2::Sha384>,
        advance::<sha2::Sha512>,
        advance::<sha2::Sha512_224>,
        advance::<sha2::Sha512_256>,
        advance::<sha3::Sha3_224>,
        advance::<sha3::Sha3_256>,
        advance::<sha3::Sha3_384>,
        advance::<sha3::Sha3_512>,
    ];
    let input = input.map(|(array, offset, count)| bytes(&rt.heap, array, offset, count)).transpose()?;
    let state = bytemuck::cast_slice(rt.heap.slice(state));
    let result = algorithms.get(algorithm as usize).and_then(|advance| advance(state, input));
    new_bytes(&mut rt.heap, &result.ok_or_else(|| Fault::illegal_argument("this is not the state of a hash"))?)
}

fn advance<D: Digest + SerializableState>(state: &[u8], input: Option<&[u8]>) -> Option<Vec<u8>> {
    let mut hasher = if state.is_empty() { D::new() } else { D::deserialize(state.try_into().ok()?).ok()? };
    let Some(input) = input else { return Some(hasher.finalize().to_vec()) };
    hasher.update(input);
    Some(hasher.serialize().to_vec())
}

/// Padding is the caller's business, both ways.
fn base64_engine(is_url_safe: bool) -> &'static GeneralPurpose {
    const CONFIG: GeneralPurposeConfig = GeneralPurposeConfig::new()
        .with_encode_padding(false)
        .with_decode_padding_mode(DecodePaddingMode::RequireNone)
        .with_decode_allow_trailing_bits(true);
    static STANDARD: GeneralPurpose = GeneralPurpose::new(&alphabet::STANDARD, CONFIG);
    static URL_SAFE: GeneralPurpose = GeneralPurpose::new(&alphabet::URL_SAFE, CONFIG);
    if is_url_safe { &URL_SAFE } else { &STANDARD }
}

fn encode_base64(rt: &mut Runtime, array: Array<i8>, offset: i32, count: i32, url: bool) -> Result<Array<i8>, Fault> {
    let input = bytes(&rt.heap, array, offset, count)?;
    memory::ensure(2 * input.len())?;
    let text = base64_engine(url).encode(input);
    new_bytes(&mut rt.heap, text.as_bytes())
}

/// Null unless the first `count` bytes are all digits, and as many as whole bytes can have.
fn decode_base64(rt: &mut Runtime, array: Array<i8>, count: i32, url: bool) -> Result<Option<Array<i8>>, Fault> {
    let input = bytes(&rt.heap, array, 0, count)?;
    memory::ensure(input.len())?;
    base64_engine(url).decode(input).ok().map(|decoded| new_bytes(&mut rt.heap, &decoded)).transpose()
}
