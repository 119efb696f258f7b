package org.kneepoint.testing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes a small xlsx file from the format's own parts, so that the reader is not tested against itself. */
public final class Workbooks {
    private static final String SCHEMAS = "http://schemas.openxmlformats.org/";
    private static final String MAIN = " xmlns=\"" + SCHEMAS + "spreadsheetml/2006/main\"";
    private static final String OFFICE = SCHEMAS + "officeDocument/2006/relationships";
    private static final String KIND = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private Workbooks() {}

    /** Takes lines of cells with commas between. Numbers become numbers, and {@code 2024-06-21T12:00} a date. */
    public static Path write(Path file, String lines) throws IOException {
        StringBuilder rows = new StringBuilder();
        List<String> all = lines.lines().toList();
        for (int row = 1; row <= all.size(); row++) {
            String[] cells = all.get(row - 1).split(",");
            rows.append("<row r=\"").append(row).append("\">");
            for (int column = 0; column < cells.length; column++) {
                rows.append(cell("" + (char) ('A' + column) + row, cells[column]));
            }
            rows.append("</row>");
        }
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types xmlns=\"" + SCHEMAS
                        + "package/2006/content-types\"><Override PartName=\"/xl/workbook.xml\" ContentType=\"" + KIND
                        + "sheet.main+xml\"/>" + "<Override PartName=\"/xl/styles.xml\" ContentType=\"" + KIND
                        + "styles+xml\"/></Types>",
                "xl/workbook.xml",
                "<workbook" + MAIN + " xmlns:r=\"" + OFFICE
                        + "\"><sheets><sheet name=\"Data\" sheetId=\"1\" r:id=\"rId1\"/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships xmlns=\"" + SCHEMAS + "package/2006/relationships\"><Relationship Id=\"rId1\" Type=\""
                        + OFFICE + "/worksheet\" Target=\"worksheets/sheet1.xml\"/></Relationships>",
                "xl/styles.xml",
                "<styleSheet" + MAIN
                        + "><cellXfs count=\"2\"><xf numFmtId=\"0\"/><xf numFmtId=\"22\"/></cellXfs></styleSheet>",
                "xl/worksheets/sheet1.xml",
                "<worksheet" + MAIN + "><sheetData>" + rows + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private static String cell(String place, String text) {
        if (text.matches("\\d{4}-\\d\\d-\\d\\dT.*")) {
            double days = 25_569 + LocalDateTime.parse(text).toEpochSecond(ZoneOffset.UTC) / 86_400d;
            return "<c r=\"" + place + "\" s=\"1\"><v>" + days + "</v></c>";
        }
        if (text.matches("-?[\\d.]+(e-?\\d+)?")) {
            return "<c r=\"" + place + "\"><v>" + text + "</v></c>";
        }
        return text.isEmpty() ? "" : "<c r=\"" + place + "\" t=\"inlineStr\"><is><t>" + text + "</t></is></c>";
    }
}
