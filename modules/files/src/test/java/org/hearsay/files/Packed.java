package org.hearsay.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;

/** Makes archives and workbooks for the tests. Members and sheets are given as name, content, name, content. */
final class Packed {
    private Packed() {}

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] bzip2(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new BZip2CompressorOutputStream(packed, 1)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }

    static byte[] tar(String... members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(packed)) {
            for (Map.Entry<String, String> member : named(members).entrySet()) {
                byte[] bytes = member.getValue().getBytes(StandardCharsets.UTF_8);
                TarArchiveEntry entry = new TarArchiveEntry(member.getKey());
                entry.setSize(bytes.length);
                entry.setModTime(0);
                tar.putArchiveEntry(entry);
                tar.write(bytes);
                tar.closeArchiveEntry();
            }
        }
        return packed.toByteArray();
    }

    static byte[] zip(String... members) throws IOException {
        return zip(named(members));
    }

    static byte[] zip(Map<String, String> members) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> member : members.entrySet()) {
                ZipEntry entry = new ZipEntry(member.getKey());
                entry.setTime(1_700_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(member.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return packed.toByteArray();
    }

    static byte[] workbook(String... sheets) throws IOException {
        return zip(workbookParts(sheets));
    }

    /** A sheet is rows of cells parted by |. A cell is a number, a day number after a @ (shown as a date), or text. */
    static Map<String, String> workbookParts(String... sheets) {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder names = new StringBuilder();
        StringBuilder links = new StringBuilder(link("styles", "styles") + link("sharedStrings", "sharedStrings"));
        Map<String, Integer> strings = new LinkedHashMap<>();
        named(sheets).forEach((name, rows) -> {
            String id = "sheet" + (parts.size() + 1);
            names.append("<sheet name='" + name + "' r:id='" + id + "'/>");
            links.append(link(id, "worksheet"));
            parts.put("xl/" + id + ".xml", sheet(rows, strings));
        });
        parts.put("xl/workbook.xml", "<workbook xmlns:r='r'><workbookPr/><sheets>" + names + "</sheets></workbook>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/sharedStrings.xml",
                "<sst><si><t>" + String.join("</t></si><si><t>", strings.keySet()) + "</t></si></sst>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='d/m/yy h:mm'/></numFmts>"
                        + "<cellXfs><xf numFmtId='0'/><xf numFmtId='164'/></cellXfs></styleSheet>");
        return parts;
    }

    private static String link(String id, String type) {
        return "<Relationship Id='" + id + "' Type='x/" + type + "' Target='" + id + ".xml'/>";
    }

    private static String sheet(String rows, Map<String, Integer> strings) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        String[] lines = rows.split("\n");
        for (int row = 1; row <= lines.length; row++) {
            xml.append("<row r='" + row + "'>");
            String[] cells = lines[row - 1].split("\\|");
            for (int column = 0; column < cells.length; column++) {
                String cell = cells[column];
                String start = "<c r='" + (char) ('A' + column) + row + "'";
                if (cell.matches("@?[\\d.E-]+")) {
                    xml.append(start + (cell.startsWith("@") ? " s='1'" : "") + "><v>" + cell.replace("@", "")
                            + "</v></c>");
                } else if (!cell.isEmpty()) {
                    strings.putIfAbsent(cell, strings.size());
                    xml.append(start + " t='s'><v>" + strings.get(cell) + "</v></c>");
                }
            }
            xml.append("</row>");
        }
        return xml.append("</sheetData></worksheet>").toString();
    }

    private static Map<String, String> named(String... pairs) {
        Map<String, String> named = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            named.put(pairs[i], pairs[i + 1]);
        }
        return named;
    }
}
