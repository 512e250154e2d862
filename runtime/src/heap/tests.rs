use super::*;

fn collect(heap: &mut Heap, roots: &[Obj]) {
    let words: Vec<usize> = roots.iter().map(|root| root.address()).collect();
    // SAFETY: each test goes on with only what it names as roots.
    unsafe { heap.collect(&[&words], 0) }.unwrap();
}

fn cell(heap: &mut Heap, content: Any) -> Obj {
    heap.new_array(&[content]).unwrap().into()
}

const CELL_BYTES: usize = 24;

#[test]
fn counting_frees_a_long_chain_without_the_cycle_collector() {
    let mut heap = Heap::default();
    let head = (0..300_000).fold(Any::NULL, |tail, _| cell(&mut heap, tail).into());
    collect(&mut heap, &[head.as_obj().unwrap()]);
    assert_eq!(heap.statistics().live_bytes, 300_000 * CELL_BYTES);
    collect(&mut heap, &[]);
    assert_eq!((heap.statistics().live_bytes, heap.statistics().cycle_collections), (0, 0));
}

#[test]
fn a_store_into_an_old_object_keeps_the_new_value_and_frees_the_old() {
    let mut heap = Heap::default();
    let first = cell(&mut heap, Any::NONE);
    let holder = cell(&mut heap, first.into());
    collect(&mut heap, &[holder]);
    let second = cell(&mut heap, Any::TRUE);
    heap.set_element(holder, 0, Value::Any(second.into())).unwrap();
    collect(&mut heap, &[holder]);
    assert_eq!(heap.statistics().live_bytes, 2 * CELL_BYTES);
    assert_eq!(heap.element(second, 0), Ok(Value::Any(Any::TRUE)));
}

#[test]
fn cyclic_garbage_stays_bounded() {
    let mut heap = Heap::default();
    for _ in 0..2000 {
        let ring: Obj = heap.new_zeroed_array::<Any>(8000).unwrap().into();
        heap.set_element(ring, 0, Value::Any(ring.into())).unwrap();
        collect(&mut heap, &[ring]);
        assert!(heap.used_bytes() <= collect::MIN_CYCLE_THRESHOLD + 70_000);
    }
    assert!(heap.statistics().cycle_collections > 0);
}

#[test]
fn shifting_within_an_old_array_keeps_the_counts_exact() {
    for (from, to, count) in [(0, 2, 6), (3, 0, 5), (0, 5, 3), (6, 1, 2), (2, 2, 4)] {
        let mut heap = Heap::default();
        let cells: Vec<Any> = (0..8).map(|_| cell(&mut heap, Any::NULL).into()).collect();
        let array = heap.new_array(&cells).unwrap();
        collect(&mut heap, &[array.into()]);
        heap.copy_elements((array.into(), from), (array.into(), to), count).unwrap();
        collect(&mut heap, &[array.into()]);
        let distinct = heap.slice(array).iter().collect::<std::collections::HashSet<_>>().len();
        assert_eq!(heap.statistics().live_bytes, 80 + distinct * CELL_BYTES);
        collect(&mut heap, &[]);
        assert_eq!(heap.statistics().live_bytes, 0);
    }
}

#[test]
fn a_word_that_points_into_an_object_keeps_it_and_one_that_points_at_a_free_slot_keeps_nothing() {
    let mut heap = Heap::default();
    let object = cell(&mut heap, Any::NULL);
    // SAFETY: the object is among the roots.
    unsafe { heap.collect(&[&[object.address() + 16, object.address() + 4 * CELL_BYTES, 7]], 0) }.unwrap();
    assert_eq!(heap.statistics().live_bytes, CELL_BYTES);
}

#[test]
fn a_store_that_skips_the_log_shows_as_a_leak() {
    for (logs, leaked) in [(true, 0), (false, CELL_BYTES)] {
        let mut heap = Heap::default();
        let content = cell(&mut heap, Any::NULL);
        let holder = cell(&mut heap, content.into());
        collect(&mut heap, &[holder]);
        let slot = holder.at::<Any>(ELEMENTS_OFFSET as usize);
        // SAFETY: the slot is the holder's one element, and nothing is used afterwards.
        unsafe {
            if logs {
                heap.store(holder, slot, Any::NULL)
            } else {
                slot.write(Any::NULL)
            }
            assert_eq!(heap.release_everything(), leaked);
        }
    }
}
