//! Recognises a table with a token on each row, in a format that is not read.

const FEWEST_ROWS: usize = 3;

/// The number of columns, if nearly all of `lines` are the rows of such a table.
pub(super) fn columns(lines: &[&str]) -> Option<usize> {
    ['\t', '|', ',', ';', ' ']
        .into_iter()
        .find_map(|separator| columns_at(lines, separator))
}

fn cells(line: &str, separator: char) -> Vec<&str> {
    let cells = line
        .trim_matches(separator)
        .split(separator)
        .map(|cell| cell.trim_matches([' ', '"']));
    cells
        .filter(|cell| separator != ' ' || !cell.is_empty())
        .collect()
}

fn columns_at(lines: &[&str], separator: char) -> Option<usize> {
    let mut rows: Vec<Vec<&str>> = lines.iter().map(|line| cells(line, separator)).collect();
    let mut widths: Vec<usize> = rows.iter().map(Vec::len).collect();
    widths.sort_unstable();
    let width = *widths.get(widths.len() / 2).filter(|&&width| width > 1)?;
    rows.retain(|row| row.len() == width && !row.iter().any(|cell| cell.contains(' ')));
    let most = |column: usize, test: fn(&str) -> bool| {
        rows.iter().filter(|row| test(row[column])).count() * 5 >= rows.len() * 3
    };
    let has_tags = (1..width).any(|column| most(column, is_tag));
    let has_words = (0..width).any(|column| {
        rows.iter()
            .any(|row| row[column].contains(|c: char| c.is_alphabetic() && !c.is_uppercase()))
    });
    let is_numbered = rows.first().is_some_and(|row| row[0] == "1")
        && most(0, |cell| cell.parse::<u16>().is_ok());
    let fewest = FEWEST_ROWS - usize::from(has_tags && (is_numbered || separator == '\t'));
    let is_table = has_tags
        || (separator == '\t' && !most(0, is_list_mark))
        || (is_numbered && separator != ' ');
    (is_table && has_words && rows.len() >= fewest && rows.len() * 4 >= lines.len() * 3)
        .then_some(width)
}

/// `2.`, `b)` or `•`
fn is_list_mark(cell: &str) -> bool {
    !cell.ends_with(char::is_alphanumeric)
}

/// `NOUN`, `PRP$`, `B-PER` or `O`
fn is_tag(cell: &str) -> bool {
    !matches!(cell, "I" | "A")
        && cell.starts_with(|c: char| c.is_ascii_uppercase())
        && cell
            .bytes()
            .all(|byte| byte.is_ascii_uppercase() || b"-_$+".contains(&byte))
}
