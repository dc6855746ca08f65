//! The arithmetic of moving the edge between two panes, in pixels.

/// Browsers round a track to a 60th or a 64th of a pixel.
pub(super) const TOLERANCE: f64 = 0.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Pane {
    pub size: f64,
    pub min: f64,
    pub max: f64,
    /// Its size when collapsed, if it can collapse.
    pub collapsed_size: Option<f64>,
    pub is_locked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Input {
    Pointer,
    /// One press is too short to cross halfway, so it expands or collapses a pane at once.
    Key,
}

impl Pane {
    pub fn is_collapsed_at(&self, size: f64) -> bool {
        self.collapsed_size.is_some_and(|collapsed_size| size <= collapsed_size + TOLERANCE)
    }

    /// The size that it takes when it is asked for `size`.
    fn fit(&self, size: f64) -> f64 {
        match self.collapsed_size {
            Some(collapsed_size) if size < collapsed_size.midpoint(self.min) - TOLERANCE => {
                collapsed_size
            }
            _ => size.min(self.max).max(self.min),
        }
    }
}

/// The sizes after the edge before `panes[edge]` is asked to move `by`. `None` if the room that
/// this frees has nowhere to go.
pub(super) fn moved(panes: &[Pane], edge: usize, by: f64, input: Input) -> Option<Vec<f64>> {
    // Each side from the edge outward.
    let mut sides = [Vec::new(), Vec::new()];
    for index in (0..edge).rev().chain(edge..panes.len()).filter(|index| !panes[*index].is_locked) {
        sides[usize::from((index < edge) == (by > 0.0))].push((index, &panes[index]));
    }
    let [shrinking, growing] = sides;
    let room: f64 = growing.iter().map(|(_, pane)| pane.max - pane.size).sum();
    let wanted = match (shrinking.first(), growing.first()) {
        (Some((_, shrinking)), Some((_, growing))) => {
            snapped(shrinking, growing, by.abs(), input).min(room)
        }
        _ => 0.0,
    };

    let (mut sizes, mut freed): (Vec<f64>, f64) =
        (panes.iter().map(|pane| pane.size).collect(), 0.0);
    for (index, pane) in shrinking {
        if freed < wanted - 1e-6 {
            sizes[index] = pane.fit(pane.size - (wanted - freed)).min(pane.size);
            freed += pane.size - sizes[index];
        }
    }
    for (index, pane) in growing {
        let gain = pane.fit(pane.size + freed) - pane.size;
        // A collapsed pane needs enough to reach its minimum.
        if (0.0..=freed + 1e-6).contains(&gain) {
            sizes[index] += gain;
            freed -= gain;
        }
    }
    (freed < TOLERANCE).then_some(sizes)
}

/// The distance, once the nearest pane on each side has had its chance to expand or collapse.
fn snapped(shrinking: &Pane, growing: &Pane, mut distance: f64, input: Input) -> f64 {
    if distance == 0.0 {
        return 0.0;
    }
    if input == Input::Key
        && let Some(collapsed_size) =
            shrinking.collapsed_size.filter(|_| shrinking.size <= shrinking.min + TOLERANCE)
    {
        distance = distance.max(shrinking.size - collapsed_size);
    }
    let to_open =
        if growing.is_collapsed_at(growing.size) { growing.min - growing.size } else { 0.0 };
    match input {
        Input::Pointer if to_open > TOLERANCE && distance <= to_open / 2.0 + TOLERANCE => 0.0,
        _ => distance.max(to_open),
    }
}

#[cfg(test)]
mod tests {
    use fastrand::Rng;
    use serde_json::Value;

    use super::*;

    #[test]
    fn agrees_with_the_cases_of_react_resizable_panels() {
        let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../shared/xaml/resizing.json");
        let Ok(text) = std::fs::read_to_string(path) else {
            return assert!(std::env::var_os("CI").is_none(), "there is no {path}");
        };
        let cases: Vec<Value> = serde_json::from_str(&text).unwrap();
        assert!(!cases.is_empty());
        for case in cases {
            let pane = |pane: &Value| Pane {
                size: pane["size"].as_f64().unwrap(),
                min: pane["min"].as_f64().unwrap_or(0.0),
                max: pane["max"].as_f64().unwrap_or(100.0),
                collapsed_size: (pane["collapsible"] == true)
                    .then(|| pane["collapsed_size"].as_f64().unwrap_or(0.0)),
                is_locked: pane["disabled"] == true,
            };
            let panes: Vec<Pane> = case["panels"].as_array().unwrap().iter().map(pane).collect();
            let input = if case["trigger"] == "pointer" { Input::Pointer } else { Input::Key };
            let edge = case["splitter"].as_u64().unwrap() as usize + 1;
            let sizes = moved(&panes, edge, case["delta"].as_f64().unwrap(), input)
                .unwrap_or_else(|| panes.iter().map(|pane| pane.size).collect());
            let expected: Vec<f64> = serde_json::from_value(case["expect"].clone()).unwrap();
            assert_eq!(sizes, expected, "{case}");
        }
    }

    fn any_pane(random: &mut Rng) -> Pane {
        let collapsed_size = random.bool().then(|| f64::from(random.u8(..3)) * 10.0);
        let min = collapsed_size.unwrap_or(0.0) + f64::from(random.u8(..4)) * 33.3;
        let max = if random.bool() { f64::INFINITY } else { min + random.f64() * 200.0 };
        let open = (min + f64::from(random.u8(..3)) * random.f64() * 100.0).min(max);
        let size = collapsed_size.filter(|_| random.u8(..3) == 0).unwrap_or(open);
        Pane { size, min, max, collapsed_size, is_locked: random.u8(..5) == 0 }
    }

    #[test]
    fn keeps_the_sum_the_limits_and_the_locks_and_comes_back() {
        let (mut random, mut changed) = (Rng::with_seed(7), 0);
        for _ in 0..20_000 {
            let panes: Vec<Pane> = (0..random.usize(2..7)).map(|_| any_pane(&mut random)).collect();
            let before: Vec<f64> = panes.iter().map(|pane| pane.size).collect();
            let (edge, by) = (random.usize(1..panes.len()), (random.f64() - 0.5) * 600.0);
            let input = if random.bool() { Input::Pointer } else { Input::Key };
            assert_eq!(moved(&panes, edge, 0.0, input).as_ref(), Some(&before));

            let Some(sizes) = moved(&panes, edge, by, input) else { continue };
            let case = format!("{panes:?} {edge} {by} {input:?} {sizes:?}");
            let gain = |end: usize| (0..end).map(|index| sizes[index] - before[index]).sum::<f64>();
            assert!(gain(panes.len()).abs() <= TOLERANCE, "{case}");
            assert!(gain(edge) * by >= -1e-3, "{case}");
            for (pane, size) in panes.iter().zip(&sizes) {
                let is_within = (pane.min - 1e-6..=pane.max + 1e-6).contains(size);
                assert!(is_within || pane.collapsed_size == Some(*size), "{case}");
                assert!(!pane.is_locked || pane.size == *size, "{case}");
            }
            changed += usize::from(sizes != before);
        }
        assert!(changed > 8000, "{changed}");
    }
}
