package dev.frontdesk.booking.support.spreadsheets;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;

/**
 * A worksheet's rows, compressed. An import reads them several times, and an open workbook takes
 * far more memory.
 */
final class PackedRecords {
  private static final long MAX_CHARACTERS = 64L << 20;
  private static final int MAX_ROW_CHARACTERS = 100_000;
  private static final int END = -1;

  private final byte[] packed;

  PackedRecords(Records source) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    long characters = 0;
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      for (Records.Entry entry = source.next(); entry != null; entry = source.next()) {
        int size = entry.cells().stream().mapToInt(cell -> cell.length() + 1).sum();
        characters += size;
        if (size > MAX_ROW_CHARACTERS || characters > MAX_CHARACTERS) {
          throw WorkbookScan.tooLarge();
        }
        out.writeInt(entry.line());
        out.writeShort(entry.cells().size());
        for (String cell : entry.cells()) {
          out.writeUTF(cell);
        }
      }
      out.writeInt(END);
    }
    packed = bytes.toByteArray();
  }

  Records open() {
    DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(new InflaterInputStream(new ByteArrayInputStream(packed))));
    return () -> read(in);
  }

  private static Records.@Nullable Entry read(DataInputStream in) {
    try {
      int line = in.readInt();
      if (line == END) {
        return null;
      }
      List<String> cells = new ArrayList<>();
      for (int count = in.readShort(); count > 0; count--) {
        cells.add(in.readUTF());
      }
      return new Records.Entry(line, line, cells);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
