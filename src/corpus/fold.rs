//! The spellings of a word that models treat as one.

use std::borrow::Cow;

use unicode_normalization::UnicodeNormalization;

/// `form` in NFC with typographic quotes, ellipses and ligatures made plain. Case is kept.
pub(crate) fn plain(form: &str) -> Cow<'_, str> {
    if form.is_ascii() {
        return Cow::Borrowed(form);
    }
    let mut plain = String::with_capacity(form.len());
    for character in form.nfc() {
        match character {
            '‘' | '’' | '‚' | 'ʼ' | '´' => plain.push('\''),
            '“' | '”' | '„' => plain.push('"'),
            '…' => plain.push_str("..."),
            'ﬀ'..='ﬆ' => plain.extend(std::iter::once(character).nfkc()),
            _ => plain.push(character),
        }
    }
    Cow::Owned(plain)
}

/// [`plain`] in lower case.
pub(crate) fn fold(form: &str) -> String {
    plain(form).to_lowercase()
}
