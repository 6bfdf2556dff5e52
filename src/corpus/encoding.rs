//! The few encodings that text files come in. A general library would add its East Asian
//! tables to the page's download.

use super::Cause;

/// How many bytes [`Encoding::detect`] needs.
pub(super) const SIGNATURE: usize = 8;

/// Stands for a broken UTF-16 unit, so that the fault is reported on its own line.
const NEVER_UTF8: u8 = 0xff;

const NOT_TEXT: [(&[u8], &str); 7] = [
    (b"\x1f\x8b", "a gzip archive"),
    (b"\xfd7zXZ", "an xz archive"),
    (b"\x28\xb5\x2f\xfd", "a Zstandard archive"),
    (b"PK\x03\x04", "a zip archive or an office document"),
    (b"\xd0\xcf\x11\xe0", "an office document"),
    (b"%PDF-", "a PDF document"),
    (b"{\\rtf", "an RTF document"),
];

/// Windows-1252 from 0x80 to 0x9f, with NUL where it has no character. The rest is Latin-1.
const WINDOWS_1252: [char; 32] = [
    '€', '\0', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\0', 'Ž', '\0', //
    '\0', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\0', 'ž', 'Ÿ',
];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Encoding {
    /// UTF-8 or Windows-1252.
    Unmarked,
    Utf8,
    Utf16 {
        big_endian: bool,
    },
}

impl Encoding {
    /// The encoding of a file that begins with `start`, and the length of its byte-order mark.
    pub(super) fn detect(start: &[u8]) -> Result<(Self, usize), Cause> {
        if let Some((_, kind)) = NOT_TEXT.iter().find(|(magic, _)| start.starts_with(magic)) {
            return Err(Cause::NotText(kind));
        }
        let utf16 = |big_endian| Self::Utf16 { big_endian };
        let printable = |a: &u8, b: &u8| [a, b].iter().all(|c| matches!(c, 9 | 10 | 13 | 32..));
        Ok(match start {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => return Err(Cause::UnknownEncoding),
            [0xef, 0xbb, 0xbf, ..] => (Self::Utf8, 3),
            [0xff, 0xfe, ..] => (utf16(false), 2),
            [0xfe, 0xff, ..] => (utf16(true), 2),
            [a, 0, b, 0, ..] if printable(a, b) => (utf16(false), 0),
            [0, a, 0, b, ..] if printable(a, b) => (utf16(true), 0),
            _ => (Self::Unmarked, 0),
        })
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Unmarked | Self::Utf8 => "UTF-8",
            Self::Utf16 { .. } => "UTF-16",
        }
    }

    /// Moves `raw` to `out`, turning UTF-16 into UTF-8. Unless this is the `last` call, an
    /// unfinished character stays behind.
    pub(super) fn transcode(self, raw: &mut Vec<u8>, out: &mut Vec<u8>, last: bool) {
        let Self::Utf16 { big_endian } = self else {
            return out.append(raw);
        };
        let unit = |pair: &[u8]| match big_endian {
            true => u16::from_be_bytes([pair[0], pair[1]]),
            false => u16::from_le_bytes([pair[0], pair[1]]),
        };
        let mut whole = raw.len() & !1;
        if whole > 0 && (0xd800..0xdc00).contains(&unit(&raw[whole - 2..])) {
            whole -= 2;
        }
        for decoded in char::decode_utf16(raw[..whole].chunks_exact(2).map(unit)) {
            match decoded {
                Ok(c) => out.extend_from_slice(c.encode_utf8(&mut [0; 4]).as_bytes()),
                Err(_) => out.push(NEVER_UTF8),
            }
        }
        raw.drain(..whole);
        if last && !raw.is_empty() {
            out.push(NEVER_UTF8);
        }
    }
}

/// Decodes a line, unless it looks like another code page: Western text never has five
/// varied non-ASCII characters in a row, and Cyrillic, Greek or East Asian text soon does.
pub(super) fn windows_1252(bytes: &[u8]) -> Result<String, Cause> {
    let varied = |run: &[u8]| run.windows(2).filter(|pair| pair[0] != pair[1]).count() >= 4;
    if bytes.split(u8::is_ascii).any(varied) {
        return Err(Cause::UnknownEncoding);
    }
    let character = |&byte: &u8| match byte {
        0x80..0xa0 => Some(WINDOWS_1252[usize::from(byte - 0x80)]).filter(|&c| c != '\0'),
        _ => Some(char::from(byte)),
    };
    let text: Option<String> = bytes.iter().map(character).collect();
    text.ok_or(Cause::UnknownEncoding)
}

/// Whether a line has as many sound UTF-8 sequences as stray bytes. Few happen by chance.
pub(super) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut sound, mut stray) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        stray += usize::from(!chunk.invalid().is_empty());
    }
    sound >= stray
}
