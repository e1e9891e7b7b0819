use super::{Entry, entry};
use std::num::ParseIntError;

same_result! {
    fn matches_by_value_and_with_guards() {
        [0, 3, 8, 20].map(entry).map(|item| match item.value {
            0 => "zero",
            small @ 1..=9 if small % 2 == 0 && item.value > 2 => "even",
            1..=9 => item.name,
            _ => "large",
        })
    }

    fn matches_by_reference() {
        let mut name = entry(Some(String::from("a")));
        if let Some(ref mut text) = name.value {
            text.push('b');
        }
        if let Some(text) = &mut name.value {
            text.push('c');
        }
        let length = match name.value {
            Some(ref text) if text.len() > 1 => text.len(),
            _ => 0,
        };
        (length, name.value.as_deref().map(str::to_uppercase), name.value.take())
    }

    fn matches_slices_and_tuples() {
        let (list, flag) = (entry(vec![1, 2, 3]), entry(true));
        let ends = match list.value[..] {
            [first, .., last] => first + last,
            _ => 0,
        };
        match (flag.value, list.value.as_slice()) {
            (true, [_, rest @ ..]) => (ends, rest.len()),
            _ => (0, 0),
        }
    }

    fn let_else_and_let_chains() {
        fn describe(item: &Entry<Option<i32>>) -> String {
            let Some(value) = item.value else { return item.name.into() };
            if let Some(half) = value.checked_div(2)
                && half > 1
                && item.value != Some(6)
            {
                return format!("twice {half}");
            }
            value.to_string()
        }
        [None, Some(1), Some(4), Some(6)].map(|value| describe(&entry(value)))
    }

    fn labelled_loops_and_blocks() {
        let mut found = entry(Vec::new());
        'rows: for row in 1.. {
            for column in 1..4 {
                found.value.push(match row * column {
                    4 => continue 'rows,
                    9 => break 'rows,
                    product => product,
                });
            }
        }
        found.value[0] = 'pick: {
            if found.value.len() > 3 {
                break 'pick 0;
            }
            1
        };
        found
    }

    fn while_let_pops_and_pushes() {
        let (mut stack, mut seen) = (entry(vec![3]), Vec::new());
        while let Some(n) = stack.value.pop() {
            seen.push(n);
            stack.value.extend((1..n).rev());
        }
        let mut count = entry(0);
        while count.value < 3 {
            count.value += 1;
        }
        (seen, count)
    }

    fn iterates_over_a_field() {
        let (mut list, mut range) = (entry(vec![1, 2]), entry(0..4));
        for n in &mut list.value {
            *n += range.value.next().unwrap_or(0);
        }
        for n in range.value.by_ref().take(1) {
            list.value.push(n);
        }
        let drained: Vec<_> = list.value.drain(1..).collect();
        (list, range, drained)
    }

    fn question_marks() {
        fn add(to: &mut Entry<i32>, text: &str) -> Result<i32, ParseIntError> {
            to.value += text.parse::<i32>()?;
            Ok(text.parse().map(entry::<i32>)?.value + to.value)
        }
        fn second(item: &Entry<Option<Vec<u8>>>) -> Option<u8> {
            Some(*item.value.as_ref()?.get(1)? + 1)
        }
        let mut sum = entry(1);
        (add(&mut sum, "2"), add(&mut sum, "x"), sum, second(&entry(Some(vec![1, 2]))))
    }

    fn assignments_as_expressions() {
        let mut a = entry(vec![0]);
        for n in 0..3 {
            match n {
                0 => a.value[0] = 5,
                1 => a.value.push(n),
                _ => a.value = a.value.repeat(2),
            }
            if n == 1 { a.value.reverse() } else { a.value[0] += 1 }
        }
        a
    }

    fn short_circuits_and_casts() {
        let (mut stack, small) = (entry(vec![1, 2]), entry(200u8));
        let skipped = small.value < 100 && stack.value.pop().is_some();
        let taken = small.value > 100 && stack.value.remove(0) < 2;
        (skipped, taken, small.value as i8, !small.value, 0..small.value, stack)
    }

    fn nested_items() {
        const fn doubled(item: &Entry<u8>) -> u8 {
            item.value * 2
        }
        trait Weight {
            fn weight(&self) -> u8;
            fn heavier(&self, other: &Entry<u8>) -> bool {
                self.weight() > other.value
            }
        }
        impl Weight for Entry<u8> {
            fn weight(&self) -> u8 {
                self.value + doubled(self)
            }
        }
        mod inner {
            pub fn provide(value: u8) -> u8 {
                value + 1
            }
        }
        let later = || inner::provide(1);
        (entry(1).heavier(&entry(2)), later())
    }

    fn names_that_generated_code_might_use() {
        let (place, value, result, operand0, part0) = (1, 2, 3, 4, 5);
        let mut a = entry(vec![0]);
        a.value.push(place + value);
        a.value.insert(0, result + operand0);
        (a.value[0], a.value[1]) = (part0, a.value.remove(0) + place);
        a.value.push(value);
        a
    }

    fn struct_updates_and_attributes() {
        let mut base = entry(1);
        #[cfg(test)]
        base.value.clone_from(&2);
        #[cfg(not(test))]
        base.value.clone_from(&3);
        let value = base.value + 1;
        (Entry { value, ..base }, Entry { value: base.value, name: "other" })
    }
}
