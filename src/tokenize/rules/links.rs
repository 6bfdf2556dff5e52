//! Finds web and e-mail addresses, @names and #tags, which are never cut.

use std::ops::Range;

use crate::tokenize::text::characters::is_unspaced;

/// The addresses in a stretch of text without spaces, in order.
pub(crate) fn find(chunk: &str) -> Vec<Range<usize>> {
    let mut links: Vec<Range<usize>> = Vec::new();
    let mut done = 0;
    if let Some(name) = chunk.strip_prefix(['@', '#'])
        && name.starts_with(|c: char| c.is_alphabetic() && is_in_name(c))
    {
        done = chunk.len() - name.trim_start_matches(|c| is_in_name(c) || c == '_').len();
        links.push(0..done);
    }
    for (at, byte) in chunk.bytes().enumerate() {
        if at < done || !matches!(byte, b':' | b'.' | b'@') {
            continue;
        }
        let (before, after) = (&chunk[done..at], &chunk[at + 1..]);
        let scheme = || {
            before.len()
                - before
                    .trim_end_matches(|c: char| c.is_ascii_alphabetic())
                    .len()
        };
        let (left, right) = match byte {
            b'@' => (mailbox_length(before), host_length(after)),
            b':' if after.starts_with("//") && scheme() > 0 => (scheme(), path_length(after)),
            b'.' if before[before.len() - scheme()..].eq_ignore_ascii_case("www") => {
                (3, path_length(after))
            }
            _ => continue,
        };
        if left > 0 && right > 0 {
            done = at + 1 + right;
            links.push(at - left..done);
        }
    }
    links
}

fn is_in_name(c: char) -> bool {
    c.is_alphanumeric() && !is_unspaced(c)
}

fn mailbox_length(before: &str) -> usize {
    let start = before
        .trim_end_matches(|c| is_in_name(c) || "._+-".contains(c))
        .len();
    before[start..].trim_start_matches(|c| !is_in_name(c)).len()
}

fn host_length(after: &str) -> usize {
    let rest = after.trim_start_matches(|c| is_in_name(c) || ".-_".contains(c));
    after[..after.len() - rest.len()]
        .trim_end_matches(|c| !is_in_name(c))
        .len()
}

/// Runs to the first character that no address holds, less any punctuation at the end.
fn path_length(after: &str) -> usize {
    let mut depth = 0usize;
    let mut length = 0;
    for (at, c) in after.char_indices() {
        match c {
            '(' | '[' => depth += 1,
            ')' | ']' if depth > 0 => depth -= 1,
            ')' | ']' | '<' | '>' | '"' => break,
            _ if !c.is_ascii() && !is_in_name(c) => break,
            _ => {}
        }
        if !".,;:!?'*([".contains(c) {
            length = at + c.len_utf8();
        }
    }
    length
}
