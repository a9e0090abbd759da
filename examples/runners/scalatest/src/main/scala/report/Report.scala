package report

/** The code under test: a stand-in for an engine, which prints as Spark does. */
object Report {

  /** Lays out a header and rows whose cells are separated by semicolons. */
  def show(rows: String*): String = {
    val cells = rows.map(_.split(";").toSeq)
    val widths = cells.transpose.map(_.map(_.length).max.max(3))
    val border = widths.map("-" * _).mkString("+", "+", "+\n")
    val lines = cells.map { row =>
      row.zip(widths).map { case (cell, width) => " " * (width - cell.length) + cell }.mkString("|", "|", "|\n")
    }
    border + lines.head + border + lines.tail.mkString + border
  }

  /** Two weeks of sales, with a better seventh day. */
  def dailySales(): String =
    show("day;sales" +: (1 to 14).map(day => s"$day;${if (day == 7) 75 else day * 10}"): _*)
}
