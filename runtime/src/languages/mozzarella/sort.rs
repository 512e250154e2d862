//! Sorting and reversing an array. Lowered code calls a key function between `sort_items` and `sort_by_keys`.

use std::cmp::Ordering;

use super::Values;
use crate::{Any, Array, Fault, Natives, Runtime};

const USER: &str = "`sort`";

pub fn register(natives: &mut Natives) {
    natives.add("mozzarella.sort_items", items);
    natives.add("mozzarella.sort_by_keys", sort_by_keys);
    natives.add("mozzarella.reverse", reverse);
}

/// A copy of the elements, which a key function cannot disturb.
fn items(rt: &mut Runtime, array: Any) -> Result<Array<Any>, Fault> {
    let values = Values::of(rt)?;
    let elements = crate::memory::copied(values.elements(values.list(USER, array)?))?;
    values.heap.new_array(&elements)
}

#[derive(Clone, Copy)]
struct Keyed {
    key: Any,
    item: Any,
}

/// Fills the array with `items` in the order of their `keys`, keeping that of equals. An error leaves it as it was.
fn sort_by_keys(rt: &mut Runtime, array: Any, items: Array<Any>, keys: Array<Any>) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    crate::memory::ensure(2 * items.len() * size_of::<Keyed>())?;
    let pairs = values.heap.slice(keys).iter().zip(values.heap.slice(items));
    let mut keyed: Vec<Keyed> = pairs.map(|(&key, &item)| Keyed { key, item }).collect();
    if keyed.iter().all(|it| it.key.as_small().is_some()) {
        keyed.sort_by_key(|it| it.key.as_small());
    } else {
        merge_sort(&mut keyed, &mut Vec::new(), &|a, b| values.order(USER, a.key, b.key))?;
    }
    let sorted: Vec<Any> = keyed.into_iter().map(|it| it.item).collect();
    values.replace_elements(values.list(USER, array)?, &sorted)?;
    Ok(array)
}

/// The standard library's sorts cannot stop at two keys without an order, and may panic if they go on.
fn merge_sort(
    items: &mut [Keyed],
    scratch: &mut Vec<Keyed>,
    compare: &impl Fn(Keyed, Keyed) -> Result<Ordering, Fault>,
) -> Result<(), Fault> {
    let middle = items.len() / 2;
    if middle == 0 {
        return Ok(());
    }
    merge_sort(&mut items[..middle], scratch, compare)?;
    merge_sort(&mut items[middle..], scratch, compare)?;
    scratch.clear();
    scratch.extend_from_slice(&items[..middle]);
    let mut right = middle;
    let mut placed = 0;
    for &left in scratch.iter() {
        while right < items.len() && compare(left, items[right])?.is_gt() {
            items[placed] = items[right];
            placed += 1;
            right += 1;
        }
        items[placed] = left;
        placed += 1;
    }
    Ok(())
}

fn reverse(rt: &mut Runtime, array: Any) -> Result<Any, Fault> {
    let mut values = Values::of(rt)?;
    let list = values.list("`reverse`", array)?;
    let reversed = crate::memory::collect(values.elements(list).iter().rev().copied())?;
    values.replace_elements(list, &reversed)?;
    Ok(array)
}
