use super::{Entry, block_on, entry};
use std::{cell::Cell, collections::BTreeMap, num::ParseIntError};

same_result! {
    fn mutates_a_copy_variable() {
        let mut count = 0;
        let mut bump = |by| count += by;
        bump(1);
        bump(2);
        count
    }

    fn mutates_from_a_nested_closure() {
        fn twice(mut action: impl FnMut()) {
            action();
            action();
        }
        let mut calls = [0; 2];
        twice(|| twice(|| calls[1] += 1));
        twice(|| calls.reverse());
        calls
    }

    fn mutates_a_field() {
        let mut point = (entry(1), 2);
        let mut shift = || point.0.value += 1;
        shift();
        point
    }

    fn mutates_parameters_and_pattern_bindings() {
        fn count(mut from: u8, log: &mut Vec<u8>) -> u8 {
            let mut step = || from += 1;
            step();
            let mut note = |n| log.push(n);
            note(from);
            log.push(0);
            from
        }
        let mut log = Vec::new();
        for (mut n, limit) in [(1, 3), (5, 6)] {
            let mut step = || n += limit;
            step();
            log.push(n);
        }
        (count(1, &mut log), log)
    }

    fn mutates_in_a_match_arm_and_a_closure_parameter() {
        let doubled = |mut n: i32| {
            let mut double = || n *= 2;
            double();
            n
        };
        match Some(doubled(2)) {
            Some(mut n) if n > 0 => {
                let mut bump = || n += 1;
                bump();
                n
            }
            _ => 0,
        }
    }

    fn shadows_a_mutable_variable() {
        let mut n = 1;
        let mut outer = || {
            n += 1;
            let n = n * 10;
            let inner = || n + 1;
            inner()
        };
        (outer(), outer(), n)
    }

    fn borrows_in_a_method() {
        let (words, vowels) = (vec![String::from("ab"), String::from("cd")], String::from("aeiou"));
        let hits = Cell::new(0);
        let found = words.iter().inspect(|_| hits.set(hits.get() + 1));
        let count = found.filter(|word| word.chars().any(|c| vowels.contains(c))).count();
        (count, hits.get(), vowels, words)
    }

    fn borrows_through_a_reference() {
        let names = vec![String::from("a")];
        let lent = &names;
        let length = || lent.len();
        (length(), length(), names.clone())
    }

    fn is_returned_and_composed() {
        fn compose(f: impl Fn(i32) -> i32, g: impl Fn(i32) -> i32) -> impl Fn(i32) -> i32 {
            move |n| g(f(n))
        }
        let offset = 3;
        let pointer: fn(i32) -> i32 = |n| n * 2;
        (compose(|n| n + offset, pointer)(1), offset)
    }

    fn keeps_an_explicit_move() {
        let mut n = 1;
        let mut own = move || {
            n += 1;
            n
        };
        (own(), own(), n)
    }

    fn chains_iterators_over_fields() {
        let mut items: Vec<_> = [3, 1, 2].into_iter().map(entry).collect();
        items.sort_by_key(|item| item.value);
        items.iter_mut().for_each(|item| item.value *= 2);
        items.retain(|item| item.value > 2);
        let rises = items.windows(2).all(|pair| pair[0].value < pair[1].value);
        let total = items.iter().fold(0, |sum, item| sum + item.value);
        (rises, total, items.iter().max_by(|a, b| a.value.cmp(&b.value)).cloned())
    }

    fn moves_fields_out_in_a_chain() {
        let items = ["a", "b"].map(String::from).map(entry);
        let lengths: Vec<_> = items.iter().map(|item| item.value.as_str()).map(str::len).collect();
        let first = items.first().map(|item| &item.value).cloned();
        (lengths, first, items.into_iter().map(|item| item.value).collect::<String>())
    }

    fn groups_and_scans() {
        let mut groups: Entry<BTreeMap<bool, Vec<i32>>> = Entry::default();
        let mut total = 0;
        (1..6).for_each(|n| {
            total += n;
            groups.value.entry(n % 2 == 0).or_default().push(total);
        });
        *groups.value.get_mut(&true).unwrap() = vec![total];
        groups
    }

    fn runs_on_scoped_threads() {
        let (numbers, mut total) = (entry(vec![1, 2, 3]), 0);
        std::thread::scope(|scope| {
            scope.spawn(|| total = numbers.value.iter().sum());
        });
        (total, numbers)
    }

    fn async_blocks_mutate_and_read() {
        let (mut count, step) = (0, 2);
        block_on(async { count += step });
        let inner = async { entry(step) };
        (block_on(async { inner.await.value + 1 }), count)
    }

    fn async_functions_and_closures() {
        async fn parse(into: &mut Entry<Vec<i32>>, text: &str) -> Result<usize, ParseIntError> {
            into.value.push(async { text.parse() }.await?);
            Ok(into.value.len())
        }
        let (mut parsed, mut calls) = (entry(Vec::new()), 0);
        let mut count = async |by: usize| calls += by;
        block_on(count(2));
        (block_on(parse(&mut parsed, "1")), block_on(parse(&mut parsed, "x")), parsed, calls)
    }
}
