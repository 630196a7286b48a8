package org.hearsay.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkbookTest extends OnFiles {
    @Test
    void takesTheSheetThatHoldsTheEdges() throws IOException {
        byte[] nodeXl = Packed.workbook(
                "Vertices", "|Visual Properties\nVertex|Color\nann|red\nbob|blue",
                "Edges",
                        "||Visual Properties|Other Columns\nVertex 1|Vertex 2|Width|Edge Weight\nann|bob|7|2.5\n||1\nbob|cy|7|1E-3",
                "Group Edges", "Group 1|Group 2|Edges\nG1|G2|5",
                "Notes", "Made today");
        assertThat(edges(read(nodeXl, WEIGHTED))).isEqualTo("ann>bob*2.5 bob>cy*0.001");
        assertThat(read(nodeXl, PLAIN).summary()).contains("(sheet \"Edges\")");
        assertThat(NodeTable.read(file(nodeXl)).columns()).containsExactly("Vertex", "Color");
    }

    @Test
    void asksWhichOfTwoLikeSheetsIsMeant() throws IOException {
        byte[] months = Packed.workbook("May", "From|To\na|b", "June", "From|To\nc|d");
        assertThat(refusal(months, PLAIN)).contains("\"May\" and \"June\"", "--sheet");
        assertThat(edges(read(months, PLAIN.withSheet("june")))).isEqualTo("c>d");
        assertThat(refusal(months, PLAIN.withSheet("July"))).contains("no sheet \"July\"");
    }

    @Test
    void readsATableThatIsSetInFromTheCorner() throws IOException {
        assertThat(edges(read(Packed.workbook("A", "\n|1|2.0|3\n|2|3|4"), WEIGHTED)))
                .isEqualTo("1>2*3 2>3*4");
    }

    @Test
    void readsDatesInBothOfExcelsSystems() throws IOException {
        Map<String, String> parts = Packed.workbookParts("A", "a|b|@45322.586805555555\nb|c|@45323");
        assertThat(edges(read(Packed.zip(parts), TIMED)))
                .isEqualTo("a>b@2024-01-31T14:05:00Z b>c@2024-02-01T00:00:00Z");
        parts.compute("xl/workbook.xml", (part, xml) -> xml.replace("<workbookPr/>", "<workbookPr date1904='1'/>"));
        assertThat(edges(read(Packed.zip(parts), TIMED))).startsWith("a>b@2028-02-01T14:05:00Z");
    }

    @Test
    void namesABadRowAsTheSpreadsheetDoes() throws IOException {
        assertThat(refusal(Packed.workbook("A", "Source|Target\n\na|b\nc"), PLAIN))
                .isEqualTo("Row 4 of data (sheet \"A\") has no target.");
    }

    @Test
    void opensNoFileThatAnEntityNames() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret"), "hidden");
        Map<String, String> parts = Packed.workbookParts("A", "a|&x;");
        parts.compute(
                "xl/sharedStrings.xml",
                (part, xml) -> "<!DOCTYPE sst [<!ENTITY x SYSTEM '" + secret.toUri() + "'>]>" + xml);
        assertThat(refusal(Packed.zip(parts), PLAIN)).isEqualTo("data is a damaged workbook.");
    }
}
