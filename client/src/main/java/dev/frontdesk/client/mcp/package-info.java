/**
 * Tools for an AI assistant, by the Model Context Protocol. Each call starts again at the root
 * document and keeps no URL, so the server can run for days while URLs move.
 */
@NullMarked
package dev.frontdesk.client.mcp;

import org.jspecify.annotations.NullMarked;
