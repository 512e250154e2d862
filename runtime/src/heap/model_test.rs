//! Does the same random things to the heap and to a plain graph, and compares them after every collection.
//!
//! An object is an array whose first element is its number in the model. `MVM_HEAP_SEEDS` sets how many runs there are.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::*;
use crate::Resources;

type Id = usize;

#[derive(Default)]
struct Node {
    /// The elements after the first.
    edges: Vec<Option<Id>>,
    hash: Option<i32>,
    /// The number of the weak reference that it holds, and the referent.
    weak: Option<(u32, Id)>,
    /// Shared with the resource that it owns.
    token: Option<Rc<()>>,
}

struct Trial {
    random: fastrand::Rng,
    heap: Heap,
    resources: Resources,
    nodes: Vec<Node>,
    roots: Vec<(Obj, Id)>,
    pinned: Vec<(Obj, Id)>,
    notified: BTreeSet<Id>,
}

impl Trial {
    fn id_of(&self, object: Obj) -> Id {
        self.heap.element(object, 0).unwrap().any().as_small().unwrap() as Id
    }

    fn child(&self, object: Obj, index: usize) -> Option<Obj> {
        self.heap.element(object, 1 + index).unwrap().any().as_obj()
    }

    fn allocate(&mut self) -> (Obj, Id) {
        let edges = match self.random.u32(..200) {
            0 => self.random.usize(1000..1200),
            1..10 => self.random.usize(10..100),
            _ => self.random.usize(1..6),
        };
        let object = self.heap.new_zeroed_array::<Any>(1 + edges).unwrap().into();
        let id = self.nodes.len();
        self.heap.set_element(object, 0, Any::wrapping(id as i64).into()).unwrap();
        self.nodes.push(Node { edges: vec![None; edges], ..Node::default() });
        (object, id)
    }

    /// Something that a program could get at.
    fn pick(&mut self) -> (Obj, Id) {
        let Some(&(mut object, _)) = self.random.choice(&self.roots) else { return self.allocate() };
        for _ in 0..self.random.usize(..8) {
            let index = self.random.usize(..object.length() - 1);
            object = self.child(object, index).unwrap_or(object);
        }
        (object, self.id_of(object))
    }

    fn store(&mut self, value: Option<(Obj, Id)>) {
        let (holder, id) = self.pick();
        let index = self.random.usize(..holder.length() - 1);
        self.heap.set_element(holder, 1 + index, Any::from(value.map(|(object, _)| object)).into()).unwrap();
        self.nodes[id].edges[index] = value.map(|(_, id)| id);
    }

    fn copy_elements(&mut self) {
        let (source, source_id) = self.pick();
        let (target, target_id) = if self.random.bool() { (source, source_id) } else { self.pick() };
        let count = self.random.usize(..source.length().min(target.length()));
        let from = self.random.usize(..source.length() - count);
        let to = self.random.usize(..target.length() - count);
        self.heap.copy_elements((source, 1 + from), (target, 1 + to), count).unwrap();
        let copied = self.nodes[source_id].edges[from..from + count].to_vec();
        self.nodes[target_id].edges[to..to + count].copy_from_slice(&copied);
    }

    fn step(&mut self) {
        let (object, id) = if self.random.bool() { self.allocate() } else { self.pick() };
        match self.random.u32(..1000) {
            0..600 => self.store(Some((object, id))),
            600..630 => self.store(None),
            630..700 => self.copy_elements(),
            700..720 => self.roots.push((object, id)),
            720..740 if self.roots.len() > 8 => _ = self.roots.swap_remove(self.random.usize(..self.roots.len())),
            740..780 => {
                let hash = self.heap.identity_hash(object);
                assert_eq!(*self.nodes[id].hash.get_or_insert(hash), hash);
            }
            780..830 => {
                let (holder, holder_id) = self.pick();
                if self.nodes[holder_id].weak.is_none() {
                    let number = self.heap.new_weak_reference(holder, Some(object), true).unwrap();
                    self.nodes[holder_id].weak = Some((number, id));
                }
            }
            830..850 => {
                let token = Rc::new(());
                self.resources.insert(object, Box::new((id, Rc::clone(&token))), 1);
                self.nodes[id].token = Some(token);
            }
            850 => {
                self.heap.pin(object);
                self.pinned.push((object, id));
            }
            851..861 => self.collect(Collection::Routine),
            861 => self.collect(Collection::Full),
            _ => {}
        }
    }

    fn collect(&mut self, kind: Collection) {
        let into = |&(object, _): &(Obj, Id)| object.address() + self.random.usize(..24);
        let words: Vec<usize> = self.roots.iter().map(into).collect();
        let roots = Roots { words: &words, searched_bytes: 0 };
        // SAFETY: only roots and pins are kept.
        unsafe { self.heap.collect(roots, &mut self.resources, kind, 0) }.unwrap();
        assert_eq!(self.heap.miscounted_bytes(), 0);
        let mut starts = [&self.roots[..], &self.pinned].concat();
        while let Some(holder) = self.heap.next_cleared() {
            assert!(self.notified.insert(self.id_of(holder)), "a holder is told twice");
            starts.push((holder, self.id_of(holder)));
        }
        let alive = self.compare_graphs(starts);
        for (&id, &object) in &alive {
            self.compare_attachments(id, object, &alive, kind);
        }
        if kind == Collection::Full {
            assert_eq!(self.heap.blocks.old_objects().chain(self.heap.large.old_objects()).count(), alive.len());
            for (id, node) in self.nodes.iter().enumerate() {
                assert!(
                    node.token.as_ref().is_none_or(|token| (Rc::strong_count(token) == 2) == alive.contains_key(&id))
                );
            }
        }
    }

    /// Gives where each reachable object is now.
    fn compare_graphs(&self, mut pending: Vec<(Obj, Id)>) -> BTreeMap<Id, Obj> {
        let mut alive = BTreeMap::new();
        while let Some((object, id)) = pending.pop() {
            if let Some(known) = alive.insert(id, object) {
                assert_eq!(known, object, "an object has become two");
                continue;
            }
            assert_eq!(self.id_of(object), id);
            assert_eq!(object.length(), 1 + self.nodes[id].edges.len());
            for (index, &edge) in self.nodes[id].edges.iter().enumerate() {
                assert_eq!(self.child(object, index).is_some(), edge.is_some());
                pending.extend(self.child(object, index).zip(edge));
            }
        }
        alive
    }

    fn compare_attachments(&mut self, id: Id, object: Obj, alive: &BTreeMap<Id, Obj>, kind: Collection) {
        let node = &self.nodes[id];
        assert!(node.hash.is_none_or(|hash| hash == self.heap.identity_hash(object)));
        let owner = self.resources.get::<(Id, Rc<()>)>(object).map(|resource| resource.0);
        assert_eq!(owner, node.token.as_ref().map(|_| id));
        let Some((number, referent_id)) = node.weak else { return };
        match self.heap.referent(object, number) {
            Some(referent) => {
                assert_eq!(self.id_of(referent), referent_id);
                let expected = alive.get(&referent_id);
                assert!(expected.map_or(kind == Collection::Routine, |&expected| expected == referent));
            }
            None => {
                assert!(self.notified.contains(&id));
                assert!(!alive.contains_key(&referent_id), "a reference to a live object is cleared");
            }
        }
    }
}

#[test]
fn the_heap_agrees_with_its_model() {
    let seeds: u64 = std::env::var("MVM_HEAP_SEEDS").map_or(16, |count| count.parse().unwrap());
    for seed in 0..seeds {
        println!("seed {seed}");
        let mut trial = Trial {
            random: fastrand::Rng::with_seed(seed),
            heap: Heap::new(),
            resources: Resources::default(),
            nodes: Vec::new(),
            roots: Vec::new(),
            pinned: Vec::new(),
            notified: BTreeSet::new(),
        };
        if seed % 2 == 0 {
            trial.heap.stress();
        }
        (0..15_000).for_each(|_| trial.step());
        assert_ne!(trial.heap.statistics().evacuated_bytes, 0);
        // SAFETY: the trial is over.
        assert_eq!(unsafe { trial.heap.release_everything(&mut trial.resources) }, 0);
        assert_eq!(trial.resources.len(), 0);
    }
}
