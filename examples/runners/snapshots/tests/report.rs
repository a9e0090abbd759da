use snapshots::{daily_sales, show};

#[test]
fn insta_cell_changed() {
    let actual = show(&["item;units", "apple;11", "pear;5"]);
    insta::assert_snapshot!(actual, @r"
    +-----+-----+
    | item|units|
    +-----+-----+
    |apple|    1|
    | pear|    5|
    +-----+-----+
    ");
}

#[test]
fn insta_column_widened() {
    let actual = show(&["name;aisle", "tea;2", "basmati rice;2"]);
    insta::assert_snapshot!(actual, @r"
    +----+-----+
    |name|aisle|
    +----+-----+
    | tea|    2|
    |rice|    2|
    +----+-----+
    ");
}

#[test]
fn insta_quote_in_cell() {
    let actual = show(&["product;size", "pizza;3\"", "O'Hara pie;a\\b"]);
    insta::assert_snapshot!(actual, @r"
    +-------+----+
    |product|size|
    +-------+----+
    |  pizza|   3|
    +-------+----+
    ");
}

#[test]
fn insta_long_table() {
    let actual = daily_sales();
    insta::assert_snapshot!(actual, @r"
    +---+-----+
    |day|sales|
    +---+-----+
    |  1|   10|
    |  2|   20|
    |  3|   30|
    |  4|   40|
    |  5|   50|
    |  6|   60|
    |  7|   70|
    |  8|   80|
    |  9|   90|
    | 10|  100|
    | 11|  110|
    | 12|  120|
    | 13|  130|
    | 14|  140|
    +---+-----+
    ");
}

#[test]
fn expect_row_added() {
    let actual = show(&["city;shops", "Lima;5", "Oslo;4", "Pune;7"]);
    let expected = expect_test::expect![[r#"
        +----+-----+
        |city|shops|
        +----+-----+
        |Lima|    5|
        |Pune|    7|
        +----+-----+
    "#]];
    expected.assert_eq(&actual);
}

#[test]
fn expect_column_widened() {
    let actual = show(&["name;aisle", "tea;6", "basmati rice;2"]);
    let expected = expect_test::expect![[r#"
        +----+-----+
        |name|aisle|
        +----+-----+
        | tea|    6|
        |rice|    2|
        +----+-----+
    "#]];
    expected.assert_eq(&actual);
}

#[test]
fn expect_quote_in_cell() {
    let actual = show(&["product;size", "pizza;7\"", "O'Hara pie;a\\b"]);
    let expected = expect_test::expect![[r#"
        +-------+----+
        |product|size|
        +-------+----+
        |  pizza|   7|
        +-------+----+
    "#]];
    expected.assert_eq(&actual);
}

#[test]
fn expect_long_table() {
    let actual = daily_sales();
    let expected = expect_test::expect![[r#"
        +---+-----+
        |day|sales|
        +---+-----+
        |  1|   10|
        |  2|   20|
        |  3|   30|
        |  4|   40|
        |  5|   50|
        |  6|   60|
        |  7|   70|
        |  8|   80|
        |  9|   90|
        | 10|  100|
        | 11|  110|
        | 12|  120|
        | 13|  130|
        | 14|  140|
        +---+-----+
    "#]];
    expected.assert_eq(&actual);
}

#[test]
fn pretty_cell_changed() {
    let actual = show(&["item;units", "apple;19", "pear;5"]);
    let expected = "\
+-----+-----+
| item|units|
+-----+-----+
|apple|    9|
| pear|    5|
+-----+-----+
";
    pretty_assertions::assert_eq!(actual, expected);
}

#[test]
fn pretty_row_removed() {
    let actual = show(&["city;shops", "Lima;10", "Pune;7"]);
    let expected = "\
+----+-----+
|city|shops|
+----+-----+
|Lima|   10|
|Oslo|    4|
|Pune|    7|
+----+-----+
";
    pretty_assertions::assert_eq!(actual, expected);
}

#[test]
fn pretty_long_table() {
    let actual = daily_sales();
    let expected = "\
+---+-----+
|day|sales|
+---+-----+
|  1|   10|
|  2|   20|
|  3|   30|
|  4|   40|
|  5|   50|
|  6|   60|
|  7|   70|
|  8|   80|
|  9|   90|
| 10|  100|
| 11|  110|
| 12|  120|
| 13|  130|
| 14|  140|
+---+-----+
";
    pretty_assertions::assert_eq!(actual, expected);
}

#[test]
fn similar_column_widened() {
    let actual = show(&["name;aisle", "tea;12", "basmati rice;2"]);
    let expected = "\
+----+-----+
|name|aisle|
+----+-----+
| tea|   12|
|rice|    2|
+----+-----+
";
    similar_asserts::assert_eq!(expected, actual);
}

#[test]
fn similar_long_table() {
    let actual = daily_sales();
    let expected = "\
+---+-----+
|day|sales|
+---+-----+
|  1|   10|
|  2|   20|
|  3|   30|
|  4|   40|
|  5|   50|
|  6|   60|
|  7|   70|
|  8|   80|
|  9|   90|
| 10|  100|
| 11|  110|
| 12|  120|
| 13|  130|
| 14|  140|
+---+-----+
";
    similar_asserts::assert_eq!(expected, actual);
}

#[test]
fn pretty_lines() {
    let actual = show(&["city;shops", "Lima;30", "Oslo;4", "Pune;7"]);
    let expected = vec![
        "+----+-----+",
        "|city|shops|",
        "+----+-----+",
        "|Lima|   30|",
        "|Pune|    7|",
        "+----+-----+",
    ];
    pretty_assertions::assert_eq!(expected, actual.lines().collect::<Vec<_>>());
}
