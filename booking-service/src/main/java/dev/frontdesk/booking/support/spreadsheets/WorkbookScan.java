package dev.frontdesk.booking.support.spreadsheets;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.UncheckedStreamException;
import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.frontdesk.hypermedia.messages.Messages;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.jspecify.annotations.Nullable;

/**
 * A first pass over every part of a workbook. The library trusts a workbook's sizes and indexes, so
 * this refuses those with which it would run out of memory.
 */
final class WorkbookScan {
  static final int MAX_UNPACKED_MIB = 200;

  /**
   * For what the library keeps until it is closed: the shared texts, the styles and the formulas'
   * ranges.
   */
  private static final long MAX_KEPT_BYTES = 48L << 20;

  private static final int BYTES_PER_KEPT_ITEM = 48;
  private static final Set<String> KEPT = Set.of("si", "xf", "numFmt", "Relationship", "sheet");

  /** The library looks through all of a sheet's array formulas for each cell. */
  private static final int MAX_ARRAY_FORMULAS = 1000;

  /** For one row, one shared text, or one element elsewhere. */
  private static final long MAX_STRETCH_BYTES = 1L << 20;

  private static final Set<String> READ_WHOLE = Set.of("row", "si");

  /** Excel's last column is XFD. */
  private static final Pattern CELL_ADDRESS = Pattern.compile("\\$?[A-Za-z]{1,3}\\$?\\d+");

  private static final XMLInputFactory XML = parser();

  private long unpacked;
  private long stretch;
  private long kept;
  private int arrayFormulas;
  private long textsNeeded;
  private long texts;
  private boolean styles;
  private boolean lacksFormulaValues;
  private String cellType = "";
  private boolean awaitsValue;

  private WorkbookScan() {}

  /** Throws {@link UnreadableFileException}. */
  static WorkbookScan of(byte[] bytes) {
    WorkbookScan scan = new WorkbookScan();
    try (ZipFile zip =
        ZipFile.builder().setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes)).get()) {
      List<ZipArchiveEntry> parts = Collections.list(zip.getEntries());
      if (parts.stream().mapToDouble(ZipArchiveEntry::getSize).sum()
          > (long) MAX_UNPACKED_MIB << 20) {
        throw tooLarge();
      }
      for (ZipArchiveEntry part : parts) {
        scan.stretch = 0;
        try (InputStream content = scan.new Counted(zip.getInputStream(part))) {
          scan.read(content, part.getName().toLowerCase(Locale.ROOT).contains("sharedstrings"));
        }
      }
    } catch (IOException e) {
      throw damaged();
    }
    if (scan.textsNeeded > scan.texts) {
      throw damaged();
    }
    return scan;
  }

  boolean hasStyles() {
    return styles;
  }

  /** Whether a program wrote formulas, and no spreadsheet has worked them out since. */
  boolean lacksFormulaValues() {
    return lacksFormulaValues;
  }

  static UnreadableFileException damaged() {
    return new UnreadableFileException(null, Messages.get("booking.workbook.damaged"));
  }

  static UnreadableFileException tooLarge() {
    return new UnreadableFileException(
        null, Messages.get("booking.workbook.too-large", MAX_UNPACKED_MIB));
  }

  private void read(InputStream part, boolean sharedTexts) {
    try {
      XMLStreamReader xml = XML.createXMLStreamReader(part);
      boolean withinOne = false;
      while (xml.hasNext()) {
        stretch = withinOne ? stretch : 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          withinOne |= READ_WHOLE.contains(xml.getLocalName());
          begin(xml, sharedTexts);
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          withinOne &= !READ_WHOLE.contains(xml.getLocalName());
          lacksFormulaValues |= awaitsValue && xml.getLocalName().equals("c");
        } else if (sharedTexts && xml.hasText()) {
          keep(xml.getTextLength());
        }
      }
    } catch (XMLStreamException | UncheckedStreamException notXml) {
      // Such as a picture. If the library needs this part, it stops at the same place.
    }
  }

  private void begin(XMLStreamReader xml, boolean sharedTexts) {
    if (KEPT.contains(xml.getLocalName())) {
      keep(BYTES_PER_KEPT_ITEM);
    }
    switch (xml.getLocalName()) {
      case "si" -> texts += sharedTexts ? 1 : 0;
      case "cellXfs" -> styles = true;
      case "c" -> {
        requireAddress(xml.getAttributeValue(null, "r"));
        cellType = requireNonNullElse(xml.getAttributeValue(null, "t"), "");
        awaitsValue = false;
      }
      case "f" -> noteFormula(xml);
      case "v" -> noteValue(xml);
      default -> {}
    }
  }

  private void noteValue(XMLStreamReader xml) {
    try {
      String value = xml.getElementText();
      awaitsValue &= value.isEmpty() && !cellType.equals("str");
      if (cellType.equals("s") && !value.isEmpty()) {
        textsNeeded = Math.max(textsNeeded, Integer.parseInt(value) + 1L);
      }
    } catch (XMLStreamException | NumberFormatException e) {
      throw damaged();
    }
  }

  private void noteFormula(XMLStreamReader xml) {
    awaitsValue = true;
    if (xml.getAttributeValue(null, "ref") != null) {
      keep(8L * BYTES_PER_KEPT_ITEM);
    }
    if ("array".equals(xml.getAttributeValue(null, "t")) && ++arrayFormulas > MAX_ARRAY_FORMULAS) {
      throw tooLarge();
    }
  }

  private void keep(long bytes) {
    kept += bytes;
    if (kept > MAX_KEPT_BYTES) {
      throw tooLarge();
    }
  }

  private static void requireAddress(@Nullable String address) {
    if (address != null && !CELL_ADDRESS.matcher(address).matches()) {
      throw damaged();
    }
  }

  /** The library's own parser, so that both read a part alike. */
  private static XMLInputFactory parser() {
    XMLInputFactory factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory;
  }

  /** An archive can understate its sizes. */
  private final class Counted extends FilterInputStream {
    Counted(InputStream part) {
      super(part);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = super.read(into, offset, length);
      unpacked += Math.max(count, 0);
      stretch += Math.max(count, 0);
      if (unpacked > (long) MAX_UNPACKED_MIB << 20 || stretch > MAX_STRETCH_BYTES) {
        throw tooLarge();
      }
      return count;
    }
  }
}
