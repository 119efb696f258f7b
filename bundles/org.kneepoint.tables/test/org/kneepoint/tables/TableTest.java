package org.kneepoint.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.kneepoint.testing.Checks.assertSays;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kneepoint.api.BadInputException;

class TableTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "t,GHI\n0,1234.5\n1,20.25\n",
                "t,GHI\r0,1234.5\r1,20.25",
                "t;GHI\r\n0;1234,5\r\n1;20,25\r\n",
                "t;GHI\n0;1.234,5\n1;20,25\n",
                "t;GHI\n0;1\u00a0234,5\n1;20,25\n",
                "t,GHI\n0,\"1,234.5\"\n1,20.25\n",
                "t,GHI\n0,\"1234,5\"\n1,\"20,25\"\n",
                "t\tghi [W/m2]\n0\t1234.5\n1\t20.25\n",
                "  t   GHI (W/m2)\n  0   1234.5\n  1     20.25\n",
                "\"t\", \"GHI\"\n0, 1.2345e3\n1, +20.25\n",
                "Roof logger, \"east\n# exported today\n\nt,GHI,\n,,\n0,1234.5,\n# a pause\nt,GHI,\n1,20.25,\n\n",
                "sep=;\nt;GHI\ns;W/m2\n0;1234.5\n1;20.25\n",
                "t,GHI\uff08W/m2\uff09\n0,1234.5\n1,20.25\n",
                "# t,GHI\n0,1234.5\n1,20.25\n",
                "t,\"GHI\n(W/m2)\"\n0,1234.5\n1,20.25\n",
                "\"Roof,\r\n\r\neast\";\r\n\"t\n[s]\";\"GHI\n[W/m2]\"\r\n0;1234,5\r\n1;20,25\r\n",
                "\"Roof, east\n\"t\",\"GHI\"\n0,1234.5\n1,20.25\n",
                "Site,GHI\nt,GHI\n0,1234.5\n1,20.25\n"
            })
    void readsATableHoweverItWasSaved(String text) {
        assertArrayEquals(new double[] {1234.5, 20.25}, ghi(text));
    }

    @Test
    void aLineBreakInACellNeitherHidesTheHeaderNorShiftsTheLines() {
        String text = "Remark,\"GHI\n(W/m2)\"\n\"washed the\n\"\"east\"\" panel\",1\nnone,2\n";
        Table table = Table.findAny(
                        "site.csv", text, row -> row.size() > 1 && row.get(1).is("ghi"))
                .orElseThrow();
        assertEquals("GHI (W/m2)", table.headings().get(1).text());
        assertEquals(
                List.of(new Row(3, List.of("washed the\n\"east\" panel", "1")), new Row(5, List.of("none", "2"))),
                table.sample());
    }

    @Test
    void settlesADoubtfulNumberByItsNeighbours() {
        assertArrayEquals(new double[] {1234, 2.5}, ghi("t;GHI\n0;1,234\n1;2.5\n"));
        assertArrayEquals(new double[] {1.234, 2.5}, ghi("t;GHI\n0;1,234\n1;2,5\n"));
        assertArrayEquals(new double[] {1234, 2}, ghi("t;GHI\n0,5;1.234\n1;2\n"));
    }

    @Test
    void aMissingValueIsNaN() {
        assertArrayEquals(new double[] {Double.NaN, Double.NaN, Double.NaN, 1}, ghi("t,GHI\n0,\n1,N/A\n2\n3,1\n"));
    }

    @Test
    void namesTheLineAndTheDoubt() {
        assertEquals(
                "site.csv, line 4: \"1.234,5\" is not a number like the others in column \"GHI\".",
                refusal("t;GHI\n0;1.5\n1;2.5\n2;1.234,5\n"));
        assertSays(refusal("t;GHI\n0;1,234\n1;2\n"), "line 2", "could mean 1234 or 1.234");
        assertSays(refusal("title\n\nt,GHI\n0,1\n1,high\n"), "line 5", "\"high\"");
        assertSays(refusal("t,GHI\n0,1\n1,2,5\n"), "line 3", "3 cells", "semicolons");
        assertSays(refusal("t,GHI\n0,1\n1,\"2\n2,3\n"), "line 3", "quote");
        assertSays(refusal("t,GHI\n"), "no rows");
    }

    @Test
    void writesNumbersInFullAndTextAsText() {
        StringWriter out = new StringWriter();
        new CsvOutput(out).row(List.of("=SUM(A1)", "a,b", -0.1, 3.0, Double.POSITIVE_INFINITY, Double.NaN, "-5"));
        assertEquals("'=SUM(A1),\"a,b\",-0.1,3,inf,,'-5\n", out.toString());
    }

    private static String refusal(String text) {
        return assertThrows(BadInputException.class, () -> ghi(text)).getMessage();
    }

    private static double[] ghi(String text) {
        Table table = Table.find(
                        "site.csv", text, row -> row.size() > 1 && row.get(1).is("ghi"))
                .orElseThrow();
        List<NumberColumn> columns = table.headings().stream()
                .map(heading -> new NumberColumn(table, heading))
                .toList();
        table.forEachRow(row -> columns.forEach(column -> column.add(row)));
        return columns.get(1).values(columns);
    }
}
