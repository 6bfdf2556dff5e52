//! What the papers say, and the comparison that tests each claim.

use regraft::analyze::Metric;

use super::races::{Results, Tags};
use crate::report::Claim;
use crate::verdict::{Expect, Gain, Verdict};

const YU: &str = "Yu, Zhao and Bai 2013, §4";
const PLANK: &str = "Plank 2011, ch. 4";

/// `entrant` against `rival`, or against the base, at one size.
#[derive(Clone, Copy)]
struct Test<'a> {
    results: &'a Results,
    paper: &'static str,
    size: usize,
    metric: Metric,
    tags: &'a [Tags],
}

impl Test<'_> {
    fn claim(self, says: &'static str, pair: (&str, Option<&str>), expect: Expect) -> Claim {
        let mut measured = format!(
            "`{}` − `{}`, {} at {}",
            pair.0,
            pair.1.unwrap_or("base"),
            format!("{:?}", self.metric).to_uppercase(),
            self.size
        );
        let mut all = Vec::new();
        for &tags in self.tags {
            let gains = self.results.gains(pair, self.size, (tags, self.metric));
            let cell = |gain: &Option<Gain>| gain.as_ref().map_or("–".into(), ToString::to_string);
            let listed: Vec<_> = gains.iter().map(cell).collect();
            let name = if tags == Tags::Gold {
                "gold"
            } else {
                "predicted"
            };
            measured += &format!("<br>{name} tags: {}", listed.join(", "));
            all.extend(gains.into_iter().flatten());
        }
        Claim {
            paper: self.paper,
            says,
            measured,
            verdict: Verdict::of(expect, &all),
        }
    }
}

/// `grafted` is the race from the English model, and `retrained` that from a source subset.
#[rustfmt::skip]
pub fn claims(grafted: &Results, retrained: &Results) -> Vec<Claim> {
    use Expect::{Gain, Loss, NoGain};
    let (target_only, base) = (Some("target-only"), None);
    let tags = &[Tags::Gold, Tags::Predicted];
    let yu = Test { results: grafted, paper: YU, size: 1000, metric: Metric::Uas, tags };
    let predicted = Test { tags: &[Tags::Predicted], ..yu };
    let tagger = Test { metric: Metric::Upos, ..predicted };
    let plank = Test { paper: PLANK, size: 100, ..yu };
    let on_source = Test { results: retrained, ..plank };
    vec![
        yu.claim("Out-domain features beat training on the target alone by over 1.5 UAS at 500 to 2,000 sentences, and by 1.7 on questions", ("out-domain", target_only), Gain(1.5)),
        Test { size: 100, ..yu }.claim("They beat it at 100 sentences too, which is less than the paper tries", ("out-domain", target_only), Gain(1.5)),
        Test { paper: YU, size: 1000, ..on_source }.claim("They beat training on the union by over 1 UAS", ("out-domain", Some("union")), Gain(1.0)),
        Test { size: 5, ..yu }.claim("On little data they beat the single feature for agreeing", ("out-domain", Some("guide")), Gain(0.0)),
        yu.claim("They beat it at the paper's sizes too", ("out-domain", Some("guide")), Gain(0.0)),
        tagger.claim("The adapted tagger beats the target's own, 92.9 to 90.1", ("out-domain", target_only), Gain(2.8)),
        predicted.claim("A second source adds 0.45 UAS with predicted tags", ("out-domain+sources", Some("out-domain")), Gain(0.45)),
        on_source.claim("The union seldom beats the target alone", ("union", target_only), NoGain),
        on_source.claim("Easy adapt falls below the target alone on questions", ("easy-adapt", target_only), Loss(0.0)),
        plank.claim("Interpolating with equal weights beats the target alone, by up to 0.6", ("interpolate", target_only), Gain(0.3)),
        on_source.claim("Interpolating beats the union", ("interpolate", Some("union")), Gain(0.0)),
        plank.claim("Fitting the two weights is no better than equal ones", ("interpolate-fitted", Some("interpolate")), NoGain),
        plank.claim("The source as an auxiliary feature gains nothing over the target alone", ("auxiliary", target_only), NoGain),
        plank.claim("One auxiliary feature for each class of templates does not help either", ("auxiliary-classes", Some("auxiliary")), NoGain),
        plank.claim("The source as the reference distribution is far worse than as an auxiliary feature, by over 14 points", ("reference", Some("auxiliary")), Loss(14.0)),
        plank.claim("It is even worse than the unadapted model", ("reference", base), Loss(0.0)),
    ]
}

#[rustfmt::skip]
pub fn on_network(results: &Results) -> Vec<Claim> {
    let test = Test { results, paper: "our own", size: 100, metric: Metric::Uas, tags: &[Tags::Predicted] };
    vec![
        test.claim("`graft` beats the unadapted model", ("graft", None), Expect::Gain(0.0)),
        Test { size: 1000, ..test }.claim("It beats out-domain features that start from nothing", ("graft", Some("out-domain")), Expect::Gain(0.0)),
    ]
}
