package dev.hotsauce.points.sheet;

import dev.hotsauce.common.chat.ChatText;
import dev.hotsauce.common.input.InvalidField;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamReader;

/** Streams the values of one sheet of an xlsx file. A library for workbooks would hold it whole, or not run in a native image. */
final class Workbook {
    private static final String STRINGS = "xl/sharedStrings.xml";
    private static final int MOST_STRINGS = 1_000_000;
    private static final int LONGEST_TEXT = 100;
    private static final int MOST_CHARACTERS = 16_000_000;

    private final Parts parts;
    private final List<String> strings = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private long characters;
    private int row;
    private int column;
    private String type = "";
    private boolean inText;
    private boolean inReading;

    private Workbook(Parts parts) {
        this.parts = parts;
    }

    static boolean isZip(byte[] file) {
        return file.length > 3 && file[0] == 'P' && file[1] == 'K' && file[2] == 3 && file[3] == 4;
    }

    static void read(byte[] file, Gathering gathering) {
        Workbook workbook = new Workbook(new Parts(file));
        String sheet = workbook.chooseSheet(gathering);
        workbook.parts.walk(STRINGS, workbook::readString);
        if (!workbook.parts.walk(sheet, xml -> workbook.readCell(xml, gathering))) {
            throw new InvalidField("body", "is a damaged workbook: its sheet is missing");
        }
    }

    /** A stored number has no thousands marks, so a fraction is written in a way that cannot be taken for them. */
    static String plain(String number) {
        if (!number.matches("-?\\d{1,30}(\\.\\d{1,25})?([eE][+-]?\\d{1,2})?")) {
            return number;
        }
        BigDecimal value = new BigDecimal(number).stripTrailingZeros();
        return value.toPlainString() + (value.scale() == 3 ? "0" : "");
    }

    /** Streamlabs calls it Points or Currency. Otherwise it is the first that is not hidden. */
    private String chooseSheet(Gathering gathering) {
        Map<String, String> idsByName = new LinkedHashMap<>();
        parts.walk("xl/workbook.xml", xml -> {
            if (opens(xml, "sheet")
                    && !attribute(xml, "state").toLowerCase(Locale.ROOT).endsWith("hidden")
                    && idsByName.size() < 100) {
                idsByName.put(attribute(xml, "name"), attribute(xml, "id"));
            }
        });
        String chosen = idsByName.keySet().stream()
                .filter(name -> name.strip().matches("(?i)points|currency"))
                .findFirst()
                .or(() -> idsByName.keySet().stream().findFirst())
                .orElseThrow(
                        () -> new InvalidField("body", "is a zip file, but no xlsx workbook. Save it as xlsx or CSV"));
        idsByName.keySet().stream()
                .filter(name -> !name.equals(chosen))
                .forEach(name -> gathering.skip(
                        "sheet " + ChatText.oneLine(name),
                        "only the sheet " + InvalidField.quote(chosen) + " is read"));
        if (idsByName.size() > 1) {
            gathering.advise("Only the sheet " + InvalidField.quote(chosen) + " is read: name the right one Points");
        }
        StringBuilder target = new StringBuilder();
        parts.walk("xl/_rels/workbook.xml.rels", xml -> {
            if (opens(xml, "Relationship")
                    && target.isEmpty()
                    && attribute(xml, "Id").equals(idsByName.get(chosen))) {
                target.append(attribute(xml, "Target"));
            }
        });
        return target.indexOf("/") == 0 ? target.substring(1) : "xl/" + target;
    }

    private void readString(XMLStreamReader xml) {
        refuseAnElementInAText(xml);
        if (opens(xml, "si")) {
            text.setLength(0);
        } else if (closes(xml, "si")) {
            characters += text.length();
            if (strings.size() == MOST_STRINGS || characters > MOST_CHARACTERS) {
                throw new InvalidField("body", "is a workbook with too much text. Save the balances alone, as CSV");
            }
            strings.add(text.toString());
        } else {
            readText(xml);
        }
    }

    private void readCell(XMLStreamReader xml, Gathering gathering) {
        refuseAnElementInAText(xml);
        if (opens(xml, "row")) {
            row = attribute(xml, "r").matches("\\d{1,8}") ? Integer.parseInt(attribute(xml, "r")) : row + 1;
            cells.clear();
        } else if (opens(xml, "c")) {
            text.setLength(0);
            type = attribute(xml, "t");
            int named = attribute(xml, "r")
                    .chars()
                    .limit(4)
                    .filter(c -> c >= 'A' && c <= 'Z')
                    .reduce(0, (sum, c) -> sum * 26 + c - 'A' + 1);
            column = named == 0 ? cells.size() : named - 1;
        } else if (closes(xml, "c") && column < Line.MOST_CELLS) {
            cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
            cells.set(column, ChatText.oneLine(valueOf(text.toString())));
        } else if (closes(xml, "row")) {
            gathering.take(new Line(row, List.copyOf(cells)));
        } else {
            readText(xml);
        }
    }

    private String valueOf(String stored) {
        if (type.equals("s")) {
            if (!stored.matches("\\d{1,7}") || Integer.parseInt(stored) >= strings.size()) {
                throw Line.faultAt(row, "the workbook is damaged");
            }
            return strings.get(Integer.parseInt(stored));
        }
        if (type.equals("b")) {
            return stored.equals("1") ? "true" : "false";
        }
        return type.isEmpty() || type.equals("n") ? plain(stored) : stored;
    }

    private void refuseAnElementInAText(XMLStreamReader xml) {
        if (inText && xml.isStartElement()) {
            throw Parts.damaged();
        }
    }

    /** A phonetic reading has texts of its own, which are no part of the cell's. */
    private void readText(XMLStreamReader xml) {
        if (opens(xml, "rPh") || closes(xml, "rPh")) {
            inReading = xml.isStartElement();
        } else if (xml.isStartElement() || xml.isEndElement()) {
            inText = !inReading && (opens(xml, "t") || opens(xml, "v"));
        } else if (inText && xml.isCharacters()) {
            String piece = xml.getText();
            text.append(piece, 0, Math.min(piece.length(), LONGEST_TEXT - text.length()));
        }
    }

    private static boolean opens(XMLStreamReader xml, String element) {
        return xml.isStartElement() && xml.getLocalName().equals(element);
    }

    private static boolean closes(XMLStreamReader xml, String element) {
        return xml.isEndElement() && xml.getLocalName().equals(element);
    }

    private static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }
}
