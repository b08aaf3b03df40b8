package dev.frontdesk.booking.support.spreadsheets;

import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a CSV file or a worksheet, and which of them is the header.
 *
 * @param records begins a new pass from the top
 * @param charset absent for a workbook
 * @param codePageAssumed whether the text is read as Windows-1252 only because it is not UTF-8
 */
record Table(
    Supplier<Records> records,
    HeaderRow header,
    @Nullable Charset charset,
    boolean codePageAssumed,
    List<String> warnings) {}
