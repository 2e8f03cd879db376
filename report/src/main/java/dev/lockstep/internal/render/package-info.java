/** Writes a report for people and for tools: terminal, JUnit XML, Markdown and HTML. */
@NullMarked
package dev.lockstep.internal.render;

import org.jspecify.annotations.NullMarked;
