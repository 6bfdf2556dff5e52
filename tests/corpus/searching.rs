//! Grew-match requests.

use regraft::corpus::Sentence;
use regraft::search::{Request, Search, SearchError};

use crate::support::{read, tabbed};

const TEXT: &str = "1 Dogs dog NOUN NNS Number=Plur 3 nsubj:pass _ _
    2 were be AUX VBD Number=Plur|Tense=Past 3 aux:pass _ _
    3 fed feed VERB VBN Tense=Past 0 root _ _
    4 and and CCONJ CC _ 6 cc _ _
    5 Ann Ann PROPN NNP Number=Sing|Number[psor]=Sing 6 nsubj _ Entity=person
    6 fed feed VERB VBD Tense=Past 3 conj _ _
    7 cats cat NOUN NNS Number=Plur 6 obj _ _";

/// Each match as its word numbers.
fn found(request: &str) -> String {
    let request: Request = request.parse().unwrap();
    let matches = Search::new(&request)
        .matches(&read(&tabbed(TEXT))[0])
        .unwrap();
    let digits = |words: &Vec<usize>| words.iter().map(usize::to_string).collect::<String>();
    Vec::from_iter(matches.iter().map(digits)).join(" ")
}

#[test]
fn each_kind_of_clause_finds_what_it_should() {
    for (clauses, expected) in [
        ("X [upos=NOUN|PROPN]", "1 5 7"),
        ("X [upos=NOUN, lemma<>dog]", "7"),
        ("X [Number<>Plur]", "5"),
        ("X [Tense, !Number]", "3 6"),
        ("X [Tense=*]", "2 3 6"),
        ("X [xpos=CC]|[Entity=\"person\"]", "4 5"),
        ("X [Number__psor=Sing]", "5"),
        ("X [form=re\"fe\\|\\(c\\|D\\).*s\"]", "1 7"),
        ("X [form=/d(o|a)gs|ann/i]", "1 5"),
        ("H -[nsubj]-> D", "65"),
        ("e:H-[1=nsubj]->D", "31 65"),
        ("e : H -[2=pass]-> D", "31 32"),
        ("e: H -[1=nsubj, !2]-> D", "65"),
        ("H -[re\".*:pass\"|obj]-> D", "31 32 67"),
        ("H [xpos=VBD]; H -[^cc|obj]-> D", "65"),
        ("H -[root]-> D", "03"),
        ("H [upos=VERB]; H -> *", "3 6"),
        ("* -[cc]-> D", "4"),
        (
            "H [xpos=VBN]\n H ->> D % at any depth\n D [upos=NOUN]",
            "31 37",
        ),
        ("A [upos=VERB]; B [upos=VERB]", "36 63"),
        ("A [upos=VERB]; A < B", "34 67"),
        ("A [upos=NOUN]; B [upos=AUX]; A >> B", "72"),
        ("A -> B; A.lemma = B.lemma", "36"),
        ("A -> B; A.Tense <> B.Number; B.upos = AUX", "32"),
    ] {
        assert_eq!(
            found(&format!("pattern {{ {clauses} }}")),
            expected,
            "{clauses}"
        );
    }
}

#[test]
fn filters_apply_one_by_one_and_add_no_matches() {
    let verbs = "pattern { V [upos=VERB] }";
    for (filters, expected) in [
        ("without { V -[obj]-> O }", "3"),
        ("without { V -[obj]-> O; V -[conj]-> C }", "3 6"),
        ("without { V -[obj]-> O } without { V -[conj]-> O }", ""),
        ("with { V -> D }", "3 6"),
        ("with { V [xpos=VBD] }", "6"),
    ] {
        assert_eq!(found(&format!("{verbs} {filters}")), expected, "{filters}");
        assert_eq!(found(&format!("{filters} {verbs}")), expected, "{filters}");
    }
    assert_eq!(
        found("pattern { V -[nsubj]-> S } without { V -[nsubj]-> T }"),
        "65"
    );
}

#[test]
fn what_is_not_supported_is_refused_by_name() {
    for (request, named) in [
        ("global { is_projective }", "“global { }”"),
        ("pattern { X []; Y$ [] }", "“Y$”"),
        ("pattern { X -> Y; delta(X, Y) = 2 }", "“delta( )”"),
        ("pattern { e: X -> Y; f: A -> B; e >< f }", "the edge “e”"),
        ("pattern { X -[E:nsubj]-> Y }", "enhanced edges"),
        ("pattern { X -[deep=x]-> Y }", "“deep”"),
        ("pattern { meta.sent_id = \"1\" }", "“meta”"),
        ("pattern { X [textform=a] }", "“textform”"),
        ("pattern { X []; X.lemma = Y.lemma }", "no such node"),
        ("pattern { X [form=/(/] }", "regular expression"),
        ("pattern { X [form=“a”] }", "straight quotation"),
        ("pattern { X [upos=VERB }", "closing bracket"),
        ("", "pattern { … }"),
    ] {
        let message = request.parse::<Request>().unwrap_err().to_string();
        assert!(message.contains(named), "{request}: {message}");
    }
}

#[test]
fn a_request_cut_anywhere_is_refused() {
    let whole =
        "pattern { e: V -[1=nsubj|\"é\"]-> S; S [form=re\"a.*\"]|[!Case]; V.upos <> S.upos }";
    assert!(whole.parse::<Request>().is_ok());
    for (end, _) in whole.char_indices() {
        assert!(whole[..end].parse::<Request>().is_err(), "{end}");
    }
}

#[test]
fn a_request_that_would_explode_is_stopped() {
    let long = Sentence::from_forms(vec!["a"; 60]);
    let count = |request: &str| {
        Some(
            Search::new(&request.parse().unwrap())
                .matches(&long)
                .ok()?
                .len(),
        )
    };
    assert_eq!(count("pattern { A [form=a]; B [form=a] }"), Some(60 * 59));
    let request = "pattern { A []; B []; C []; D []; E []; F [form=b] }"
        .parse()
        .unwrap();
    assert_eq!(
        Search::new(&request).matches(&long),
        Err(SearchError::TooManyWays)
    );
}
