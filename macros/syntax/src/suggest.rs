//! Finds the name that a misspelt one was meant to be.

/// The candidate nearest to `name`, ignoring case, if at most a third of `name` has to change.
pub fn closest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name = lower_case(name);
    let limit = name.len().max(3) / 3;
    candidates
        .into_iter()
        .filter_map(|candidate| Some((rank(&name, candidate, limit)?, candidate)))
        .min_by_key(|(rank, _)| *rank)
        .map(|(_, candidate)| candidate)
}

/// The end of an error message that suggests the closest candidate, or nothing.
pub fn did_you_mean<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> String {
    closest(name, candidates).map_or_else(String::new, |found| format!("; did you mean `{found}`?"))
}

fn lower_case(name: &str) -> Vec<char> {
    name.to_lowercase().chars().collect()
}

/// Orders candidates by distance, then by how many of the typed letters they lack.
fn rank(name: &[char], candidate: &str, limit: usize) -> Option<(usize, usize)> {
    let candidate = lower_case(candidate);
    if name.len().abs_diff(candidate.len()) > limit {
        return None;
    }
    let distance = edit_distance(name, &candidate);
    let lacking = name.iter().filter(|c| !candidate.contains(c)).count();
    (distance <= limit).then_some((distance, lacking))
}

/// Counts insertions, deletions, replacements and swaps of neighbours.
fn edit_distance(from: &[char], to: &[char]) -> usize {
    let mut before_previous: Vec<usize> = Vec::new();
    let mut previous: Vec<usize> = (0..=to.len()).collect();
    for i in 0..from.len() {
        let mut row = vec![i + 1];
        for j in 0..to.len() {
            let replaced = previous[j] + usize::from(from[i] != to[j]);
            let mut best = replaced.min(previous[j + 1] + 1).min(row[j] + 1);
            if i > 0 && j > 0 && from[i] == to[j - 1] && from[i - 1] == to[j] {
                best = best.min(before_previous[j - 1] + 1);
            }
            row.push(best);
        }
        before_previous = std::mem::replace(&mut previous, row);
    }
    previous[to.len()]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn finds_near_misses() {
        let names = ["dir", "div", "button", "viewBox"];
        assert_eq!(closest("dvi", names), Some("div"));
        assert_eq!(closest("buton", names), Some("button"));
        assert_eq!(closest("VIEWBOX", names), Some("viewBox"));
        assert_eq!(closest("spn", ["spa", "span"]), Some("span"));
    }

    #[test]
    fn suggests_nothing_far_away() {
        assert_eq!(did_you_mean("hover", ["click"]), "");
        assert_eq!(did_you_mean("clik", ["click"]), "; did you mean `click`?");
    }
}
