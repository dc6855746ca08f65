//! Reads the To field.

pub struct Recipient {
    pub name: String,
    pub address: String,
}

/// Takes `team@example.com` or `The Team <team@example.com>`.
pub fn parse(text: &str) -> Option<Recipient> {
    let (name, address) = match text.trim().strip_suffix('>') {
        Some(rest) => rest.rsplit_once('<')?,
        None => ("", text),
    };
    let (name, address) = (name.trim().trim_matches('"'), address.trim());
    let (user, domain) = address.split_once('@')?;
    let is_valid = has_only_words(user, "-+_'")
        && has_only_words(domain, "-")
        && domain.contains('.');
    is_valid.then(|| Recipient {
        name: if name.is_empty() { user } else { name }.into(),
        address: address.into(),
    })
}

/// Whether there are letters, digits or `signs` on each side of each dot.
fn has_only_words(text: &str, signs: &str) -> bool {
    let is_allowed = |c: char| c.is_alphanumeric() || signs.contains(c);
    text.split('.')
        .all(|word| !word.is_empty() && word.chars().all(is_allowed))
}
