//! Cuts text into atoms: the pieces that a token boundary can fall between.
//!
//! An atom is a run of letters, a run of digits, an address, or any other single grapheme.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;

use super::characters::{is_invisible, is_separator, is_unspaced};
use crate::corpus::fold;
use crate::corpus::is_emoji;
use crate::tokenize::model::keys::{Spelling, key_of};
use crate::tokenize::rules::links;

/// What a piece of text is made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Kind {
    /// The stand-in for what lies beyond either end of the passage.
    #[default]
    Edge,
    Lower,
    Title,
    Upper,
    Caseless,
    Digits,
    /// A letter of a script that is written without spaces.
    Unspaced,
    Link,
    Emoji,
    /// Punctuation or a symbol.
    Mark,
}

impl Kind {
    fn of(grapheme: &str) -> Self {
        let first = grapheme.chars().next().unwrap_or_default();
        match first {
            _ if grapheme.len() > 2 && is_emoji(grapheme) => Self::Emoji,
            _ if first.is_lowercase() => Self::Lower,
            _ if first.is_uppercase() => Self::Title,
            _ if !first.is_alphanumeric() => Self::Mark,
            _ if is_unspaced(first) => Self::Unspaced,
            _ if first.is_numeric() => Self::Digits,
            _ => Self::Caseless,
        }
    }

    /// The kind of an atom once `next` is added to it; `None` if `next` starts a new atom.
    fn extended(self, next: Self) -> Option<Self> {
        match (self, next) {
            (Self::Title | Self::Upper, Self::Title) => Some(Self::Upper),
            (Self::Upper, Self::Lower) => Some(Self::Title),
            (Self::Digits, Self::Digits) | (Self::Link, Self::Link) => Some(self),
            _ => (self.is_letters() && next.is_letters()).then_some(self),
        }
    }

    /// True for letters of a script that is written with spaces.
    pub fn is_letters(self) -> bool {
        matches!(
            self,
            Self::Lower | Self::Title | Self::Upper | Self::Caseless
        )
    }

    /// True for letters and digits of a script that is written with spaces.
    pub fn is_alphanumeric(self) -> bool {
        self.is_letters() || self == Self::Digits
    }
}

/// An atom, or a token made of atoms.
#[derive(Clone, Debug, Default)]
pub(crate) struct Piece {
    /// Where it lies in the text.
    pub span: Range<usize>,
    /// Where it lies in the folded text.
    pub folded: Range<usize>,
    /// The key of its folded spelling.
    pub key: u32,
    pub kind: Kind,
    /// Whether a space, or the start of the passage, comes before it.
    pub spaced: bool,
}

static EDGE: Piece = Piece {
    span: 0..0,
    folded: 0..0,
    key: 0,
    kind: Kind::Edge,
    spaced: true,
};

impl Piece {
    /// The spelling of a mark, and the kind of anything else.
    pub fn class(&self) -> u32 {
        if self.kind == Kind::Mark {
            self.key
        } else {
            self.kind as u32
        }
    }
}

/// The piece `offset` places from `index`, or a stand-in if there is none.
pub(crate) fn near(pieces: &[Piece], index: usize, offset: isize) -> &Piece {
    pieces
        .get(index.wrapping_add_signed(offset))
        .unwrap_or(&EDGE)
}

/// A stretch of text in NFC, with its atoms.
pub(crate) struct Passage {
    pub text: String,
    /// The text with case and styles of quote folded away.
    folded: String,
    pub atoms: Vec<Piece>,
}

impl Passage {
    pub fn new(text: String) -> Self {
        let mut atoms = Vec::with_capacity(text.len() / 4);
        let mut start = 0;
        for (at, separator) in text.match_indices(is_separator).chain([(text.len(), "")]) {
            push_atoms(&text[start..at], start, &mut atoms);
            start = at + separator.len();
        }
        let mut folded = String::with_capacity(text.len());
        for atom in &mut atoms {
            if atom.spaced {
                folded.push(' ');
            }
            let (start, written) = (folded.len(), &text[atom.span.clone()]);
            if written.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                folded.push_str(written);
                folded[start..].make_ascii_lowercase();
            } else {
                folded.extend(fold(written).chars().filter(|&c| !is_invisible(c)));
            }
            atom.folded = start..folded.len();
            atom.key = match atom.kind {
                Kind::Link => key_of(if written.contains('/') { "://" } else { "@." }),
                // Treebanks have few emoji, but they stand where emoticons do.
                Kind::Emoji => key_of(":)"),
                _ => key_of(&folded[start..]),
            };
        }
        Self {
            text,
            folded,
            atoms,
        }
    }

    /// The piece as it is written.
    pub fn written(&self, piece: &Piece) -> &str {
        &self.text[piece.span.clone()]
    }

    /// The piece's folded spelling.
    pub fn folded(&self, piece: &Piece) -> &str {
        &self.folded[piece.folded.clone()]
    }

    /// The piece's first character, as written.
    pub fn initial(&self, piece: &Piece) -> char {
        self.written(piece).chars().next().unwrap_or_default()
    }

    /// The tokens that result from a cut before each atom for which `cuts` is true.
    pub fn tokens(&self, cuts: &[bool]) -> Vec<Piece> {
        let mut tokens = Vec::with_capacity(cuts.len());
        let mut start = 0;
        for end in 1..=cuts.len() {
            if cuts.get(end) != Some(&false) {
                tokens.push(self.join(&self.atoms[start..end]));
                start = end;
            }
        }
        tokens
    }

    fn join(&self, atoms: &[Piece]) -> Piece {
        let mut token = atoms[0].clone();
        if let [_, .., last] = atoms {
            token.span.end = last.span.end;
            token.folded.end = last.folded.end;
            token.key = Spelling::default().with(self.folded(&token)).key();
            let mut kinds = atoms.iter().map(|atom| atom.kind);
            token.kind = kinds.find(|&kind| kind != Kind::Mark).unwrap_or(Kind::Mark);
        }
        token
    }
}

/// Adds the atoms of `chunk`, which has no spaces and starts at `offset` in the text.
fn push_atoms(chunk: &str, offset: usize, atoms: &mut Vec<Piece>) {
    let mut links = links::find(chunk).into_iter().peekable();
    let mut add = |at: usize, grapheme: &str| {
        while links.next_if(|link| link.end <= at).is_some() {}
        let in_link = links.peek().is_some_and(|link| link.start <= at);
        let kind = if in_link {
            Kind::Link
        } else {
            Kind::of(grapheme)
        };
        let span = offset + at..offset + at + grapheme.len();
        if let Some(last) = atoms.last_mut().filter(|_| at > 0) {
            let invisible = grapheme.starts_with(is_invisible);
            if let Some(kind) = last.kind.extended(kind).or(invisible.then_some(last.kind)) {
                (last.kind, last.span.end) = (kind, span.end);
                return;
            }
        }
        atoms.push(Piece {
            span,
            kind,
            spaced: at == 0,
            ..Piece::default()
        });
    };
    if chunk.is_ascii() {
        (0..chunk.len()).for_each(|at| add(at, &chunk[at..=at]));
    } else {
        chunk
            .grapheme_indices(true)
            .for_each(|(at, grapheme)| add(at, grapheme));
    }
}
