use super::*;
use crate::Resources;

fn collect_from(heap: &mut Heap, words: &[usize], kind: Collection) -> Result<(), Fault> {
    // SAFETY: each test goes on with only what it names as roots.
    unsafe { heap.collect(Roots { words, searched_bytes: 0 }, &mut Resources::default(), kind, 0) }
}

fn collect(heap: &mut Heap, roots: &[Obj]) {
    let words: Vec<usize> = roots.iter().map(|root| root.address()).collect();
    collect_from(heap, &words, Collection::Routine).unwrap();
}

fn content(heap: &Heap, array: Obj, index: usize) -> Obj {
    heap.element(array, index).unwrap().any().as_obj().unwrap()
}

fn cell(heap: &mut Heap, content: Any) -> Obj {
    heap.new_array(&[content]).unwrap().into()
}

const CELL_BYTES: usize = 24;

#[test]
fn counting_frees_a_long_chain_without_a_backup_trace() {
    let mut heap = Heap::new();
    let head = (0..300_000).fold(Any::NULL, |tail, _| cell(&mut heap, tail).into());
    collect(&mut heap, &[head.as_obj().unwrap()]);
    assert_eq!(heap.statistics().live_bytes, 300_000 * CELL_BYTES);
    collect(&mut heap, &[]);
    assert_eq!((heap.statistics().live_bytes, heap.statistics().backup_traces), (0, 0));
}

#[test]
fn a_store_into_an_old_object_keeps_the_new_value_and_frees_the_old() {
    let mut heap = Heap::new();
    let first = cell(&mut heap, Any::NONE);
    let holder = cell(&mut heap, first.into());
    collect(&mut heap, &[holder]);
    let second = cell(&mut heap, Any::TRUE);
    heap.set_element(holder, 0, Value::Any(second.into())).unwrap();
    collect(&mut heap, &[holder]);
    assert_eq!(heap.statistics().live_bytes, 2 * CELL_BYTES);
    assert_eq!(heap.element(content(&heap, holder, 0), 0), Ok(Value::Any(Any::TRUE)));
}

#[test]
fn cyclic_garbage_stays_bounded() {
    let mut heap = Heap::new();
    for _ in 0..2000 {
        let ring: Obj = heap.new_zeroed_array::<Any>(8000).unwrap().into();
        heap.set_element(ring, 0, Value::Any(ring.into())).unwrap();
        collect(&mut heap, &[ring]);
        assert!(heap.used_bytes() <= collect::MIN_TRACE_THRESHOLD + 70_000);
    }
    assert!(heap.statistics().backup_traces > 0);
}

#[test]
fn shifting_within_an_old_array_keeps_the_counts_exact() {
    for (from, to, count) in [(0, 2, 6), (3, 0, 5), (0, 5, 3), (6, 1, 2), (2, 2, 4)] {
        let mut heap = Heap::new();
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
    let mut heap = Heap::new();
    let object = cell(&mut heap, Any::NULL);
    let words = [object.address() + 16, object.address() + 4 * CELL_BYTES, 7];
    collect_from(&mut heap, &words, Collection::Routine).unwrap();
    assert_eq!(heap.statistics().live_bytes, CELL_BYTES);
}

#[test]
fn a_store_that_skips_the_log_shows_as_a_leak() {
    for (logs, leaked) in [(true, 0), (false, CELL_BYTES)] {
        let mut heap = Heap::new();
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
            assert_eq!(heap.release_everything(&mut Resources::default()), leaked);
        }
    }
}

#[test]
fn lists_that_were_built_in_turns_are_laid_out_in_order() {
    let mut heap = Heap::new();
    let heads: Obj = heap.new_zeroed_array::<Any>(10).unwrap().into();
    collect(&mut heap, &[heads]);
    for list in (0..10).cycle().take(1000) {
        heap.new_zeroed_array::<i64>(20).unwrap();
        let tail = heap.element(heads, list).unwrap().any();
        let link = cell(&mut heap, tail);
        heap.set_element(heads, list, Value::Any(link.into())).unwrap();
    }
    collect(&mut heap, &[heads]);
    let mut link = content(&heap, heads, 3);
    for _ in 1..100 {
        let next = content(&heap, link, 0);
        assert_eq!(next.address(), link.address() + CELL_BYTES);
        link = next;
    }
}

/// An old array of `count` old cells, of which one in a hundred is left.
fn thinned_cells(heap: &mut Heap, count: usize) -> Obj {
    let cells: Vec<Any> = (0..count).map(|number| cell(heap, Any::wrapping(number as i64)).into()).collect();
    let array: Obj = heap.new_array(&cells).unwrap().into();
    collect(heap, &[array]);
    for index in (0..count).filter(|index| index % 100 != 0) {
        heap.set_element(array, index, Any::NULL.into()).unwrap();
    }
    array
}

#[test]
fn sparse_blocks_are_compacted_and_their_objects_keep_their_hashes() {
    let mut heap = Heap::new();
    let array = thinned_cells(&mut heap, 1_000_000);
    let hashes = |heap: &mut Heap| -> Vec<i32> {
        (0..array.length()).step_by(100).map(|index| heap.identity_hash(content(heap, array, index))).collect()
    };
    let before = hashes(&mut heap);
    collect_from(&mut heap, &[array.address()], Collection::Full).unwrap();
    assert!(heap.blocks.used_bytes() < 500_000);
    assert_eq!(heap.blocks.spare_bytes(), 0);
    assert_eq!(hashes(&mut heap), before);
    assert_eq!(heap.element(content(&heap, array, 700), 0), Ok(Any::wrapping(700).into()));
}

#[test]
fn blocks_that_stay_empty_go_back_to_the_system() {
    let mut heap = Heap::new();
    thinned_cells(&mut heap, 2_000_000);
    collect(&mut heap, &[]);
    assert!(heap.blocks.spare_bytes() > 40 << 20);
    for _ in 0..100_000 {
        heap.new_zeroed_array::<i64>(250).unwrap();
        if heap.collection_is_due() {
            collect(&mut heap, &[]);
        }
    }
    assert!(heap.blocks.spare_bytes() < 4 << 20);
}

#[test]
fn an_interned_string_is_found_after_it_moves_and_forgotten_when_it_dies() {
    let mut heap = Heap::new();
    let intern = |heap: &mut Heap, text: &str| {
        let string = heap.new_string(text).unwrap();
        Obj::from(heap.intern(string).unwrap())
    };
    let kept = intern(&mut heap, "kept");
    let holder = cell(&mut heap, kept.into());
    intern(&mut heap, "dropped");
    collect(&mut heap, &[holder]);
    assert_ne!(content(&heap, holder, 0), kept);
    assert_eq!(intern(&mut heap, "kept"), content(&heap, holder, 0));
    assert_eq!(heap.interned.len(), 1);
    collect(&mut heap, &[]);
    assert_eq!(heap.interned.len(), 0);
}

#[test]
fn what_is_softly_held_goes_only_when_the_heap_is_full() {
    let mut heap = Heap::new();
    let bulk = heap.new_zeroed_array::<i8>(6 << 20).unwrap();
    let anchor = heap.new_array(&[Some(Obj::from(bulk))]).unwrap();
    heap.soften(anchor).unwrap();
    let roots = [Obj::from(anchor).address()];
    collect_from(&mut heap, &roots, Collection::Full).unwrap();
    assert_eq!(heap.slice(anchor), [Some(bulk.into())]);
    heap.set_limit(4 << 20);
    collect_from(&mut heap, &roots, Collection::Routine).unwrap();
    assert_eq!(heap.slice(anchor), [None]);
}

#[test]
fn storing_without_allocating_loses_no_slot() {
    let mut heap = Heap::new();
    let array: Obj = heap.new_zeroed_array::<Any>(8).unwrap().into();
    collect(&mut heap, &[array]);
    let young = Any::from(cell(&mut heap, Any::TRUE));
    for round in 0..400_000 {
        heap.set_element(array, round % 7, Any::NULL.into()).unwrap();
        heap.set_element(array, round % 7, young.into()).unwrap();
    }
    collect(&mut heap, &[array]);
    assert_eq!(heap.miscounted_bytes(), 0);
    assert_eq!(heap.element(content(&heap, array, 6), 0), Ok(Any::TRUE.into()));
}
