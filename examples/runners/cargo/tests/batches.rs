use datafusion_common::test_util::batches_to_string;
use datafusion_common::{assert_batches_eq, assert_batches_sorted_eq};
use report::query;

#[test]
#[rustfmt::skip]
fn row_added() {
    let batches = query(&["item;units", "apple;3", "fig;8", "pear;5"]);
    let expected = [
        "+-------+-------+",
        "| item  | units |",
        "+-------+-------+",
        "| apple | 3     |",
        "| pear  | 5     |",
        "+-------+-------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn row_removed() {
    let batches = query(&["city;shops", "Lima;2", "Pune;7"]);
    let expected = [
        "+------+-------+",
        "| city | shops |",
        "+------+-------+",
        "| Lima | 2     |",
        "| Oslo | 4     |",
        "| Pune | 7     |",
        "+------+-------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn column_widened() {
    let batches = query(&["name;aisle", "tea;1", "basmati rice;2"]);
    let expected = [
        "+------+-------+",
        "| name | aisle |",
        "+------+-------+",
        "| tea  | 1     |",
        "| rice | 2     |",
        "+------+-------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn quote_in_cell() {
    let batches = query(&["product;size", "pizza;12\"", "O'Hara pie;a\\b"]);
    let expected = [
        "+------------+---------+",
        "| product    | size    |",
        "+------------+---------+",
        "| pizza      | 12 inch |",
        "| O'Hara pie | small   |",
        "+------------+---------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn brackets_in_data() {
    let batches = query(&["order;lines", "a;[1, 4]", "b;[3]"]);
    let expected = [
        "+-------+--------+",
        "| order | lines  |",
        "+-------+--------+",
        "| a     | [1, 2] |",
        "| b     | [3]    |",
        "+-------+--------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn twin_that_passes() {
    let batches = query(&["tax;rate", "vat;20"]);
    let expected = [
        "+-----+------+",
        "| tax | rate |",
        "+-----+------+",
        "| vat | 20   |",
        "+-----+------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn twin_that_fails() {
    let batches = query(&["tax;rate", "vat;21"]);
    let expected = [
        "+-----+------+",
        "| tax | rate |",
        "+-----+------+",
        "| vat | 20   |",
        "+-----+------+",
    ];
    assert_batches_eq!(expected, &batches);
}

#[test]
fn swapped_order() {
    let batches = query(&["coin;count", "euro;9"]);
    let expected = "\
        +------+-------+\n\
        | coin | count |\n\
        +------+-------+\n\
        | euro | 6     |\n\
        +------+-------+";
    assert_eq!(expected, batches_to_string(&batches), "coins");
}

#[test]
#[rustfmt::skip]
fn sorted() {
    let batches = query(&["tree;age", "elm;41", "yew;300", "ash;12", "oak;90"]);
    let expected = [
        "+------+-----+",
        "| tree | age |",
        "+------+-----+",
        "| oak  | 90  |",
        "| elm  | 40  |",
        "| ash  | 12  |",
        "+------+-----+",
    ];
    assert_batches_sorted_eq!(expected, &batches);
}

#[test]
#[rustfmt::skip]
fn sorted_and_widened() {
    let batches = query(&["bird;eggs", "crow;4", "wren;6", "albatross;1"]);
    let expected = [
        "+------+------+",
        "| bird | eggs |",
        "+------+------+",
        "| wren | 6    |",
        "| crow | 4    |",
        "+------+------+",
    ];
    assert_batches_sorted_eq!(expected, &batches);
}

#[test]
fn raw_string() {
    let batches = query(&["tool;size", "saw;9\"", "awl;2"]);
    let expected = r#"
+------+------+
| tool | size |
+------+------+
| saw  | 9    |
+------+------+"#;
    assert_eq!(batches_to_string(&batches), expected.trim());
}
