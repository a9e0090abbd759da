package report

import io.kotest.core.spec.style.FunSpec
import io.kotest.matchers.shouldBe
import io.kotest.matchers.string.shouldContain
import report.Report.dailySales
import report.Report.show

class ReportSpec : FunSpec({
    test("cell changed") {
        val actual = show("item;units", "apple;11", "pear;5").trim()
        val expected = """
            +-----+-----+
            | item|units|
            +-----+-----+
            |apple|    1|
            | pear|    5|
            +-----+-----+
        """.trimIndent()
        actual shouldBe expected
    }

    test("row added") {
        val actual = show("city;shops", "Lima;2", "Oslo;4", "Pune;7").trim()
        val expected = """
            +----+-----+
            |city|shops|
            +----+-----+
            |Lima|    2|
            |Pune|    7|
            +----+-----+
        """.trimIndent()
        actual.shouldBe(expected)
    }

    test("quote in cell") {
        val actual = show("product;size", "pizza;3\"", "O'Hara pie;a\\b").trim()
        val expected = """
            +-------+----+
            |product|size|
            +-------+----+
            |  pizza|   3|
            +-------+----+
        """.trimIndent()
        actual shouldBe expected
    }

    test("contains") {
        val actual = show("name;aisle", "tea;4", "basmati rice;2").trim()
        val expected = """
            +----+-----+
            |name|aisle|
            +----+-----+
            | tea|    4|
            |rice|    2|
            +----+-----+
        """.trimIndent()
        "connected\n$actual" shouldContain expected
    }

    test("long table") {
        val actual = dailySales().trim()
        val expected = """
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
        """.trimIndent()
        actual shouldBe expected
    }
})
