//! The ID column, which DEPS also refers to.

use std::fmt;

/// What a row is, and where it stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Id {
    /// `3`
    Word(usize),
    /// `3-4`
    Range(usize, usize),
    /// `3.1`
    Empty(usize, usize),
}

impl Id {
    pub(crate) fn parse(text: &str) -> Option<Self> {
        if let Some(word) = number(text) {
            Some(Self::Word(word))
        } else if let Some((first, last)) = text.split_once('-') {
            Some(Self::Range(number(first)?, number(last)?))
        } else {
            let (after, index) = text.split_once('.')?;
            Some(Self::Empty(number(after)?, number(index)?))
        }
    }
}

impl fmt::Display for Id {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Word(word) => write!(f, "{word}"),
            Self::Range(first, last) => write!(f, "{first}-{last}"),
            Self::Empty(after, index) => write!(f, "{after}.{index}"),
        }
    }
}

/// A number with no sign or leading zero, small enough for every platform.
pub(super) fn number(text: &str) -> Option<usize> {
    let plain = text.len() <= 9 && (text == "0" || !text.starts_with(['0', '+']));
    text.parse().ok().filter(|_| plain)
}
