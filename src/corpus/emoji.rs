//! Telling pictures from words.

/// True for a grapheme or word that is drawn as a picture.
pub(crate) fn is_emoji(grapheme: &str) -> bool {
    grapheme.chars().any(|c| {
        matches!(c, '\u{1F000}'..='\u{1FAFF}' | '\u{2600}'..='\u{27BF}' | '\u{23E9}'..='\u{23FA}'
            | '\u{2B50}'..='\u{2B55}' | '\u{FE0F}' | '\u{20E3}')
    })
}
