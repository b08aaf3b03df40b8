package dev.frontdesk.booking.channels.tasks;

import org.jspecify.annotations.Nullable;

/**
 * What is wrong at one place in a file.
 *
 * @param line absent where it concerns the whole file
 * @param detail must not repeat a patient's details, since erasing the patient would not reach it
 */
public record ImportFault(@Nullable Integer line, @Nullable String column, String detail) {}
