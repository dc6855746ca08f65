//! Takes comments and spare space out of our stylesheets as the crate is compiled.

/// The text of a file in `style/`, minified.
macro_rules! css_file {
    ($name:literal) => {{
        const SOURCE: &[u8] = include_bytes!(concat!(style_folder!(), $name));
        const PADDED: ([u8; SOURCE.len()], usize) = $crate::style::minify(SOURCE);
        const BYTES: [u8; PADDED.1] = *PADDED.0.first_chunk().unwrap();
        match str::from_utf8(&BYTES) {
            Ok(text) => text,
            Err(_) => panic!("a stylesheet is not UTF-8"),
        }
    }};
}

/// The text and its length. Strings get no special care, and ours need none.
pub const fn minify<const N: usize>(source: &[u8]) -> ([u8; N], usize) {
    let (mut text, mut length, mut at, mut has_space) = ([0; N], 0, 0, false);
    while at < source.len() {
        let byte = source[at];
        if byte == b'/' && at + 1 < source.len() && source[at + 1] == b'*' {
            at += 3;
            while source[at - 1] != b'*' || source[at] != b'/' {
                at += 1;
            }
        } else if byte.is_ascii_whitespace() {
            has_space = true;
        } else {
            let before = if length == 0 { b';' } else { text[length - 1] };
            let is_tight = matches!(before, b'{' | b'}' | b';' | b',' | b':' | b'(')
                || matches!(byte, b'{' | b'}' | b';' | b')');
            // An empty variable, `--a: ;`, needs its space.
            let is_tight = is_tight && !(before == b':' && byte == b';');
            if has_space && !is_tight {
                (text[length], length) = (b' ', length + 1);
            }
            (text[length], length, has_space) = (byte, length + 1, false);
        }
        at += 1;
    }
    (text, length)
}

#[cfg(test)]
mod tests {
    #[test]
    fn keeps_the_spaces_that_mean_something() {
        let source = b"a :b,\n  c > d { /* e */\n  f: calc(1px + 2px) 0;\n}\n";
        let (text, length) = super::minify::<64>(source);
        assert_eq!(str::from_utf8(&text[..length]).unwrap(), "a :b,c > d{f:calc(1px + 2px) 0;}");
    }
}
