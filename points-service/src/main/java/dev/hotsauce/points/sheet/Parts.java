package dev.hotsauce.points.sheet;

import dev.hotsauce.common.input.InvalidField;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.MissingResourceException;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML files inside a zip file, which is refused first if it expands too far. */
final class Parts {
    static final int LARGEST_EXPANDED_MB = 100;

    /** The parser holds a whole tag or comment in memory, and a name for each open element. */
    private static final int LARGEST_STEP_BYTES = 1 << 20;

    private static final int DEEPEST = 30;

    /** It also keeps every name that it has met. A real sheet has under a hundred. */
    private static final int MOST_NAMES = 5_000;

    private static final class Bounded extends FilterInputStream {
        private long left = LARGEST_STEP_BYTES;

        Bounded(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int from, int most) throws IOException {
            int count = super.read(into, from, most);
            left -= count;
            if (left < 0) {
                throw new InvalidField("body", "is a workbook with a cell of over 1 MB");
            }
            return count;
        }
    }

    private final byte[] file;

    Parts(byte[] file) {
        this.file = file;
        long expanded = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipInputStream zip = open()) {
            while (zip.getNextEntry() != null) {
                for (int count = zip.read(buffer); count > 0; count = zip.read(buffer)) {
                    expanded += count;
                    if (expanded > (long) LARGEST_EXPANDED_MB << 20) {
                        throw new InvalidField(
                                "body", "is a workbook that expands past " + LARGEST_EXPANDED_MB + " MB");
                    }
                }
            }
        } catch (IOException cutShort) {
            throw damaged();
        }
    }

    /** Shows the visitor each step through that part. False if there is none of that name. */
    boolean walk(String name, Consumer<XMLStreamReader> visitor) {
        try (ZipInputStream zip = open()) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (entry.getName().replace('\\', '/').equalsIgnoreCase(name)) {
                    walk(new Bounded(zip), visitor);
                    return true;
                }
            }
            return false;
        } catch (IOException | XMLStreamException | MissingResourceException unreadable) {
            // The last is the parser failing to word its complaint, as it always does in a native image.
            throw damaged();
        }
    }

    private static void walk(Bounded in, Consumer<XMLStreamReader> visitor) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", Integer.toString(DEEPEST));
        XMLStreamReader xml = factory.createXMLStreamReader(in);
        Set<String> names = new HashSet<>();
        while (xml.hasNext()) {
            in.left = LARGEST_STEP_BYTES;
            xml.next();
            addNames(xml, names);
            if (names.size() > MOST_NAMES) {
                throw damaged();
            }
            visitor.accept(xml);
        }
    }

    private static void addNames(XMLStreamReader xml, Set<String> names) {
        if (xml.getEventType() == XMLStreamConstants.PROCESSING_INSTRUCTION) {
            names.add(xml.getPITarget());
        } else if (xml.isStartElement()) {
            names.add(xml.getPrefix() + ":" + xml.getLocalName());
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                names.add(xml.getAttributePrefix(i) + ":" + xml.getAttributeLocalName(i));
            }
            for (int i = 0; i < xml.getNamespaceCount(); i++) {
                names.add(xml.getNamespacePrefix(i) + "=" + xml.getNamespaceURI(i));
            }
        }
    }

    private ZipInputStream open() {
        return new ZipInputStream(new ByteArrayInputStream(file), StandardCharsets.ISO_8859_1);
    }

    static InvalidField damaged() {
        return new InvalidField("body", "is a damaged workbook. Save it again, as xlsx or CSV");
    }
}
