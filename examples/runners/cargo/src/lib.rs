//! The code under test: a stand-in for a query.

use std::sync::Arc;

use datafusion_common::arrow::array::{ArrayRef, RecordBatch, StringArray};

/// Builds a batch from a header and rows whose cells are separated by semicolons.
pub fn query(rows: &[&str]) -> Vec<RecordBatch> {
    let columns = rows[0].split(';').enumerate().map(|(i, name)| {
        let cells = rows[1..].iter().map(|row| row.split(';').nth(i));
        (name, Arc::new(StringArray::from_iter(cells)) as ArrayRef)
    });
    vec![RecordBatch::try_from_iter(columns).expect("columns of one length")]
}
