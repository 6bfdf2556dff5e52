//! Breaks a long sentence into rows, where that cuts the fewest arcs.

use super::Layout;
use super::row::Sheet;

/// New rows leave this share of the width free, for the longer labels that edits may bring.
const SLACK: f64 = 0.04;
/// The costs of a row and of a cut through a multiword token, where a cut arc costs 1.
const ROW_COST: f64 = 6.0;
const TOKEN_COST: f64 = 1000.0;

/// The sentence in rows no wider than `width`, unless one word is. `line` is it on one line.
pub(super) fn wrapped(sheet: &Sheet, line: &Layout, width: f64) -> Layout {
    let (count, earlier) = (line.words.len(), &sheet.options.rows);
    let rising = earlier.windows(2).all(|pair| pair[0] < pair[1]);
    if rising && earlier.first() == Some(&1) && earlier.last() <= Some(&count) {
        let picture = stack(sheet, earlier, width);
        if picture.width <= width {
            return picture;
        }
    }
    // A row alone is not quite as wide as its stretch of the line, so the room may need to shrink.
    let mut room = width * (1.0 - SLACK);
    loop {
        let rows = first_words(sheet, line, room);
        let picture = stack(sheet, &rows, width);
        if picture.width <= width {
            return picture;
        } else if rows.len() == count || room < width / 3.0 || room <= 0.0 {
            return stack(sheet, &rows, picture.width);
        }
        room *= 1.0 - SLACK;
    }
}

fn stack(sheet: &Sheet, rows: &[usize], width: f64) -> Layout {
    let count = sheet.sentence.words.len();
    let span = |row: usize| rows[row] - 1..rows.get(row + 1).map_or(count, |next| next - 1);
    let mut picture = sheet.row(span(0), 0.0, width);
    for row in 1..rows.len() {
        let next = sheet.row(span(row), picture.height - sheet.options.margin, width);
        (picture.width, picture.height) = (picture.width.max(next.width), next.height);
        picture.rows.extend(next.rows);
        picture.words.extend(next.words);
        picture.arcs.extend(next.arcs);
        picture.tokens.extend(next.tokens);
    }
    picture
}

/// The cheapest rows that fit in `room`, by dynamic programming over where each row ends.
fn first_words(sheet: &Sheet, line: &Layout, room: f64) -> Vec<usize> {
    let words = &line.words;
    let width = |start: usize, end: usize| {
        let (first, last) = (&words[start], &words[end - 1]);
        let between = (last.form.x - first.form.x).abs();
        between + (first.width + last.width) / 2.0 + 2.0 * sheet.options.margin
    };
    let cost = |start: usize, end: usize| {
        let heads = sheet.sentence.words[start..end]
            .iter()
            .filter_map(|w| w.head);
        let cut = heads.filter(|&head| head > 0 && !(start + 1..=end).contains(&head));
        let splits_token = (line.tokens.iter()).any(|t| t.first <= start && start < t.last);
        let leads = |mark: char| start > 0 && ",.;:!?)".contains(mark);
        let spare = 1.0 - width(start, end) / room;
        ROW_COST
            + cut.count() as f64
            + if splits_token { TOKEN_COST } else { 0.0 }
            + if words[start].form.text.chars().all(leads) {
                1.0
            } else {
                0.0
            }
            + 2.0 * spare * spare
    };
    // For each number of words: the least cost of their rows, and where the last row starts.
    let mut best = vec![(0.0, 0)];
    for end in 1..=words.len() {
        let fits = |&start: &usize| start + 1 == end || width(start, end) <= room;
        let starts = (0..end).rev().take_while(fits);
        let ways = starts.map(|start| (best[start].0 + cost(start, end), start));
        best.push((ways.min_by(|a: &(f64, usize), b| a.0.total_cmp(&b.0))).unwrap_or_default());
    }
    let before = |&start: &usize| (start > 0).then(|| best[start].1);
    let starts = std::iter::successors(before(&words.len()), before);
    let mut rows = Vec::from_iter(starts.map(|start| start + 1));
    rows.reverse();
    rows
}
