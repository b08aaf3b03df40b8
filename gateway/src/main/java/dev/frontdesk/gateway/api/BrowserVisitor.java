package dev.frontdesk.gateway.api;

import dev.frontdesk.kit.caller.Caller;

/**
 * The browser that a page is being made for.
 *
 * @param address its IP address, as text
 * @param live whether an open page's script asks, and not the person
 */
public record BrowserVisitor(String address, PageBudget budget, boolean live) {
  /** The header by which the script says so. */
  public static final String LIVE_HEADER = "Frontdesk-Live";

  /** Only staff have pages that update themselves, so nobody else gets the allowance for that. */
  public BrowserVisitor as(Caller caller) {
    return new BrowserVisitor(address, budget, live && caller.worksSomewhere());
  }
}
