package dev.frontdesk.gateway.api;

/**
 * The browser that a page is being made for.
 *
 * @param address its IP address, as text
 */
public record BrowserVisitor(String address, PageBudget budget) {}
