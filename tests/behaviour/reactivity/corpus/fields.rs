use super::{Entry, entry};
use std::{
    cell::{Cell, RefCell},
    collections::BTreeMap,
    rc::Rc,
    sync::Mutex,
};

same_result! {
    fn reads_and_assigns() {
        let mut a = entry(1);
        a.value += 2;
        a.value = a.value * a.value - 1;
        a.value <<= 1;
        (-a.value, a.name)
    }

    fn calls_methods_that_read_and_write() {
        let mut a = entry(vec![3, 1]);
        a.value.push(a.value.len());
        a.value.sort();
        let last = a.value.len() - 1;
        a.value[last] += a.value[0];
        (a.value.pop(), a.value.first().copied(), a.value.clone())
    }

    fn goes_through_references_and_pointers() {
        let mut a = entry(String::from("a"));
        let exclusive = &mut a;
        exclusive.value.push('b');
        let shared = &&a;
        let mut boxed = Box::new(entry(1));
        boxed.value += 1;
        let counted = Rc::new(entry(3));
        (shared.value.len(), boxed.value, counted.value + counted.value)
    }

    fn goes_through_guards() {
        let cell = RefCell::new(entry(vec![1]));
        cell.borrow_mut().value.push(2);
        cell.borrow_mut().value[0] = 5;
        let popped = cell.borrow_mut().value.pop();
        let lock = Mutex::new(entry(1));
        lock.lock().unwrap().value += 1;
        let mut guard = lock.lock().unwrap();
        guard.value = guard.value.max(7);
        let length = cell.borrow().value.len();
        (popped, length, guard.value + 1, guard.name)
    }

    fn has_interior_mutability() {
        let (count, list) = (entry(Cell::new(1)), entry(RefCell::new(vec![1])));
        count.value.set(count.value.get() + 1);
        count.value.replace(5);
        list.value.borrow_mut().push(2);
        let taken = list.value.take();
        (count, list, taken)
    }

    fn nests() {
        let mut a = entry(entry(entry(vec![1])));
        a.value.value.value.push(2);
        a.value.value.value[0] += 1;
        a.value.value.name = "inner";
        a.value.value = entry(a.value.value.value.repeat(2));
        a
    }

    fn sits_in_collections() {
        let mut list = [entry(vec![1]), entry(vec![2])];
        list[0].value.push(3);
        list[1].value = list[0].value.clone();
        for item in &mut list {
            item.value.reverse();
        }
        let mut map = BTreeMap::from([('a', entry(1))]);
        map.get_mut(&'a').unwrap().value += 1;
        map.entry('b').or_default().value -= 1;
        (list, map)
    }

    fn is_borrowed_and_swapped() {
        let (mut a, mut b) = (entry(String::from("a")), entry(String::from("b")));
        std::mem::swap(&mut a.value, &mut b.value);
        let taken = std::mem::take(&mut a.value);
        let kept = &mut b.value;
        kept.push('!');
        (taken, a, b)
    }

    fn is_returned_by_reference() {
        fn shared(from: &Entry<String>) -> &str {
            &from.value
        }
        fn exclusive(from: &mut Entry<String>) -> &mut String {
            &mut from.value
        }
        fn after_a_write(from: &mut Entry<String>) -> &str {
            from.value.push('c');
            &from.value
        }
        fn trimmed(from: &mut Entry<String>) -> &str {
            from.value.trim()
        }
        let mut a = entry(String::from(" a"));
        exclusive(&mut a).push('b');
        (after_a_write(&mut a).len(), trimmed(&mut a).len(), shared(&a).to_owned())
    }

    fn is_moved_out() {
        fn unwrap(from: Entry<String>) -> String {
            from.value
        }
        let known = Entry { name: "known", value: String::from("a") };
        let from_literal = known.value;
        let from_call = entry(String::from("b")).value;
        let Entry { value, .. } = entry(String::from("c"));
        let escaped = entry(String::from("d"));
        let raw = escaped.r#value;
        let last = entry(vec![from_literal, from_call, value, raw]);
        (last.value.into_iter().rev().collect::<String>(), unwrap(entry("e".into())), known.name)
    }

    fn is_assigned_by_destructuring() {
        let (mut a, mut b) = (entry(1), entry(2));
        (a.value, b.value) = (b.value, a.value + b.value);
        (a.value, _) = (a.value * 10, 0);
        (.., b.value) = (0, 1, b.value + 5);
        [a.value, b.value] = [b.value, a.value];
        ((a.value, b.name), b.value) = ((b.value, "b"), a.value);
        Entry { value: a.value, name: a.name } = entry(a.value + 1);
        (a, b)
    }

    fn is_a_function() {
        let double = entry(|n: i32| n * 2);
        let mut calls = 0;
        let mut count = entry(|| calls += 1);
        (count.value)();
        (count.value)();
        ((double.value)(4), calls)
    }

    fn takes_values_that_coerce() {
        let mut shown: Entry<Option<Box<dyn ToString>>> = entry(None);
        shown.value = Some(Box::new(1 + 1));
        let mut steps: Entry<Vec<Step>> = entry(Vec::new());
        steps.value.push(("abs", Box::new(|n| n.abs())));
        let mut slice: Entry<&[u8]> = entry(&[]);
        slice.value = &[1, 2];
        let mut text = entry(String::new());
        text.value = "a".into();
        text.value += &text.value.to_uppercase();
        (shown.value.as_ref().map(|shown| shown.to_string()), steps.value[0].1(-3), slice, text)
    }

    fn keeps_the_order_of_evaluation() {
        let order = RefCell::new(Vec::new());
        fn note<T>(order: &RefCell<Vec<u8>>, step: u8, result: T) -> T {
            order.borrow_mut().push(step);
            result
        }
        let mut a = entry(vec![0, 0]);
        note(&order, 1, &mut a).value.insert(note(&order, 2, 0), note(&order, 3, 7));
        note(&order, 5, &mut a).value[note(&order, 6, 1)] = note(&order, 4, 8);
        note(&order, 8, &mut a).value = note(&order, 7, vec![1, 2]);
        let mut at = 0;
        a.value.insert(at, std::mem::replace(&mut at, 2));
        (a, at, order)
    }

    fn sees_a_pop_before_the_next_argument() {
        let seen = Cell::new(0);
        let mut a = entry(vec![&seen, &seen]);
        a.value.pop().unwrap().set(a.value.len());
        seen.get()
    }

    fn belongs_to_self() {
        struct Counter {
            value: Vec<u32>,
            inner: Entry<u32>,
        }
        impl Counter {
            fn bump(&mut self) -> &mut Self {
                self.inner.value += 1;
                self.value.push(self.inner.value);
                self
            }
            fn value(&self) -> u32 {
                self.value.iter().sum::<u32>() + self.inner.value
            }
            fn finish(self) -> Vec<u32> {
                self.value
            }
        }
        let mut counter = Counter { value: Vec::new(), inner: entry(0) };
        (counter.bump().bump().value(), counter.finish())
    }

    fn has_methods_of_its_own() {
        #[derive(Debug)]
        struct Dial(i32);
        impl Dial {
            fn turn(&mut self, by: i32) -> i32 {
                self.0 += by;
                self.0
            }
            fn push(&self, by: i32) -> String {
                (self.0 + by).to_string()
            }
        }
        let mut dial = entry(Dial(1));
        dial.value.turn(dial.value.0);
        let turned = dial.value.turn(1);
        let fixed = entry(Dial(5));
        let label = String::from("borrowed");
        let mut words = entry(vec![label.as_str()]);
        let word = words.value.remove(0).len();
        (turned, fixed.value.push(1), entry(Dial(0)).value.turn(2), word, dial)
    }

    fn is_its_own_argument() {
        fn pairs(from: &mut Entry<Vec<u8>>) -> usize {
            from.value.iter().zip(from.value.iter().skip(1)).count()
        }
        let mut a = entry(2_u32);
        a.value = a.value.pow(a.value).saturating_add(a.name.len() as u32);
        (a, pairs(&mut entry(vec![1, 2, 3])))
    }

    fn is_a_constant_or_generic() {
        const LIMIT: Entry<usize> = Entry { name: "limit", value: 2 };
        static NAMES: Entry<[&str; 2]> = Entry { name: "names", value: ["a", "b"] };
        fn larger<T: Ord + Copy>(a: &Entry<T>, b: &Entry<T>) -> T {
            a.value.max(b.value)
        }
        let sized = [0; LIMIT.value];
        let repeated = vec![1; LIMIT.value];
        (sized, repeated, const { LIMIT.value + 1 }, NAMES.value[1], larger(&entry(1), &LIMIT))
    }
}

type Step = (&'static str, Box<dyn Fn(i32) -> i32>);
