//! What the tokenizer knows about characters before it has seen a treebank.

/// True for whatever stands between words: spaces of every width, and control characters.
pub(crate) fn is_separator(c: char) -> bool {
    c.is_whitespace() || c.is_control() || matches!(c, '\u{200B}' | '\u{FEFF}')
}

/// True for the characters that end a line.
pub(crate) fn is_line_break(c: char) -> bool {
    matches!(c, '\n'..='\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// True for soft hyphens, joiners and direction marks, which cannot be a token by themselves.
pub(crate) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{AD}' | '\u{61C}' | '\u{200C}'..='\u{200F}' | '\u{202A}'..='\u{202E}' | '\u{2060}'..='\u{2069}')
}

/// True for scripts that are written without spaces, and for their punctuation.
pub(crate) fn is_unspaced(c: char) -> bool {
    matches!(c,
        '\u{E00}'..='\u{109F}'        // Thai, Lao, Tibetan, Myanmar
        | '\u{1780}'..='\u{17FF}'     // Khmer
        | '\u{2E80}'..='\u{312F}'     // radicals, CJK punctuation, kana, bopomofo
        | '\u{31F0}'..='\u{9FFF}'     // Han
        | '\u{F900}'..='\u{FAFF}'
        | '\u{FF01}'..='\u{FF0F}'     // full-width punctuation
        | '\u{FF1A}'..='\u{FF1F}'
        | '\u{FF61}'..='\u{FF9F}'     // half-width kana
        | '\u{20000}'..='\u{3FFFF}')
}

/// True for the marks that usually end a sentence.
pub(crate) fn is_terminal(c: char) -> bool {
    matches!(
        c,
        '.' | '!' | '?' | '…' | '。' | '！' | '？' | '؟' | '۔' | '।' | '։' | '።'
    )
}

/// True for opening brackets and quotes.
pub(crate) fn is_opening(c: char) -> bool {
    matches!(
        c,
        '(' | '[' | '{' | '“' | '‘' | '„' | '«' | '（' | '「' | '『' | '《' | '¿' | '¡'
    )
}

/// True for closing brackets and quotes.
pub(crate) fn is_closing(c: char) -> bool {
    matches!(
        c,
        ')' | ']' | '}' | '”' | '’' | '»' | '）' | '」' | '』' | '》'
    )
}

/// True for the quotes that may close a quotation.
pub(crate) fn is_quote(c: char) -> bool {
    matches!(c, '"' | '\'' | '”' | '’' | '»')
}

/// True for the hyphens at which a line may be broken.
pub(crate) fn is_hyphen(c: char) -> bool {
    matches!(c, '-' | '\u{2010}' | '\u{AD}')
}
