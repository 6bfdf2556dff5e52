//! Joint inference across annotation schemes (Zhou and Zhao 2013).

mod trial;

use regraft::analyze::Metric::Uas;
use regraft::analyze::Tally;
use regraft::joint::{Feature, Joint, ROUNDS};

use super::scoring::{gain, listed, total};
use crate::lab::{Lab, Result};
use crate::report::{Claim, Section};
use crate::verdict::{Expect, Gain, Verdict};
use trial::{Rounds, Scheme, Trial};

const COLUMNS: [&str; 4] = [
    "en_ewt, with en_craft",
    "en_craft, with en_ewt",
    "en_ewt, with en_genia",
    "en_genia, with en_ewt",
];

/// One system's tallies in each of [`COLUMNS`].
type Row = Vec<Vec<Tally>>;

/// Everything measured for parsers of one order.
struct Order {
    /// Each feature alone.
    single: Vec<(Feature, Row)>,
    /// All features, by column.
    all: Vec<Rounds>,
    control: Row,
    concatenated: Row,
}

fn round(columns: &[Rounds], round: usize) -> Row {
    columns.iter().map(|rounds| rounds[round].clone()).collect()
}

fn gains(row: &Row, other: &Row) -> Vec<Gain> {
    let pairs = row.iter().zip(other);
    pairs.map(|(own, other)| gain(own, &[other], Uas)).collect()
}

impl Order {
    fn measure(trial: &Trial, pairs: [[&Scheme; 2]; 2], features: &[Feature]) -> Result<Self> {
        let joint = |features: &[Feature]| -> Result<Vec<Rounds>> {
            Ok([
                trial.joint(pairs[0], features)?,
                trial.joint(pairs[1], features)?,
            ]
            .concat())
        };
        let single = |&feature| Ok((feature, round(&joint(&[feature])?, ROUNDS)));
        let control = |scheme: &&Scheme| trial.with_itself(scheme, features);
        Ok(Self {
            single: features.iter().map(single).collect::<Result<_>>()?,
            all: joint(features)?,
            control: pairs
                .as_flattened()
                .iter()
                .map(control)
                .collect::<Result<_>>()?,
            concatenated: [trial.concatenated(pairs[0])?, trial.concatenated(pairs[1])?].concat(),
        })
    }

    fn alone(&self) -> Row {
        round(&self.all, 0)
    }

    fn joint(&self) -> Row {
        round(&self.all, ROUNDS)
    }

    fn rows(&self) -> Vec<Vec<String>> {
        let alone = self.alone();
        let single = self.single.iter();
        let mut systems: Vec<_> = single
            .map(|(feature, row)| (format!("{feature:?} only"), row.clone()))
            .collect();
        systems.extend(
            (1..=ROUNDS).map(|at| (format!("All features, round {at}"), round(&self.all, at))),
        );
        systems.push(("Control: hears itself".into(), self.control.clone()));
        systems.push(("Concatenated treebanks".into(), self.concatenated.clone()));
        table(&alone, systems)
    }
}

/// The UAS of the parsers alone, then each system's gain.
fn table(alone: &Row, systems: Vec<(String, Row)>) -> Vec<Vec<String>> {
    let scores = alone
        .iter()
        .map(|tallies| format!("{:.1}", total(tallies, Uas)));
    let mut rows = vec![["Alone".to_owned()].into_iter().chain(scores).collect()];
    for (name, row) in systems {
        let gains = gains(&row, alone).into_iter().map(|gain| gain.to_string());
        rows.push([name].into_iter().chain(gains).collect());
    }
    rows
}

pub fn measure(lab: &Lab) -> Result<Section> {
    let [ewt, craft, genia] =
        ["en_ewt", "en_craft", "en_genia"].map(|name| Scheme::read(lab, name));
    let (ewt, craft, genia) = (ewt?, craft?, genia?);
    let pairs = [[&ewt, &craft], [&ewt, &genia]];
    let first = Order::measure(
        &Trial { lab, order: 1 },
        pairs,
        &[Feature::Edge, Feature::Root],
    )?;
    let second = Order::measure(&Trial { lab, order: 2 }, pairs, Feature::ALL)?;

    let [train, held_out, test] = trial::sizes(lab).map(|words| match words {
        usize::MAX => "all".to_owned(),
        _ => format!("about {words} words"),
    });
    let header: Vec<_> = ["System"].into_iter().chain(COLUMNS).collect();
    let mut section = Section::new("Two schemes at once");
    section
        .text(&format!(
            "Each parser is trained on {train} of its train file, the joint weights on {held_out} of each dev file, \
             and each is scored on {test} of its own test file: UAS without punctuation, with gold words and each \
             model's own tags. Lists are 16-best, with {ROUNDS} rounds. Unlike the paper's pair, these treebanks differ in \
             domain as well as scheme, so each parser is advised by one that is far from home. Gains are listed in \
             the order of the tables' columns, first order before second."
        ))
        .claims(claims([&first, &second]))
        .heading("First order")
        .table(&header, first.rows())
        .heading("Second order")
        .table(&header, second.rows())
        .heading("The shipped pair")
        .text("The models and weights of the Compare view, on the same test sentences.")
        .table(&header[..3], shipped(lab, pairs[0])?);
    Ok(section)
}

fn shipped(lab: &Lab, pair: [&Scheme; 2]) -> Result<Vec<Vec<String>>> {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/models/en_ewt-en_craft.joint");
    let weights = std::fs::read(path).map_err(|error| format!("{path}: {error}"))?;
    let models = [lab.model(pair[0].name)?, lab.model(pair[1].name)?];
    let joint = Joint::from_bytes(models.each_ref(), &weights)?;
    let columns = [0, 1].map(|side| pair[side].rounds(&joint, side, ROUNDS));
    let systems = vec![("All features".to_owned(), round(&columns, ROUNDS))];
    Ok(table(&round(&columns, 0), systems))
}

fn claims(orders: [&Order; 2]) -> [Claim; 6] {
    let claim = |paper, says, size, what: &str, gaps: &dyn Fn(&Order) -> Vec<Gain>| {
        let gains = orders.map(gaps).concat();
        Claim {
            paper,
            says,
            measured: format!("{what}: {}", listed(&gains)),
            verdict: Verdict::of(Expect::Gain(size), &gains),
        }
    };
    let paper = "Zhou and Zhao 2013, §3";
    [
        claim(
            paper,
            "Joint inference gains 1.2 to 1.8 UAS on both treebanks, at both orders",
            1.2,
            "Over each parser alone",
            &|order| gains(&order.joint(), &order.alone()),
        ),
        claim(
            "our control",
            "The gain comes from the other treebank, not from the held-out sentences",
            0.0,
            "Over a parser that hears itself",
            &|order| gains(&order.joint(), &order.control),
        ),
        claim(
            paper,
            "All features together beat edges alone, by 0.1 to 0.6",
            0.3,
            "Over edges alone",
            &|order| gains(&order.joint(), &order.single[0].1),
        ),
        claim(
            paper,
            "Four rounds are best",
            0.0,
            "Over one round",
            &|order| gains(&order.joint(), &round(&order.all, 1)),
        ),
        claim(
            paper,
            "It beats one parser trained on both treebanks, by 0.7 to 1.3",
            0.7,
            "Over the concatenation",
            &|order| gains(&order.joint(), &order.concatenated),
        ),
        claim(
            paper,
            "That concatenation itself gains 0.5 to 0.7",
            0.5,
            "Over each parser alone",
            &|order| gains(&order.concatenated, &order.alone()),
        ),
    ]
}
