//! The build script includes this file too.

/// The id for a heading, in the form that GitHub gives it.
pub fn slug(heading: &str) -> String {
    let is_kept =
        |c: &char| c.is_alphanumeric() || matches!(c, ' ' | '-' | '_');
    let kept: String = heading.chars().filter(is_kept).collect();
    kept.to_lowercase().replace(' ', "-")
}
