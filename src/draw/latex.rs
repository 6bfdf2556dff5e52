//! Text for LaTeX that prints as it is written.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

/// Characters that have a command in mathematics, each followed by its name.
const MATHEMATICS: &str = "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota \
    κkappa λlambda μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega \
    ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \
    ≤leq ≥geq ≠neq ≈approx ≡equiv ∼sim ≃simeq ∝propto ≪ll ≫gg ∓mp ∞infty √surd ∑sum ∏prod ∫int ∂partial ∇nabla \
    ∈in ∉notin ⊂subset ⊆subseteq ⊃supset ∩cap ∪cup ∅emptyset ∀forall ∃exists ∧wedge ∨vee ⋅cdot ∗ast ∘circ \
    →rightarrow ←leftarrow ↔leftrightarrow ↑uparrow ↓downarrow ⇒Rightarrow ⇐Leftarrow ⇔Leftrightarrow ⟨langle ⟩rangle";
/// Greek letters that look like Latin ones, and those.
const LOOKALIKES: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο", "ABEZHIKMNOPTXo"];
/// What pdfLaTeX prints with no package, besides ASCII and Latin letters.
const BUILT_IN: &str = "¡¢£¤¥¦§¨©ª¬®¯°±´µ¶·¸º¼½¾¿×÷‐‑–—‘’“”†‡•…‰€™№℃ﬀﬁﬂﬃﬄȘșȚț";
/// What it prints only in the T1 encoding.
const IN_T1: &str = "«»‹›‚„ÐðÞþĄąĐđĘęĮįŊŋŲų";
/// The Latin letters that it lacks even so.
const LACKING: &str = "ĦħĸĿŀŉŦŧſ";
/// The most characters that a comment lists.
const MOST_LISTED: usize = 12;

/// Escapes text, and remembers the characters that plain pdfLaTeX cannot print.
#[derive(Default)]
pub(super) struct Escaper {
    unprintable: BTreeSet<char>,
}

impl Escaper {
    pub fn escape(&mut self, text: &str) -> String {
        // A Greek word is text, not a row of symbols.
        let is_greek = text.chars().filter(|c| ('Ά'..='ώ').contains(c)).count() > 2;
        let mut escaped = String::with_capacity(text.len());
        for c in text.nfc() {
            if matches!(c, '-' | ',' | '–') && escaped.ends_with([c, '–']) {
                // Two of these would merge into another sign.
                escaped.push_str("{\\kern0pt}");
            }
            match command(c).filter(|_| c.is_ascii() || !is_greek) {
                Some(command) => escaped.push_str(&command),
                None => {
                    let is_latin =
                        ('À'..='ſ').contains(&c) && !IN_T1.contains(c) && !LACKING.contains(c);
                    if !(c.is_ascii() || is_latin || BUILT_IN.contains(c)) {
                        self.unprintable.insert(c);
                    }
                    escaped.push(c);
                }
            }
        }
        escaped
    }

    /// A comment line that says what the text so far needs, if it needs anything.
    pub fn advice(&self) -> String {
        let listed = self
            .unprintable
            .iter()
            .take(MOST_LISTED)
            .map(|c| format!(" {c}"));
        let listed: String = listed
            .chain((self.unprintable.len() > MOST_LISTED).then(|| " …".into()))
            .collect();
        if self.unprintable.is_empty() {
            String::new()
        } else if self.unprintable.iter().all(|&c| IN_T1.contains(c)) {
            format!("% pdflatex needs \\usepackage[T1]{{fontenc}} for:{listed}\n")
        } else {
            format!(
                "% Compile with lualatex or xelatex, \\usepackage{{fontspec}} and a font that has:{listed}\n"
            )
        }
    }
}

fn command(c: char) -> Option<String> {
    let plain = || String::from_iter(std::iter::once(c).nfkc()).replace('−', "-");
    let command = match c {
        // Inside `deptext`, `\&` ends the column.
        '&' => "{\\char38}",
        '%' | '$' | '#' | '_' | '{' | '}' => return Some(format!("\\{c}")),
        '\\' => "\\textbackslash{}",
        '~' => "\\textasciitilde{}",
        '^' => "\\textasciicircum{}",
        '<' => "\\textless{}",
        '>' => "\\textgreater{}",
        '|' => "\\textbar{}",
        // The default encoding has a straight double quote only in this family.
        '"' => "\\texttt{\\char34}",
        '\'' => "\\textquotesingle{}",
        '`' => "\\textasciigrave{}",
        // At the start of a cell, a bracket would open an option.
        '[' | ']' => return Some(format!("{{{c}}}")),
        '−' => "\\ensuremath{-}",
        '′' => "\\ensuremath{{}^\\prime}",
        '″' => "\\ensuremath{{}^{\\prime\\prime}}",
        '¹' | '²' | '³' | '⁰' | '⁴'..='⁾' => {
            return Some(format!("\\ensuremath{{{{}}^{{{}}}}}", plain()));
        }
        '₀'..='₎' => return Some(format!("\\ensuremath{{{{}}_{{{}}}}}", plain())),
        '\u{AD}' | '\u{200B}' | '\u{FEFF}' => "",
        _ if c.is_control() || c.is_whitespace() => " ",
        _ if c.is_ascii() => return None,
        _ => {
            let name = MATHEMATICS
                .split(' ')
                .find_map(|entry| entry.strip_prefix(c));
            let mut lookalikes = LOOKALIKES[0].chars().zip(LOOKALIKES[1].chars());
            let latin = lookalikes
                .find(|(greek, _)| *greek == c)
                .map(|(_, latin)| latin.into());
            return name
                .map(|name| format!("\\ensuremath{{\\{name}}}"))
                .or(latin);
        }
    };
    Some(command.to_owned())
}
