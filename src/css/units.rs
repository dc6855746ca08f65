//! The CSS length units.

const UNITS: &str = "px % rem em ex ch cap ic lh rlh rex rch rcap ric cm mm q in pt pc";
const VIEWPORT_PREFIXES: &str = "v sv lv dv cq";
const VIEWPORT_SUFFIXES: &str = "w h i b min max";

pub(super) fn is_listed(word: &str, list: &str) -> bool {
    list.as_bytes()
        .split(|byte| *byte == b' ')
        .any(|listed| listed.eq_ignore_ascii_case(word.as_bytes()))
}

pub(super) fn is_unit(unit: &str) -> bool {
    is_listed(unit, UNITS)
        || (1..=2).filter_map(|at| unit.split_at_checked(at)).any(|(prefix, suffix)| {
            is_listed(prefix, VIEWPORT_PREFIXES) && is_listed(suffix, VIEWPORT_SUFFIXES)
        })
}
