//! The parts that only some models have. They follow the payload, one record each.

use std::borrow::Cow;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Base, Covariance, Domain, Graft, ModelError, RawText};
use crate::features::Pairs;
use crate::learn::{Dense, Table};
use crate::parse::Transition;

/// New kinds go at the end.
#[derive(Serialize, Deserialize)]
enum Extra<'a> {
    Transition(Arc<Transition>),
    Pairs(Cow<'a, Pairs>),
    Residual(Cow<'a, Table>),
    RawText(RawText),
    /// See [`Graft::dense`].
    Dense([Cow<'a, Dense>; 3]),
    Domain(Cow<'a, Domain>),
    Covariance(Cow<'a, Covariance>),
    /// See [`crate::learn::Grafted::resemblance`].
    Resemblance([f32; 2]),
    /// See [`crate::parse::ParserGraft::beam`].
    Beam(f32),
    /// See [`Covariance::word_mean`]. It follows the covariance.
    WordMean(Cow<'a, [f32]>),
    /// See [`Domain::fade`]. It follows the domain.
    Fade(f32),
}

pub(super) fn write(
    base: &Base,
    graft: Option<&Graft>,
    mut bytes: Vec<u8>,
) -> postcard::Result<Vec<u8>> {
    let (pairs, word_mean) = (&base.templates.pairs, &base.covariance.word_mean);
    let extras = [
        base.parser.transition.clone().map(Extra::Transition),
        (!pairs.is_empty()).then_some(Extra::Pairs(Cow::Borrowed(pairs))),
        base.parser
            .residual()
            .map(Cow::Borrowed)
            .map(Extra::Residual),
        base.raw_text.clone().map(Extra::RawText),
        (graft.map(Graft::dense))
            .filter(|all| all.iter().any(|dense| !dense.is_empty()))
            .map(|all| Extra::Dense(all.map(Cow::Borrowed))),
        (graft.filter(|graft| !graft.domain.is_empty()))
            .map(|graft| Extra::Domain(Cow::Borrowed(&graft.domain))),
        (!base.covariance.is_empty()).then_some(Extra::Covariance(Cow::Borrowed(&base.covariance))),
        (graft.map(|graft| graft.parser.weights.resemblance))
            .filter(|&weights| weights != [0.0; 2])
            .map(Extra::Resemblance),
        graft.and_then(|graft| graft.parser.beam).map(Extra::Beam),
        (!word_mean.is_empty()).then_some(Extra::WordMean(Cow::Borrowed(word_mean))),
        graft.and_then(|graft| graft.domain.fade).map(Extra::Fade),
    ];
    for extra in extras.into_iter().flatten() {
        bytes.extend(postcard::to_stdvec(&extra)?);
    }
    Ok(bytes)
}

pub(super) fn read(
    base: &mut Base,
    mut graft: Option<&mut Graft>,
    mut bytes: &[u8],
) -> Result<(), ModelError> {
    while !bytes.is_empty() {
        let extra;
        (extra, bytes) = postcard::take_from_bytes(bytes)
            .map_err(|_| ModelError::Malformed("one of its parts cannot be read".into()))?;
        match (extra, &mut graft) {
            (Extra::Transition(transition), _) => base.parser.transition = Some(transition),
            (Extra::Pairs(pairs), _) => base.templates.pairs = pairs.into_owned(),
            (Extra::Residual(table), _) => base.parser.set_residual(Some(table.into_owned())),
            (Extra::RawText(raw_text), _) => base.raw_text = Some(raw_text),
            (Extra::Covariance(covariance), _) => base.covariance = covariance.into_owned(),
            (Extra::WordMean(mean), _) => base.covariance.word_mean = mean.into_owned(),
            (Extra::Domain(domain), Some(graft)) => graft.domain = domain.into_owned(),
            (Extra::Dense(all), Some(graft)) => {
                [
                    graft.tagger.dense,
                    graft.parser.weights.dense,
                    graft.labeller.dense,
                ] = all.map(Cow::into_owned);
            }
            (Extra::Resemblance(weights), Some(graft)) => {
                graft.parser.weights.resemblance = weights
            }
            (Extra::Beam(beam), Some(graft)) => graft.parser.beam = Some(beam),
            (Extra::Fade(fade), Some(graft)) => graft.domain.fade = Some(fade),
            (_, None) => {}
        }
    }
    Ok(())
}
