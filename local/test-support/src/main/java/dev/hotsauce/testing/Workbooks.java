package dev.hotsauce.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes xlsx files with the sheets Notes and Points, and the shared texts Name, Points and Ann. */
public final class Workbooks {
    private static final Map<String, String> PARTS = Map.of(
            "xl/workbook.xml",
            "<workbook xmlns:r='r'><sheet name='Notes' r:id='a'/><sheet name='Points' r:id='b'/></workbook>",
            "xl/_rels/workbook.xml.rels",
            "<R><Relationship Id='a' Target='no.xml'/><Relationship Id='b' Target='/xl/p.xml'/></R>",
            "xl/sharedStrings.xml",
            "<sst><si><t>Name</t></si><si><t>Points</t></si><si><r><t>A</t></r><r><t>nn</t></r><rPh><t>x</t></rPh></si></sst>");

    private Workbooks() {}

    /** The sheet Points holds that XML, so many times over. */
    public static byte[] workbook(String sheet, int copies) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, String> part : PARTS.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
            zip.putNextEntry(new ZipEntry("xl/p.xml"));
            for (int copy = 0; copy < copies; copy++) {
                zip.write(sheet.getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
