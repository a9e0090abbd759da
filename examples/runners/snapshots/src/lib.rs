//! The code under test: a stand-in for an engine, which prints as Spark does.

/// Lays out a header and rows whose cells are separated by semicolons.
pub fn show(rows: &[&str]) -> String {
    let mut lines = vec![String::new(); rows.len()];
    let mut border = String::from("+");
    for column in 0..rows[0].split(';').count() {
        let cells: Vec<_> = rows.iter().filter_map(|row| row.split(';').nth(column)).collect();
        let width = cells.iter().map(|cell| cell.len()).fold(3, usize::max);
        for (line, cell) in lines.iter_mut().zip(cells) {
            *line += &format!("|{cell:>width$}");
        }
        border += &format!("{}+", "-".repeat(width));
    }
    format!("{border}\n{}|\n{border}\n{}|\n{border}\n", lines[0], lines[1..].join("|\n"))
}

/// Two weeks of sales, with a better seventh day.
pub fn daily_sales() -> String {
    let days: Vec<_> = (1..=14).map(|day| format!("{day};{}", if day == 7 { 75 } else { day * 10 })).collect();
    let rows: Vec<_> = ["day;sales"].into_iter().chain(days.iter().map(String::as_str)).collect();
    show(&rows)
}
