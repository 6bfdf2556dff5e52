//! Recognises a terminal's escape sequences, such as colour codes, one character at a time.

const ESCAPE: char = '\u{1B}';

/// How far into a sequence the text is (ECMA-48).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Escapes {
    #[default]
    Outside,
    Begun,
    /// Colours and cursor moves: parameters, then one letter.
    Control,
    /// Titles and links, which run to a bell or to `ESC \`.
    Command,
}

/// What a character turns out to be.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Seen {
    Text,
    /// Text after an escape character that began no sequence.
    TextAfterStray,
    /// An escape character, which may begin a sequence.
    Escape,
    Code,
}

impl Escapes {
    pub fn see(&mut self, c: char) -> Seen {
        let (next, seen) = match (*self, c) {
            (_, ESCAPE) => (Self::Begun, Seen::Escape),
            (Self::Outside, _) => return Seen::Text,
            (Self::Begun, '[' | '(') | (Self::Control, ' '..='?') if c != ' ' => {
                (Self::Control, Seen::Code)
            }
            (Self::Begun, ']') => (Self::Command, Seen::Code),
            (Self::Begun, '\\') | (Self::Control, '@'..='~') | (Self::Command, '\u{7}') => {
                (Self::Outside, Seen::Code)
            }
            (Self::Command, _) if !c.is_control() => (Self::Command, Seen::Code),
            _ => (Self::Outside, Seen::TextAfterStray),
        };
        *self = next;
        seen
    }
}

/// `line` without its escape sequences; `None` if it has none.
pub(crate) fn without_codes(line: &str) -> Option<String> {
    let (mut escapes, mut any) = (Escapes::default(), false);
    let is_text = |&c: &char| {
        let seen = escapes.see(c);
        any |= seen == Seen::Code;
        matches!(seen, Seen::Text | Seen::TextAfterStray)
    };
    let text = line
        .contains(ESCAPE)
        .then(|| line.chars().filter(is_text).collect());
    text.filter(|_| any)
}
