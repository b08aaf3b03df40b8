package dev.frontdesk.booking.support.spreadsheets;

/** Which comes first in a date such as 03/04/2027: the day or the month. */
public enum DateOrder {
  DMY,
  MDY
}
